package org.heliofmu.components.moving;

import static org.heliofmu.components.moving.Zones.ENTHALPIES;
import static org.heliofmu.components.moving.Zones.FILLINGS;
import static org.heliofmu.components.moving.Zones.PRESSURE;
import static org.heliofmu.components.moving.Zones.SUBCOOLED;
import static org.heliofmu.components.moving.Zones.SUPERHEATED;
import static org.heliofmu.components.moving.Zones.TWO_PHASE;
import static org.heliofmu.components.moving.Zones.WALLS;

import org.heliofmu.components.pipe.Metal;
import org.heliofmu.components.pipe.Wall;
import org.heliofmu.model.Balance;
import org.heliofmu.model.Component;
import org.heliofmu.model.State;

/**
 * The energy balances of the zones' walls, whose metal passes from one to the next as the boundaries move.
 *
 * <p>The solver gets the mean energy of the whole wall, which it then conserves, and the differences between the zones.
 * A slow boundary changes the means on both of its sides alike, so its speed drops out of their difference. That suits
 * Newton's method, for the speed is the small difference of large flows.
 */
final class ZoneWalls extends Component {
    /** A boundary is fast if, in the time that a wall needs to settle, it passes this share of its two zones. */
    private static final double FAST = 0.2;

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

    private double massPerLength;
    private double heatLoss;

    ZoneWalls(Zones zones, ZoneBalances fluid) {
        this.zones = zones;
        this.fluid = fluid;
        wall = zones.wall;
        State[] states = zones.balanced();
        for (int k = 0; k < balances.length; k++) {
            balances[k] = balance(states);
            if (k != TWO_PHASE) {
                balances[k].onlyOf(zones.all[k].wallTemperature, zones.all[TWO_PHASE].wallTemperature);
            }
        }
    }

    @Override
    protected void prepare() {
        massPerLength = wall.tube().massPerLength();
    }

    /** Once the balances of the fluid are closed. */
    void close() {
        double perLength = 1 / wall.length().value();
        double heating = wall.heating().value() * perLength;
        double perMass = 1 / massPerLength;
        Metal metal = wall.metal();
        double wholeGain = 0;
        heatLoss = 0;
        for (int k = zones.lowest; k <= zones.highest; k++) {
            Zone zone = zones.all[k];
            double temperature = zone.wallTemperature.value();
            double loss = wall.loss().perLength(temperature);
            energy[k] = metal.energy(temperature);
            capacity[k] = metal.heatCapacity(temperature);
            gain[k] = (heating - loss - zone.conductance * (temperature - zone.fluid.temperature)) * perMass;
            wholeGain += gain[k] * zone.length;
            heatLoss += loss * zone.length;
        }
        for (int k = zones.lowest; k < zones.highest; k++) {
            sweep(k == SUBCOOLED ? k : SUPERHEATED);
        }
        for (int k = 0; k < balances.length; k++) {
            if (!zones.all[k].present) {
                ZoneBalances.hold(balances[k], WALLS + k, zones.all[k].wallTemperature.value());
            } else if (k == TWO_PHASE) {
                closeWhole(wholeGain * perLength);
            } else {
                // With both boundaries, only that of the steam can be made to drop out.
                closeSinglePhase(k, k == SUBCOOLED ? zones.highest == TWO_PHASE : zones.lowest < SUPERHEATED);
            }
        }
    }

    /** Stores a zone's energy, or its excess over that of the two-phase zone. */
    private void closeSinglePhase(int k, boolean asExcess) {
        Balance balance = balances[k];
        if (asExcess) {
            balance.set(OFFSET + energy[k] - energy[TWO_PHASE], gain[k] - gain[TWO_PHASE]);
        } else {
            balance.set(OFFSET + energy[k], gain[k]);
        }
        double[] slopes = balance.scalarSlopes();
        slopes[WALLS + k] = capacity[k];
        slopes[WALLS + TWO_PHASE] = asExcess ? -capacity[TWO_PHASE] : 0;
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

    /**
     * Hands over the metal that the boundary of a single-phase zone passes. Its energy lies on the line between the two
     * means (Bonilla et al. 2013, eq. 7.39). That would drive the mean of a zone that shrinks fast beyond all bounds,
     * so a fast boundary takes the metal as it is in the mean.
     */
    private void sweep(int singlePhase) {
        double speed = Math.abs(zones.all[singlePhase].growth);
        int from = zones.all[singlePhase].growth < 0 ? singlePhase : TWO_PHASE;
        int to = singlePhase + TWO_PHASE - from;
        Zone giver = zones.all[from];
        Zone taker = zones.all[to];
        double both = giver.length + taker.length;
        // The speed is to that of a fast boundary as the first is to the second.
        double pace = speed * massPerLength * capacity[from];
        double fastPace = FAST * both * giver.conductance;
        double handed =
                speed * (energy[from] - energy[to]) / ((fastPace * fastPace + pace * pace) * both * taker.length);
        double alike = handed * fastPace * fastPace * taker.length;
        gain[from] += alike;
        gain[to] += alike + handed * pace * pace * both;
    }

    /** How much less heat a zone's fluid would get, W, if it were so many kelvin hotter and its wall had settled. */
    double extraLoss(Zone zone, double excess) {
        double middle = zone.wallTemperature.value() + excess / 2;
        double outside =
                Math.abs(wall.loss().perLength(middle + 0.5) - wall.loss().perLength(middle - 0.5));
        return zone.length * excess * outside * zone.conductance / (outside + zone.conductance);
    }

    /** Of a zone's wall, J/K, after {@link #close}. */
    double heatCapacity(int zone) {
        return zones.all[zone].length * massPerLength * capacity[zone];
    }

    /** To the surroundings, W. */
    double heatLoss() {
        return heatLoss;
    }
}
