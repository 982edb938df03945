package org.heliofmu.harness.linear;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.heliofmu.harness.Numbers;

/** An analysis in words and tables, for the terminal and the report alike. Each table begins with its headings. */
public record Summary(Analysis analysis) {
    private static final int DIGITS = 4;
    private static final int ZEROS_SHOWN = 2;

    public String headline() {
        LinearModel model = analysis.model();
        return model.description().modelName() + " at " + Numbers.exact(model.time()) + " s, by " + model.method()
                + ": " + counted(model.states().size(), "state") + ", "
                + counted(model.inputs().size(), "input") + ", "
                + counted(model.outputs().size(), "output");
    }

    /** The model's own, and what follows from its poles. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(analysis.model().warnings());
        if (analysis.count(PoleKind.UNSTABLE) > 0) {
            warnings.add(
                    "the model is unstable, so the outputs that this affects reach their steady gains only under control");
        }
        return warnings;
    }

    /** The slowest poles, and any other that is not stable. A complex pair is one row. */
    public List<List<String>> poles(int slowest) {
        return poles(slowest, List.of("pole (1/s)"), pole -> List.of(root(pole)));
    }

    /** All poles, with their two parts in columns of their own, which a page can sort by value. */
    List<List<String>> polesInParts() {
        return poles(
                Integer.MAX_VALUE,
                List.of("real part (1/s)", "imaginary part (+-, 1/s)"),
                pole -> List.of(number(pole.getReal()), number(Math.abs(pole.getImaginary()))));
    }

    private List<List<String>> poles(int slowest, List<String> headings, Function<Complex, List<String>> cells) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(joined(headings, "time constant (s)", "damping", "kind"));
        for (Complex pole : analysis.poles()) {
            PoleKind kind = PoleKind.of(pole);
            if (pole.getImaginary() >= 0 && (rows.size() <= slowest || kind != PoleKind.STABLE)) {
                boolean timed = kind == PoleKind.STABLE || kind == PoleKind.UNSTABLE;
                rows.add(joined(
                        cells.apply(pole),
                        timed ? number(1 / Math.abs(pole.getReal())) : "",
                        timed && pole.getImaginary() > 0 ? number(-pole.getReal() / pole.abs()) : "",
                        kind.name().toLowerCase(Locale.ROOT)));
            }
        }
        return rows;
    }

    /** Every channel that is connected. */
    public List<List<String>> channels() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("output", "input", "steady gain", "unit", "slowest zeros (1/s)", "right half-plane"));
        for (Analysis.Channel channel : analysis.channels()) {
            if (channel.connected()) {
                Signal output = analysis.model().outputs().get(channel.output());
                Signal input = analysis.model().inputs().get(channel.input());
                rows.add(List.of(
                        output.name(),
                        input.name(),
                        gain(channel.gain()),
                        unit(output, input),
                        roots(channel.zeros().orElse(List.of()), ZEROS_SHOWN),
                        roots(channel.rightHalfPlaneZeros(), ZEROS_SHOWN)));
            }
        }
        return rows;
    }

    public String describe(Reduction reduction) {
        return "Reduced from " + counted(analysis.model().states().size(), "state") + " to "
                + reduction.system().order()
                + " (Ar, Br, Cr, Dr), with the same steady gains. Over all frequencies, the error is "
                + Numbers.rounded(100 * reduction.worstError(), 2) + " % of an output's largest response (bound "
                + Numbers.rounded(100 * reduction.bound(), 2) + " %).";
    }

    static String gain(SteadyGain gain) {
        int integrators = gain.integrators();
        return number(gain.coefficient()) + (integrators == 0 ? "" : integrators == 1 ? " / s" : " / s^" + integrators);
    }

    /** That of a gain, such as "K per kg/s". */
    static String unit(Signal output, Signal input) {
        return (isPlain(output) ? "1" : output.unit()) + (isPlain(input) ? "" : " per " + input.unit());
    }

    private static List<String> joined(List<String> first, String... rest) {
        return Stream.concat(first.stream(), Stream.of(rest)).toList();
    }

    private static boolean isPlain(Signal signal) {
        return signal.unit().isEmpty() || signal.unit().equals("1");
    }

    private static String roots(List<Complex> roots, int most) {
        List<Complex> upper =
                roots.stream().filter(root -> root.getImaginary() >= 0).toList();
        return upper.stream()
                .limit(most)
                .map(root -> PoleKind.of(root) == PoleKind.INTEGRATING ? "0" : root(root))
                .collect(joining(", ", "", upper.size() > most ? ", ..." : ""));
    }

    private static String root(Complex root) {
        return number(root.getReal()) + (root.getImaginary() == 0 ? "" : "+-" + number(root.getImaginary()) + "i");
    }

    /** Empty for what is not a number. */
    static String number(double value) {
        return Double.isNaN(value) ? "" : Double.isInfinite(value) ? "infinite" : Numbers.rounded(value, DIGITS);
    }

    static String counted(int count, String thing) {
        return count + " " + thing + (count == 1 ? "" : "s");
    }
}
