package org.psishop.cluster.internal;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs the built jars. Executors are separate JVMs on loopback. */
@Timeout(240)
class SparkIT {
  private static final String JAR = "target/psishop-cluster.jar";
  private static final String SPARK = "target/spark/jars/*";
  private static final List<String> STUDY =
      List.of(
          "compare",
          "example-2",
          "plant",
          "inventory",
          "--horizon",
          "600",
          "--methods",
          "psi,psi-classic",
          "--runs",
          "8",
          "--budget",
          "1000",
          "--replications",
          "50",
          "--json");

  @TempDir static Path folder;
  private static String installed;

  @BeforeAll
  static void installUnderAnAwkwardName() throws IOException {
    Path home = Files.createDirectory(folder.resolve("my tools, 100%"));
    installed = Files.copy(Path.of(JAR), home.resolve("psishop.jar")).toString();
  }

  @BeforeAll
  static void runLocally() throws Exception {
    finish(start("local", "-jar", "../app/target/psishop.jar"), "local");
  }

  @Test
  void losingAnExecutorMidwayChangesNoByte() throws Exception {
    Process driver =
        start(
            "killed",
            "-Dspark.master=local-cluster[2,1,1024]",
            "-cp",
            installed + File.pathSeparator + SPARK,
            "org.psishop.cli.Main");
    try {
      while (driver.isAlive() && (finishedRuns("killed") < 2 || executors(driver).size() < 2))
        Thread.sleep(20);
      assertListensOnLoopbackOnly(driver.toHandle());

      assertThat(executors(driver))
          .as(Files.readString(folder.resolve("killed.err")))
          .hasSize(2)
          .first()
          .satisfies(ProcessHandle::destroyForcibly);
      assertThat(finishedRuns("killed")).isLessThan(24);
    } finally {
      finish(driver, "killed");
    }
    assertThat(folder.resolve("killed.err")).content().contains("Lost executor");
    assertSameAsLocal("killed");
  }

  @Test
  void sparkSubmitGivesTheSameBytesWhateverItsLimitOnResults() throws Exception {
    Process driver =
        start(
            "submitted",
            "-cp",
            SPARK,
            "org.apache.spark.deploy.SparkSubmit",
            "--master",
            "local[2]",
            // Room for any one run's result, but not for all 24 together.
            "--conf",
            "spark.driver.maxResultSize=50k",
            JAR);
    try {
      while (driver.isAlive() && finishedRuns("submitted") < 1) Thread.sleep(20);
      assertListensOnLoopbackOnly(driver.toHandle());
    } finally {
      finish(driver, "submitted");
    }
    assertSameAsLocal("submitted");
  }

  private static void assertListensOnLoopbackOnly(ProcessHandle process) throws IOException {
    if (ListeningSockets.canBeRead())
      assertThat(ListeningSockets.of(process))
          .isNotEmpty()
          .allMatch(InetAddress::isLoopbackAddress);
  }

  private static void assertSameAsLocal(String name) {
    assertThat(folder.resolve(name + ".out")).hasSameBinaryContentAs(folder.resolve("local.out"));
    for (String file :
        List.of(
            "result.json",
            "runs.csv",
            "curves.csv",
            "differences.csv",
            "found.csv",
            "solvability.csv",
            "runs/2-8.json",
            "runs/3-8.json")) {
      assertThat(folder.resolve(name).resolve(file))
          .hasSameBinaryContentAs(folder.resolve("local").resolve(file));
    }
  }

  private static Process start(String name, String... javaArguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED"));
    command.addAll(List.of(javaArguments));
    command.addAll(STUDY);
    command.addAll(List.of("--out", folder.resolve(name).toString()));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(folder.resolve(name + ".out").toFile())
            .redirectError(folder.resolve(name + ".err").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                Path.of("target/spark").toAbsolutePath().toString(),
                "SPARK_SCALA_VERSION",
                "2.13"));
    // Spark's JVMs, executors too, start sooner without the optimizing compiler.
    builder.environment().put("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    // A plain local master must stay on loopback without this.
    builder.environment().remove("SPARK_LOCAL_IP");
    if (command.stream().anyMatch(word -> word.contains("local-cluster")))
      builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    return builder.start();
  }

  private static void finish(Process process, String name) throws Exception {
    try {
      assertThat(process.waitFor()).as(Files.readString(folder.resolve(name + ".err"))).isZero();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  private static List<ProcessHandle> executors(Process driver) {
    return driver
        .children()
        .filter(child -> child.info().command().orElse("").endsWith("java"))
        .toList();
  }

  private static int finishedRuns(String name) {
    return requireNonNullElse(
            folder
                .resolve(name)
                .resolve("runs")
                .toFile()
                .list((parent, file) -> file.endsWith(".json")),
            new String[0])
        .length;
  }
}
