package org.heliofmu.harness.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One HTML page that needs no other file and no network. Verdicts and settings stand at its top; all else follows in
 * the order given, with plots that follow each other side by side. All strings are plain text.
 */
public final class Page {
    /** Rises when the markup changes in a way that a program which reads pages would notice. */
    public static final int FORMAT = 2;

    private final String title;
    private final List<Verdict> verdicts = new ArrayList<>();
    private final List<Map.Entry<String, String>> settings = new ArrayList<>();
    private final List<KeyFigure> keyFigures = new ArrayList<>();
    private final List<Section> sections = new ArrayList<>(List.of(new Section("", new ArrayList<>())));
    private String subtitle = "";
    private String firstDay = "";
    private boolean anyYear;
    private String generator = "heliofmu";
    private String command = "";

    private record Verdict(Tone tone, String text) {}

    private record KeyFigure(String name, String value, String remark) {}

    private record Section(String heading, List<Part> parts) {}

    private interface Part {
        void write(Html html, Figures figures);
    }

    private record Grid(List<Plot> plots) implements Part {
        @Override
        public void write(Html html, Figures figures) {
            html.open("div", "class", "plots");
            plots.forEach(plot -> figures.write(plot, html));
            html.close();
        }
    }

    public Page(String title) {
        this.title = title;
    }

    public Page subtitle(String text) {
        subtitle = text;
        return this;
    }

    /** Labels time axes with dates, counted from this day's midnight. Those of a typical year show no year. */
    public Page calendar(LocalDate day, boolean typicalYear) {
        firstDay = day.toString();
        anyYear = typicalYear;
        return this;
    }

    /** The program with its version, and the command line that repeats the work. */
    public Page madeBy(String program, String commandLine) {
        generator = program;
        command = commandLine;
        return this;
    }

    /** What the reader must know first, in a coloured box under the title. */
    public Page verdict(Tone tone, String text) {
        verdicts.add(new Verdict(tone, text));
        return this;
    }

    /** One of the few results that stand in large type under the verdicts. */
    Page keyFigure(String name, String value, String remark) {
        keyFigures.add(new KeyFigure(name, value, remark));
        return this;
    }

    public Page setting(String name, String value) {
        settings.add(Map.entry(name, value));
        return this;
    }

    /** Begins a section. Plots zoom together only within one. */
    public Page heading(String text) {
        sections.add(new Section(text, new ArrayList<>()));
        return this;
    }

    /** Divides a section, whose plots still zoom together. */
    public Page subheading(String text) {
        parts().add((html, figures) -> html.element("h3", text));
        return this;
    }

    /** A paragraph in small print, as for sources. */
    public Page footnote(String text) {
        parts().add((html, figures) -> html.element("p", text, "class", "small"));
        return this;
    }

    /** A paragraph. */
    public Page note(String text) {
        parts().add((html, figures) -> html.element("p", text));
        return this;
    }

    public Page table(Table table) {
        parts().add((html, figures) -> table.writeTo(html, figures));
        return this;
    }

    Page drawing(Drawing drawing) {
        parts().add((html, figures) -> drawing.writeTo(html));
        return this;
    }

    public Page plot(Plot plot) {
        List<Part> parts = parts();
        if (!parts.isEmpty() && parts.get(parts.size() - 1) instanceof Grid grid) {
            grid.plots.add(plot);
        } else {
            parts.add(new Grid(new ArrayList<>(List.of(plot))));
        }
        return this;
    }

    /** The whole document, to be stored as UTF-8. */
    public String html() {
        var html = new Html().raw("<!DOCTYPE html>\n").open("html", "lang", "en");
        writeHead(html);
        html.open("body", "data-first-day", firstDay, "data-any-year", anyYear ? "true" : "");
        writeHeader(html);
        var figures = new Figures();
        for (Section section : sections) {
            if (section.heading.isEmpty() && section.parts.isEmpty()) {
                continue;
            }
            html.open("section");
            if (!section.heading.isEmpty()) {
                html.element("h2", section.heading);
            }
            section.parts.forEach(part -> part.write(html, figures));
            html.close();
        }
        html.element("footer", "Written by " + generator + ". Plots by uPlot, under the MIT licence.");
        figures.writeNumbers(html);
        return html.open("script").raw(Assets.SCRIPT).close().close().close().toString();
    }

    private void writeHead(Html html) {
        html.open("head")
                .single("meta", "charset", "utf-8")
                .single("meta", "http-equiv", "Content-Security-Policy", "content", Assets.POLICY)
                .single("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
                .single("meta", "name", "generator", "content", generator)
                .single("meta", "name", "heliofmu-report-format", "content", Integer.toString(FORMAT))
                .element("title", title);
        html.open("style").raw(Assets.STYLE).close().close();
    }

    private void writeHeader(Html html) {
        html.open("header").element("h1", title).element("p", subtitle, "class", "subtitle");
        verdicts.forEach(verdict -> html.element("p", verdict.text, "class", "verdict " + Html.word(verdict.tone)));
        if (!keyFigures.isEmpty()) {
            html.open("dl", "class", "key");
            keyFigures.forEach(figure -> html.open("div")
                    .element("dt", figure.name)
                    .element("dd", figure.value)
                    .element("dd", figure.remark, "class", "small")
                    .close());
            html.close();
        }
        html.open("dl");
        settings.forEach(setting -> html.open("div")
                .element("dt", setting.getKey())
                .element("dd", setting.getValue())
                .close());
        html.close();
        if (!command.isEmpty()) {
            html.element("code", command);
        }
        html.element("noscript", "The plots need JavaScript.").close();
    }

    private List<Part> parts() {
        return sections.get(sections.size() - 1).parts;
    }
}
