package org.heliofmu.harness.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.heliofmu.builder.describe.ModelicaNames;

/**
 * A linear model that stands in for its FMU near the operating point: the sampled one if there is one, or else the
 * reduced one, or else the full one. Its ports carry whole values, and its states deviations.
 *
 * @param nominals of the states
 * @param sample the seconds between samples; 0 if it is continuous
 */
record Block(
        String name,
        String summary,
        List<Port> inputs,
        List<Port> outputs,
        StateSpace system,
        double[] nominals,
        double sample) {
    /** The deviations that a linear model is good for, as a share of the sizes. */
    private static final double DEVIATION = 0.01;

    /** A signal under a name that is an identifier. If that is not its own, the description gives its own. */
    record Port(String name, String description, Signal signal) {}

    /** No port gets one of the taken names. */
    static Block of(String name, Finding finding, Collection<String> taken) {
        LinearModel model = finding.model();
        var names = new ModelicaNames(taken);
        return new Block(
                name,
                "A linear model of " + model.description().modelName() + " about an operating point",
                ports(model.inputs(), names),
                ports(model.outputs(), names),
                finding.sampled()
                        .map(Finding.Sampled::system)
                        .orElse(finding.analysis().smallest()),
                Arrays.stream(finding.analysis().smallestSizes())
                        .map(size -> DEVIATION * size)
                        .toArray(),
                finding.sampled().map(Finding.Sampled::seconds).orElse(0.0));
    }

    private static List<Port> ports(List<Signal> signals, ModelicaNames names) {
        List<Port> ports = new ArrayList<>();
        for (Signal signal : signals) {
            String name = names.claim(signal.name());
            String about = signal.variable().description();
            String own = name.equals(signal.name()) && !about.isBlank() ? "" : signal.name();
            String description = own + (own.isEmpty() || about.isBlank() ? "" : ": ") + about;
            ports.add(new Port(name, description.replaceAll("\\p{Cc}", " "), signal));
        }
        return ports;
    }
}
