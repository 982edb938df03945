package org.heliofmu.components.exchanger;

import static org.heliofmu.model.Unit.METRE;
import static org.heliofmu.model.Unit.SQUARE_METRE;
import static org.heliofmu.model.Unit.WATT;
import static org.heliofmu.model.Unit.WATT_PER_SQUARE_METRE_KELVIN;

import java.util.function.DoubleUnaryOperator;
import org.heliofmu.components.vessel.TwoPhaseCavity;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Component;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.model.Unit;
import org.heliofmu.numerics.Decimal;
import org.heliofmu.numerics.Elementary;
import org.jspecify.annotations.Nullable;

/**
 * A closed feed-water heater or a condenser that stores: a bundle of tubes by finite volumes, in a {@link TwoPhaseCavity} (El Hefni and
 * Bouskela 2019, sections 9.5.2 and 9.5.4). Steam condenses on the tubes above the level, and those below it cool the condensate.
 *
 * <p>The feed enters at the bottom of the bundle and leaves at its top, so a rising level drowns the cells one by one and
 * takes away condensing surface. The coefficient in the condensate is constant. So is that in the steam with a
 * {@link Bundle}; with a {@link TubeBank} it follows Nusselt's law, and the wall has a resistance.
 */
public final class DynamicHeater extends Component implements Accounted {
    /** A typical coefficient in slow condensate, W/(m2 K). */
    private static final double DROWNED = 1500;

    private final TwoPhaseCavity shell;
    private final Side feed;
    private final Film feedFilm;
    private final Partition wall;
    private final Parameter outerArea;
    private final DoubleUnaryOperator condensing;
    private final Parameter drowned;
    private final Parameter bundleTop;
    private Signal bundleBottom = () -> 0;
    private Signal wallResistance = () -> 0;
    private final Output heatFlow = output("heatFlow", WATT, "Heat flow into the feed water")
            .nominal(1e5)
            .local();

    /**
     * The outside of the tubes.
     *
     * @param area m2
     * @param condensing W/(m2 K) in the steam
     * @param drowned W/(m2 K) in the condensate
     * @param top m above the shell's bottom
     * @param metalHeatCapacity J/K
     */
    public record Bundle(double area, double condensing, double drowned, double top, double metalHeatCapacity) {}

    /** Takes a cavity that has not been added elsewhere, and so many cells of tube, at least 2. */
    public DynamicHeater(TwoPhaseCavity shell, int cells, Stream feed, Film feedFilm, Bundle bundle) {
        this(shell, cells, feed, feedFilm, bundle, null);
    }

    /** The same from the tubes' geometry. The film inside them follows Dittus and Boelter. */
    public DynamicHeater(Water water, TwoPhaseCavity shell, int cells, Stream feed, TubeBank bank) {
        this(
                shell,
                cells,
                feed,
                ChannelFilm.inTubes(bank.tubes(), bank.bore(), bank.length(), 1),
                new Bundle(bank.outerArea(), Double.NaN, DROWNED, bank.top(), bank.metalHeatCapacity()),
                new CondensateFilm(water, shell::pressure, bank));
        bundleBottom = parameter("bundleBottom", METRE, bank.bottom(), "Height of the lowest tubes")
                .range(0, 100);
        wallResistance = parameter(
                        "wallResistance",
                        Unit.of("m2.K/W", -1, 0, 3, 1),
                        bank.outerDiameter()
                                * Elementary.log(bank.outerDiameter() / bank.bore())
                                / (2 * bank.conductivity()),
                        "Of the wall and any fouling, for a square metre of the outer surface")
                .range(0, 1);
    }

    private DynamicHeater(
            TwoPhaseCavity shell, int cells, Stream feed, Film feedFilm, Bundle bundle, @Nullable CondensateFilm film) {
        this.shell = add("shell", shell);
        this.feed = add("feed", feed.side(cells));
        this.feedFilm = add("feedFilm", feedFilm);
        wall = add("wall", new Partition(cells, bundle.metalHeatCapacity));
        outerArea = parameter("outerArea", SQUARE_METRE, bundle.area, "Outer surface of the tubes")
                .range(1e-4, 1e6);
        if (film == null) {
            Parameter constant = parameter(
                            "condensing",
                            WATT_PER_SQUARE_METRE_KELVIN,
                            bundle.condensing,
                            "Heat transfer coefficient in steam")
                    .range(0.1, 1e6);
            condensing = difference -> constant.value();
        } else {
            condensing = add("condensate", film)::coefficient;
        }
        drowned = parameter(
                        "drowned",
                        WATT_PER_SQUARE_METRE_KELVIN,
                        bundle.drowned,
                        "Heat transfer coefficient in the condensate")
                .range(0.1, 1e6);
        bundleTop = parameter("bundleTop", METRE, bundle.top, "Height of the highest tubes")
                .range(1e-3, 100);
    }

    @Override
    protected void prepare() {
        if (!(bundleBottom.value() < bundleTop.value())) {
            throw new ModelException("A heater's bundleBottom must be below its bundleTop, but they are "
                    + Decimal.range(bundleBottom.value(), bundleTop.value(), "m"));
        }
    }

    @Override
    protected void guess() {
        wall.guessFrom(feed);
    }

    @Override
    protected void flows() {
        int cells = feed.heat.length;
        double area = outerArea.value() / cells;
        double drownedCells =
                cells * (shell.level() - bundleBottom.value()) / (bundleTop.value() - bundleBottom.value());
        double total = 0;
        for (int i = 0; i < cells; i++) {
            // A ramp from 0 to 1 across the cell, whose tails keep the level in the model's sparsity.
            double above = drownedCells - i;
            double wet = (1 + rounded(above) - rounded(above - 1)) / 2;
            double difference = shell.steamTemperature() - wall.temperature(i);
            double fromSteam = (1 - wet) * area * condensing.applyAsDouble(difference) * difference;
            double fromWater = wet * area * drowned.value() * (shell.liquidTemperature() - wall.temperature(i));
            shell.steam().receive(0, -fromSteam);
            shell.liquid().receive(0, -fromWater);
            wall.receive(i, fromSteam + fromWater);
            double inner = feedFilm.conductance(feed, i, i) / cells;
            total += wall.touch(i, feed, i, inner / (1 + inner * wallResistance.value() / area));
        }
        heatFlow.set(total);
    }

    /** |x|, rounded over a tenth of a cell. */
    private static double rounded(double x) {
        return Math.sqrt(x * x + 0.01);
    }

    /** With the ports for steam, for drains and for the condensate. */
    public TwoPhaseCavity shell() {
        return shell;
    }

    /** The tubes. */
    public Side feed() {
        return feed;
    }

    /** Into the feed, W. */
    public double heatFlow() {
        return heatFlow.value();
    }

    /** kg. */
    @Override
    public double storedMass() {
        return shell.storedMass() + feed.storedMass();
    }

    /** Of the fluids and the metal, J. */
    @Override
    public double storedEnergy() {
        return shell.storedEnergy() + feed.storedEnergy() + wall.storedEnergy();
    }

    @Override
    public void account(Accounts accounts) {
        shell.account(accounts);
    }
}
