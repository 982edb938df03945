package org.heliofmu.harness.linear;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.ejml.simple.SimpleMatrix;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.table.ResultFile;

/** The formats in which a linear model is stored. All hold the same entries, which docs/guide/linearizing.md lists. */
public enum LinearFile {
    MAT,
    M,
    JSON;

    private static final int FORMAT = 1;
    /** A grid has no A of its own, so a reader of the first format must not take it for one of those. */
    private static final int GRID_FORMAT = 2;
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
        throw new BadInputException("the format of " + file + " is not known: its name must end in .mat, .m or .json,"
                + " or for a block in .mo or .fmu");
    }

    public void write(Path file, Analysis analysis) {
        ResultFile.write(file, single(new Finding(analysis), format()));
    }

    void write(Path file, Findings findings) {
        ResultFile.write(file, findings.isGrid() ? grid(findings, format()) : single(findings.only(), format()));
    }

    private Format<?> format() {
        return switch (this) {
            case MAT -> new MatFormat();
            case M -> new ScriptFormat();
            case JSON -> new JsonFormat();
        };
    }

    private static <T> byte[] single(Finding finding, Format<T> format) {
        return format.file(entries(finding, format));
    }

    /** Each of the models has the entries of a single one, or none if its point has failed. */
    private static <T> byte[] grid(Findings findings, Format<T> format) {
        List<Findings.Point> points = findings.points();
        List<Signal> varied = points.get(0).varied();
        Map<String, T> entries = origin(GRID_FORMAT, findings.description(), format);
        putNames(entries, format, "varied", varied);
        entries.put(
                "variedValues",
                format.matrix(Matrices.of(
                        points.size(),
                        varied.size(),
                        (i, j) -> points.get(i).varied().get(j).value())));
        entries.put(
                "failures",
                format.list(points.stream()
                        .map(point -> format.text(point.failure()))
                        .toList()));
        entries.put(
                "models",
                format.list(points.stream()
                        .map(point -> point.finding()
                                .map(finding -> format.group(entries(finding, format)))
                                .orElseGet(() -> format.column(new double[0])))
                        .toList()));
        return format.file(entries);
    }

    private static <T> Map<String, T> origin(int version, ModelDescription model, Format<T> format) {
        Map<String, T> entries = new LinkedHashMap<>();
        entries.put("formatVersion", format.number(version));
        entries.put("modelName", format.text(model.modelName()));
        entries.put("guid", format.text(model.guid()));
        return entries;
    }

    /** No name is that of a MATLAB function, which loading the file would hide. */
    private static <T> Map<String, T> entries(Finding finding, Format<T> format) {
        Analysis analysis = finding.analysis();
        LinearModel model = analysis.model();
        Map<String, T> entries = origin(FORMAT, model.description(), format);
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
        if (!finding.pins().isEmpty()) {
            putSignals(entries, format, "pin", "pinValues", finding.pins());
            putSignals(entries, format, "free", "freeValues", finding.freed());
        }
        finding.sampled().ifPresent(sampled -> {
            putSystem(entries, format, "d", sampled.system());
            entries.put("sampleTime", format.number(sampled.seconds()));
        });
        finding.loop().ifPresent(loop -> {
            entries.put("loopName", format.text(loop.name()));
            putSystem(entries, format, "loop", loop.system());
            putMargin(entries, format, "gain", loop.margins().gain());
            putMargin(entries, format, "lowerGain", loop.margins().lowerGain());
            putMargin(entries, format, "phase", loop.margins().phase());
            putMargin(entries, format, "delay", loop.margins().delay());
        });
        return entries;
    }

    private static <T> void putMargin(Map<String, T> entries, Format<T> format, String kind, Margins.Margin margin) {
        entries.put(kind + "Margin", format.number(margin.value()));
        entries.put(kind + "MarginFrequency", format.number(margin.frequency()));
    }

    private static <T> void putSignals(
            Map<String, T> entries, Format<T> format, String kind, String point, List<Signal> signals) {
        putNames(entries, format, kind, signals);
        entries.put(kind + "Sizes", format.column(Signal.sizes(signals)));
        entries.put(point, format.column(Signal.values(signals)));
    }

    private static <T> void putNames(Map<String, T> entries, Format<T> format, String kind, List<Signal> signals) {
        entries.put(
                kind + "Names",
                format.list(signals.stream().map(Signal::name).map(format::text).toList()));
        entries.put(
                kind + "Units",
                format.list(signals.stream().map(Signal::unit).map(format::text).toList()));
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
