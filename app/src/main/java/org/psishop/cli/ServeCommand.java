package org.psishop.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.psishop.app.internal.web.WebServer;
import org.psishop.simulation.Engine;
import org.psishop.tuning.internal.evaluation.Sampling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Starts the local web server, and waits until it is stopped. */
@Command(
    name = "serve",
    description = "Open a page for planners, on this computer only.",
    footer = {"", "Example:  psishop serve --data my-shops"})
final class ServeCommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Option(names = "--port", paramLabel = "N", description = "Default: 8080. With 0, any free port.")
  int port = 8080;

  @Option(names = "--threads", paramLabel = "N", description = "Per job. Default: all cores.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "Keep shops, settings and plans here, as ordinary files. Default: store nothing.")
  @Nullable Path data;

  @Override
  public Integer call() throws InterruptedException {
    try (WebServer server =
        WebServer.start(port, new Sampling(1, threads, Engine.KERNEL, null).threads(), data)) {
      main.terminal.print("psishop is at " + server.address() + " (Ctrl-C stops it)\n");
      server.join();
    }
    return 0;
  }
}
