package org.heliofmu.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.heliofmu.model.Unit.METRE;
import static org.heliofmu.model.Unit.ONE;

import org.heliofmu.model.Input;
import org.heliofmu.model.Model;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.State;
import org.heliofmu.numerics.SolverException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class InverseStartTest {
    /** Its steady level is (inflow / orifice)^2. */
    private static final class Tank extends Model {
        private final Parameter area =
                parameter("area", ONE, 2, "Cross-section").positive();
        private final Parameter orifice =
                parameter("orifice", ONE, 0.1, "Outlet").range(0, 1);
        private final Input inflow = input("inflow", ONE, 0.1, "Supply").range(0, 1);
        private final State level = state("level", METRE, 1, "Level").range(0, 100);
        private final Output volume = output("volume", ONE, "Content");
        private final Output outflow = output("outflow", ONE, "Drain");

        @Override
        protected void equations() {
            outflow.set(orifice.value() * Math.sqrt(level.value()));
            volume.set(area.value() * level.value());
            level.rate((inflow.value() - outflow.value()) / area.value());
        }
    }

    private final Simulation tank = new Simulation(new Tank());
    private final InverseStart start = new InverseStart(tank);

    @Test
    void meetsCoupledPinsFromFarAwayAndStaysThere() {
        start.pin("level", 81).pin("volume", 8.1).pin("outflow", 0.45);
        var found = start.free("inflow").free("area").free("orifice").solve();
        assertThat(found.get("orifice")).isCloseTo(0.05, withinPercentage(1e-3));
        assertThat(found.get("area")).isCloseTo(0.1, withinPercentage(1e-3));
        tank.start();
        tank.advanceTo(1000);
        assertThat(tank.get("level")).isCloseTo(81, withinPercentage(1e-2));
    }

    @Test
    void namesTheRangeInTheWayAndChangesNothing() {
        assertThatThrownBy(start.pin("level", 0.001).free("orifice")::solve)
                .isInstanceOf(SolverException.class)
                .hasMessageContainingAll(
                        "level = 0.001 m cannot be met", "0.01 m", "orifice is at the end of its range");
        assertThat(tank.get("orifice")).isEqualTo(0.1);
    }

    @Test
    @Tag("full")
    void passesOnWhyTheModelDoesNotStart() {
        assertThatThrownBy(start.pin("volume", 500).free("orifice")::solve)
                .hasMessageContainingAll("cannot be met", "does not start", "level");
    }

    @Test
    void namesAPinThatNothingMoves() {
        assertThatThrownBy(start.pin("level", 4).free("area")::solve).hasMessageContaining("level does not depend");
    }

    @Test
    void seesPinsThatMoveTogether() {
        start.pin("level", 4).pin("volume", 3).free("orifice").free("inflow");
        assertThatThrownBy(start::solve).hasMessageContaining("do not move independently");
    }

    @Test
    void refusesWhatCannotBePinnedOrFreed() {
        assertThatThrownBy(() -> start.pin("area", 1)).hasMessageContaining("area cannot be pinned");
        assertThatThrownBy(() -> start.pin("level", Double.NaN)).hasMessageContaining("cannot be pinned at");
        assertThatThrownBy(() -> start.free("level")).hasMessageContaining("level cannot be freed");
        assertThatThrownBy(() -> start.free("area").free("area")).hasMessageContaining("freed twice");
        assertThatThrownBy(start::solve).isInstanceOf(ModelException.class).hasMessageContaining("0 pinned and 1");
        tank.start();
        assertThatThrownBy(start.pin("volume", 3)::solve).hasMessageContaining("after the start");
    }
}
