package org.psishop.app.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.psishop.app.internal.view.NameValue;
import org.psishop.scenario.InputException;
import org.psishop.tables.internal.input.Source;
import org.psishop.text.internal.Json;
import org.psishop.text.internal.Wording;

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

  static void answer(Context context, Object... parts) {
    // A browser logs every refusal as a console error, though a mistake in a user's file is no
    // fault of the page.
    if ("in-body".equals(context.header("Psishop-Status"))) context.status(200);
    context
        .contentType("application/json; charset=utf-8")
        .result(Json.compact(Json.document(parts)).getBytes(UTF_8));
  }

  /** The name is always one of ours, never a user's. */
  static void download(Context context, String name, byte[] bytes) {
    context
        .contentType("application/octet-stream")
        .header("Content-Disposition", "attachment; filename=\"" + name + "\"")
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
