package org.heliofmu.harness.validate;

import static org.heliofmu.harness.validate.Expected.within;
import static org.heliofmu.model.Unit.ONE;

import org.heliofmu.model.Model;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.State;
import org.heliofmu.simulation.InverseStart;
import org.heliofmu.simulation.Simulation;

/** The example with which El Hefni and Bouskela show the traps of an inverse start. */
final class InverseStartCases {
    private static final double EXACT = 1e-5;

    private InverseStartCases() {}

    static void list(Cases cases) {
        Cases.From book = cases.from(Origin.PUBLISHED, Source.EL_HEFNI.at("eqs. 6.7 and 6.8"));
        var guessed = new Once<>(() -> solved(2));
        book.add(
                "p, from the guesses x2 = 4 and x3 = 2",
                "",
                within(2, EXACT),
                () -> guessed.get().get("p"));
        double[] states = {0.2, 2, 3, 1};
        for (int i = 0; i < states.length; i++) {
            String name = "x" + (i + 1);
            book.add(name, "", within(states[i], EXACT), () -> guessed.get().get(name));
        }
        book.add(
                "The other root of x3, from the guess x3 = -2",
                "",
                within(-1, EXACT),
                () -> solved(-2).get("x3"));
    }

    private static Simulation solved(double thirdGuess) {
        var simulation = new Simulation(new Example(thirdGuess));
        new InverseStart(simulation)
                .pin("x1", 0.2)
                .free("p")
                .pin("der(x4)", 1)
                .free("initialX4")
                .solve();
        return simulation;
    }

    /** Three physical states that start at rest, and one of control that does not. The other guesses are 0. */
    private static final class Example extends Model {
        private final Parameter p = parameter("p", ONE, 0, "The unknown parameter");
        private final Parameter initialX4 = parameter("initialX4", ONE, 0, "Start of the control state");
        private final State x1 = state("x1", ONE, 0, "The output");
        private final State x2 = state("x2", ONE, 4, "Has a second root at -1");
        private final State x3;
        private final State x4 = state("x4", ONE, 0, "The control state").fixedAtStart();

        Example(double thirdGuess) {
            x3 = state("x3", ONE, thirdGuess, "Has an unstable root, which is the one wanted, and a stable one");
        }

        @Override
        protected void guess() {
            x4.set(initialX4.value());
        }

        @Override
        protected void equations() {
            double gap = x3.value() - x4.value();
            x1.rate(-0.3 * (x2.value() + 1) * (x2.value() - x4.value() - 1));
            x2.rate(-0.3 * (x1.value() - 0.1 * p.value()) * (x1.value() - 10));
            x3.rate(-x2.value() * Math.abs(x2.value()) + gap * gap);
            x4.rate(x4.value());
        }
    }
}
