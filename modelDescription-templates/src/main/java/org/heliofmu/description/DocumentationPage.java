package org.heliofmu.description;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Variability;
import org.heliofmu.description.fmi2.FmiModelDescription.DefaultExperiment;
import org.jspecify.annotations.Nullable;

/**
 * An FMU's {@code documentation/index.html}. All that it is given is plain text. The page loads only the FMU's icon.
 *
 * @param sources the publications behind the model
 * @param platforms the folders below {@code binaries/}
 */
public record DocumentationPage(
        ModelDescription description,
        FlowSheet diagram,
        List<String> assumptions,
        List<String> sources,
        List<String> platforms,
        List<ThirdParty> thirdParties) {

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}]+");

    /**
     * Someone else's code inside the FMU.
     *
     * @param link where the licence's text is, as an address or relative to the page
     */
    public record ThirdParty(String name, String licence, String link) {}

    /** The whole page, which is also well-formed XML. */
    public String html() {
        Map<String, String> parts = Map.of(
                "name", escape(description.modelName()),
                "summary", escape(description.xml().getDescription()),
                "facts", facts(),
                "diagram", diagram.html(),
                "assumptions", list("Assumptions", assumptions),
                "variables", variables(),
                "sources", list("Sources", sources),
                "thirdParties",
                        thirdParties.stream().map(DocumentationPage::credit).collect(joining()));
        // In one pass, so that text which looks like a placeholder stays as it is.
        return PLACEHOLDER
                .matcher(template())
                .replaceAll(found -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(found.group(1)))));
    }

    private static String template() {
        try (InputStream in =
                Objects.requireNonNull(DocumentationPage.class.getResourceAsStream("documentation.html"))) {
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String facts() {
        List<String> kinds = new ArrayList<>();
        description.coSimulation().ifPresent(kind -> kinds.add("Co-Simulation"));
        description.modelExchange().ifPresent(kind -> kinds.add("Model Exchange"));
        return fact("FMI 2.0", String.join(" and ", kinds))
                + fact("Binaries", String.join(", ", platforms))
                + fact("Continuous states", Integer.toString(description.stateCount()))
                + fact("Event indicators", Long.toString(description.eventIndicatorCount()))
                + experiment(description.defaultExperiment())
                + fact("Made by", description.xml().getGenerationTool())
                + fact("GUID", description.guid());
    }

    private static String experiment(DefaultExperiment proposed) {
        return fact("Proposed stop time, s", proposed.getStopTime())
                + fact("Proposed step, s", proposed.getStepSize())
                + fact("Proposed tolerance", proposed.getTolerance());
    }

    private static String fact(String term, @Nullable Object value) {
        if (value == null) {
            return "";
        }
        String text = value instanceof Double number ? FoldedVariable.number(number) : value.toString();
        return "<dt>" + term + "</dt><dd>" + escape(text) + "</dd>\n";
    }

    private String variables() {
        Predicate<ScalarVariable> local = is(Causality.LOCAL);
        Predicate<ScalarVariable> constant = variable -> variable.variability() == Variability.CONSTANT;
        return table("Inputs", is(Causality.INPUT))
                + table("Outputs", is(Causality.OUTPUT))
                + table("Parameters", is(Causality.PARAMETER).or(is(Causality.CALCULATED_PARAMETER)))
                + table("Structure, fixed at export", local.and(constant))
                + table("Internal variables", local.and(constant.negate()));
    }

    private static Predicate<ScalarVariable> is(Causality causality) {
        return variable -> variable.causality() == causality;
    }

    private String table(String title, Predicate<ScalarVariable> belongs) {
        List<FoldedVariable> rows = FoldedVariable.fold(
                description.variables().stream().filter(belongs).toList());
        if (rows.isEmpty()) {
            return "";
        }
        boolean starts = rows.stream().anyMatch(row -> !row.start().isEmpty());
        StringBuilder html = new StringBuilder("<h2>" + title + "</h2>\n<table>\n");
        html.append(row("th", "Name", "Unit or type", starts ? "Start" : null, "Range", "Description"));
        for (FoldedVariable row : rows) {
            html.append(row("td", row.name(), row.kind(), starts ? row.start() : null, row.range(), row.description()));
        }
        return html.append("</table>\n").toString();
    }

    /** Null cells are left out. */
    private static String row(String tag, @Nullable String... cells) {
        return Stream.of(cells)
                .filter(Objects::nonNull)
                .map(cell -> "<" + tag + ">" + escape(cell) + "</" + tag + ">")
                .collect(joining("", "<tr>", "</tr>\n"));
    }

    private static String list(String title, List<String> items) {
        return items.isEmpty()
                ? ""
                : items.stream()
                        .map(item -> "<li>" + escape(item) + "</li>\n")
                        .collect(joining("", "<h2>" + title + "</h2>\n<ul>\n", "</ul>\n"));
    }

    private static String credit(ThirdParty party) {
        return "<li>" + escape(party.name()) + ": <a href=\"" + escape(party.link()) + "\">" + escape(party.licence())
                + "</a></li>\n";
    }

    static String escape(@Nullable String text) {
        return UNPRINTABLE
                .matcher(Objects.requireNonNullElse(text, ""))
                .replaceAll(" ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
