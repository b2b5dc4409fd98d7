package org.psishop.app.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psishop.app.internal.store.RecentItems;
import org.psishop.cli.Run;

class WebServerTest {
  private final WebServer server = WebServer.start(0, 2);
  private final URI address = URI.create(server.address());
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void aJobGivesTheCommandLinesBytes() throws Exception {
    String job =
        id(
            post(
                "api/jobs",
                "{\"scenario\": \""
                    + example()
                    + "\", \"budget\": 500, \"seed\": 5, \"policy\": \"workload\"}"));
    awaitEnd(job);
    assertThat(get("api/jobs/" + job + "/result.json").body())
        .isEqualTo(
            Run.ok(
                "tune",
                "example-1",
                "--budget",
                500,
                "--seed",
                5,
                "--policy",
                "workload",
                "--json"));
  }

  @Test
  void aThirdRunningJobIsRefusedUntilOneIsCancelled() throws Exception {
    String endless = "{\"scenario\": \"" + example() + "\", \"budget\": 1000000000}";
    String first = id(post("api/jobs", endless));
    assertThat(post("api/jobs", endless).statusCode()).isEqualTo(202);
    assertThat(post("api/jobs", endless).statusCode()).isEqualTo(429);
    assertThat(get("api/jobs/" + first + "/report.html").statusCode()).isEqualTo(409);
    post("api/jobs/" + first + "/cancel", "");
    assertThat(awaitEnd(first)).isEqualTo("cancelled");
    assertThat(post("api/jobs", endless).statusCode()).isEqualTo(202);
  }

  @Test
  void onlyTheLatestScenariosAreKept() throws Exception {
    String first = example();
    for (int i = 0; i < RecentItems.SIZE; i++)
      assertThat(get("api/scenarios/" + first).statusCode() + example()).startsWith("200");
    assertThat(get("api/scenarios/" + first).body()).contains("keeps the last 10");
  }

  @ParameterizedTest
  @CsvSource({
    "localhost:PORT, , 200",
    "127.0.0.1:PORT, http://127.0.0.1:PORT, 200",
    "shop.example:PORT, , 403",
    "localhost.example:PORT, , 403",
    "127.0.0.1:PORT, http://shop.example, 403",
    "127.0.0.1:PORT, null, 403"
  })
  void foreignHostAndOriginHeadersAreRefused(String host, String origin, String status)
      throws IOException {
    assertThat(
            statusLine(
                "GET /api/examples HTTP/1.1\r\nHost: "
                    + host
                    + (origin == null ? "" : "\r\nOrigin: " + origin)))
        .contains(status);
  }

  @Test
  void anUploadPastTheLimitIsRefused() throws Exception {
    assertThat(
            statusLine(
                String.join(
                    "\r\n",
                    "POST /api/scenarios HTTP/1.1",
                    "Host: localhost:PORT",
                    "Content-Type: multipart/form-data; boundary=x",
                    "Content-Length: 40000000")))
        .contains("413");
    assertThat(post("api/jobs", " ".repeat(2_100_000)).statusCode()).isEqualTo(413);
  }

  @Test
  void aPathInARequestIsNeverOpened(@TempDir Path folder) throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("own.csv"),
            "product,route,holding_cost,backlog_cost,demand\nA,M:1,1,1,0.1\n");
    assertThat(upload("name=\"example\"", file.toString()).body()).contains("no such example");
    assertThat(upload("name=\"files\"; filename=\"" + file + "\"", "").body())
        .contains("own.csv: is empty");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[]",
        "{",
        "{}",
        "{\"sceanrio\": 1}",
        "{\"scenario\": \"ID\", \"budget\": -1}",
        "{\"scenario\": \"ID\", \"seed\": \"x\"}",
        "{\"scenario\": \"ID\", \"seed\": 1.5}",
        "{\"scenario\": \"ID\", \"policy\": \"x\"}"
      })
  void aBadRequestIsTheCallersMistake(String body) throws Exception {
    assertThat(post("api/jobs", body.replace("ID", example())).statusCode()).isEqualTo(422);
  }

  @Test
  void aPortInUseIsNamed() {
    Run run = Run.of("serve", "--port", address.getPort());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("port " + address.getPort() + " is in use");
  }

  private String awaitEnd(String job) throws Exception {
    while (true) {
      String state =
          new ObjectMapper().readTree(get("api/jobs/" + job).body()).get("state").asText();
      if (!state.equals("running")) return state;
      Thread.sleep(20);
    }
  }

  private String statusLine(String head) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), address.getPort())) {
      socket
          .getOutputStream()
          .write(
              (head.replace("PORT", String.valueOf(address.getPort())) + "\r\n\r\n--x")
                  .getBytes(UTF_8));
      return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
    }
  }

  private String example() throws Exception {
    return id(upload("name=\"example\"", "example-1"));
  }

  private HttpResponse<String> upload(String disposition, String content) throws Exception {
    return send(
        request("api/scenarios")
            .header("Content-Type", "multipart/form-data; boundary=x")
            .POST(
                HttpRequest.BodyPublishers.ofString(
                    "--x\r\nContent-Disposition: form-data; "
                        + disposition
                        + "\r\n\r\n"
                        + content
                        + "\r\n--x--\r\n")));
  }

  private HttpResponse<String> post(String path, String body) throws Exception {
    return send(request(path).POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  private HttpResponse<String> get(String path) throws Exception {
    return send(request(path));
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(address.resolve(path));
  }

  private HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  private static String id(HttpResponse<String> response) throws IOException {
    return new ObjectMapper().readTree(response.body()).get("id").asText();
  }
}
