package org.heliofmu.harness.linear;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.simple.SimpleMatrix;
import org.heliofmu.harness.Json;
import org.heliofmu.harness.Numbers;

/** JSON, in which a matrix is a list of rows, a complex number a pair, and infinity null. */
final class JsonFormat implements Format<String> {
    @Override
    public String number(double number) {
        return Double.isFinite(number) ? Numbers.exact(number) : "null";
    }

    @Override
    public String column(double[] numbers) {
        return list(Arrays.stream(numbers).mapToObj(this::number).toList());
    }

    @Override
    public String matrix(SimpleMatrix numbers) {
        List<String> cells = IntStream.range(0, numbers.getNumElements())
                .mapToObj(k -> number(numbers.get(k)))
                .toList();
        return table(numbers.getNumRows(), numbers.getNumCols(), cells);
    }

    @Override
    public String roots(List<Complex> roots) {
        return list(roots.stream()
                .map(root -> column(new double[] {root.getReal(), root.getImaginary()}))
                .toList());
    }

    @Override
    public String text(String text) {
        return Json.string(text);
    }

    @Override
    public String list(List<String> elements) {
        return "[" + String.join(", ", elements) + "]";
    }

    @Override
    public String table(int rows, int columns, List<String> cells) {
        return IntStream.range(0, rows)
                .mapToObj(i -> "\n    " + list(cells.subList(i * columns, (i + 1) * columns)))
                .collect(joining(",", "[", "]"));
    }

    @Override
    public byte[] file(Map<String, String> entries) {
        return entries.entrySet().stream()
                .map(entry -> "  " + text(entry.getKey()) + ": " + entry.getValue())
                .collect(joining(",\n", "{\n", "\n}\n"))
                .getBytes(UTF_8);
    }
}
