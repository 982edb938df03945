package org.heliofmu.components.moving;

import static org.heliofmu.components.moving.Zones.ENTHALPIES;
import static org.heliofmu.components.moving.Zones.FILLINGS;
import static org.heliofmu.components.moving.Zones.PRESSURE;
import static org.heliofmu.components.moving.Zones.SUBCOOLED;
import static org.heliofmu.components.moving.Zones.SUPERHEATED;
import static org.heliofmu.components.moving.Zones.TWO_PHASE;
import static org.heliofmu.components.moving.Zones.WALLS;

import java.util.Arrays;
import org.heliofmu.InBounds;
import org.heliofmu.components.pipe.Metal;
import org.heliofmu.components.pipe.Wall;
import org.heliofmu.model.Balance;
import org.heliofmu.model.Component;
import org.heliofmu.model.State;
import org.heliofmu.numerics.Smooth;

/**
 * The energy balances of the zones' walls, whose metal passes from one to the next as the boundaries move.
 *
 * <p>The solver gets the mean energy of the whole wall, which it then conserves, and what each single-phase zone holds
 * above the two-phase zone's level. Metal crosses a slow boundary at that level, so the boundary's speed drops out. That
 * suits Newton's method, for the speed is the small difference of large flows.
 */
@InBounds("It has three zones, and the slopes have a place for each balanced state")
final class ZoneWalls extends Component {
    /** A two-phase zone takes up the heat of a quenched wall as if it were longer by this share of that wall's zone. */
    private static final double LEAST_TAKER = 0.1;

    /** Within this energy of the metal, J/m, a front passes gradually from cooling the wall to heating it. */
    private static final double FAINT_FRONT = 1e3;

    /** Below this mean quality a two-phase zone runs out of steam to pass through its front. */
    private static final double FLOODED = 0.02;

    /** The share of the fluid's way to the boundary by which a wall lags when it has none of the fluid's slope left. */
    private static final double MOST_LAG = 0.25;

    /** A zone's wall counts as longer by this share of the tube, so that it has a temperature when the zone has none. */
    private static final double SLIVER = 5e-4;

    /** At so many times the wave's speed, half of a boundary's overtakes it. The other part then peaks at that speed. */
    private static final double HALF_OVERTAKEN = 1.75;

    /** K. */
    private static final double MOST_OVERSHOOT = 30;

    /** J/kg. It keeps what is stored away from zero, because the solver judges an amount against itself. */
    private static final double OFFSET = 1e6;

    private final Zones zones;
    private final ZoneBalances fluid;
    private final Wall wall;

    /** That of the two-phase zone is the balance of the whole. */
    private final Balance[] balances = new Balance[3];

    /** Of each zone's metal: J/kg, J/(kg K), and the rate of the first, W/kg. */
    private final double[] energy = new double[3];

    private final double[] capacity = new double[3];
    private final double[] gain = new double[3];

    /** The heat that a fast boundary takes into the two-phase zone's wall, over the mass of a metre; W m/kg. */
    private final double[] handed = new double[3];

    /** To the surroundings, W/m. */
    private final double[] loss = new double[3];

    private double massPerLength;
    private double perMass;
    private double perLength;
    private double heating;
    private double heatLoss;

    ZoneWalls(Zones zones, ZoneBalances fluid) {
        this.zones = zones;
        this.fluid = fluid;
        wall = zones.wall;
        State[] states = zones.balanced();
        for (int k = 0; k < balances.length; k++) {
            // A single phase's does not depend on the wall of the other.
            State other = k == TWO_PHASE ? zones.recentRise : zones.all[SUBCOOLED + SUPERHEATED - k].wallTemperature;
            balances[k] = balance(states)
                    .onlyOf(Arrays.stream(states)
                            .filter(state -> state != other && state != zones.recentRise)
                            .toArray(State[]::new));
        }
    }

    @Override
    protected void prepare() {
        massPerLength = wall.tube().massPerLength();
        perMass = 1 / massPerLength;
        perLength = 1 / wall.length().value();
    }

