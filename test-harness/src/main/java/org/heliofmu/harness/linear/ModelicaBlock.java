package org.heliofmu.harness.linear;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.heliofmu.builder.modelica.Literals;

/** Writes a {@link Block} in Modelica. It needs no library, and its ports connect to the standard library's signals. */
final class ModelicaBlock {
    /** What the text declares or calls. */
    static final List<String> NAMES =
            List.of("RealInput RealOutput A B C D u0 y0 u y x sampleTime sample pre fill zeros".split(" "));

    private static final int ICON = 200;

    private ModelicaBlock() {}

    static String text(String name, Finding finding) {
        Block block = Block.of(
                name, finding, Stream.concat(NAMES.stream(), Stream.of(name)).toList());
        StateSpace system = block.system();
        int n = system.order();
        boolean sampled = block.sample() > 0;
        String kind = sampled ? "discrete Real" : "Real";
        List<String> lines = new ArrayList<>();
        lines.add("block " + name + " " + Literals.string(block.summary()));
        lines.add("  connector RealInput = input Real " + arrow("0, 0, 127") + ";");
        lines.add("  connector RealOutput = output Real " + arrow("255, 255, 255") + ";");
        lines.addAll(ports("RealInput", block.inputs(), -110));
        lines.addAll(ports("RealOutput", block.outputs(), 110));
        if (sampled) {
            lines.add("  final parameter Real sampleTime(unit = \"s\") = " + Literals.number(block.sample()) + ";");
        }
        lines.add("  " + kind + " x[" + n + "](each start = 0, each fixed = true, nominal = "
                + vector(Arrays.stream(block.nominals())) + ") \"Deviations of the states\";");
        lines.add("protected");
        lines.add(operatingPoint("u0", block.inputs()));
        lines.add(operatingPoint("y0", block.outputs()));
        lines.add(matrix("A", system.a()));
        lines.add(matrix("B", system.b()));
        lines.add(matrix("C", system.c()));
        lines.add(matrix("D", system.d()));
        lines.add("  Real u[" + system.inputs() + "] = "
                + Literals.array(block.inputs().stream().map(Block.Port::name).toList(), "zeros(0)") + " - u0;");
        lines.add("  " + kind + " y[" + system.outputs() + "]"
                + (sampled ? "(each start = 0, each fixed = true);" : ";"));
        lines.add("equation");
        String x = sampled ? "pre(x)" : "x";
        String indent = sampled ? "    " : "  ";
        if (sampled) {
            lines.add("  when sample(0, sampleTime) then");
        }
        if (n > 0) {
            lines.add(indent + (sampled ? "x" : "der(x)") + " = A*" + x + (system.inputs() > 0 ? " + B*u;" : ";"));
        }
        lines.add(indent + "y = " + (n > 0 ? "C*" + x : "zeros(" + system.outputs() + ")")
                + (system.inputs() > 0 ? " + D*u;" : ";"));
        if (sampled) {
            lines.add("  end when;");
        }
        for (int i = 0; i < system.outputs(); i++) {
            lines.add("  " + block.outputs().get(i).name() + " = y0[" + (i + 1) + "] + y[" + (i + 1) + "];");
        }
        lines.add("  annotation(Icon(graphics = {Rectangle(extent = {{-100, -100}, {100, 100}}),"
                + " Text(extent = {{-90, -20}, {90, 20}}, textString = \"%name\")}));");
        lines.add("end " + name + ";\n");
        return String.join("\n", lines);
    }

    private static List<String> ports(String connector, List<Block.Port> ports, int x) {
        List<String> lines = new ArrayList<>();
        for (Block.Port port : ports) {
            int y = ICON / 2 - ICON * (lines.size() + 1) / (ports.size() + 1);
            lines.add("  " + connector + " " + port.name() + "(unit = "
                    + Literals.string(port.signal().unit()) + ", start = "
                    + Literals.number(port.signal().value()) + ") " + Literals.string(port.description())
                    + "\n    annotation(Placement(transformation(origin = {" + x + ", " + y
                    + "}, extent = {{-10, -10}, {10, 10}})));");
        }
        return lines;
    }

    private static String arrow(String colour) {
        return "annotation(Icon(graphics = {Polygon(points = {{-100, 100}, {100, 0}, {-100, -100}}," + " fillColor = {"
                + colour + "}, fillPattern = FillPattern.Solid)}))";
    }

    private static String operatingPoint(String name, List<Block.Port> ports) {
        return "  constant Real " + name + "[" + ports.size() + "] = "
                + vector(ports.stream().mapToDouble(port -> port.signal().value())) + ";";
    }

    private static String matrix(String name, SimpleMatrix matrix) {
        String shape = matrix.getNumRows() + ", " + matrix.getNumCols();
        return "  constant Real " + name + "[" + shape + "] = "
                + (matrix.getNumElements() == 0
                        ? "zeros(" + shape + ")"
                        : Arrays.stream(matrix.toArray2())
                                .map(row -> vector(Arrays.stream(row)))
                                .collect(joining(",\n    ", "{\n    ", "}")))
                + ";";
    }

    private static String vector(DoubleStream numbers) {
        return Literals.array(numbers.mapToObj(Literals::number).toList(), "zeros(0)");
    }
}
