package org.heliofmu.description;

import static org.heliofmu.description.Html.escape;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Variability;
import org.heliofmu.description.fmi2.FmiModelDescription.CoSimulation;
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
        List<ThirdParty> thirdParties,
        Wiring wiring) {

    /** One on which every input is to be connected. */
    public DocumentationPage(
            ModelDescription description,
            FlowSheet diagram,
            List<String> assumptions,
            List<String> sources,
            List<String> platforms,
            List<ThirdParty> thirdParties) {
        this(description, diagram, assumptions, sources, platforms, thirdParties, Wiring.PLAIN);
    }

    /**
     * Someone else's code inside the FMU.
     *
     * @param link where the licence's text is, as an address or relative to the page
     */
    public record ThirdParty(String name, String licence, String link) {}

    /** The whole page, which is also well-formed XML. */
    public String html() {
        StringBuilder contents = new StringBuilder();
        StringBuilder sections = new StringBuilder();
        sections().forEach((title, body) -> {
            if (!body.isEmpty()) {
                String id = title.toLowerCase(Locale.ROOT).replaceAll("\\W+", "-");
                contents.append("<li><a href=\"#" + id + "\">" + title + "</a></li>\n");
                sections.append("<section id=\"" + id + "\">\n<h2>" + title + "</h2>\n" + body + "</section>\n");
            }
        });
        return Html.fill(
                "documentation.html",
                Map.of(
                        "name", escape(description.modelName()),
                        "summary", escape(description.xml().getDescription()),
                        "contents", contents.toString(),
                        "sections", sections.toString()));
    }

    /** Each body by its title, in the order in which a new user needs them. */
    private Map<String, String> sections() {
        var inputs = new InputSections(description, wiring);
        Predicate<ScalarVariable> local = is(Causality.LOCAL);
        Predicate<ScalarVariable> constant = variable -> variable.variability() == Variability.CONSTANT;
        Map<String, String> sections = new LinkedHashMap<>();
        sections.put("What to connect", inputs.toConnect());
        sections.put("What can be left", inputs.toLeave());
        sections.put("How to import", ImportSection.html(description, wiring.forOpenModelica()));
        sections.put("Flow diagram", diagram.boxes().isEmpty() ? "" : diagram.svg());
        sections.put("Assumptions", Html.list(assumptions.stream().map(Html::escape)));
        sections.put("Outputs", table(is(Causality.OUTPUT)));
        sections.put("Parameters", table(is(Causality.PARAMETER).or(is(Causality.CALCULATED_PARAMETER))));
        sections.put("Structure, fixed at export", table(local.and(constant)));
        sections.put("Internal variables", table(local.and(constant.negate())));
        sections.put("Sources", Html.list(sources.stream().map(Html::escape)));
        sections.put("About this FMU", facts() + otherPlatforms());
        sections.put("Third-party code", Html.list(thirdParties.stream().map(DocumentationPage::credit)));
        return sections;
    }

    private String otherPlatforms() {
        String macs = platforms.contains("darwin64")
                ? "<p>The libraries for macOS are signed without an identity. If macOS refuses a downloaded FMU, run"
                        + " <code>xattr -d com.apple.quarantine</code> on it before it is unpacked.</p>\n"
                : "";
        return description.coSimulation().map(CoSimulation::getSourceFiles).isEmpty()
                ? macs
                : macs + "<p>For other platforms, the folder <code>sources</code> holds the whole FMU as C. The head"
                        + " of <code>model.c</code> gives the one command that compiles it.</p>\n";
    }

    private String facts() {
        List<String> kinds = new ArrayList<>();
        description.coSimulation().ifPresent(kind -> kinds.add("Co-Simulation"));
        description.modelExchange().ifPresent(kind -> kinds.add("Model Exchange"));
        return "<dl>\n" + fact("FMI 2.0", String.join(" and ", kinds))
                + fact("Binaries", String.join(", ", platforms))
                + fact("Continuous states", Integer.toString(description.stateCount()))
                + fact("Event indicators", Long.toString(description.eventIndicatorCount()))
                + experiment(description.defaultExperiment())
                + fact("Made by", description.xml().getGenerationTool())
                + fact("GUID", description.guid()) + "</dl>\n";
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

    private static Predicate<ScalarVariable> is(Causality causality) {
        return variable -> variable.causality() == causality;
    }

    private String table(Predicate<ScalarVariable> belongs) {
        return Html.table(List.of(new Html.Group(
                "", description.variables().stream().filter(belongs).toList())));
    }

    private static String credit(ThirdParty party) {
        return escape(party.name()) + ": <a href=\"" + escape(party.link()) + "\">" + escape(party.licence()) + "</a>";
    }
}
