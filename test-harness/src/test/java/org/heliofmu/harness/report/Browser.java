package org.heliofmu.harness.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Scanner;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Headless Chromium, driven through its DevTools protocol over a pipe. It resolves no host name. */
final class Browser implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int PATIENCE_SECONDS = 60;

    /** Script errors, refusals by the page's policy, and requests for anything but the page. */
    final List<String> complaints = new ArrayList<>();

    private final Process process;
    private final Path folder;
    private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
    private String session;
    private String address = "";
    private int lastId;

    /** Skips the test if there is no Chromium. */
    Browser(Path folder) throws Exception {
        Optional<Path> program = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(place -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(place, name)))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(program.isPresent(), "Chromium is not installed");
        this.folder = folder;
        // Chromium listens on descriptor 3 and answers on 4. Its sandbox cannot start as root, as in a container.
        // spotless:off
        process = new ProcessBuilder("sh", "-c", "exec \"$0\" \"$@\" 3<&0 4>&1 </dev/null >&2", program.get().toString(),
                        "--headless", "--remote-debugging-pipe", "--no-sandbox", "--disable-gpu", "--no-first-run",
                        "--disable-dev-shm-usage", "--disable-background-networking", "--disable-component-update",
                        "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND", "--hide-scrollbars",
                        "--user-data-dir=" + folder.resolve("profile"), "about:blank")
                .redirectError(folder.resolve("chromium.log").toFile())
                .start();
        // spotless:on
        var reader = new Thread(() ->
                new Scanner(process.getInputStream(), UTF_8).useDelimiter("\0").forEachRemaining(messages::add));
        reader.setDaemon(true);
        reader.start();
        JsonNode tab = call("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
        session = call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
                .get("sessionId")
                .asText();
        for (String domain : List.of("Runtime", "Log", "Network", "Page")) {
            call(domain + ".enable", Map.of());
        }
        resize(1200, 1200);
    }

    void resize(int width, int height) throws Exception {
        call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    void open(Page page) throws Exception {
        open(Files.writeString(Files.createTempFile(folder, "page", ".html"), page.html()));
    }

    /** Returns once the plots in the window are drawn. */
    void open(Path file) throws Exception {
        complaints.clear();
        address = file.toUri().toString();
        call("Page.navigate", Map.of("url", address));
        await("location.protocol === 'file:' && document.readyState === 'complete'");
        awaitPlots();
    }

    void awaitPlots() throws Exception {
        await("""
                [...document.querySelectorAll('figure:not([hidden]) .chart')].every(chart => {
                  const box = chart.getBoundingClientRect();
                  return box.bottom < 0 || box.top > innerHeight || chart.querySelector('canvas');
                })""");
    }

    JsonNode evaluate(String script) throws Exception {
        JsonNode answer =
                call("Runtime.evaluate", Map.of("expression", script, "returnByValue", true, "awaitPromise", true));
        if (answer.has("exceptionDetails")) {
            throw new AssertionError(answer.toString());
        }
        return answer.at("/result/value");
    }

    List<String> texts(String selector) throws Exception {
        List<String> texts = new ArrayList<>();
        evaluate("[...document.querySelectorAll('" + selector + "')].map(element => element.textContent)")
                .forEach(text -> texts.add(text.asText()));
        return texts;
    }

    /** An event of the real mouse, at shares of an element's width and height. */
    void mouse(String type, String selector, double across, double down, Map<String, Object> more) throws Exception {
        JsonNode box = evaluate("document.querySelector('" + selector + "').getBoundingClientRect().toJSON()");
        Map<String, Object> event = new HashMap<>(more);
        event.put("type", type);
        event.put("x", box.get("x").asDouble() + across * box.get("width").asDouble());
        event.put("y", box.get("y").asDouble() + down * box.get("height").asDouble());
        call("Input.dispatchMouseEvent", event);
        evaluate("new Promise(drawn => requestAnimationFrame(() => requestAnimationFrame(drawn)))");
    }

    void click(String selector, int count) throws Exception {
        for (String type : List.of("mousePressed", "mouseReleased")) {
            mouse(type, selector, 0.5, 0.5, Map.of("button", "left", "clickCount", count));
        }
    }

    void drag(String selector, double left, double top, double right, double bottom) throws Exception {
        Map<String, Object> button = Map.of("button", "left", "clickCount", 1);
        mouse("mouseMoved", selector, left, top, Map.of());
        mouse("mousePressed", selector, left, top, button);
        mouse("mouseMoved", selector, right, bottom, Map.of("button", "left"));
        mouse("mouseReleased", selector, right, bottom, button);
    }

    JsonNode call(String method, Map<String, Object> parameters) throws Exception {
        int id = send(method, parameters);
        while (true) {
            String text = messages.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
            if (text == null) {
                throw new AssertionError(
                        "no answer to " + method + "\n" + Files.readString(folder.resolve("chromium.log")));
            }
            JsonNode message = JSON.readTree(text);
            if (message.has("error")) {
                throw new AssertionError(method + ": " + text);
            }
            if (message.path("id").asInt() == id) {
                return message.get("result");
            }
            if (isComplaint(message)) {
                complaints.add(text);
            }
        }
    }

    private boolean isComplaint(JsonNode event) {
        return switch (event.path("method").asText()) {
            case "Runtime.exceptionThrown", "Runtime.consoleAPICalled" -> true;
            case "Log.entryAdded" -> event.at("/params/entry/level").asText().equals("error");
            case "Network.requestWillBeSent" ->
                !event.at("/params/request/url").asText().equals(address);
            default -> false;
        };
    }

    private int send(String method, Map<String, Object> parameters) throws IOException {
        Map<String, Object> message = new HashMap<>(Map.of("id", ++lastId, "method", method, "params", parameters));
        if (session != null) {
            message.put("sessionId", session);
        }
        process.getOutputStream().write((JSON.writeValueAsString(message) + "\0").getBytes(UTF_8));
        process.getOutputStream().flush();
        return lastId;
    }

    private void await(String condition) throws Exception {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!evaluate(condition).asBoolean()) {
            if (System.nanoTime() > end || !complaints.isEmpty()) {
                throw new AssertionError("never true: " + condition + "\n" + complaints);
            }
            Thread.sleep(10);
        }
    }

    @Override
    public void close() throws Exception {
        // Its helpers would go on writing to the folder that the test is about to delete.
        List<ProcessHandle> helpers = process.descendants().toList();
        try {
            send("Browser.close", Map.of());
            process.waitFor(10, TimeUnit.SECONDS);
        } finally {
            helpers.forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
        }
    }
}
