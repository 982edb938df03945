package org.heliofmu.components.exchanger;

import java.util.function.Supplier;

/**
 * The film inside parallel tubes: see {@link ChannelFilm#inTubes}.
 *
 * @param bore m
 * @param length m
 * @param correction a factor on the correlation
 */
public record TubeFilmData(int tubes, double bore, double length, double correction) implements Supplier<Film> {
    /** Data to be named one by one. All but tubes and correction must be given. */
    public TubeFilmData() {
        this(1, Double.NaN, Double.NaN, 1);
    }

    public TubeFilmData tubes(int value) {
        return new TubeFilmData(value, bore, length, correction);
    }

    public TubeFilmData bore(double value) {
        return new TubeFilmData(tubes, value, length, correction);
    }

    public TubeFilmData length(double value) {
        return new TubeFilmData(tubes, bore, value, correction);
    }

    public TubeFilmData correction(double value) {
        return new TubeFilmData(tubes, bore, length, value);
    }

    @Override
    public Film get() {
        return ChannelFilm.inTubes(tubes, bore, length, correction);
    }
}
