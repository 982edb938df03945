package org.heliofmu.harness.linear;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.ejml.simple.SimpleMatrix;
import org.heliofmu.builder.ExportOptions;
import org.heliofmu.description.Conversion;
import org.heliofmu.description.PhysicalUnit;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Json;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Resources;
import org.heliofmu.harness.export.Exports;
import org.heliofmu.harness.export.ModelChoice;

/** Makes an FMU of a {@link Block}, by writing it as a model in Java and exporting that like any user's. */
final class FmuBlock {
    /** A class file holds 65,535 constants, and a number takes two places. */
    private static final int MAX_ENTRIES = 25_000;

    private static final List<String> NAMES = List.of("x", "held", "sinceSample");
    private static final List<String> BASE_UNITS = List.of("kg", "m", "s", "K", "rad");
    private static final Pattern POWER = Pattern.compile("([A-Za-z]+)(-?\\d+)?");

    private FmuBlock() {}

    static byte[] bytes(String name, Finding finding, Listener listener) {
        String source = source(name, finding);
        try {
            Path folder = Files.createTempDirectory("heliofmu-");
            try {
                Path file = Files.writeString(folder.resolve("LinearBlock.java"), source);
                return Files.readAllBytes(Exports.export(
                                List.of(ModelChoice.of(file.toString())), folder, ExportOptions.defaults(), listener)
                        .get(0));
            } finally {
                FileUtils.deleteQuietly(folder.toFile());
            }
        } catch (IOException e) {
            throw new BadInputException("cannot write into the temporary folder", e);
        }
    }

    /** The class LinearBlock. */
    static String source(String name, Finding finding) {
        Block block = Block.of(name, finding, NAMES);
        StateSpace system = block.system();
        int n = system.order();
        int rows = n + system.outputs();
        if ((long) rows * (n + system.inputs()) > MAX_ENTRIES) {
            throw new BadInputException("the matrices of an FMU may have " + MAX_ENTRIES + " entries, and " + n
                    + " states are too many: reduce the model with --order");
        }
        var ports = new StringBuilder();
        block.inputs().forEach(port -> ports.append(port("addInput", port)));
        block.outputs().forEach(port -> ports.append(port("addOutput", port)));
        // A method for each row, since the code of one method is limited to 64 KiB.
        var methods = new StringBuilder();
        for (int i = 0; i < rows; i++) {
            SimpleMatrix left = i < n ? system.a().getRow(i) : system.c().getRow(i - n);
            SimpleMatrix right = i < n ? system.b().getRow(i) : system.d().getRow(i - n);
            methods.append("    private static double[] row" + i + "() { return new double[] {"
                    + numbers(DoubleStream.concat(entries(left), entries(right))) + "}; }\n");
        }
        return Resources.text(FmuBlock.class, "LinearBlock.java.txt")
                .formatted(
                        literal(block.name()),
                        literal(block.summary()),
                        block.sample(),
                        numbers(Arrays.stream(block.nominals())),
                        IntStream.range(0, rows).mapToObj(i -> "row" + i + "()").collect(joining(", ")),
                        system.inputs(),
                        system.outputs(),
                        ports,
                        methods);
    }

    private static String port(String method, Block.Port port) {
        Signal signal = port.signal();
        Optional<String> unit = unit(signal.variable());
        String lost = unit.isPresent() || signal.unit().isEmpty() ? "" : ", in " + signal.unit();
        return "        " + method + "(" + literal(port.name()) + ", " + unit.orElse("Unit.ONE") + ", " + signal.value()
                + ", " + signal.size() + ", " + literal(port.description() + lost) + ");\n";
    }

    /** Empty unless it is a coherent SI unit of those base units that models have. */
    private static Optional<String> unit(ScalarVariable variable) {
        if (variable.unit().isEmpty() || !PhysicalUnit.isKnown(variable.unit())) {
            return Optional.empty();
        }
        PhysicalUnit unit = PhysicalUnit.parse(variable.unit());
        Conversion toBase = unit.to(PhysicalUnit.parse(unit.dimension()));
        int[] exponents = new int[BASE_UNITS.size()];
        for (MatchResult power : POWER.matcher(unit.dimension()).results().toList()) {
            if (!BASE_UNITS.contains(power.group(1))) {
                return Optional.empty();
            }
            exponents[BASE_UNITS.indexOf(power.group(1))] =
                    power.group(2) == null ? 1 : Integer.parseInt(power.group(2));
        }
        return toBase.factor() != 1 || toBase.offset() != 0
                ? Optional.empty()
                : Optional.of("unit(" + literal(variable.unit()) + ", " + variable.relativeQuantity() + ", "
                        + Arrays.stream(exponents)
                                .mapToObj(String::valueOf)
                                .collect(joining(", ", "new Unit.Dimension(", "))")));
    }

    private static DoubleStream entries(SimpleMatrix row) {
        return IntStream.range(0, row.getNumElements()).mapToDouble(row::get);
    }

    private static String numbers(DoubleStream numbers) {
        return numbers.mapToObj(Double::toString).collect(joining(", "));
    }

    /** JSON's escapes are Java's too, once no line break is left that would be written by its code. */
    private static String literal(String text) {
        return Json.string(text.replaceAll("\\p{Cc}", " "));
    }
}
