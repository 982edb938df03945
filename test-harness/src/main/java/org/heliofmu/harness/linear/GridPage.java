package org.heliofmu.harness.linear;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.heliofmu.harness.report.Axis;
import org.heliofmu.harness.report.Page;
import org.heliofmu.harness.report.Plot;
import org.heliofmu.harness.report.Table;
import org.heliofmu.harness.report.Tone;

/** The report of a grid of linear models: its table, what the trims found, and the points' responses over each other. */
final class GridPage {
    private static final int MAX_CURVES = 8;
    private static final int MAX_CHANNELS = 6;
    private static final int INTERVALS = 500;

    private final Findings findings;
    private final List<Findings.Point> found;
    /** At most so many as can be told apart, spread evenly over the grid. */
    private final List<Findings.Point> drawn;

    private final Page page;

    private GridPage(Findings findings) {
        this.findings = findings;
        found = findings.points().stream()
                .filter(point -> point.finding().isPresent())
                .toList();
        int count = Math.min(MAX_CURVES, found.size());
        drawn = IntStream.range(0, count)
                .mapToObj(k -> found.get(count == 1 ? 0 : k * (found.size() - 1) / (count - 1)))
                .toList();
        page = new Page("Linear models of " + findings.description().modelName());
    }

    static Page of(Findings findings, OptionalDouble duration) {
        var report = new GridPage(findings);
        report.overview();
        if (!report.found.isEmpty()) {
            report.trims();
            report.loop();
            report.channels(duration);
        }
        return report.page;
    }

    private void overview() {
        List<String> failures = findings.failures();
        page.verdict(failures.isEmpty() ? Tone.PLAIN : Tone.BAD, findings.headline());
        List<String> warnings = findings.warnings();
        if (!warnings.isEmpty()) {
            page.verdict(Tone.WARNING, Summary.counted(warnings.size(), "warning") + ", below the table");
        }
        List<List<String>> rows = findings.table();
        var table = new Table(rows.get(0));
        for (int k = 1; k < rows.size(); k++) {
            table.row(findings.points().get(k - 1).finding().isPresent() ? Tone.PLAIN : Tone.BAD, rows.get(k));
        }
        page.heading("Operating points")
                .note("A column OUTPUT / INPUT is a steady gain in the FMU's units.")
                .table(table);
        failures.forEach(page::note);
        warnings.forEach(warning -> page.note("Warning " + warning));
        if (drawn.size() < found.size()) {
            page.note("The responses of " + drawn.size() + " of the points are drawn; the file holds all.");
        }
    }

    /** Each freed value over each varied one. */
    private void trims() {
        List<Signal> freed = finding(found.get(0)).freed();
        List<Signal> varied = found.get(0).varied();
        if (freed.isEmpty() || varied.isEmpty()) {
            return;
        }
        page.heading("Trims");
        for (int j = 0; j < freed.size(); j++) {
            for (int k = 0; k < varied.size(); k++) {
                page.plot(new Plot(
                                freed.get(j).name() + " over " + varied.get(k).name(),
                                axis(varied.get(k)),
                                axis(freed.get(j)))
                        .points(
                                "at rest",
                                values(Findings.Point::varied, k),
                                values(point -> finding(point).freed(), j)));
            }
        }
    }

    private double[] values(Function<Findings.Point, List<Signal>> signals, int index) {
        return found.stream()
                .mapToDouble(point -> signals.apply(point).get(index).value())
                .toArray();
    }

    private void loop() {
        finding(found.get(0)).loop().ifPresent(first -> {
            var bode = new Bode("Open loop " + first.name(), "");
            for (Findings.Point point : drawn) {
                OpenLoop loop = finding(point).loop().orElseThrow();
                bode.line(point.label(), loop.frequencies(), loop.response());
            }
            bode.addTo(page.heading("Open loop"));
        });
    }

    private void channels(OptionalDouble duration) {
        LinearModel first = finding(found.get(0)).model();
        double seconds = duration.orElseGet(() -> drawn.stream()
                .map(point -> finding(point).analysis())
                .mapToDouble(analysis -> StepResponse.duration(analysis.model().normalized(), analysis.poles()))
                .max()
                .orElseThrow());
        List<Analysis.Channel> channels = finding(found.get(0)).analysis().channels().stream()
                .filter(Analysis.Channel::connected)
                .toList();
        if (channels.size() > MAX_CHANNELS) {
            page.note("Only the first " + MAX_CHANNELS + " channels are drawn; --inputs and --outputs choose others.");
        }
        channels.stream()
                .limit(MAX_CHANNELS)
                .forEach(channel ->
                        channel(first.outputs().get(channel.output()), channel.input(), seconds / INTERVALS));
    }

    /** The outputs are found by name, since what counts as a running total may differ among the points. */
    private void channel(Signal output, int input, double interval) {
        Signal stepped = finding(found.get(0)).model().inputs().get(input);
        String title = output.name() + " from " + stepped.name();
        double step = LinearPage.STEP_SHARE * stepped.size();
        var steps = new Plot(title, Axis.time(), axis(output).ofDifferences())
                .describe("A step of " + axis(stepped).unit().ofDifferences().quantity(step));
        var bode = new Bode(title, Summary.unit(output, stepped));
        double[] times = IntStream.rangeClosed(0, INTERVALS)
                .mapToDouble(k -> k * interval)
                .toArray();
        for (Findings.Point point : drawn) {
            LinearModel model = finding(point).model();
            int row = Signal.variables(model.outputs()).indexOf(output.variable());
            if (row < 0) {
                continue;
            }
            StateSpace whole = model.inOwnUnits(model.normalized());
            StateSpace way = whole.channel(new Coupling(whole.a()), row, input);
            steps.line(
                    point.label(),
                    times,
                    StepResponse.of(way, interval, INTERVALS).stream()
                            .mapToDouble(y -> step * y.get(0))
                            .toArray());
            double[] frequencies =
                    FrequencyResponse.frequencies(finding(point).analysis().poles());
            bode.line(point.label(), frequencies, new FrequencyResponse(way).ofFirstChannel(frequencies));
        }
        bode.addTo(page.heading(title).plot(steps));
    }

    private Axis axis(Signal signal) {
        return Axis.of(findings.description(), signal.variable());
    }

    private static Finding finding(Findings.Point point) {
        return point.finding().orElseThrow();
    }
}
