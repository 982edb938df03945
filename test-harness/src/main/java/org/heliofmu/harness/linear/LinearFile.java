package org.heliofmu.harness.linear;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.ejml.simple.SimpleMatrix;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.table.ResultFile;

/** The formats in which a linear model is stored. All hold the same entries, which docs/guide/linearizing.md lists. */
public enum LinearFile {
    MAT,
    M,
    JSON;

    private static final int FORMAT = 1;
    /** MATLAB calls a script by its name, so that must be one which a variable could have. */
    private static final String SCRIPT_NAME = "[A-Za-z]\\w{0,62}\\.m";

    /** By the file's extension. */
    public static LinearFile of(Path file) {
        String name = String.valueOf(file.getFileName());
        for (LinearFile format : values()) {
            if (name.toUpperCase(Locale.ROOT).endsWith("." + format)) {
                if (format == M && !name.matches(SCRIPT_NAME)) {
                    throw new BadInputException("MATLAB cannot run a script named " + name
                            + ": use a letter, then letters, digits and underscores, and .m");
                }
                return format;
            }
        }
        throw new BadInputException("the format of " + file + " is not known: its name must end in .mat, .m or .json");
    }

    public void write(Path file, Analysis analysis) {
        Format<?> format =
                switch (this) {
                    case MAT -> new MatFormat();
                    case M -> new ScriptFormat();
                    case JSON -> new JsonFormat();
                };
        ResultFile.write(file, contents(analysis, format));
    }

    /** No name is that of a MATLAB function, which loading the file would hide. */
    private static <T> byte[] contents(Analysis analysis, Format<T> format) {
        LinearModel model = analysis.model();
        Map<String, T> entries = new LinkedHashMap<>();
        entries.put("formatVersion", format.number(FORMAT));
        entries.put("modelName", format.text(model.description().modelName()));
        entries.put("guid", format.text(model.description().guid()));
        entries.put(
                "warnings",
                format.list(model.warnings().stream().map(format::text).toList()));
        putSignals(entries, format, "state", "x0", model.states());
        putSignals(entries, format, "input", "u0", model.inputs());
        putSignals(entries, format, "output", "y0", model.outputs());
        entries.put("dx0", format.column(model.rates()));
        entries.put("t0", format.number(model.time()));
        putSystem(entries, format, "", model.system());
        entries.put("poles", format.roots(analysis.poles()));
        entries.put("steadyGain", format.matrix(gains(analysis, SteadyGain::value)));
        entries.put("integrators", format.matrix(gains(analysis, SteadyGain::integrators)));
        entries.put("lowFrequencyGain", format.matrix(gains(analysis, SteadyGain::coefficient)));
        List<T> zeros = analysis.channels().stream()
                .flatMap(channel -> channel.zeros().stream())
                .map(format::roots)
                .toList();
        if (zeros.size() == analysis.channels().size()) {
            entries.put(
                    "channelZeros",
                    format.table(model.outputs().size(), model.inputs().size(), zeros));
        }
        analysis.reduction().ifPresent(reduction -> {
            putSystem(entries, format, "r", reduction.system());
            entries.put("hankelValues", format.column(reduction.hankelValues()));
            entries.put("reductionError", format.column(reduction.errors()));
            entries.put("reductionBound", format.number(reduction.bound()));
        });
        return format.file(entries);
    }

    private static <T> void putSignals(
            Map<String, T> entries, Format<T> format, String kind, String point, List<Signal> signals) {
        entries.put(
                kind + "Names",
                format.list(signals.stream().map(Signal::name).map(format::text).toList()));
        entries.put(
                kind + "Units",
                format.list(signals.stream().map(Signal::unit).map(format::text).toList()));
        entries.put(kind + "Sizes", format.column(Signal.sizes(signals)));
        entries.put(point, format.column(Signal.values(signals)));
    }

    private static <T> void putSystem(Map<String, T> entries, Format<T> format, String suffix, StateSpace system) {
        entries.put("A" + suffix, format.matrix(system.a()));
        entries.put("B" + suffix, format.matrix(system.b()));
        entries.put("C" + suffix, format.matrix(system.c()));
        entries.put("D" + suffix, format.matrix(system.d()));
    }

    private static SimpleMatrix gains(Analysis analysis, ToDoubleFunction<SteadyGain> figure) {
        StateSpace system = analysis.model().system();
        return Matrices.of(
                system.outputs(),
                system.inputs(),
                (i, j) -> figure.applyAsDouble(analysis.channel(i, j).gain()));
    }
}
