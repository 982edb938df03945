package org.heliofmu.plants.commercial;

import static org.heliofmu.components.storage.SaltStorage.LAST_SHARE;
import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.SECOND;

import org.heliofmu.Internal;
import org.heliofmu.components.block.ReheatBlock;
import org.heliofmu.components.control.Band;
import org.heliofmu.components.control.Limiter;
import org.heliofmu.components.generator.Generator;
import org.heliofmu.components.storage.SaltStorage;
import org.heliofmu.model.Component;
import org.heliofmu.model.Event;
import org.heliofmu.model.Flag;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.network.GeneratorSet;

/**
 * Shares the heat out by the rule of the System Advisor Model: the sun serves the block first and the surplus charges the
 * store, which fills any shortfall. A gas heater, if there is one, comes last. The block takes its design heat unless the set point asks for less, starts as soon
 * as the sun suffices or the store gives any heat, and stops when together they give less than the minimum load. As in
 * that program, a start may thus use up the store and give no power; a {@code startReserve} prevents that.
 */
@Internal
public final class Dispatch extends Component {
    /** The store's flow is run down over this share of its capacity, before the store shuts itself off. */
    private static final double FADING = 0.012;
    /** The share of the design heat above the minimum load at which the sun alone starts the block. */
    private static final double START_MARGIN = 0.05;
    /** The block rises to its largest heat over this share of the capacity, before the store's flow is run down. */
    private static final double NEARLY_FULL = 0.01;
    /** Oil charges the store from this temperature, and in full 10 K above it: colder salt would need the tank's heater. */
    private static final Band CHARGES = new Band(KELVIN).from(638.15).to(648.15);

    private static final double RETURNED = SaltStorage.OIL.enthalpy(SaltStorage.COLD_OIL);
    private static final double DESIGN_FALL = SaltStorage.OIL.enthalpy(SaltStorage.HOT_OIL) - RETURNED;

    private final CommercialField field;
    private final SaltStorage store;
    private final ReheatBlock block;
    private final GasHeater heater;
    private final Generator generator;
    private final Signal designHeat;
    private final Signal storageTime;
    private final Parameter heatShare = parameter(
                    "heatShare", ONE, 1, "Share of the design heat that the block takes if it can")
            .range(0.3, 1.1)
            .tunable();
    private final Parameter largestHeat = parameter(
                    "largestHeatShare",
                    ONE,
                    1.05,
                    "Share of the design heat that the block takes while the store is full")
            .range(0.3, 1.1)
            .tunable();
    private final Parameter startReserve = parameter(
                    "startReserve",
                    SECOND,
                    0,
                    "Time of design heat that the store must hold to start the block without sun; 0 for any")
            .range(0, 1e5)
            .tunable();
    private final Flag runs = mode("runs", true, "Whether sun and store allow the block to run");
    private final Event suffices = event("The heat at hand passes that for starting or stopping the block");

    /** Connects the parts. The design heat is in W, and the time for which the full store gives it in s. */
    public Dispatch(
            CommercialField field,
            SaltStorage store,
            ReheatBlock block,
            GasHeater heater,
            GeneratorSet set,
            Signal designHeat,
            Signal storageTime) {
        this.field = field;
        this.store = store;
        this.block = block;
        this.heater = heater;
        this.designHeat = designHeat;
        this.storageTime = storageTime;
        generator = set.machine();
        field.room().follow(() -> block.oilFlow() + chargingFlow());
        field.accepted().follow(this::acceptedFlow);
        block.offeredFlow().follow(() -> field.offeredFlow() / block.designFlow() + dischargingShare() + heater.size());
        heater.demand().follow(this::heaterFlow);
        block.allowedHeat().follow(this::allowedHeat);
        set.permit().follow(() -> runs.value() ? 1 : 0);
        set.couldGive(() -> block.powerFrom(heatOnCall()));
    }

    /** Oil that is too cold to charge the store would also cost the block power, so it is taken only as the store fails. */
    private double acceptedFlow() {
        double hot = CHARGES.share(field.hotHeader().temperature());
        double unserved = 1 - dischargingShare() / block.largestFlow();
        return hot * (block.oilFlow() + chargingFlow()) + (1 - hot) * unserved * block.oilFlow();
    }

    /** kg/s. */
    private double heaterFlow() {
        double lack = (block.oilFlow() - field.deliveredFlow()) / block.designFlow() - dischargingShare();
        return block.designFlow() * heater.makesUp(lack);
    }

    /** The most that the store takes, kg/s. */
    private double chargingFlow() {
        return field.largestFlow() * Limiter.limit((1 - LAST_SHARE - store.level()) / FADING, 0, 1);
    }

    /** The most that it gives, as a share of the block's design flow. */
    private double dischargingShare() {
        return block.largestFlow() * Limiter.limit((store.level() - LAST_SHARE) / FADING, 0, 1);
    }

    private double allowedHeat() {
        double full = Limiter.limit((store.level() - 1 + LAST_SHARE + FADING) / NEARLY_FULL + 1, 0, 1);
        return heatShare.value() + full * Math.max(0, largestHeat.value() - heatShare.value());
    }

    /** What the field's present flow brings, as a share of the design heat. */
    private double fieldShare() {
        return field.offeredFlow()
                / block.designFlow()
                * fallShare(field.hotHeader().temperature());
    }

    private static double fallShare(double temperature) {
        return (SaltStorage.OIL.enthalpy(temperature) - RETURNED) / DESIGN_FALL;
    }

    private double solarShare() {
        return field.solarHeat() / designHeat.value();
    }

    /** The share of the design heat that the block would get at a high set point. The sun comes first in its flow. */
    private double heatOnCall() {
        double sun = Math.max(0, solarShare());
        double stored = Math.min(dischargingShare(), Math.max(0, block.largestFlow() - sun));
        return Math.min(allowedHeat(), sun + stored * fallShare(store.dischargeTemperature()) + heater.size());
    }

    /** In {@code guess()}: the share of the design heat with which a run begins, or 0 if the block rests. */
    public double startingHeat() {
        boolean heatAtHand = Math.max(0, solarShare()) + heater.size() > generator.minimumLoad() + START_MARGIN
                || storedMargin() > 0;
        double heat = heatAtHand && generator.isWanted() ? Math.max(generator.minimumLoad(), heatOnCall()) : 0;
        runs.set(heatAtHand);
        return heat;
    }

    private double storedMargin() {
        return store.level() - Math.min(0.9, Math.max(LAST_SHARE + FADING, startReserve.value() / storageTime.value()));
    }

    @Override
    protected void equations() {
        double least = Math.max(START_MARGIN, generator.minimumLoad());
        suffices.indicator(
                runs.value()
                        ? fieldShare() + dischargingShare() + heater.size() - least
                        : Math.max(
                                storedMargin(),
                                Math.max(0, Math.min(fieldShare(), solarShare()))
                                        + heater.size()
                                        - least
                                        - START_MARGIN));
    }

    @Override
    protected void update() {
        runs.set(suffices.isPositive());
    }
}
