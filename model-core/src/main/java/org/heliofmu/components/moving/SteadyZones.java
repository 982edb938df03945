package org.heliofmu.components.moving;

import java.util.function.IntToDoubleFunction;
import org.heliofmu.components.pipe.HeatedTube;
import org.heliofmu.components.pipe.Wall;
import org.heliofmu.media.water.MeanVoidFraction;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.numerics.Bisection;

/** Guesses which zones a tube has at rest, and their states, by following the flow from the inlet. */
final class SteadyZones {
    /** A last zone shorter than this share of the tube is left out, and appears by itself if it is there. */
    private static final double DOUBTFUL_SHARE = 0.01;

    /** They leave 15 J/kg, which a guess can bear. */
    private static final int BISECTIONS = 18;

    private final Zones zones;
    private final IntToDoubleFunction conductance;
    private final double flow;
    private final double pressure;
    private final Wall wall;
    private final WaterState fluid = new WaterState();
    private final MeanVoidFraction voidFraction = new MeanVoidFraction();

    /** The conductance between wall and fluid is in W/(m K), by the zone's number. */
    SteadyZones(Zones zones, IntToDoubleFunction conductance, double flow) {
        this.zones = zones;
        this.conductance = conductance;
        this.flow = flow;
        pressure = zones.pressure.value();
        wall = zones.wall;
        zones.mixture.moveTo(pressure);
    }

    /** Sets the states and gives the enthalpy at the outlet. */
    double from(double inletEnthalpy) {
        for (Zone zone : zones.all) {
            zone.filling.set(0);
        }
        zones.bow.set(0);
        zones.recentRise.set(0);
        double length = zones.length;
        double coldest = zones.water.enthalpy(pressure, HeatedTube.COLDEST_GUESS);
        double hottest = zones.water.enthalpy(pressure, HeatedTube.HOTTEST_GUESS);
        double start = flow > 0 ? inletEnthalpy : Bisection.root(h -> -heatAt(0, h), coldest, hottest, BISECTIONS);
        int first = start < zones.line.liquidEnthalpy ? 0 : start > zones.line.vapourEnthalpy ? 2 : 1;
        int step = heatAt(first, start) > 0 ? 1 : -1;
        int zone = first;
        double left = length;
        while (flow > 0 && zone + step >= Zones.SUBCOOLED && zone + step <= Zones.SUPERHEATED) {
            double boundary = zones.boundary(zone, zone + step);
            double needed = flow * (boundary - start) / heatAt(zone, (start + boundary) / 2);
            if (step * heatAt(zone, boundary) <= 0 || !(needed < left - DOUBTFUL_SHARE * length)) {
                break;
            }
            // The zones are too short to matter only at flows where any small length will do.
            fill(zone, start, boundary, Math.max(needed, DOUBTFUL_SHARE * length / 4));
            left -= Math.max(needed, DOUBTFUL_SHARE * length / 4);
            start = boundary;
            zone += step;
        }
        int last = zone;
        double from = start;
        double rest = left;
        double end = Bisection.root(
                h -> flow * (h - from) - rest * leastHeat(last, from, h, step), coldest, hottest, BISECTIONS);
        fill(last, flow > 0 ? from : end, end, rest);
        zones.arrange(first, last, end);
        return end;
    }

    /** The heat at the mean, but none once the end is past the temperature at which the heating stops. */
    private double leastHeat(int zone, double start, double end, int step) {
        double atEnd = heatAt(zone, end);
        return step * atEnd > 0 && flow > 0 ? heatAt(zone, (start + end) / 2) : atEnd;
    }

    /** What fluid of this enthalpy takes in at rest, W/m. Leaves its state and the wall's temperature behind. */
    private double heatAt(int zone, double enthalpy) {
        zones.water.state(pressure, enthalpy, fluid);
        double temperature = wall.steadyTemperature(fluid.temperature, conductance.applyAsDouble(zone));
        zones.all[zone].wallTemperature.set(temperature);
        return wall.netHeating(temperature);
    }

    private void fill(int zone, double start, double end, double length) {
        double mean = (start + end) / 2;
        if (zone == Zones.TWO_PHASE) {
            Saturation line = zones.line;
            voidFraction.evaluate(line, start, Math.max(line.liquidEnthalpy, Math.min(line.vapourEnthalpy, end)));
            double steam = voidFraction.value * line.vapourDensity;
            double quality = steam / (steam + (1 - voidFraction.value) * line.liquidDensity);
            mean = line.liquidEnthalpy + quality * (line.vapourEnthalpy - line.liquidEnthalpy);
        }
        heatAt(zone, mean);
        zones.all[zone].enthalpy.set(mean);
        zones.all[zone].filling.set(fluid.density / zones.line.vapourDensity * length / zones.length);
    }
}
