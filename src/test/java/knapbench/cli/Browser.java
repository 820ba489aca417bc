package knapbench.cli;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Predicate;
import java.util.stream.Stream;
import knapbench.storage.Json;

/** One tab of headless Chromium, driven over its DevTools protocol on the loopback interface. */
final class Browser {
  private static final int PATIENCE_SECONDS = 120;

  private final BlockingQueue<JsonNode> inbox = new LinkedBlockingQueue<>();
  private final List<String> complaints = new ArrayList<>();
  private final Process process;
  private WebSocket socket;
  private String session;
  private int calls;

  private Browser(Process process) {
    this.process = process;
  }

  /** Skips the calling test if there is no browser, or fails it under -Dbrowser.required. */
  static Browser start(Path profile) throws IOException, InterruptedException {
    Optional<Path> chromium = find();
    String absent = "no Chromium on the PATH or in $CHROME_BIN";
    assertFalse(chromium.isEmpty() && Boolean.getBoolean("browser.required"), absent);
    assumeTrue(chromium.isPresent(), absent);
    List<String> command =
        new ArrayList<>(
            List.of(
                chromium.get().toString(),
                "--headless",
                "--disable-gpu",
                "--hide-scrollbars",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-quic",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--remote-debugging-port=0",
                "--user-data-dir=" + profile));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    File log = profile.resolve("log").toFile();
    Browser browser =
        new Browser(
            new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log).start());
    try {
      browser.connect(log.toPath());
    } catch (IOException | RuntimeException e) {
      browser.stop();
      throw e;
    }
    return browser;
  }

  /** Loads a page in a window of this width, and waits until it has drawn itself. */
  void open(Path page, int width) throws InterruptedException {
    complaints.clear();
    call(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    send("Page.navigate", Map.of("url", page.toUri().toString()));
    await(message -> message.path("method").asText().equals("Page.loadEventFired"));
    settle();
  }

  /** What the page logged or threw, and what it requested besides itself, since it was opened. */
  List<String> complaints() {
    return List.copyOf(complaints);
  }

  JsonNode evaluate(String script) throws InterruptedException {
    JsonNode reply =
        call(
            "Runtime.evaluate",
            Map.of("expression", script, "returnByValue", true, "awaitPromise", true));
    assertFalse(reply.has("exceptionDetails"), reply.toString());
    return reply.at("/result/value");
  }

  /** Waits out the frames in which a changed layout is noticed and then drawn. */
  void settle() throws InterruptedException {
    evaluate(
        "(async () => { for (let i = 0; i < 4; i++) await new Promise(requestAnimationFrame) })()");
  }

  /** Sends mouseMoved, mousePressed or mouseReleased at a point [x, y] of the window. */
  void mouse(String event, JsonNode point) throws InterruptedException {
    call(
        "Input.dispatchMouseEvent",
        Map.of(
            "type",
            event,
            "x",
            point.get(0),
            "y",
            point.get(1),
            "button",
            "left",
            "clickCount",
            1));
    settle();
  }

  void screenshot(Path file) throws IOException, InterruptedException {
    String png =
        call("Page.captureScreenshot", Map.of("captureBeyondViewport", true)).get("data").asText();
    Files.createDirectories(file.getParent());
    Files.write(file, Base64.getDecoder().decode(png));
  }

  void stop() {
    List<ProcessHandle> all =
        Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
    all.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  private static Optional<Path> find() {
    Stream<Path> onPath =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .flatMap(
                folder ->
                    Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)));
    String chosen = System.getenv("CHROME_BIN");
    return (chosen == null ? onPath : Stream.of(Path.of(chosen)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  private void connect(Path log) throws IOException, InterruptedException {
    Optional<String> address = Optional.empty();
    for (int tries = 0; address.isEmpty(); tries++) {
      if (!process.isAlive() || tries > 10 * PATIENCE_SECONDS) {
        throw new IOException("Chromium did not start: " + Files.readString(log));
      }
      Thread.sleep(100);
      address = Files.readString(log).lines().filter(l -> l.contains("ws://")).findFirst();
    }
    URI uri = URI.create(address.get().substring(address.get().indexOf("ws://")));
    socket = HttpClient.newHttpClient().newWebSocketBuilder().buildAsync(uri, new Reader()).join();
    JsonNode tab = call("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
    session =
        call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
            .get("sessionId")
            .asText();
    for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
      call(domain + ".enable", Map.of());
    }
  }

  private JsonNode call(String method, Map<String, ?> params) throws InterruptedException {
    int id = send(method, params);
    JsonNode reply = await(message -> message.path("id").asInt() == id);
    assertFalse(reply.has("error"), reply.toString());
    return reply.get("result");
  }

  private int send(String method, Map<String, ?> params) {
    var message = Json.MAPPER.createObjectNode().put("id", ++calls).put("method", method);
    message.putPOJO("params", params);
    if (session != null) {
      message.put("sessionId", session);
    }
    socket.sendText(Json.write(message), true).join();
    return calls;
  }

  private JsonNode await(Predicate<JsonNode> wanted) throws InterruptedException {
    while (true) {
      JsonNode message = inbox.poll(PATIENCE_SECONDS, SECONDS);
      if (message == null) {
        throw new IllegalStateException("Chromium does not answer");
      }
      if (isComplaint(message.path("method").asText(), message.path("params"))) {
        complaints.add(message.toString());
      }
      if (wanted.test(message)) {
        return message;
      }
    }
  }

  private static boolean isComplaint(String event, JsonNode params) {
    return switch (event) {
      case "Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded" -> true;
      case "Network.requestWillBeSent" -> {
        String url = params.at("/request/url").asText();
        yield !url.startsWith("data:") && !url.equals(params.path("documentURL").asText());
      }
      default -> false;
    };
  }

  private final class Reader implements WebSocket.Listener {
    private final StringBuilder text = new StringBuilder();

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
      text.append(part);
      if (last) {
        try {
          inbox.add(Json.MAPPER.readTree(text.toString()));
        } catch (JsonProcessingException e) {
          throw new UncheckedIOException(e);
        }
        text.setLength(0);
      }
      return WebSocket.Listener.super.onText(from, part, last);
    }
  }
}
