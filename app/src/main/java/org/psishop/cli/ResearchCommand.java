package org.psishop.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.app.internal.view.Assets;
import org.psishop.app.internal.view.StudyOutputView;
import org.psishop.app.internal.view.TextFormat;
import org.psishop.research.internal.Experiment;
import org.psishop.research.internal.RunExecutor;
import org.psishop.research.internal.RunResult;
import org.psishop.research.internal.StudyFolder;
import org.psishop.research.internal.StudyOutput;
import org.psishop.research.internal.TidyTables;
import org.psishop.scenario.InputException;
import org.psishop.simulation.Engine;
import org.psishop.tables.internal.output.OutputFolder;
import org.psishop.tables.internal.output.Spreadsheets;
import org.psishop.text.internal.Json;
import org.psishop.tuning.internal.evaluation.Sampling;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Gives the research commands a way to perform many independent runs and write their results. */
abstract class ResearchCommand extends BaseCommand {
  @Option(
      names = "--out",
      order = 20,
      paramLabel = "DIR",
      description =
          "Write CSV tables, result.json and report.html here. The same command resumes a study"
              + " that was cut short.")
  @Nullable Path out;

  @Option(
      names = "--format",
      order = 21,
      paramLabel = "NAME",
      description = "text (default), markdown or latex.")
  TextFormat format = TextFormat.TEXT;

  @Option(
      names = "--master",
      order = 22,
      paramLabel = "URL",
      description = "Make the runs on Apache Spark, such as spark://host:7077.")
  @Nullable String master;

  @Mixin RunOptions run;

  @Nullable OutputFolder outFolder(List<Path> inputs) {
    return out == null
        ? null
        : new OutputFolder(
            out,
            inputs,
            Stream.concat(
                    TidyTables.FILES.stream(),
                    Stream.of("result.json", "report.html", "study.json"))
                .toList());
  }

  List<List<RunResult>> conduct(Experiment experiment, @Nullable OutputFolder folder) {
    return experiment.conduct(executor(), folder, progress(), this::note);
  }

  void publish(StudyOutput output, @Nullable OutputFolder folder) {
    main.terminal.print(
        json ? Json.pretty(output.json()) : format.of(StudyOutputView.summary(output)));
    if (folder == null) return;
    Map<String, byte[]> files = Spreadsheets.csvFiles(output.tidy());
    files.put("result.json", Json.pretty(output.json()).getBytes(UTF_8));
    files.put("report.html", StudyOutputView.report(output, main.arguments, run.seed).html());
    if (StudyFolder.isOne(folder)) write(folder, files);
    else writeResult(folder, files);
  }

  private Experiment.Executor executor() {
    Sampling sampling = run.sampling();
    // spark-submit passes its master in this property.
    if (master == null && System.getProperty("spark.master") == null)
      return RunExecutor.local(sampling.threads(), sampling.engine(), Assets.version());
    if (sampling.engine() != Engine.KERNEL)
      throw new InputException(
          "--engine", "runs on Spark use the kernel, which gives the same results");
    return ServiceLoader.load(Experiment.Cluster.class, getClass().getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "--master",
                    "this jar has no Spark support; use the ./psishop launcher, or spark-submit"
                        + " with psishop-cluster.jar"))
        .at(master);
  }
}
