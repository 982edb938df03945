package org.heliofmu.harness.linear;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.simple.SimpleMatrix;
import org.heliofmu.harness.MatlabText;
import org.heliofmu.harness.Numbers;

/** A script for MATLAB and GNU Octave. It is all ASCII, and the FMU's text stands only inside strings. */
final class ScriptFormat implements Format<String> {
    private static final String HEADING = """
            % A linear model from heliofmu, for deviations from the operating point x0, u0, y0:
            %   dx/dt = dx0 + A x + B u,  y = C x + D u
            % With a control toolbox: ss(A, B, C, D, 'InputName', inputNames, 'OutputName', outputNames)
            """;

    @Override
    public String number(double number) {
        return Numbers.exact(number).replace("Infinity", "Inf");
    }

    @Override
    public String column(double[] numbers) {
        return grid("zeros", "[]", numbers.length, 1, k -> number(numbers[k]));
    }

    @Override
    public String matrix(SimpleMatrix numbers) {
        return grid("zeros", "[]", numbers.getNumRows(), numbers.getNumCols(), k -> number(numbers.get(k)));
    }

    @Override
    public String roots(List<Complex> roots) {
        return grid("zeros", "[]", roots.size(), 1, k -> complex(roots.get(k)));
    }

    @Override
    public String text(String text) {
        return MatlabText.of(text);
    }

    @Override
    public String list(List<String> elements) {
        return table(elements.size(), 1, elements);
    }

    @Override
    public String table(int rows, int columns, List<String> cells) {
        return grid("cell", "{}", rows, columns, cells::get);
    }

    /** Without the braces, a list among the entries would make an array of structures. */
    @Override
    public String group(Map<String, String> entries) {
        return entries.entrySet().stream()
                .map(entry -> "'" + entry.getKey() + "', {" + entry.getValue() + "}")
                .collect(joining(", ...\n    ", "struct(", ")"));
    }

    @Override
    public byte[] file(Map<String, String> entries) {
        return entries.entrySet().stream()
                .map(entry -> entry.getKey() + " = " + entry.getValue() + ";\n")
                .collect(joining("", HEADING, ""))
                .getBytes(UTF_8);
    }

    private String complex(Complex root) {
        double imaginary = root.getImaginary();
        return number(root.getReal()) + (imaginary == 0 ? "" : (imaginary > 0 ? "+" : "") + number(imaginary) + "i");
    }

    /** Brackets cannot say that something empty has three columns, so a function makes that. */
    private static String grid(String maker, String brackets, int rows, int columns, IntFunction<String> cell) {
        if (rows == 0 || columns == 0) {
            return maker + "(" + rows + ", " + columns + ")";
        }
        return IntStream.range(0, rows)
                .mapToObj(i -> IntStream.range(i * columns, (i + 1) * columns)
                        .mapToObj(cell)
                        .collect(joining(", ")))
                .collect(joining(columns == 1 ? "; " : ";\n    ", brackets.substring(0, 1), brackets.substring(1)));
    }
}
