package org.heliofmu.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.heliofmu.model.Unit.CUBIC_METRE;
import static org.heliofmu.model.Unit.METRE;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;

import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;

class SizingTest {
    static final class Pot extends Component {
        final Parameter volume = parameter("volume", CUBIC_METRE, 2, "Grows with the size");
        final Parameter pressure = parameter("pressure", PASCAL, 3, "Does not");
        final Parameter height = parameter("height", METRE, 4, "Has a law");
    }

    static final class Kitchen extends Model {
        final Sizing sizing = include(new Sizing());
        final Parameter size = parameter("size", ONE, 1, "Of the pot");
        final Pot pot = add("pot", new Pot());

        Kitchen() {
            sizing.derive(this, "pot.height", () -> size.value() + 1);
            sizing.scale(pot, size);
            Sizing.preset(pot, "pressure", 7);
        }
    }

    @Test
    void computesWhatGrowsWithTheSizeAndLeavesTheRest() {
        var run = new Simulation(new Kitchen());
        run.set("size", 5);
        assertThat(run.get("pot.volume")).isEqualTo(10);
        assertThat(run.get("pot.height")).isEqualTo(6);
        assertThat(run.slot("pot.pressure").start()).isEqualTo(7);
        run.set("pot.pressure", 8);
        assertThatThrownBy(() -> run.set("pot.volume", 1)).hasMessageContaining("the model computes it");
        run.reset();
        assertThat(run.get("pot.volume")).isEqualTo(2);
    }

    @Test
    void refusesAnUnknownNameAndASecondLaw() {
        var kitchen = new Kitchen();
        assertThatThrownBy(() -> Sizing.read(kitchen.pot, "lid")).hasMessage("pot has no parameter named lid");
        assertThatThrownBy(() -> kitchen.sizing.derive(kitchen.pot, "volume", () -> 1))
                .hasMessage("volume is sized twice");
    }
}
