package org.heliofmu.components.exchanger;

import java.util.function.Supplier;

/**
 * A {@link ConstantFilm}.
 *
 * @param area m2
 * @param coefficient W/(m2 K)
 */
public record FilmData(double area, double coefficient) implements Supplier<Film> {
    /** Data to be named one by one. */
    public FilmData() {
        this(Double.NaN, Double.NaN);
    }

    public FilmData area(double value) {
        return new FilmData(value, coefficient);
    }

    public FilmData coefficient(double value) {
        return new FilmData(area, value);
    }

    @Override
    public Film get() {
        return new ConstantFilm(area, coefficient);
    }
}
