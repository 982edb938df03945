package org.heliofmu.media.water;

import static org.heliofmu.media.water.TableLayout.BOILING;
import static org.heliofmu.media.water.TableLayout.BOILING_STEP;
import static org.heliofmu.media.water.TableLayout.BOILING_STEPS;
import static org.heliofmu.media.water.TableLayout.FIRST_STRIP;
import static org.heliofmu.media.water.TableLayout.LIQUID_BITS;
import static org.heliofmu.media.water.TableLayout.LIQUID_COLUMNS;
import static org.heliofmu.media.water.TableLayout.ROWS;
import static org.heliofmu.media.water.TableLayout.STEAM_BITS;
import static org.heliofmu.media.water.TableLayout.STEAM_COLUMNS;
import static org.heliofmu.media.water.TableLayout.STRIPS;
import static org.heliofmu.media.water.TableLayout.STRIP_BITS;
import static org.heliofmu.media.water.TableLayout.STRIP_SIZE;
import static org.heliofmu.media.water.TableLayout.start;

import java.util.Arrays;

/**
 * Fits the tables: Hermite cubics along the saturation lines, and the values and slopes of IF97 at the nodes of each
 * phase. This is the form in which an FMU carries them, and {@link TableCells} makes the bicubics from it.
 */
final class TableFit {
    /** The step of central differences, as a share of an interval. */
    private static final double DIFFERENCE = 1.0 / 32;

    /** Temperature, density and entropy are departures from saturation: exactly nil there, at every pressure. */
    private static final int[] DEPARTURES = {0, 1, 5};

    private final double[] table = new double[TableCells.FITTED_SIZE];
    private final TableSource source = new TableSource();

    /** Gives {@link TableSource#FUNCTIONS} values at a pressure and a second coordinate. */
    interface Sampled {
        double[] at(double p, double z);
    }

    private TableFit() {}

    static double[] fit() {
        TableFit fit = new TableFit();
        double[] rowStarts = TableLayout.rowStarts();
        fit.strips(rowStarts);
        fit.boilingDensity();
        fit.surface(true, rowStarts);
        fit.surface(false, rowStarts);
        return fit.table;
    }

    private void strips(double[] rowStarts) {
        int row = 0;
        for (int strip = 0; strip < STRIPS; strip++) {
            double p = start(FIRST_STRIP + strip, STRIP_BITS);
            double width = start(FIRST_STRIP + strip + 1, STRIP_BITS) - p;
            double[] from = lines(p);
            double[] to = lines(p + width);
            int at = strip * STRIP_SIZE;
            for (int k = 0; k < from.length; k += 2) {
                put(at + 2 * k, cubic(from[k], from[k + 1], to[k], to[k + 1], width));
            }
            if (p >= rowStarts[row + 1]) {
                row++;
            }
            table[at + TableLayout.ROW] = row;
            table[at + TableLayout.ROW_START] = rowStarts[row];
            table[at + TableLayout.PER_ROW_WIDTH] = 1 / (rowStarts[row + 1] - rowStarts[row]);
        }
    }

    /** Value and slope of each cubic of a strip, in their order. */
    private double[] lines(double p) {
        Saturation line = source.saturation(p);
        double t = line.temperature;
        double tensionByT =
                (TransportEquations.surfaceTension(t + 0.01) - TransportEquations.surfaceTension(t - 0.01)) / 0.02;
        double[] liquidEntropy = source.saturatedEntropy(true, p);
        double[] vapourEntropy = source.saturatedEntropy(false, p);
        // spotless:off
        return new double[] {
            line.liquidEnthalpy, line.liquidEnthalpySlope,
            line.vapourEnthalpy, line.vapourEnthalpySlope,
            t, line.temperatureSlope,
            line.vapourDensity, line.vapourDensitySlope,
            TransportEquations.surfaceTension(t), tensionByT * line.temperatureSlope,
            liquidEntropy[0], liquidEntropy[1],
            vapourEntropy[0], vapourEntropy[1]
        };
        // spotless:on
    }

    private void boilingDensity() {
        Saturation from = source.boilingAt(0);
        for (int step = 0; step < BOILING_STEPS; step++) {
            Saturation to = source.boilingAt((step + 1) * BOILING_STEP);
            double fromSlope = from.liquidDensitySlope / from.liquidEnthalpySlope;
            double toSlope = to.liquidDensitySlope / to.liquidEnthalpySlope;
            put(BOILING + 4 * step, cubic(from.liquidDensity, fromSlope, to.liquidDensity, toSlope, BOILING_STEP));
            from = to;
        }
    }

    private void surface(boolean liquid, double[] rowStarts) {
        int bits = liquid ? LIQUID_BITS : STEAM_BITS;
        int columns = liquid ? LIQUID_COLUMNS : STEAM_COLUMNS;
        for (int edge = 0; edge <= ROWS; edge++) {
            double p = rowStarts[edge];
            double height = edge == 0 ? rowStarts[1] - p : p - rowStarts[edge - 1];
            for (int column = 0; column <= columns; column++) {
                double z = start(column, bits);
                double[] node = node((x, y) -> source.sample(liquid, x, y), p, height, z, start(column + 1, bits) - z);
                for (int k = 0; column == 0 && k < DEPARTURES.length; k++) {
                    node[4 * DEPARTURES[k]] = 0;
                    node[4 * DEPARTURES[k] + 2] = 0;
                }
                put(TableCells.fittedNode(edge, liquid, column), shortened(node));
            }
        }
    }

    /**
     * Rounds a node to single precision, which halves what it weighs in an FMU. That is a thousandth of the splines' own
     * error, and they stay as smooth, since neighbours share the node.
     */
    static double[] shortened(double[] node) {
        return Arrays.stream(node).map(number -> (float) number).toArray();
    }

    /** For each function of the source: its value and its derivatives by z, by pressure and by both. */
    static double[] node(Sampled functions, double p, double height, double z, double width) {
        double dp = DIFFERENCE * height;
        double dz = DIFFERENCE * width;
        double[] centre = functions.at(p, z);
        double[] node = new double[4 * TableSource.FUNCTIONS];
        for (int i = -1; i <= 1; i += 2) {
            for (int j = -1; j <= 1; j += 2) {
                double[] corner = functions.at(p + i * dp, z + j * dz);
                for (int f = 0; f < TableSource.FUNCTIONS; f++) {
                    node[4 * f] = centre[f];
                    node[4 * f + 1] += j * corner[f] / (4 * dz);
                    node[4 * f + 2] += i * corner[f] / (4 * dp);
                    node[4 * f + 3] += i * j * corner[f] / (4 * dp * dz);
                }
            }
        }
        return node;
    }

    static double[] cubic(double from, double fromSlope, double to, double toSlope, double width) {
        double[] cubic = new double[4];
        TableCells.cubic(from, fromSlope, to, toSlope, width, cubic, 0);
        return cubic;
    }

    private void put(int at, double[] coefficients) {
        System.arraycopy(coefficients, 0, table, at, coefficients.length);
    }
}
