package org.heliofmu.harness.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Scanner;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** Headless Chromium, driven through its DevTools protocol over a pipe. It resolves no host name. */
final class Browser extends Tab {
    private final Process process;
    private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
    private String session;
    private String address = "";
    private int lastId;

    /** Skips the test if there is no Chromium. */
    Browser(Path folder) throws Exception {
        super(folder);
        Optional<Path> program = program("chromium", "chromium-browser", "google-chrome");
        assumeTrue(program.isPresent(), "Chromium is not installed");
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

    @Override
    void resize(int width, int height) throws Exception {
        call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    @Override
    void navigate(String target) throws Exception {
        address = target;
        call("Page.navigate", Map.of("url", address));
    }

    @Override
    JsonNode evaluate(String script) throws Exception {
        JsonNode answer =
                call("Runtime.evaluate", Map.of("expression", script, "returnByValue", true, "awaitPromise", true));
        if (answer.has("exceptionDetails")) {
            throw new AssertionError(answer.toString());
        }
        return answer.at("/result/value");
    }

    @Override
    void moveMouse(int left, int top) throws Exception {
        call("Input.dispatchMouseEvent", Map.of("type", "mouseMoved", "x", left, "y", top));
        settle();
    }

    @Override
    void press(Key key) throws Exception {
        String text = key == Key.ENTER ? "\r" : "";
        for (String type : List.of("keyDown", "keyUp")) {
            call(
                    "Input.dispatchKeyEvent",
                    Map.of("type", type, "key", key.word, "windowsVirtualKeyCode", key.code, "text", text));
        }
        settle();
    }

    @Override
    void type(String text) throws Exception {
        call("Input.insertText", Map.of("text", text));
        settle();
    }

    /** An event of the real mouse, at shares of an element's width and height. */
    void mouse(String type, String selector, double across, double down, Map<String, Object> more) throws Exception {
        JsonNode box = evaluate("document.querySelector('" + selector + "').getBoundingClientRect().toJSON()");
        Map<String, Object> event = new HashMap<>(more);
        event.put("type", type);
        event.put("x", box.get("x").asDouble() + across * box.get("width").asDouble());
        event.put("y", box.get("y").asDouble() + down * box.get("height").asDouble());
        call("Input.dispatchMouseEvent", event);
        settle();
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
