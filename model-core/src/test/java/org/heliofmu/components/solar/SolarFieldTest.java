package org.heliofmu.components.solar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.heliofmu.components.flow.LiquidEnds;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.model.Signal;
import org.heliofmu.rig.Rig;
import org.junit.jupiter.api.Test;

class SolarFieldTest {
    @Property(tries = 12, seed = "1")
    void conservesAtRestAndInReverse(
            @ForAll long seed, @ForAll TroughType type, @ForAll Liquid liquid, @ForAll boolean headers) {
        Rig.check(seed, rig -> {
            Signal flow = rig.signal("flow", -6, 12);
            Signal supply = rig.signal("supply", liquid.ratedMinimum() + 10, liquid.ratedMaximum());
            var weather = new Weather(
                    rig.signal("dni", 0, 1100),
                    rig.signal("incidence", 0, 1.6),
                    rig.signal("tracking", 0, 1.6),
                    rig.signal("air", 250, 320),
                    rig.signal("wind", 0, 20));
            var design = new SolarField.Design(type, liquid, 3, 2, 50, 6, headers ? 2 : 0, liquid.ratedMaximum());
            var field = rig.part("field", new SolarField(design, weather, rig.signal("focus", 0, 1), flow));
            var ends = rig.part("ends", new LiquidEnds(liquid, flow, supply, field.inlet(), field.outlet()));
            rig.gains(() -> field.inlet().massInflow() + field.outlet().massInflow(), () -> -ends.heatCarriedOff());
            rig.gains(() -> field.absorbedPower() + field.tracingPower());
            rig.gains(() -> -field.heatLoss());
            rig.stores(() -> 0, field::storedEnergy);
            rig.spell(300);
        });
    }

    private static double beam(double incidence, double tracking) {
        var weather = new Weather(
                () -> 1000, () -> Math.toRadians(incidence), () -> Math.toRadians(tracking), () -> 300, () -> 0);
        return new TroughMirrors(TroughType.LS2.mirrors(), () -> 47.1, 15, weather).beam();
    }

    @Test
    void theModifierAndTheEndLossTakeTheirShares() {
        double dudley = Math.cos(Math.PI / 4) + 0.000884 * 45 - 0.00005369 * 45 * 45;
        assertThat(beam(0, 0)).isCloseTo(5000, within(1e-9));
        assertThat(beam(-45, 0)).isCloseTo(5000 * dudley * (1 - 2.12 / 47.1), within(1e-6));
        assertThat(beam(89, 0)).isZero();
        assertThat(beam(170, 0)).isZero();
    }

    @Test
    void rowsShadeEachOtherOnlyWhenTheSunIsLow() {
        assertThat(beam(0, 70)).isEqualTo(beam(0, 0));
        assertThat(beam(0, -Math.toDegrees(Math.acos(1.0 / 6)))).isCloseTo(2500, within(1e-6));
        assertThat(beam(0, 95)).isZero();
    }
}
