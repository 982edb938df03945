package org.heliofmu.harness.stress;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.harness.Numbers;

/** Watches the outputs of a run for what must never come with a status of success. */
final class Audit {
    /** The share beyond which a balance is broken. */
    static final double LARGEST_GAP = 2e-3;

    /** And the inputs that give the temperature of a source. */
    final List<ScalarVariable> outputs;

    final Optional<Books> mass;
    final Optional<Books> energy;
    private final Optional<Books> carbon;
    private final HotStreams hotStreams;

    Audit(ModelDescription model) {
        outputs = Stream.concat(
                        model.variables(Causality.OUTPUT).stream(),
                        model.variables(Causality.INPUT).stream().filter(HotStreams::isSource))
                .filter(output -> output.type() != Type.STRING)
                .toList();
        hotStreams = new HotStreams(model, outputs);
        mass = Books.ofMass(outputs);
        energy = Books.ofEnergy(outputs);
        carbon = Books.ofCarbon(outputs);
    }

    /** Takes the values of {@link #outputs}, and says what is wrong with them. */
    Optional<String> fault(double time, double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                return Optional.of(outputs.get(i).name() + " is " + values[i]);
            }
        }
        return mass.flatMap(books -> fault(books, values, "mass"))
                .or(() -> energy.flatMap(books -> fault(books, values, "energy")))
                .or(() -> carbon.flatMap(books -> fault(books, values, "carbon")))
                .or(() -> hotStreams.fault(time, values));
    }

    private static Optional<String> fault(Books books, double[] values, String what) {
        double gap = books.enter(values);
        return gap <= LARGEST_GAP
                ? Optional.empty()
                : Optional.of("the balance of " + what + " is off by " + Numbers.rounded(100 * gap, 2) + " %");
    }

    double largestGap() {
        return Stream.of(mass, energy, carbon)
                .flatMap(Optional::stream)
                .mapToDouble(Books::largestGap)
                .max()
                .orElse(0);
    }
}
