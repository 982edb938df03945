package org.heliofmu.components.moving;

import static org.heliofmu.components.moving.Zones.ENTHALPIES;
import static org.heliofmu.components.moving.Zones.FILLINGS;
import static org.heliofmu.components.moving.Zones.PRESSURE;
import static org.heliofmu.components.moving.Zones.SUPERHEATED;
import static org.heliofmu.components.moving.Zones.TWO_PHASE;

import java.util.Arrays;
import org.heliofmu.InBounds;
import org.heliofmu.model.Balance;
import org.heliofmu.model.Component;
import org.heliofmu.model.State;

/**
 * The mass and the energy of each zone, and the pressure at which together they fill the tube.
 *
 * <p>They are given to the solver as stored amounts. As rates, a small zone's mass would be the tiny difference of the
 * large flows through it, and Newton's method would need a new Jacobian in every step.
 */
@InBounds("It has three zones, and the slopes have a place for each balanced state")
final class ZoneBalances extends Component {
    /** In this time, s, pressure makes good what switching or an importer's solver has added to the total volume. */
    private static final double REFITTING_TIME = 1000;

    /** A misfit beyond this share of the tube, as when a void collapses in a switch, takes the shorter time. */
    private static final double LARGE_MISFIT = 0.04;

    private static final double HASTY_REFITTING_TIME = 5;

    private final Zones zones;
    private final Balance volume;
    private final Balance[] mass = new Balance[3];
    private final Balance[] energy = new Balance[3];

    /** The slopes of the total volume. Those by a zone's states are that zone's alone. */
    final double[] volumeSlopes;

    /** 1 over the total volume, with the zones' true masses; 1/m3. */
    double perVolume;

    /** 1 over the compliance of all zones, Pa/m3. */
    private double perCompliance;

    ZoneBalances(Zones zones) {
        this.zones = zones;
        State[] states = zones.balanced();
        State[] ofFluid = Arrays.copyOf(states, Zones.WALLS);
        volume = balance(states).onlyOf(ofFluid);
        volumeSlopes = volume.scalarSlopes();
        for (int k = 0; k < mass.length; k++) {
            mass[k] = balance(states).onlyOf(zones.pressure, zones.all[k].filling);
        }
        for (int k = 0; k < energy.length; k++) {
            energy[k] = balance(states).onlyOf(ofFluid);
        }
    }

    /** Gives each zone its growth and its share, once it has received its flows. */
    void fit() {
        Zone[] all = zones.all;
        double stretch = zones.lengthPerVolume * zones.flowArea;
        double refitting = refitting(stretch - 1);
        double swelling = -refitting * zones.fluidVolume;
        double compliance = 0;
        double volumeSum = 0;
        double volumeByPressure = 0;
        for (int k = 0; k < all.length; k++) {
            Zone zone = all[k];
            if (zone.present) {
                swelling += zone.swelling();
                zone.compliance = -zone.heldMass * (zone.vByPressure + stretch * zone.v * zone.vByEnthalpy);
                compliance += zone.compliance;
                volumeSum += zone.mass * zone.v;
                findMassSlopes(k, zone);
                volumeByPressure += zone.volumeByPressure;
            } else {
                rest(k, zone);
            }
        }
        volume.set(volumeSum, refitting * zones.fluidVolume);
        volumeSlopes[PRESSURE] = volumeByPressure;
        perVolume = 1 / volumeSum;
        perCompliance = 1 / compliance;
        double pressureRate = swelling * perCompliance;
        for (int k = zones.lowest; k <= zones.highest; k++) {
            Zone zone = all[k];
            double volumeRate = zone.swelling() - zone.compliance * pressureRate;
            zone.growth = zones.lengthPerVolume * volumeRate - zone.length * refitting;
            zone.share = zone.mass * zone.v * perVolume;
        }
    }

    /** By how much the superheated zone grows with the steam that it gets from the two-phase zone, m/kg. */
    double lengthPerSteam() {
        Zone steam = zones.all[SUPERHEATED];
        return zones.lengthPerVolume * (volumeOfSteam(steam) - steam.compliance * pressurePerSteam());
    }

