package org.psishop.app.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.javalin.Javalin;
import io.javalin.config.SizeUnit;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psishop.app.internal.store.DiskStorage;
import org.psishop.app.internal.store.MemoryStorage;
import org.psishop.app.internal.store.NotFound;
import org.psishop.app.internal.store.Storage;
import org.psishop.app.internal.view.Assets;
import org.psishop.app.internal.view.CommandLineAdvice;
import org.psishop.scenario.InputException;
import org.psishop.scenarios.internal.source.InputErrors;
import org.psishop.tables.internal.input.TableException;

/** Listens on loopback, and answers only its own page. */
public final class WebServer implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";
  private static final Map<String, String> ASSET_TYPES =
      Map.of("js", "text/javascript", "css", "text/css");

  private final Javalin app;
  private final Tasks tasks = new Tasks();

  private WebServer(int threads, Storage storage) {
    app =
        Javalin.create(
            config -> {
              config.showJavalinBanner = false;
              config.startupWatcherEnabled = false;
              config.jetty.multipartConfig.maxTotalRequestSize(Requests.UPLOAD_MB, SizeUnit.MB);
              config.jetty.multipartConfig.maxInMemoryFileSize(Requests.UPLOAD_MB, SizeUnit.MB);
            });
    app.before(WebServer::guard);
    app.get(
        "/",
        context ->
            context
                .contentType("text/html; charset=utf-8")
                .result(Assets.text("page.html").getBytes(UTF_8)));
    app.get("/{asset}", WebServer::asset);
    new JobRoutes(app, new ScenarioRoutes(app), tasks, threads);
    TuneRoutes tunings = new TuneRoutes(app, storage, tasks, threads);
    ShopAnswers answers = new ShopAnswers(tunings);
    new ShopRoutes(app, storage, answers, tunings);
    new LearnRoutes(app, storage, answers);
    new SettingsRoutes(app, storage, answers, threads);
    new PlanRoutes(app, storage, answers, threads);
    app.exception(InputException.class, WebServer::refuse);
    app.exception(
        TableException.class, (mistake, context) -> refuse(InputErrors.of(mistake), context));
    app.exception(
        HttpResponseException.class,
        (refusal, context) ->
            Requests.answer(
                context.status(refusal.getStatus()),
                new Problem(String.valueOf(refusal.getMessage()), List.of())));
    app.exception(
        NotFound.class,
        (missing, context) ->
            Requests.answer(
                context.status(404), new Problem(String.valueOf(missing.getMessage()), List.of())));
    app.exception(
        Exception.class,
        (failure, context) ->
            Requests.answer(
                context.status(500), new Problem("psishop failed: " + failure, List.of())));
  }

  /** Stores nothing. */
  public static WebServer start(int port, int threads) {
    return start(port, threads, null);
  }

  /** Keeps shops in the data folder, if there is one. */
  public static WebServer start(int port, int threads, @Nullable Path data) {
    if (port < 0 || port > 65_535)
      throw new InputException("--port", "must be from 0 to 65535, not " + port);
    WebServer server =
        new WebServer(
            threads,
            data == null
                ? new MemoryStorage()
                : InputErrors.converting(() -> new DiskStorage(data)));
    try {
      server.app.start(LOOPBACK, port);
      return server;
    } catch (JavalinException e) {
      throw new InputException(
          "--port",
          "port "
              + port
              + " is in use, or not open to you; stop the other program, or choose another, such as"
              + " --port "
              + (port < 1024 ? 8080 : port % 65_535 + 1));
    }
  }

  public String address() {
    return "http://" + LOOPBACK + ":" + app.port() + "/";
  }

  public void join() throws InterruptedException {
    app.jettyServer().server().join();
  }

  @Override
  public void close() {
    app.stop();
    tasks.close();
  }

  private static void asset(Context context) {
    String name = context.pathParam("asset");
    String type = ASSET_TYPES.get(name.substring(name.lastIndexOf('.') + 1));
    if (type == null || !Assets.has(name))
      throw new HttpResponseException(404, "There is no such file.");
    context.contentType(type + "; charset=utf-8").result(Assets.text(name).getBytes(UTF_8));
  }

  /**
   * Another site can make a browser call this port, or point its own name at it. The headers give
   * both away.
   */
  private static void guard(Context context) {
    int port = context.req().getLocalPort();
    String host = requireNonNullElse(context.header("Host"), "").toLowerCase(Locale.ROOT);
    String origin = context.header("Origin");
    boolean ownHost =
        Stream.of(LOOPBACK, "localhost")
            .anyMatch(name -> host.equals(name + ":" + port) || (port == 80 && host.equals(name)));
    if (!ownHost || (origin != null && !origin.equals("http://" + host)))
      throw new HttpResponseException(
          403,
          "Only psishop's own page, at http://"
              + LOOPBACK
              + ":"
              + port
              + "/, may call this server.");
    context.header(
        "Content-Security-Policy",
        "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:;"
            + " frame-ancestors 'none'; base-uri 'none'");
    context.header("X-Content-Type-Options", "nosniff").header("Cache-Control", "no-store");
  }

  private static void refuse(InputException mistake, Context context) {
    Requests.answer(
        context.status(422),
        context.path().startsWith("/api/shops")
            ? Problem.forThePage(mistake)
            : Problem.of(CommandLineAdvice.of(mistake)));
  }
}
