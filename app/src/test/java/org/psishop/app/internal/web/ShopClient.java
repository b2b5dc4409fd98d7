package org.psishop.app.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.psishop.tables.internal.input.Source;
import org.psishop.text.internal.Json;

/** Calls the routes under /api/shops of a server that it starts and stops. */
final class ShopClient implements AutoCloseable {
  private final WebServer server;
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** One part of a form. A file's is written as field:name. */
  record Part(String field, Source content) {}

  ShopClient(@Nullable Path data) {
    server = WebServer.start(0, 2, data);
  }

  static Part part(String field, String content) {
    return part(field, content.getBytes(StandardCharsets.UTF_8));
  }

  static Part part(String field, byte[] content) {
    return new Part(field, new Source(field, content));
  }

  JsonNode get(String path) throws Exception {
    return Json.parse(text(path));
  }

  String text(String path) throws Exception {
    return send(request(path));
  }

  JsonNode delete(String path) throws Exception {
    return Json.parse(send(request(path).DELETE()));
  }

  /** Single quotes stand for double ones. */
  JsonNode post(String path, String json) throws Exception {
    return Json.parse(
        send(request(path).POST(HttpRequest.BodyPublishers.ofString(json.replace('\'', '"')))));
  }

  JsonNode form(String path, Part... parts) throws Exception {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    for (Part part : parts) {
      body.writeBytes(
          ("--boundary\r\nContent-Disposition: form-data; name=\""
                  + part.field.replaceFirst(":", "\"; filename=\"")
                  + "\"\r\n\r\n")
              .getBytes(StandardCharsets.UTF_8));
      body.writeBytes(part.content.bytes());
      body.writeBytes("\r\n".getBytes(StandardCharsets.UTF_8));
    }
    body.writeBytes("--boundary--\r\n".getBytes(StandardCharsets.UTF_8));
    return Json.parse(
        send(
            request(path)
                .header("Content-Type", "multipart/form-data; boundary=boundary")
                .POST(HttpRequest.BodyPublishers.ofByteArray(body.toByteArray()))));
  }

  /** Starts a search, and waits for its end. */
  void search(String shop, String kind, String json) throws Exception {
    assertThat(post(shop + "/" + kind, json).path("errors").toString()).isEmpty();
    while (get(shop + "/search").get("state").asText().equals("running")) Thread.sleep(20);
    assertThat(get(shop + "/search").get("error").asText(null)).isNull();
  }

  @Override
  public void close() {
    server.close();
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(server.address() + "api/shops" + path));
  }

  private String send(HttpRequest.Builder request) throws Exception {
    HttpResponse<String> response =
        client.send(request.build(), HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).as(response.body()).isLessThan(500);
    return response.body();
  }
}
