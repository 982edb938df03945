package org.heliofmu.description;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.heliofmu.description.Html.Group;
import org.heliofmu.description.ScalarVariable.Causality;

/** Sorts an FMU's inputs into those to connect and those that can be left. Each appears once. */
record InputSections(ModelDescription description, Wiring wiring) {
    /** The columns of {@code heliofmu weather}. */
    private static final Set<String> WEATHER = Set.of(
            "dni",
            "ambientTemperature",
            "windSpeed",
            "relativeHumidity",
            "incidenceAngle",
            "trackingAngle",
            "sunAzimuth",
            "sunElevation");

    private static final Set<String> GRID = Set.of("gridFrequency", "powerSetpoint", "trip", "breakerOpen");

    String toConnect() {
        if (description.variables(Causality.INPUT).isEmpty()) {
            return "<p>Nothing: this FMU has no inputs.</p>\n";
        }
        Predicate<String> needed = name -> !wiring.optional().contains(name)
                && wiring.loops().stream().noneMatch(loop -> loop.ports().contains(name));
        List<ScalarVariable> weather = inputs(needed.and(WEATHER::contains));
        String table = Html.table(List.of(
                new Group("Weather", weather),
                new Group("Grid", inputs(needed.and(GRID::contains))),
                new Group("Process", inputs(needed.and(name -> !WEATHER.contains(name) && !GRID.contains(name))))));
        if (table.isEmpty()) {
            return "<p>Nothing: every input can be left.</p>\n";
        }
        return "<p>These inputs drive the model, in the units shown. One that the host never sets keeps its start value,"
                + " but Simulink feeds 0 to an unwired port."
                + (weather.isEmpty()
                        ? ""
                        : " <code>heliofmu weather</code> turns a weather file into a table of the weather's inputs.")
                + "</p>\n" + table;
    }

    /** Nothing if all are to be connected. */
    String toLeave() {
        String optional = Html.table(List.of(new Group("", inputs(wiring.optional()::contains))));
        String loops = Html.table(wiring.loops().stream()
                .map(loop -> new Group(
                        "Loop " + loop.name(),
                        loop.ports().stream()
                                .flatMap(port -> description.variable(port).stream())
                                .toList()))
                .toList());
        return part(
                        "Optional inputs",
                        "Most runs leave these at their start values. If you add the block to Simulink by hand, feed"
                                + " those values to them.",
                        optional)
                + part(
                        "Manual control",
                        "The model's own controllers run while these inputs are left alone or unwired. To take over an"
                                + " actuator, turn its loop's switch on and drive the input below it. The output that ends in Command tells what the controller asks for; start from that value to switch without a bump.",
                        loops);
    }

    private static String part(String title, String advice, String table) {
        return table.isEmpty() ? "" : "<h3>" + title + "</h3>\n<p>" + advice + "</p>\n" + table;
    }

    private List<ScalarVariable> inputs(Predicate<String> named) {
        return description.variables(Causality.INPUT).stream()
                .filter(input -> named.test(input.name()))
                .toList();
    }
}
