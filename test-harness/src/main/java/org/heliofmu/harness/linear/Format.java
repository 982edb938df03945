package org.heliofmu.harness.linear;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.ejml.simple.SimpleMatrix;

/** Turns the entries of a linear model into a file's own form, T. */
interface Format<T> {
    T number(double number);

    T column(double[] numbers);

    T matrix(SimpleMatrix numbers);

    T roots(List<Complex> roots);

    T text(String text);

    /** A column of entries of any shape. */
    T list(List<T> elements);

    /** Entries of any shape, given row by row. */
    T table(int rows, int columns, List<T> cells);

    /** Entries by name, as one entry. */
    T group(Map<String, T> entries);

    /** The whole file. */
    byte[] file(Map<String, T> entries);
}
