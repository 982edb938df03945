package org.heliofmu.components.exchanger;

import org.heliofmu.media.water.Water;

/**
 * A counter-flow exchanger by finite volumes: in each section a cell of either fluid, and one of metal between them
 * (Altés Buch 2014, eqs. 1 to 5; El Hefni and Bouskela 2019, section 9.4). Either side may boil or condense anywhere.
 *
 * <p>The cells are well mixed, so the heat falls short of the exact one by an error that halves as their number doubles.
 * The wall has no resistance of its own.
 */
public final class ShellAndTubeExchanger extends Exchanger {
    /** One of so many sections, whose sides lines connect. */
    public ShellAndTubeExchanger(Water water, int cells, ExchangerData data) {
        this(
                cells,
                data.hot().stream(water),
                data.hotFilm().get(),
                data.cold().stream(water),
                data.coldFilm().get(),
                data.metalHeatCapacity());
    }

    /** So many sections, at least 2. The metal's heat capacity is in J/K. */
    public ShellAndTubeExchanger(
            int cells, Stream hot, Film hotFilm, Stream cold, Film coldFilm, double metalHeatCapacity) {
        super(hot.side(cells), hotFilm, cold.side(cells), coldFilm, metalHeatCapacity);
    }

    @Override
    protected void flows() {
        int cells = hot.heat.length;
        double total = 0;
        for (int i = 0; i < cells; i++) {
            int facing = cells - 1 - i;
            wall.touch(i, hot, i, hotFilm.conductance(hot, i, i) / cells);
            total += wall.touch(i, cold, facing, coldFilm.conductance(cold, facing, facing) / cells);
        }
        heatFlow.set(total);
    }
}
