package org.psishop.cli;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** What a command printed as JSON, in a planner's terms. Times are written 03-02 14:00. */
record Outcome(JsonNode result) {
  static Outcome of(Object... arguments) {
    try {
      return new Outcome(Run.json(arguments));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A plan with no new orders. */
  static Outcome plan(Object shop, String now, Object... options) {
    return of(
        Stream.concat(Stream.of("plan", shop, "--now", now, "--demand", 0), Stream.of(options))
            .toArray());
  }

  /** The folder of a synthetic case that has one situation from a real shop. */
  static Path morning(String name) {
    return Path.of("src/test/resources/mornings", name);
  }

  /** The plan of such a case's shop and open.csv. */
  static Outcome planOf(String morning, String now, Object... options) {
    Path folder = morning(morning);
    return plan(
        folder.resolve("shop"),
        now,
        Stream.concat(Stream.of("--orders", folder.resolve("open.csv")), Stream.of(options))
            .toArray());
  }

  /** The orders on a work centre's dispatch list, in turn. */
  List<String> listed(String machine) {
    return named("dispatch", "machine", machine).get("jobs").findValuesAsText("order");
  }

  JsonNode order(String name) {
    return named("orders", "order", name);
  }

  JsonNode product(String name) {
    return named("products", "product", name);
  }

  JsonNode machine(String name) {
    return named("machines", "machine", name);
  }

  String finish(String order) {
    return brief(order(order).at("/finish/p50"));
  }

  /** The work centres that an order still visits, in the run with planned times. */
  List<String> jobs(String order) {
    return schedule(order).stream().map(job -> job.get("machine").asText()).toList();
  }

  String end(String order) {
    List<JsonNode> jobs = schedule(order);
    return brief(jobs.get(jobs.size() - 1).get("end"));
  }

  List<String> orders() {
    return all("orders").map(own -> own.get("order").asText()).sorted().toList();
  }

  List<String> released() {
    return all("orders")
        .filter(own -> own.get("release").asBoolean())
        .map(own -> own.get("order").asText())
        .sorted()
        .toList();
  }

  String warnings() {
    return all("warnings").map(own -> own.get("message").asText()).collect(joining("\n"));
  }

  Stream<JsonNode> all(String list) {
    return StreamSupport.stream(result.get(list).spliterator(), false);
  }

  static String brief(JsonNode time) {
    return time.asText().substring(5, 16).replace('T', ' ');
  }

  private List<JsonNode> schedule(String order) {
    return all("schedule")
        .filter(job -> job.get("order").asText().equals(order))
        .sorted(Comparator.comparing(job -> job.get("start").asText()))
        .toList();
  }

  private JsonNode named(String list, String field, String name) {
    return all(list)
        .filter(own -> own.get(field).asText().equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + field + " " + name + " in " + result));
  }
}
