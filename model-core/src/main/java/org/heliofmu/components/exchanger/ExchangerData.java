package org.heliofmu.components.exchanger;

import java.util.function.Supplier;

/**
 * Both sides of an exchanger, each with its film, and the metal between them.
 *
 * @param metalHeatCapacity J/K
 */
public record ExchangerData(
        SideData hot, Supplier<Film> hotFilm, SideData cold, Supplier<Film> coldFilm, double metalHeatCapacity) {
    /** Begins with the side that gives heat at the design point. */
    public static HotSide hot(SideData side, Supplier<Film> film) {
        return new HotSide(side, film);
    }

    public ExchangerData metalHeatCapacity(double value) {
        return new ExchangerData(hot, hotFilm, cold, coldFilm, value);
    }

    /** The first half of the data. */
    public record HotSide(SideData hot, Supplier<Film> hotFilm) {
        /** Adds the side that takes the heat. */
        public ExchangerData cold(SideData side, Supplier<Film> film) {
            return new ExchangerData(hot, hotFilm, side, film, Double.NaN);
        }
    }
}
