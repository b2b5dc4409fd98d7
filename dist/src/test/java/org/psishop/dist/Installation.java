package org.psishop.dist;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A zip as a planner has it: unpacked in a folder with spaces in its name, and run from another
 * folder, with neither Maven nor Java on PATH.
 */
record Installation(Path home, Path workingFolder, Map<String, String> environment) {
  static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));

  record Result(int status, String out, String err) {
    /** The output of a command that must have succeeded. */
    String ok() {
      assertThat(status).as(err).isZero();
      return out;
    }
  }

  /** Unpacks the zip that a system property names. */
  static Installation unpack(String property, Path folder) throws Exception {
    Path programs = Files.createDirectory(folder.resolve("my programs (new) & old"));
    Path work = Files.createDirectory(folder.resolve("my work"));
    Path path = Files.createDirectory(folder.resolve("path"));
    for (String tool : List.of("dirname", "readlink", "sed"))
      script(path.resolve(tool), "exec '" + tool(tool) + "' \"$@\"");

    // Java's own zip classes would lose the permissions.
    String zip = System.getProperty(property);
    run(new ProcessBuilder("unzip", "-q", zip, "-d", programs.toString()), work).ok();
    File[] unpacked = programs.toFile().listFiles();
    assertThat(unpacked).hasSize(1);
    return new Installation(unpacked[0].toPath(), work, Map.of("PATH", path.toString()));
  }

  /** Where a program is on the build's own PATH. */
  static Path tool(String name) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> new AssertionError(name + " is not on PATH"));
  }

  static void script(Path file, String command) throws IOException {
    Files.writeString(file, "#!/bin/sh\n" + command + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  Installation with(String variable, Object value) {
    Map<String, String> changed = new HashMap<>(environment);
    changed.put(variable, value.toString());
    return new Installation(home, workingFolder, changed);
  }

  Path launcher() {
    return home.resolve("psishop");
  }

  Result psishop(String... arguments) throws Exception {
    return run(launcher(), arguments);
  }

  Result run(Path program, String... arguments) throws Exception {
    return run(command(program, arguments), workingFolder);
  }

  ProcessBuilder command(Path program, String... arguments) {
    ProcessBuilder command = new ProcessBuilder(program.toString());
    command.command().addAll(List.of(arguments));
    command.environment().clear();
    command.environment().putAll(environment);
    return command.directory(workingFolder.toFile());
  }

  private static Result run(ProcessBuilder command, Path folder)
      throws IOException, InterruptedException {
    Path out = folder.resolve("out.log");
    Path err = folder.resolve("err.log");
    Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertThat(process.waitFor(60, SECONDS)).as("%s ends", command.command()).isTrue();
      return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
    }
  }
}
