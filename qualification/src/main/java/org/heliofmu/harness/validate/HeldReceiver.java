package org.heliofmu.harness.validate;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.WATT_PER_METRE;
import static org.heliofmu.model.Unit.WATT_PER_SQUARE_METRE;

import org.heliofmu.components.pipe.Tube;
import org.heliofmu.components.receiver.Envelope;
import org.heliofmu.components.solar.TroughMirrors;
import org.heliofmu.components.solar.TroughType;
import org.heliofmu.components.solar.Weather;
import org.heliofmu.model.Input;
import org.heliofmu.model.Model;
import org.heliofmu.model.Output;

/** A metre of receiver whose absorber is held at a temperature, as in a laboratory, with the glass at rest. */
final class HeldReceiver extends Model {
    private static final int HALVINGS = 40;

    private final Input absorberTemperature = input("absorberTemperature", KELVIN, 573.15, "Of its outer surface");
    private final Input dni = input("dni", WATT_PER_SQUARE_METRE, 0, "At normal incidence");
    private final Input ambientTemperature = input("ambientTemperature", KELVIN, 300, "Of the still air");
    private final Output glassTemperature = output("glassTemperature", KELVIN, "Steady");
    private final Output heatLoss = output("heatLoss", WATT_PER_METRE, "From the absorber");
    private final Output netGain = output("netGain", WATT_PER_METRE, "Of the absorber");
    private final TroughMirrors mirrors;
    private final Envelope envelope;

    HeldReceiver(TroughType type) {
        var weather = new Weather(dni, () -> 0, () -> 0, ambientTemperature, () -> 0);
        var size = type.absorber();
        mirrors = include(new TroughMirrors(type.mirrors(), type::length, 100, weather));
        envelope = include(
                type.envelope(include(new Tube(size.innerDiameter(), size.outerDiameter(), size.density())), weather));
    }

    @Override
    protected void outputs() {
        double absorber = absorberTemperature.value();
        double glass = envelope.steadyGlass(absorber, mirrors.beam() * mirrors.glassShare(), HALVINGS);
        glassTemperature.set(glass);
        heatLoss.set(envelope.acrossGap(absorber, glass) + envelope.throughSupports(absorber));
        netGain.set(mirrors.beam() * mirrors.absorberShare() - heatLoss.value());
    }
}
