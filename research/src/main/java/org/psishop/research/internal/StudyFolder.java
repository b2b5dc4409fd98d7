package org.psishop.research.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.psishop.scenario.InputException;
import org.psishop.tables.internal.input.Source;
import org.psishop.tables.internal.output.OutputFolder;
import org.psishop.text.internal.Json;

/** Keeps each finished run in a file of its own, so that a study that was cut short can go on. */
public final class StudyFolder {
  static final String IDENTITY = "study.json";

  private final OutputFolder out;
  private final Experiment experiment;
  private final String fingerprint;

  private record Identity(
      String fingerprint,
      List<String> scenarios,
      List<String> methods,
      int runs,
      @Nullable Long budget,
      long seed) {}

  private record Saved(String fingerprint, RunResult result) {}

  private StudyFolder(OutputFolder out, Experiment experiment) {
    this.out = out;
    this.experiment = experiment;
    fingerprint = sha256(Json.compact(experiment));
  }

  /** Claims a folder for an experiment, unless it belongs to another. */
  static StudyFolder open(OutputFolder out, Experiment experiment) {
    StudyFolder folder = new StudyFolder(out, experiment);
    Path identity = out.path().resolve(IDENTITY);
    if (Files.exists(identity)) {
      if (read(identity, Identity.class)
          .filter(known -> folder.fingerprint.equals(known.fingerprint))
          .isEmpty()) throw taken(out);
    } else if (Files.exists(out.path().resolve("result.json"))
        || Files.exists(out.path().resolve("runs"))) {
      throw taken(out);
    } else {
      folder.write(
          IDENTITY,
          new Identity(
              folder.fingerprint,
              experiment.subjects().stream().map(Subject::name).toList(),
              experiment.methods(),
              experiment.runs(),
              experiment.commonBudget(),
              experiment.seed()));
    }
    return folder;
  }

  /** For commands whose results would overwrite a study's. */
  public static void refuseIfTaken(OutputFolder out) {
    if (isOne(out)) throw taken(out);
  }

  public static boolean isOne(OutputFolder out) {
    return Files.exists(out.path().resolve(IDENTITY));
  }

  /** A run whose file is damaged is left out, and so is made again. */
  Map<Experiment.Task, RunResult> saved(Consumer<String> notes) {
    Map<Experiment.Task, RunResult> saved = new HashMap<>();
    for (Experiment.Task task : experiment.tasks()) {
      Path file = out.path().resolve(nameOf(task));
      if (!Files.exists(file)) continue;
      read(file, JsonNode.class)
          .filter(this::isWhole)
          .flatMap(stored -> read(file, Saved.class))
          .filter(run -> task.equals(run.result.task()))
          .ifPresentOrElse(
              run -> saved.put(task, run.result),
              () -> notes.accept(file + ": damaged, so this run is made again"));
    }
    if (!saved.isEmpty())
      notes.accept(
          out.path()
              + ": resuming with "
              + saved.size()
              + " of "
              + experiment.tasks().size()
              + " runs done");
    return saved;
  }

  /** By the JSON as it was stored, since a later version's records may have more fields. */
  private boolean isWhole(JsonNode stored) {
    return sha256(fingerprint + Json.compact(stored.path("result")))
        .equals(stored.path("fingerprint").asText());
  }

  void save(RunResult result) {
    write(nameOf(result.task()), new Saved(sha256(fingerprint + Json.compact(result)), result));
  }

  private void write(String name, Object value) {
    out.write(Map.of(name, Json.pretty(Json.document(value)).getBytes(UTF_8)));
  }

  private static String nameOf(Experiment.Task task) {
    return "runs/" + (task.subject() + 1) + "-" + (task.run() + 1) + ".json";
  }

  private static <T> Optional<T> read(Path file, Class<T> type) {
    try {
      return Optional.ofNullable(Json.parse(new String(Source.read(file).bytes(), UTF_8), type));
    } catch (JsonProcessingException e) {
      return Optional.empty();
    }
  }

  private static InputException taken(OutputFolder out) {
    return new InputException(
        out.path().toString(),
        "holds results of other inputs or options; repeat the command that made them, or choose"
            + " another folder");
  }

  private static String sha256(String text) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
