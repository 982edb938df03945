package org.heliofmu.components.solar;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.KELVIN_DIFFERENCE;
import static org.heliofmu.numerics.Constants.ZERO_CELSIUS;

import org.heliofmu.InBounds;
import org.heliofmu.components.liquid.Outside;
import org.heliofmu.components.receiver.Envelope;
import org.heliofmu.model.Balance;
import org.heliofmu.model.Component;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.model.StateArray;
import org.heliofmu.numerics.LastArguments;
import org.heliofmu.numerics.Smooth;

/**
 * The outside of a loop's absorber, cell by cell: sunlight, the glass with its own temperature, and the losses. Where
 * the liquid grows too hot the mirrors turn away, as a collector's own controller makes them.
 */
@InBounds("All its arrays have one element for each cell")
final class Receivers extends Component implements Outside {
    private static final int BISECTIONS = 10;

    private final TroughMirrors mirrors;
    private final Envelope envelope;
    private final Signal focus;
    private final Signal totalLength;
    private final Parameter defocusTemperature;
    private final Parameter defocusBand = parameter(
                    "defocusBand", KELVIN_DIFFERENCE, 5, "Protective defocus begins this far below defocusTemperature")
            .range(1, 200)
            .tunable();
    private final StateArray glassTemperature;
    private final Balance glassEnergy;
    private final LastArguments gapBy;
    private final double[] gapFlow;

    private double beam;
    private double metres;

    // Sums over the cells, W/m: the light that is in focus, that which is not, and the losses.
    private double lit;
    private double shed;
    private double lost;

    /** The length is that of all loops together, m; the temperature is a start value, K. */
    Receivers(int cells, Signal totalLength, TroughMirrors mirrors, Envelope envelope, Signal focus, double defocusAt) {
        this.mirrors = mirrors;
        this.envelope = envelope;
        this.focus = focus;
        this.totalLength = totalLength;
        defocusTemperature = parameter(
                        "defocusTemperature",
                        KELVIN,
                        defocusAt,
                        "Mirrors are fully out of focus where the liquid is this hot; 2000 K for no protection")
                .range(250, 2000)
                .tunable();
        glassTemperature = states("glassTemperature", cells, KELVIN, 320, "Temperature of the glass")
                .range(150, 1200);
        glassEnergy = balance(glassTemperature);
        gapBy = new LastArguments(cells);
        gapFlow = new double[cells];
    }

    @Override
    public double settle(int cell, double temperature) {
        double light = mirrors.beam() * focus.value() * inFocus(temperature);
        double glass = envelope.steadyGlass(temperature, light * mirrors.glassShare(), BISECTIONS);
        glassTemperature.values()[cell] = glass;
        return light * mirrors.absorberShare()
                - envelope.acrossGap(temperature, glass)
                - envelope.throughSupports(temperature);
    }

    @Override
    protected void prepare() {
        gapBy.forget();
    }

    @Override
    protected void equations() {
        double[] t = glassTemperature.values();
        double[] stored = glassEnergy.stored();
        double[] slopes = glassEnergy.slopes(glassTemperature);
        beam = mirrors.beam() * focus.value();
        metres = totalLength.value() / t.length;
        double capacity = metres * envelope.capacity();
        for (int i = 0; i < t.length; i++) {
            stored[i] = capacity * (t[i] - ZERO_CELSIUS);
            slopes[i] = capacity;
        }
        lit = 0;
        shed = 0;
        lost = 0;
    }

    @Override
    public double gain(int cell, double wallTemperature, double liquidTemperature) {
        double glass = glassTemperature.values()[cell];
        double light = beam * inFocus(liquidTemperature);
        if (gapBy.differ(cell, wallTemperature, glass)) {
            gapFlow[cell] = envelope.acrossGap(wallTemperature, glass);
            gapBy.note(cell, wallTemperature, glass);
        }
        double acrossGap = gapFlow[cell];
        double fromGlass = envelope.fromGlass(glass);
        double supports = envelope.throughSupports(wallTemperature);
        glassEnergy.inflow()[cell] = metres * (light * mirrors.glassShare() + acrossGap - fromGlass);
        lit += light;
        shed += beam - light;
        lost += fromGlass + supports;
        return light * mirrors.absorberShare() - acrossGap - supports;
    }

    private double inFocus(double liquidTemperature) {
        double band = defocusBand.value();
        return Smooth.step(defocusTemperature.value() - band / 2 - liquidTemperature, band);
    }

    double absorbedPower() {
        return metres * lit * (mirrors.absorberShare() + mirrors.glassShare());
    }

    double dumpedPower() {
        return metres * shed * (mirrors.absorberShare() + mirrors.glassShare());
    }

    double heatLoss() {
        return metres * lost;
    }

    double storedEnergy() {
        return glassEnergy.total();
    }
}
