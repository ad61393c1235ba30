package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Headless Chromium, driven by the WebDriver protocol of a chromedriver that this starts. */
final class Browser implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Process driver;
  private String address;

  Browser(Path scratch) throws Exception {
    driver =
        new ProcessBuilder(onPath("chromedriver").orElseThrow().toString(), "--port=0")
            .redirectErrorStream(true)
            .start();
    try {
      Pattern started = Pattern.compile("successfully on port (\\d+)");
      address =
          "http://127.0.0.1:"
              + driver
                  .inputReader()
                  .lines()
                  .map(started::matcher)
                  .filter(Matcher::find)
                  .findFirst()
                  .orElseThrow()
                  .group(1)
              + "/session";
      List<String> flags =
          new ArrayList<>(
              List.of(
                  "--headless",
                  "--use-angle=swiftshader",
                  "--enable-unsafe-swiftshader",
                  "--force-prefers-reduced-motion",
                  "--disable-quic",
                  "--no-first-run",
                  "--disable-background-networking",
                  "--disable-component-update",
                  "--disable-sync",
                  "--disable-dev-shm-usage",
                  "--host-resolver-rules=MAP * ~NOTFOUND",
                  "--window-size=1000,800",
                  "--user-data-dir=" + scratch));
      if (System.getProperty("user.name").equals("root")) {
        flags.add("--no-sandbox");
      }
      Map<String, Object> wanted =
          Map.of(
              "goog:chromeOptions",
              Map.of("binary", onPath("chromium").orElseThrow().toString(), "args", flags),
              "goog:loggingPrefs",
              Map.of("browser", "ALL", "performance", "ALL"));
      address +=
          "/"
              + post("", Map.of("capabilities", Map.of("alwaysMatch", wanted)))
                  .get("sessionId")
                  .asText();
    } catch (Exception | AssertionError e) {
      driver.destroy();
      throw e;
    }
  }

  static boolean isInstalled() {
    return onPath("chromium").isPresent() && onPath("chromedriver").isPresent();
  }

  /** Opens a file, and forgets what the start page asked for. */
  void open(Path file) throws Exception {
    post("/url", Map.of("url", "about:blank"));
    requests();
    errors();
    post("/url", Map.of("url", file.toUri().toString()));
    settle();
  }

  JsonNode value(String expression) throws Exception {
    return post("/execute/sync", Map.of("script", "return " + expression, "args", List.of()));
  }

  String text(String id) throws Exception {
    return value("byId('" + id + "').textContent").asText();
  }

  void click(String selector) throws Exception {
    String element =
        post("/element", Map.of("using", "css selector", "value", selector))
            .elements()
            .next()
            .asText();
    post("/element/" + element + "/click", Map.of());
    settle();
  }

  List<String> errors() throws Exception {
    return log("browser")
        .filter(entry -> entry.get("level").asText().equals("SEVERE"))
        .map(JsonNode::toString)
        .toList();
  }

  /** Every address that the page has asked for, but for data inside it. */
  List<String> requests() throws Exception {
    List<String> urls = new ArrayList<>();
    for (JsonNode entry : log("performance").toList()) {
      JsonNode message = JSON.readTree(entry.get("message").asText()).get("message");
      if (message.get("method").asText().equals("Network.requestWillBeSent")) {
        urls.add(message.at("/params/request/url").asText());
      }
    }
    return urls.stream().filter(url -> !url.startsWith("data:")).toList();
  }

  @Override
  public void close() throws IOException {
    try {
      client.sendAsync(request("").DELETE().build(), HttpResponse.BodyHandlers.discarding()).join();
    } finally {
      driver.destroy();
    }
  }

  private void settle() throws Exception {
    post(
        "/execute/async",
        Map.of(
            "script",
            "const look = () => byId('view').ariaBusy === 'false' ? arguments[0]() : setTimeout(look, 20); look();",
            "args",
            List.of()));
  }

  private Stream<JsonNode> log(String type) throws Exception {
    return post("/se/log", Map.of("type", type)).valueStream();
  }

  private JsonNode post(String path, Object body) throws Exception {
    HttpResponse<String> answer =
        client.send(
            request(path)
                .POST(HttpRequest.BodyPublishers.ofString(JSON.writeValueAsString(body)))
                .build(),
            HttpResponse.BodyHandlers.ofString());
    assertEquals(200, answer.statusCode(), answer.body());
    return JSON.readTree(answer.body()).get("value");
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(address + path)).timeout(Duration.ofMinutes(2));
  }

  private static Optional<Path> onPath(String program) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .map(place -> Path.of(place, program))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
