package org.heliofmu.components.exchanger;

import org.heliofmu.media.water.Water;

/**
 * A counter-flow exchanger with few states, whose steady heat is the conductance times the logarithmic mean of the
 * differences at its ends: an economiser or a superheater (after Altés Buch 2014, eqs. 24 and 25).
 *
 * <p>The source keeps that mean positive by force, so its heat cannot turn round. Here the same law is solved for the
 * heat, from the two inlet temperatures: it is smooth where the profiles meet or cross, and runs either way. If one
 * flow reverses, the law is that of parallel flow; as one comes to rest, facing cells exchange heat directly.
 *
 * <p>Each side has a cell at each end, and the metal follows the hot side's cells. A stream may change phase, but a
 * pinch between the ends is then not seen: {@link ShellAndTubeExchanger} sees it.
 */
public sealed class LogMeanExchanger extends Exchanger permits PlateExchanger {
    /** One whose sides lines connect. */
    public LogMeanExchanger(Water water, ExchangerData data) {
        this(
                data.hot().stream(water),
                data.hotFilm().get(),
                data.cold().stream(water),
                data.coldFilm().get(),
                data.metalHeatCapacity());
    }

    /** The metal's heat capacity is in J/K. */
    public LogMeanExchanger(Stream hot, Film hotFilm, Stream cold, Film coldFilm, double metalHeatCapacity) {
        this(hot.side(2), hotFilm, cold.side(2), coldFilm, metalHeatCapacity);
    }

    /** With more than two cells a side, the law holds from each to the next. */
    LogMeanExchanger(Side hot, Film hotFilm, Side cold, Film coldFilm, double metalHeatCapacity) {
        super(hot, hotFilm, cold, coldFilm, metalHeatCapacity);
    }

    /** Of conduction through the whole wall, K/W. */
    double wallResistance() {
        return 0;
    }

    @Override
    protected final void flows() {
        int links = hot.flow.length;
        double total = 0;
        for (int i = 0; i < links; i++) {
            int facing = links - 1 - i;
            double toHot = hotFilm.conductance(hot, i, i + 1);
            double toCold = coldFilm.conductance(cold, facing, facing + 1);
            double conductance = 1 / (links * (1 / toHot + wallResistance() + 1 / toCold));
            double moving = hot.moving(i) * cold.moving(facing);
            double power = moving * carried(i, facing, conductance);
            hot.heatDownstream(i, -power);
            cold.heatDownstream(facing, power);
            total += power;
            for (int end = 0; end <= 1; end++) {
                double difference = hot.temperatures()[i + end] - cold.temperatures()[facing + 1 - end];
                double direct = (1 - moving) * conductance / 2 * difference;
                hot.heat[i + end] -= direct;
                cold.heat[facing + 1 - end] += direct;
                total += direct;
                wall.touch(i + end, hot, i + end, toHot / (2 * links));
            }
        }
        heatFlow.set(total);
    }

    private double carried(int link, int facing, double conductance) {
        double first = hot.warming(link);
        double second = cold.warming(facing);
        double perKelvin = (hot.flow[link] > 0) == (cold.flow[facing] > 0)
                ? Effectiveness.counterFlow(conductance, first, second)
                : Effectiveness.parallelFlow(conductance, first, second);
        return perKelvin * (hot.upstreamTemperature(link) - cold.upstreamTemperature(facing));
    }
}
