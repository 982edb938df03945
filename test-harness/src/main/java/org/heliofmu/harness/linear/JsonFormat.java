package org.heliofmu.harness.linear;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.simple.SimpleMatrix;
import org.heliofmu.harness.Json;

/** JSON, in which a matrix is a list of rows, a complex number a pair, and infinity null. */
final class JsonFormat implements Format<JsonNode> {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    /** A whole number has no point, so that the format's version and the counts read as integers. */
    @Override
    public JsonNode number(double number) {
        if (!Double.isFinite(number)) {
            return NODES.nullNode();
        }
        boolean whole = number == Math.rint(number) && Math.abs(number) < 1e15;
        return whole ? NODES.numberNode((long) number) : NODES.numberNode(number);
    }

    @Override
    public JsonNode column(double[] numbers) {
        return list(Arrays.stream(numbers).mapToObj(this::number).toList());
    }

    @Override
    public JsonNode matrix(SimpleMatrix numbers) {
        List<JsonNode> cells = IntStream.range(0, numbers.getNumElements())
                .mapToObj(k -> number(numbers.get(k)))
                .toList();
        return table(numbers.getNumRows(), numbers.getNumCols(), cells);
    }

    @Override
    public JsonNode roots(List<Complex> roots) {
        return list(roots.stream()
                .map(root -> column(new double[] {root.getReal(), root.getImaginary()}))
                .toList());
    }

    @Override
    public JsonNode text(String text) {
        return NODES.textNode(text);
    }

    @Override
    public JsonNode list(List<JsonNode> elements) {
        return NODES.arrayNode().addAll(elements);
    }

    @Override
    public JsonNode table(int rows, int columns, List<JsonNode> cells) {
        return list(IntStream.range(0, rows)
                .mapToObj(i -> list(cells.subList(i * columns, (i + 1) * columns)))
                .toList());
    }

    @Override
    public JsonNode group(Map<String, JsonNode> entries) {
        return NODES.objectNode().setAll(entries);
    }

    @Override
    public byte[] file(Map<String, JsonNode> entries) {
        return Json.document(entries).getBytes(UTF_8);
    }
}
