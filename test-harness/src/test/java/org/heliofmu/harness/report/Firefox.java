package org.heliofmu.harness.report;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Headless Firefox, driven through WebDriver BiDi on a port of the loopback that it chooses. It resolves no host name. */
final class Firefox extends Tab {
    private static final Pattern LISTENING =
            Pattern.compile("WebDriver BiDi listening on (ws://127\\.0\\.0\\.1:\\d+)\\R");
    private static final String PREFERENCES = """
            user_pref("network.dns.disabled", true);
            user_pref("network.proxy.type", 0);
            user_pref("network.trr.mode", 5);
            user_pref("network.captive-portal-service.enabled", false);
            user_pref("network.connectivity-service.enabled", false);
            """;

    private final Process process;
    private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
    private WebSocket socket;
    private String context;
    private int lastId;

    /** Skips the test if there is no Firefox. */
    Firefox(Path folder) throws Exception {
        super(folder);
        Optional<Path> program = program("firefox-esr", "firefox");
        assumeTrue(program.isPresent(), "Firefox is not installed");
        Path profile = Files.createDirectories(folder.resolve("profile"));
        Files.writeString(profile.resolve("user.js"), PREFERENCES);
        Path log = folder.resolve("firefox.log");
        // spotless:off
        var command = new ProcessBuilder(program.get().toString(), "--headless", "--no-remote",
                "--profile", profile.toString(), "--remote-debugging-port", "0", "about:blank");
        // spotless:on
        command.environment().put("HOME", folder.toString());
        process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        try {
            connect(log);
        } catch (Exception | AssertionError e) {
            end();
            throw e;
        }
    }

    private void connect(Path log) throws Exception {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        Matcher address = LISTENING.matcher("");
        while (!address.reset(Files.readString(log)).find()) {
            if (System.nanoTime() > end || !process.isAlive()) {
                throw new AssertionError("Firefox does not listen:\n" + Files.readString(log));
            }
            Thread.sleep(50);
        }
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(URI.create(address.group(1) + "/session"), new Inbox())
                .get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        call("session.new", Map.of("capabilities", Map.of()));
        call("session.subscribe", Map.of("events", List.of("log.entryAdded")));
        context = call("browsingContext.create", Map.of("type", "tab"))
                .get("context")
                .asText();
    }

    @Override
    void navigate(String address) throws Exception {
        call("browsingContext.navigate", Map.of("context", context, "url", address, "wait", "complete"));
    }

    /** The page's policy forbids eval, so the script must be an expression. */
    @Override
    JsonNode evaluate(String script) throws Exception {
        String expression = "Promise.resolve(" + script + ").then(value => JSON.stringify(value ?? null))";
        JsonNode answer = call(
                "script.evaluate",
                Map.of("expression", expression, "target", Map.of("context", context), "awaitPromise", true));
        if (answer.has("exceptionDetails")) {
            throw new AssertionError(answer.toString());
        }
        return JSON.readTree(answer.at("/result/value").asText());
    }

    @Override
    void resize(int width, int height) throws Exception {
        call(
                "browsingContext.setViewport",
                Map.of("context", context, "viewport", Map.of("width", width, "height", height)));
    }

    @Override
    void moveMouse(int left, int top) throws Exception {
        perform("pointer", List.of(Map.of("type", "pointerMove", "x", left, "y", top)));
    }

    @Override
    void press(Key key) throws Exception {
        type(key.character);
    }

    @Override
    void type(String text) throws Exception {
        perform(
                "key",
                text.chars()
                        .mapToObj(Character::toString)
                        .flatMap(key -> Stream.of("keyDown", "keyUp").map(type -> Map.of("type", type, "value", key)))
                        .toList());
    }

    private void perform(String device, List<?> actions) throws Exception {
        call(
                "input.performActions",
                Map.of(
                        "context",
                        context,
                        "actions",
                        List.of(Map.of("type", device, "id", device, "actions", actions))));
        settle();
    }

    JsonNode call(String method, Map<String, Object> parameters) throws Exception {
        int id = ++lastId;
        socket.sendText(JSON.writeValueAsString(Map.of("id", id, "method", method, "params", parameters)), true)
                .get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        while (true) {
            String text = messages.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
            if (text == null) {
                throw new AssertionError("no answer to " + method);
            }
            JsonNode message = JSON.readTree(text);
            if (message.has("error")) {
                throw new AssertionError(method + ": " + text);
            }
            if (message.path("id").asInt() == id) {
                return message.get("result");
            }
            if (message.at("/params/level").asText().equals("error")) {
                complaints.add(text);
            }
        }
    }

    @Override
    public void close() throws Exception {
        socket.abort();
        end();
    }

    /** Its helpers would go on writing to the folder that the test is about to delete. */
    private void end() throws Exception {
        List<ProcessHandle> helpers = process.descendants().toList();
        process.destroyForcibly().waitFor();
        helpers.forEach(ProcessHandle::destroyForcibly);
    }

    private final class Inbox implements WebSocket.Listener {
        private final StringBuilder parts = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            parts.append(part);
            if (last) {
                messages.add(parts.toString());
                parts.setLength(0);
            }
            from.request(1);
            return null;
        }
    }
}