    /** What follows from the walls' own temperatures, once the zones have their profiles. */
    void open() {
        heating = wall.heating().value() * perLength;
        Metal metal = wall.metal();
        heatLoss = 0;
        for (int k = zones.lowest; k <= zones.highest; k++) {
            Zone zone = zones.all[k];
            double temperature = zone.wallTemperature.value();
            loss[k] = wall.loss().perLength(temperature);
            energy[k] = metal.energy(temperature);
            capacity[k] = metal.heatCapacity(temperature);
            zone.wallAsFluid = massPerLength * capacity[k] * zone.perCapacity;
            zone.quenching = 0;
            heatLoss += loss[k] * zone.length;
        }
    }

    /** Once the zones have their growth. */
    void close() {
        double wholeGain = 0;
        for (int k = zones.lowest; k <= zones.highest; k++) {
            Zone zone = zones.all[k];
            double given = zone.conductance * (zone.wallTemperature.value() - zone.temperature);
            gain[k] = (heating - loss[k] - given) * perMass;
            wholeGain += gain[k] * zone.length;
        }
        // The steam's comes first, because holding it back changes the growth of all zones.
        for (int k = zones.highest; k > zones.lowest; k--) {
            quench(k == SUPERHEATED ? k : SUBCOOLED);
        }
        for (int k = 0; k < balances.length; k++) {
            if (!zones.all[k].present) {
                ZoneBalances.hold(balances[k], WALLS + k, zones.all[k].wallTemperature.value());
            } else if (k == TWO_PHASE) {
                closeWhole(wholeGain * perLength);
            } else if (zones.first == zones.last) {
                closeAlone(k);
            } else {
                closeExcess(k);
            }
        }
    }

    private void closeAlone(int k) {
        ZoneBalances.hold(balances[k], WALLS + k, 0);
        balances[k].set(OFFSET + energy[k], gain[k]);
        balances[k].scalarSlopes()[WALLS + k] = capacity[k];
    }

    /** Stores a single-phase zone's excess over the two-phase zone, by its share of the tube. */
    private void closeExcess(int k) {
        Zone zone = zones.all[k];
        // A step may overdraw a zone. Without weight its wall would have no temperature, and no step could follow.
        boolean isOverdrawn = zone.share < 0;
        double weight = isOverdrawn ? SLIVER : zone.share + SLIVER;
        double excess = energy[k] - energy[TWO_PHASE];
        balances[k].set(
                OFFSET + weight * excess,
                (zone.length * perLength + SLIVER) * (gain[k] - gain[TWO_PHASE]) - handed[k] * perLength);
        double[] slopes = balances[k].scalarSlopes();
        double[] ofVolume = fluid.volumeSlopes;
        double byOwn = isOverdrawn ? 0 : excess * fluid.perVolume;
        double byAll = -byOwn * zone.share;
        for (int j = 0; j < WALLS; j++) {
            slopes[j] = byAll * ofVolume[j];
        }
        slopes[PRESSURE] += byOwn * zone.volumeByPressure;
        slopes[FILLINGS + k] += byOwn * ofVolume[FILLINGS + k];
        slopes[ENTHALPIES + k] += byOwn * ofVolume[ENTHALPIES + k];
        slopes[WALLS + k] = weight * capacity[k];
        slopes[WALLS + TWO_PHASE] = -weight * capacity[TWO_PHASE];
    }

    /** Stores the mean over the zones, by their shares of the tube. */
    private void closeWhole(double wholeGain) {
        Zone[] all = zones.all;
        double mean = 0;
        for (int k = zones.lowest; k <= zones.highest; k++) {
            mean += all[k].share * energy[k];
        }
        balances[TWO_PHASE].set(OFFSET + mean, wholeGain);
        double[] slopes = balances[TWO_PHASE].scalarSlopes();
        double[] ofVolume = fluid.volumeSlopes;
        double byPressure = 0;
        for (int k = 0; k < all.length; k++) {
            Zone zone = all[k];
            double byVolume = zone.present ? (energy[k] - mean) * fluid.perVolume : 0;
            byPressure += zone.present ? byVolume * zone.volumeByPressure : 0;
            slopes[FILLINGS + k] = byVolume * ofVolume[FILLINGS + k];
            slopes[ENTHALPIES + k] = byVolume * ofVolume[ENTHALPIES + k];
            slopes[WALLS + k] = zone.present ? zone.share * capacity[k] : 0;
        }
        slopes[PRESSURE] = byPressure;
    }