    /** Adds such a flow, kg/s, and the growth that it brings. */
    void passSteam(double flow) {
        Zone mixture = zones.all[TWO_PHASE];
        Zone steam = zones.all[SUPERHEATED];
        mixture.give(steam, flow, zones.line.vapourEnthalpy);
        double scale = flow * zones.lengthPerVolume;
        mixture.growth -= scale * volumeOfSteam(mixture);
        steam.growth += scale * volumeOfSteam(steam);
        double pressing = scale * pressurePerSteam();
        for (int k = zones.lowest; k <= zones.highest; k++) {
            zones.all[k].growth -= zones.all[k].compliance * pressing;
        }
    }

    /** Of saturated steam, as a zone's slopes give it; m3/kg. */
    private double volumeOfSteam(Zone zone) {
        return zone.v + zone.vByEnthalpy * (zones.line.vapourEnthalpy - zone.h);
    }

    /** Pa/kg. It is small, but a front that is held back keeps only a hundredth of its speed. */
    private double pressurePerSteam() {
        return perCompliance * (volumeOfSteam(zones.all[SUPERHEATED]) - volumeOfSteam(zones.all[TWO_PHASE]));
    }

    /** Once the walls have had their say in the growth. */
    void close() {
        for (int k = zones.lowest; k <= zones.highest; k++) {
            Zone zone = zones.all[k];
            mass[k].set(zone.mass, zone.massGain);
            closeEnergy(k, zone);
        }
    }

    /** The share by which the zones grow in a second, for the share by which they are too small. */
    private static double refitting(double misfit) {
        double haste = misfit * misfit / (misfit * misfit + LARGE_MISFIT * LARGE_MISFIT);
        return misfit * (1 / REFITTING_TIME + haste * (1 / HASTY_REFITTING_TIME));
    }

    private void findMassSlopes(int k, Zone zone) {
        zone.massByPressure = zone.filling.value() * zones.tubeVolume * zones.line.vapourDensitySlope;
        zone.volumeByPressure = zone.v * zone.massByPressure + zone.mass * zone.vByPressure;
        volumeSlopes[FILLINGS + k] = zones.fullMass * zone.v;
        volumeSlopes[ENTHALPIES + k] = zone.mass * zone.vByEnthalpy;
        double[] slopes = mass[k].scalarSlopes();
        slopes[PRESSURE] = zone.massByPressure;
        slopes[FILLINGS + k] = zones.fullMass;
    }

    /** Pressure works on the zone's share of the tube, so the energies add up to the tube's whatever the misfit. */
    private void closeEnergy(int k, Zone zone) {
        double h = zone.h;
        double p = zones.pressure.value();
        double room = zone.share * zones.tubeVolume;
        // A trial step may leave a zone no mass; what it lacks still lends its enthalpy some inertia.
        double lacking = zone.heldMass - zone.mass;
        double excess = lacking == 0 ? 0 : h - zones.boundary(k, k == TWO_PHASE ? zones.last : TWO_PHASE);
        Balance balance = energy[k];
        balance.set(
                zone.mass * h - p * room + lacking * excess,
                zone.heatGain + zone.massGain * h - p * zones.flowArea * zone.growth);
        double[] slopes = balance.scalarSlopes();
        double[] ofVolume = volumeSlopes;
        double byAll = p * room * perVolume;
        for (int j = 0; j < Zones.WALLS; j++) {
            slopes[j] = byAll * ofVolume[j];
        }
        double byOwn = p * zones.tubeVolume * perVolume;
        slopes[PRESSURE] += zone.massByPressure * h - room - byOwn * zone.volumeByPressure;
        slopes[FILLINGS + k] += zones.fullMass * (h - excess) - byOwn * ofVolume[FILLINGS + k];
        slopes[ENTHALPIES + k] += zone.heldMass - byOwn * ofVolume[ENTHALPIES + k];
    }

    private void rest(int k, Zone zone) {
        volumeSlopes[FILLINGS + k] = 0;
        volumeSlopes[ENTHALPIES + k] = 0;
        hold(mass[k], FILLINGS + k, zone.filling.value());
        hold(energy[k], ENTHALPIES + k, zone.h);
    }

    /** Makes a balance keep the state at this place at rest. */
    static void hold(Balance balance, int place, double value) {
        balance.set(value, 0);
        double[] slopes = balance.scalarSlopes();
        for (int j = 0; j < slopes.length; j++) {
            slopes[j] = 0;
        }
        slopes[place] = 1;
    }
}
