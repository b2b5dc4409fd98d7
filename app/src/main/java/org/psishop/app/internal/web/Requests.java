package org.psishop.app.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.app.internal.view.NameValue;
import org.psishop.scenario.InputException;
import org.psishop.scenarios.internal.ScenarioReader;
import org.psishop.simulation.Engine;
import org.psishop.tables.internal.input.Source;
import org.psishop.text.internal.Json;
import org.psishop.text.internal.Names;
import org.psishop.text.internal.Wording;
import org.psishop.tuning.internal.evaluation.Sampling;

/** Reads requests within their limits, and writes answers. */
final class Requests {
  static final int UPLOAD_MB = 32;
  private static final int MOST_FILES = 20;
  private static final int JSON_MB = 2;

  private Requests() {}

  /** A file's name is only a label. Nothing is ever opened by it. */
  static List<Source> uploads(Context context, String field) {
    if (!context.isMultipartFormData())
      throw new HttpResponseException(415, "Send this request as multipart/form-data.");
    if (context.req().getContentLengthLong() > (long) UPLOAD_MB << 20) throw tooLarge(UPLOAD_MB);
    List<Source> sources = new ArrayList<>();
    for (UploadedFile file : parts(context, field)) {
      if (sources.size() == MOST_FILES)
        throw new HttpResponseException(
            413, "The upload " + Wording.pastLimit(MOST_FILES, "files") + ".");
      try (InputStream in = file.content()) {
        sources.add(
            new Source(file.filename().replaceFirst("(?s).*[/\\\\]", ""), in.readAllBytes()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return sources;
  }

  /** The repeated form field's values, each NAME=VALUE. */
  static List<Map.Entry<String, String>> pairs(Context context, String field) {
    try {
      return context.formParams(field).stream().map(text -> NameValue.parse(text).entry()).toList();
    } catch (IllegalArgumentException e) {
      throw new InputException(field, String.valueOf(e.getMessage()));
    }
  }

  static byte[] body(Context context) throws IOException {
    byte[] bytes = context.bodyInputStream().readNBytes((JSON_MB << 20) + 1);
    if (bytes.length > JSON_MB << 20) throw tooLarge(JSON_MB);
    return bytes;
  }

  /** A form field that may hold one file. */
  static Optional<Source> upload(Context context, String field) {
    List<Source> files = uploads(context, field);
    if (files.size() > 1) throw new InputException(field, "give one file");
    return files.stream().findFirst();
  }

  /** Reads the body as a record, and refuses a field that this lacks. */
  static <T> T json(Context context, Class<T> type) throws IOException {
    String text = new String(body(context), UTF_8);
    List<String> fields =
        Stream.of(type.getRecordComponents())
            .map(own -> own.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT))
            .toList();
    try {
      JsonNode given = Json.parse(text);
      if (!given.isObject()) throw new InputException("request", "must be a JSON object");
      for (Map.Entry<String, JsonNode> field : given.properties()) {
        if (!fields.contains(field.getKey()))
          throw new InputException(
              "request",
              "unknown field " + Names.quoted(field.getKey()) + Names.hint(field.getKey(), fields));
        for (JsonNode item : field.getValue())
          if (item.isNull()) throw new InputException(field.getKey(), "must not hold null");
      }
      return Json.parse(text, type);
    } catch (JsonProcessingException e) {
      throw new InputException("request", "is not valid: " + Names.quoted(e.getOriginalMessage()));
    }
  }

  /** With the command line's defaults. */
  static Sampling sampling(@Nullable Long seed, int threads) {
    return new Sampling(requireNonNullElse(seed, 1L), threads, Engine.KERNEL, null);
  }

  /**
   * Answers a step's mistakes along with the headers that were not understood, so that the page can
   * offer to map them.
   */
  static void offeringColumns(
      Context context, Supplier<List<ScenarioReader.Unmapped>> unmapped, Runnable step) {
    try {
      step.run();
    } catch (InputException e) {
      answer(context.status(422), Problem.forThePage(e), Map.of("unmapped", unmapped.get()));
    }
  }

  static void answer(Context context, Object... parts) {
    // A browser logs every refusal as a console error, though a mistake in a user's file is no
    // fault of the page.
    if ("in-body".equals(context.header("Psishop-Status"))) context.status(200);
    context
        .contentType("application/json; charset=utf-8")
        .result(Json.compact(Json.document(parts)).getBytes(UTF_8));
  }

  /** A name that is not plain ASCII is encoded, so that it cannot end the header. */
  static void download(Context context, String name, byte[] bytes) {
    context
        .contentType("application/octet-stream")
        .header(
            "Content-Disposition",
            name.matches("[\\w.-]+")
                ? "attachment; filename=\"" + name + "\""
                : "attachment; filename*=UTF-8''"
                    + URLEncoder.encode(name, UTF_8).replace("+", "%20"))
        .result(bytes);
  }

  private static List<UploadedFile> parts(Context context, String field) {
    try {
      return context.uploadedFiles(field);
    } catch (Exception e) {
      // Javalin is written in Kotlin, and throws the server's checked exceptions undeclared.
      throw String.valueOf(e.getMessage()).contains("exceeds")
          ? tooLarge(UPLOAD_MB)
          : new HttpResponseException(400, "The upload is not valid multipart/form-data.");
    }
  }

  private static HttpResponseException tooLarge(int megabytes) {
    return new HttpResponseException(
        413, "The request " + Wording.pastLimit(megabytes, "MB") + ".");
  }
}
