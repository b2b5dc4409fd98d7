package org.psishop.cluster.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.psishop.app.internal.view.Assets;
import org.psishop.research.internal.Experiment;
import org.psishop.research.internal.RunExecutor;
import org.psishop.research.internal.RunResult;
import org.psishop.scenario.InputException;
import org.psishop.simulation.Engine;
import org.psishop.text.internal.Json;
import scala.Function1;
import scala.Function2;
import scala.collection.Iterator;
import scala.runtime.BoxedUnit;

/**
 * Makes each run of a study as one Spark task. A run depends on its task alone, so Spark may repeat
 * one after losing an executor. Experiments and results travel as the JSON that study folders hold.
 */
public final class SparkCluster implements Experiment.Cluster {
  private static final String LOOPBACK = "127.0.0.1";

  @Override
  public Experiment.Executor at(@Nullable String master) {
    return (experiment, tasks, finished) -> {
      SparkConf configuration = configuration(master);
      try (JavaSparkContext spark = new JavaSparkContext(configuration)) {
        run(spark, experiment, tasks, finished);
      } catch (Exception e) {
        // Spark is written in Scala, and throws checked exceptions undeclared.
        throw explained(e);
      }
    };
  }

  private static void run(
      JavaSparkContext spark,
      Experiment experiment,
      List<Experiment.Task> tasks,
      Consumer<RunResult> finished) {
    JavaRDD<String> onePerPartition =
        spark.parallelize(tasks.stream().map(Json::compact).toList(), tasks.size());
    // Unlike collect(), this hands over each result as it comes, so that it is saved at once.
    Function2<Object, String, BoxedUnit> handOver =
        (partition, result) -> {
          finished.accept(parse(result, RunResult.class));
          return BoxedUnit.UNIT;
        };
    spark
        .sc()
        .runJob(
            onePerPartition.rdd(),
            new Run(spark.broadcast(Json.compact(experiment))),
            handOver,
            onePerPartition.classTag());
  }

  private static SparkConf configuration(@Nullable String master) {
    boolean submitted = System.getProperty("spark.submit.deployMode") != null;
    if (!submitted)
      System.getProperties()
          .putIfAbsent("log4j2.configurationFile", "org/psishop/spark-log4j2.properties");
    SparkConf configuration = new SparkConf().setAppName("psishop");
    // Spark holds this limit against the sum of a job's results, as if the driver had to keep them
    // all in one array. We save each as it comes, so any limit, even the cluster's own, would only
    // abort a large study.
    configuration.set("spark.driver.maxResultSize", "0");
    if (master != null) configuration.setMaster(master);
    if (!submitted)
      configuration.setJars(new String[] {ownJar()}).setIfMissing("spark.ui.enabled", "false");
    if (configuration.get("spark.master").startsWith("local")) keepOnLoopback(configuration);
    return configuration;
  }

  /**
   * The driver's endpoint and its block manager both listen on the bind address. Spark's web page
   * does not, so it is off unless it is asked for. The master, workers and executors of a local
   * cluster heed only an environment variable, which a running program cannot set.
   */
  private static void keepOnLoopback(SparkConf configuration) {
    configuration
        .setIfMissing("spark.driver.host", LOOPBACK)
        .setIfMissing("spark.driver.bindAddress", LOOPBACK)
        .setIfMissing("spark.ui.enabled", "false");
    if (configuration.get("spark.master").startsWith("local-cluster")
        && System.getenv("SPARK_LOCAL_IP") == null)
      throw new InputException(
          "option 'master'",
          "a local cluster would listen on this machine's outer address; set the environment"
              + " variable SPARK_LOCAL_IP to "
              + LOOPBACK);
  }

  /**
   * This jar as a URL. Spark's own jarOfClass gives an escaped path, which Spark then fails to find
   * if it holds a space. A comma would split the list of jars.
   */
  private static String ownJar() {
    URL location = SparkCluster.class.getProtectionDomain().getCodeSource().getLocation();
    return location.toString().replace(",", "%2C");
  }

  /** A failure of our own, such as a full disk, comes back wrapped in Spark's. */
  private static RuntimeException explained(Exception failure) {
    if (failure.getCause() instanceof UncheckedIOException own) return own;
    String reason = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    return reason.contains("parse Master URL") || reason.contains("Invalid master URL")
        ? new InputException(
            "option 'master'", reason + "; give one such as spark://host:7077 or local[2]")
        : new UncheckedIOException("Spark failed: " + reason, new IOException(failure));
  }

  private static <T> T parse(String json, Class<T> type) {
    try {
      return Json.parse(json, type);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Performs one run on a Spark executor. */
  private record Run(Broadcast<String> experiment)
      implements Function1<Iterator<String>, String>, Serializable {
    @Override
    public String apply(Iterator<String> partition) {
      RunExecutor executor =
          new RunExecutor(
              parse(experiment.value(), Experiment.class), Engine.KERNEL, Assets.version());
      return Json.compact(executor.run(parse(partition.next(), Experiment.Task.class)));
    }
  }
}
