package org.heliofmu.harness.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A tab of a headless browser, with the real mouse and keyboard. */
abstract class Tab implements AutoCloseable {
    static final ObjectMapper JSON = new ObjectMapper();
    static final int PATIENCE_SECONDS = 60;

    /** Script errors, and in Chromium also refusals by the page's policy and requests for anything but the page. */
    final List<String> complaints = new ArrayList<>();

    final Path folder;

    /** A key with its name in the DOM, its code in Windows, which Chromium takes, and its character in WebDriver. */
    enum Key {
        TAB("Tab", 9, "\uE004"),
        ENTER("Enter", 13, "\uE006"),
        ESCAPE("Escape", 27, "\uE00C"),
        PAGE_UP("PageUp", 33, "\uE00E"),
        END("End", 35, "\uE010"),
        RIGHT("ArrowRight", 39, "\uE014"),
        PLUS("+", 187, "+");

        final String word;
        final int code;
        final String character;

        Key(String word, int code, String character) {
            this.word = word;
            this.code = code;
            this.character = character;
        }
    }

    Tab(Path folder) {
        this.folder = folder;
    }

    static Optional<Path> program(String... names) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(place -> Stream.of(names).map(name -> Path.of(place, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    abstract void navigate(String address) throws Exception;

    abstract JsonNode evaluate(String script) throws Exception;

    abstract void resize(int width, int height) throws Exception;

    abstract void moveMouse(int left, int top) throws Exception;

    abstract void press(Key key) throws Exception;

    abstract void type(String text) throws Exception;

    void open(Page page) throws Exception {
        open(Files.writeString(Files.createTempFile(folder, "page", ".html"), page.html()));
    }

    /** Returns once the plots in the window are drawn. */
    void open(Path file) throws Exception {
        complaints.clear();
        navigate(file.toUri().toString());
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

    /** Returns once what an event has set off is drawn. */
    void settle() throws Exception {
        await("document.querySelector('[aria-busy]') === null");
        evaluate("new Promise(drawn => requestAnimationFrame(() => requestAnimationFrame(() => drawn(0))))");
    }

    List<String> texts(String selector) throws Exception {
        List<String> texts = new ArrayList<>();
        evaluate("[...document.querySelectorAll('" + selector + "')].map(element => element.textContent)")
                .forEach(text -> texts.add(text.asText()));
        return texts;
    }

    void await(String condition) throws Exception {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!evaluate(condition).asBoolean()) {
            if (System.nanoTime() > end || !complaints.isEmpty()) {
                throw new AssertionError("never true: " + condition + "\n" + complaints);
            }
            Thread.sleep(10);
        }
    }
}
