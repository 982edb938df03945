package org.heliofmu.builder.translate;

import java.util.ArrayList;
import java.util.List;
import org.heliofmu.numerics.Elimination;
import org.heliofmu.numerics.Sparsity;

/**
 * The C of one plan's factorisation, solution and product with the slopes. It does the arithmetic of {@code SparseLu}'s
 * loops in the same order, but without their indices, which take three quarters of the instructions.
 */
final class StraightCode {
    /** The characters in one function. The compiler's time grows faster than a function's length. */
    private static final int PIECE = 3000;

    private final Elimination plan;
    private final Sparsity factors;
    private final String name;

    StraightCode(Elimination plan, String name) {
        this.plan = plan;
        this.name = name;
        factors = plan.factors();
    }

    String text() {
        List<String> factoring = new ArrayList<>();
        List<String> forward = new ArrayList<>();
        List<String> backward = new ArrayList<>();
        List<String> product = new ArrayList<>();
        for (int row = 0; row < factors.size(); row++) {
            factoring.add(factorRow(row));
            forward.add(forwardRow(row));
            backward.add(backwardRow(factors.size() - 1 - row));
            product.add(productRow(row));
        }
        forward.addAll(backward);
        return function(name + "_factor", "double c, IN j, IN s, OUT a", "c, j, s, a", factoring)
                + function(name + "_solve", "IN a, OUT x", "a, x", forward)
                + function(name + "_multiply", "IN s, IN x, OUT y", "s, x, y", product);
    }

    /** The row's entries are variables, named by their columns, until they are final. */
    private String factorRow(int row) {
        StringBuilder code = new StringBuilder("{");
        for (int column : factors.row(row)) {
            int slope = plan.slopeEntry(factors.find(row, column));
            int derivative = plan.jacobianEntry(factors.find(row, column));
            code.append("double v" + column + "=" + (slope == Elimination.NONE ? "0.0" : "s[" + slope + "]")
                    + (derivative == Elimination.NONE ? ";" : "-c*j[" + derivative + "];"));
        }
        for (int pivot : factors.row(row)) {
            if (pivot < row) {
                code.append("v" + pivot + "*=" + entry(pivot, pivot) + ";");
                for (int column : factors.row(pivot)) {
                    code.append(column > pivot ? "v" + column + "-=v" + pivot + "*" + entry(pivot, column) + ";" : "");
                }
            }
            code.append(entry(row, pivot) + (pivot == row ? "=1/v" : "=v") + pivot + ";");
        }
        return code + "}\n";
    }

    private String forwardRow(int row) {
        StringBuilder terms = new StringBuilder();
        for (int column : factors.row(row)) {
            terms.append(column < row ? term(row, column) : "");
        }
        return terms.isEmpty() ? "" : unknown(row) + "=" + unknown(row) + terms + ";\n";
    }

    private String backwardRow(int row) {
        StringBuilder terms = new StringBuilder();
        for (int column : factors.row(row)) {
            terms.insert(0, column > row ? term(row, column) : "");
        }
        return unknown(row) + "=(" + unknown(row) + terms + ")*" + entry(row, row) + ";\n";
    }

    private String productRow(int state) {
        List<String> terms = new ArrayList<>();
        for (int column : plan.slopes().row(state)) {
            terms.add("s[" + plan.slopes().find(state, column) + "]*x[" + column + "]");
        }
        return "y[" + state + "]=" + String.join("+", terms) + ";\n";
    }

    private String term(int row, int column) {
        return "-" + entry(row, column) + "*" + unknown(column);
    }

    private String entry(int row, int column) {
        return "a[" + factors.find(row, column) + "]";
    }

    private String unknown(int pivot) {
        return "x[" + plan.state(pivot) + "]";
    }

    /** A C function of these rows. Among its parameters, IN and OUT stand for pointers to doubles. */
    static String function(String name, String parameters, String arguments, List<String> rows) {
        String declared = parameters.replace("IN", "const double *restrict").replace("OUT", "double *restrict");
        StringBuilder pieces = new StringBuilder();
        StringBuilder calls = new StringBuilder();
        for (int next = 0; next < rows.size(); ) {
            String piece = name + next;
            int begun = pieces.length();
            pieces.append("static __attribute__((noinline)) void " + piece + "(" + declared + ") {\n");
            while (next < rows.size() && pieces.length() - begun < PIECE) {
                pieces.append(rows.get(next++));
            }
            pieces.append("}\n");
            calls.append(piece + "(" + arguments + ");\n");
        }
        return pieces + "static void " + name + "(" + declared + ") {\n" + calls + "}\n";
    }
}
