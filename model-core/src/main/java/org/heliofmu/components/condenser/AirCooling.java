package org.heliofmu.components.condenser;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.KELVIN_DIFFERENCE;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.WATT;

import java.util.Objects;
import org.heliofmu.components.control.Limiter;
import org.heliofmu.components.flow.HeatElement;
import org.heliofmu.components.flow.Vessel;
import org.heliofmu.media.HumidAir;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Choice;
import org.heliofmu.model.Component;
import org.heliofmu.model.Evaluation;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Parts;
import org.heliofmu.model.Signal;
import org.jspecify.annotations.Nullable;

/**
 * Takes a condenser's heat to the air, by fans alone or through a wet tower. With all cells running, the heat is in
 * proportion to the steam's temperature above that of the dry or the wet bulb. Cells are shut off to keep the steam above
 * a lowest temperature, and where they would gain little.
 *
 * <p>The start values are those of Wagner and Gilman, Technical Manual for the SAM Physical Trough Model, 2011, and
 * of that program's default plant.
 */
public final class AirCooling extends Component implements HeatElement, Accounted {
    /** The cells come on over this rise of the steam's temperature, K. */
    private static final double BAND = 2;
    /** No cell runs for steam that is less than this above the air, K. */
    private static final double LEAST_DIFFERENCE = 8;
    /** Of water, J/kg. */
    private static final double EVAPORATION = 2.43e6;

    private final Signal ambientTemperature;
    private final Signal relativeHumidity;
    private final Choice<CoolingKind> kind =
            parameter("kind", CoolingKind.DRY, "An air-cooled condenser, or a wet tower");
    private final Parameter nominalHeat;
    private final Parameter dryDifference = parameter(
                    "dryDifference", KELVIN_DIFFERENCE, 16, "Steam above the air at the nominal heat, with dry cooling")
            .range(10, 50);
    /** An approach of 5 K, a range of 10 K, and 3 K in the condenser. */
    private final Parameter wetDifference = parameter(
                    "wetDifference",
                    KELVIN_DIFFERENCE,
                    18,
                    "Steam above the wet bulb at the nominal heat, with wet cooling")
            .range(10, 50);
    /** Air of 30 degC that warms by 13 K, a pressure ratio of 1.0028, and efficiencies of 0.8 and 0.96. */
    private final Parameter dryPower = parameter(
                    "dryPowerShare", ONE, 0.0243, "Power of all fans over the nominal heat, with dry cooling")
            .range(0, 0.2);

    private final Parameter wetPower = parameter(
                    "wetPowerShare", ONE, 0.0097, "Power of all fans and pumps over the nominal heat, with wet cooling")
            .range(0, 0.2);
    /** That of 1.25 inches of mercury. */
    private final Parameter lowestTemperature = parameter(
                    "lowestTemperature", KELVIN, 303.1, "Temperature below which the steam is not cooled")
            .range(283.15, 343.15)
            .tunable();

    private final Output running =
            output("running", ONE, "Share of the cells that run").local();
    private final Output evaporation = output("evaporation", KILOGRAM_PER_SECOND, "Water that a wet tower evaporates")
            .local();
    private @Nullable Vessel condenser;
    private double sink;
    private double heat;

    /** Takes the start value of the nominal heat in W, the air's temperature in K, and its humidity from 0 to 1. */
    public AirCooling(double designHeat, Signal ambientTemperature, Signal relativeHumidity) {
        this.ambientTemperature = ambientTemperature;
        this.relativeHumidity = relativeHumidity;
        nominalHeat = parameter("nominalHeat", WATT, designHeat, "Heat given off at the design point")
                .range(1e3, 1e10);
    }

    @Override
    public void connect(Vessel vessel) {
        if (condenser != null) {
            throw new ModelException(Parts.nameOf(this) + " is connected twice: it can serve one vessel");
        }
        condenser = vessel;
    }

    @Override
    protected void onAssembly() {
        if (condenser == null) {
            throw new ModelException("A loose end: " + Parts.nameOf(this) + " cools no vessel");
        }
    }

    @Override
    protected void properties() {
        double air = ambientTemperature.value();
        sink = isWet() ? HumidAir.wetBulb(air, relativeHumidity.value()) : air;
    }

    @Override
    protected void flows() {
        Vessel vessel = Objects.requireNonNull(condenser);
        double steam = vessel.temperature();
        running.set(Limiter.limit((steam - coolest()) / BAND, 0, 1));
        heat = running.value() * nominalHeat.value() * (steam - sink) / difference();
        vessel.heatPort().receive(0, -heat);
    }

    @Override
    protected void outputs() {
        evaporation.set(isWet() ? heat / EVAPORATION : 0);
    }

    /** The kink is in an input, not in a state, and needs no smoothing. */
    private double coolest() {
        return Math.max(lowestTemperature.value(), sink + LEAST_DIFFERENCE);
    }

    private boolean isWet() {
        return kind.value() == CoolingKind.WET;
    }

    private double difference() {
        return (isWet() ? wetDifference : dryDifference).value();
    }

    /** About where the steam's temperature settles at a share of the nominal heat in this weather, K. */
    public double settledTemperature(double share) {
        Evaluation.needProperties(this);
        return Math.max(coolest() + BAND / 2, sink + share * difference());
    }

    /** Taken from the steam, W. */
    public double heatFlow() {
        Evaluation.needFlows(this);
        return heat;
    }

    @Override
    public void account(Accounts accounts) {
        double power = running.value() * nominalHeat.value() * (isWet() ? wetPower : dryPower).value();
        accounts.draw(power);
        accounts.lose(heat + power);
    }
}
