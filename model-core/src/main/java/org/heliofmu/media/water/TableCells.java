package org.heliofmu.media.water;

import static org.heliofmu.media.water.TableLayout.CELLS;
import static org.heliofmu.media.water.TableLayout.CELLS_IN_ROW;
import static org.heliofmu.media.water.TableLayout.CELL_SIZE;
import static org.heliofmu.media.water.TableLayout.LIQUID_COLUMNS;
import static org.heliofmu.media.water.TableLayout.NODES;
import static org.heliofmu.media.water.TableLayout.NODES_IN_ROW;
import static org.heliofmu.media.water.TableLayout.NODE_SIZE;
import static org.heliofmu.media.water.TableLayout.ROWS;
import static org.heliofmu.media.water.TableLayout.start;

/** Turns what {@link TableFit} gives into the array of {@link TableLayout}, whose polynomials take four times the room. */
final class TableCells {
    /** A fitted node begins with temperature and density, and goes on as a node of the layout. */
    private static final int IN_CELLS = 8;

    private static final int FITTED_NODE = IN_CELLS + NODE_SIZE;

    /** What lies before the cells in the layout, and then the fitted nodes. */
    static final int FITTED_SIZE = CELLS + (ROWS + 1) * NODES_IN_ROW * FITTED_NODE;

    private final double[] fitted;
    private final double[] table = new double[TableLayout.SIZE];

    /** Four cubics in z: value and slope by pressure at a cell's lower edge, and at its upper one. */
    private final double[] edges = new double[16];

    private TableCells(double[] fitted) {
        this.fitted = fitted;
    }

    /** Where a node lies in the fitted array. */
    static int fittedNode(int edge, boolean liquid, int column) {
        return CELLS + (edge * NODES_IN_ROW + (liquid ? 0 : LIQUID_COLUMNS + 1) + column) * FITTED_NODE;
    }

    static double[] expand(double[] fitted) {
        TableCells cells = new TableCells(fitted);
        System.arraycopy(fitted, 0, cells.table, 0, CELLS);
        for (int node = 0; node < (ROWS + 1) * NODES_IN_ROW; node++) {
            System.arraycopy(
                    fitted, CELLS + node * FITTED_NODE + IN_CELLS, cells.table, NODES + node * NODE_SIZE, NODE_SIZE);
        }
        double[] rowStarts = TableLayout.rowStarts();
        for (int cell = 0; cell < ROWS * CELLS_IN_ROW; cell++) {
            int row = cell / CELLS_IN_ROW;
            cells.fill(row, cell % CELLS_IN_ROW, rowStarts[row + 1] - rowStarts[row]);
        }
        return cells.table;
    }

    private void fill(int row, int inRow, double height) {
        boolean liquid = inRow < LIQUID_COLUMNS;
        int column = liquid ? inRow : inRow - LIQUID_COLUMNS;
        int bits = liquid ? TableLayout.LIQUID_BITS : TableLayout.STEAM_BITS;
        double width = start(column + 1, bits) - start(column, bits);
        for (int function = 0; function < IN_CELLS; function += 4) {
            for (int k = 0; k < 4; k++) {
                int from = fittedNode(row + k / 2, liquid, column) + function + 2 * (k % 2);
                int to = from + FITTED_NODE;
                cubic(fitted[from], fitted[from + 1], fitted[to], fitted[to + 1], width, edges, 4 * k);
            }
            for (int power = 0; power < 4; power++) {
                int at = CELLS + (row * CELLS_IN_ROW + inRow) * CELL_SIZE + 4 * (function + power);
                cubic(edges[power], edges[4 + power], edges[8 + power], edges[12 + power], height, table, at);
            }
        }
    }

    /** Writes the four coefficients of a Hermite cubic. */
    static void cubic(double from, double fromSlope, double to, double toSlope, double width, double[] into, int at) {
        double chord = (to - from) / width;
        into[at] = from;
        into[at + 1] = fromSlope;
        into[at + 2] = (3 * chord - 2 * fromSlope - toSlope) / width;
        into[at + 3] = (fromSlope + toSlope - 2 * chord) / (width * width);
    }
}
