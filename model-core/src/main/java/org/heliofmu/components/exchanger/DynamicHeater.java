package org.heliofmu.components.exchanger;

import static org.heliofmu.model.Unit.METRE;
import static org.heliofmu.model.Unit.SQUARE_METRE;
import static org.heliofmu.model.Unit.WATT;
import static org.heliofmu.model.Unit.WATT_PER_SQUARE_METRE_KELVIN;

import org.heliofmu.components.vessel.TwoPhaseCavity;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Component;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;

/**
 * A closed feed-water heater that stores: a bundle of tubes by finite volumes, in a {@link TwoPhaseCavity} (El Hefni and
 * Bouskela 2019, section 9.5.2). Steam condenses on the tubes above the level, and those below it cool the condensate.
 *
 * <p>The feed enters at the bottom of the bundle and leaves at its top, so a rising level drowns the cells one by one and
 * takes away condensing surface. The coefficients on the shell side are constant.
 */
public final class DynamicHeater extends Component implements Accounted {
    private final TwoPhaseCavity shell;
    private final Side feed;
    private final Film feedFilm;
    private final Partition wall;
    private final Parameter outerArea;
    private final Parameter condensing;
    private final Parameter drowned;
    private final Parameter bundleTop;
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
        this.shell = add("shell", shell);
        this.feed = add("feed", feed.side(cells));
        this.feedFilm = add("feedFilm", feedFilm);
        wall = add("wall", new Partition(cells, bundle.metalHeatCapacity));
        outerArea = parameter("outerArea", SQUARE_METRE, bundle.area, "Outer surface of the tubes")
                .range(1e-4, 1e6);
        condensing = parameter(
                        "condensing",
                        WATT_PER_SQUARE_METRE_KELVIN,
                        bundle.condensing,
                        "Heat transfer coefficient in steam")
                .range(0.1, 1e6);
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
    protected void guess() {
        wall.guessFrom(feed);
    }

    @Override
    protected void flows() {
        int cells = feed.heat.length;
        double area = outerArea.value() / cells;
        double drownedCells = cells * shell.level() / bundleTop.value();
        double total = 0;
        for (int i = 0; i < cells; i++) {
            // A ramp from 0 to 1 across the cell, whose tails keep the level in the model's sparsity.
            double above = drownedCells - i;
            double wet = (1 + rounded(above) - rounded(above - 1)) / 2;
            double fromSteam = (1 - wet) * area * condensing.value() * (shell.steamTemperature() - wall.temperature(i));
            double fromWater = wet * area * drowned.value() * (shell.liquidTemperature() - wall.temperature(i));
            shell.steam().receive(0, -fromSteam);
            shell.liquid().receive(0, -fromWater);
            wall.receive(i, fromSteam + fromWater);
            total += wall.touch(i, feed, i, feedFilm.conductance(feed, i, i) / cells);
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