    /** A boundary that overtakes the heat in a single-phase zone's wall takes hotter metal into the two-phase zone. */
    private void quench(int singlePhase) {
        Zone zone = zones.all[singlePhase];
        handed[singlePhase] = 0;
        if (zone.growth >= 0) {
            return;
        }
        boolean isLast = singlePhase == zones.last;
        double toEdge = isLast ? backToEdge(zone) : zones.line.temperature - zone.temperature;
        double upheld = isLast ? 1 : zone.upheld() * inLine(zone, toEdge);
        double edge = energy[singlePhase] + capacity[singlePhase] * upheld * toEdge;
        double taker = zones.all[TWO_PHASE].length;
        double step = (edge - energy[TWO_PHASE]) / (taker + LEAST_TAKER * zone.length);
        zone.quenching = -zone.growth * (1 - upheld * (1 - overtaking(zone)));
        if (isLast && singlePhase == SUPERHEATED) {
            holdBack(zone, massPerLength * step * taker);
        }
        gain[TWO_PHASE] += zone.quenching * step;
        handed[singlePhase] = zone.quenching * step * taker;
    }

    /** From the last zone's mean to its boundary, K. A line that an upset has tilted may not pass far beyond saturation. */
    private double backToEdge(Zone last) {
        double most = Math.abs(last.wallTemperature.value() - zones.line.temperature) + MOST_OVERSHOOT;
        double toEdge = -last.tilt * last.perCapacity;
        return toEdge > most ? most : toEdge < -most ? -most : toEdge;
    }

    /** 1 unless a wall lags behind its fluid, as seen from a boundary so many kelvin away; it then lacks its slope. */
    private static double inLine(Zone zone, double toEdge) {
        double lead = (zone.wallTemperature.value() - zone.temperature) * toEdge / (toEdge * toEdge + 1);
        return Smooth.step(lead + MOST_LAG / 2, MOST_LAG);
    }

    /**
     * The share of a boundary's speed by which it outruns the wave in which the flow cools the wall. It is rounded so
     * that the rest never exceeds the wave's speed, which the polynomial of the zone's profile could not follow.
     */
    private static double overtaking(Zone zone) {
        double settling = zone.conductance * zone.length * zone.perCapacity;
        double pace = zone.growth
                * zone.wallAsFluid
                * (zone.throughFlow + settling)
                / (HALF_OVERTAKEN * zone.throughFlow * settling);
        double fourth = pace * pace * pace * pace;
        return fourth / (1 + fourth);
    }

    /**
     * A front that rewets a hot wall must boil water to cool it, and so lags behind the place where the mixture would
     * dry out. That place gains on it as fast as the steam made at the front fills the tube.
     *
     * @param heatPerLength what the metal gives up at the front, J/m
     */
    private void holdBack(Zone steam, double heatPerLength) {
        double boiled = Smooth.positivePart(heatPerLength, FAINT_FRONT) * zones.mixture.qualityByEnthalpy;
        double lengthPerSteam = fluid.lengthPerSteam();
        double steamy = Smooth.step(zones.all[TWO_PHASE].fluid.quality - FLOODED / 2, FLOODED);
        double flow = steamy * steam.quenching * boiled / (1 + boiled * lengthPerSteam);
        fluid.passSteam(flow);
        steam.quenching -= flow * lengthPerSteam;
    }

    /** How much less heat a zone's fluid gets for each kelvin, W/K, as it grows so many hotter and its wall settles. */
    double lossSlope(int k, double excess) {
        Zone zone = zones.all[k];
        double step = 1 + Math.abs(excess);
        double outside = Math.abs(wall.loss().perLength(zone.wallTemperature.value() + step) - loss[k]);
        return zone.length * outside * zone.conductance / (outside + step * zone.conductance);
    }

    /** The heating of a zone's wall less its loss, W. */
    double netHeating(int k) {
        return (heating - loss[k]) * zones.all[k].length;
    }

    /** To the surroundings, W. */
    double heatLoss() {
        return heatLoss;
    }
}
