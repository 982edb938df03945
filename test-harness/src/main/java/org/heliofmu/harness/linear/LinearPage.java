package org.heliofmu.harness.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.simple.SimpleMatrix;
import org.heliofmu.harness.linear.Analysis.Channel;
import org.heliofmu.harness.report.Axis;
import org.heliofmu.harness.report.DisplayUnit;
import org.heliofmu.harness.report.Page;
import org.heliofmu.harness.report.Plot;
import org.heliofmu.harness.report.Table;
import org.heliofmu.harness.report.Tone;

/** The report of a linear model: its tables, and the step and Bode plots of its channels. */
public final class LinearPage {
    private static final int MAX_CHANNELS = 24;
    private static final int INTERVALS = 1000;
    static final double STEP_SHARE = 0.01;

    private final Analysis analysis;
    private final LinearModel model;
    private final List<Channel> plotted;
    /** The full model and then the reduced one, with each input and output counted in its size. */
    private final List<StateSpace> systems = new ArrayList<>();

    private final Page page;

    private LinearPage(Analysis analysis) {
        this.analysis = analysis;
        model = analysis.model();
        page = new Page("Linear model of " + model.description().modelName());
        plotted = analysis.channels().stream()
                .filter(Channel::connected)
                .limit(MAX_CHANNELS)
                .toList();
        systems.add(model.normalized());
        analysis.reduction()
                .map(reduced -> reduced.system().scaled(Signal.sizes(model.inputs()), Signal.sizes(model.outputs())))
                .ifPresent(systems::add);
    }

    /** Without a duration in seconds, the step responses last until they have settled. */
    public static Page of(Analysis analysis, OptionalDouble duration) {
        return of(new Finding(analysis), duration);
    }

    static Page of(Finding finding, OptionalDouble duration) {
        Analysis analysis = finding.analysis();
        var report = new LinearPage(analysis);
        report.verdicts(finding);
        finding.loop().ifPresent(report::openLoop);
        report.gainsAndZeros();
        if (!report.plotted.isEmpty()) {
            report.steps(duration.orElseGet(() -> StepResponse.duration(report.systems.get(0), analysis.poles())));
            report.bode();
        }
        report.page.heading("Poles").table(Table.of(new Summary(analysis).polesInParts()));
        report.operatingPoint();
        return report.page;
    }

    private void verdicts(Finding finding) {
        var summary = new Summary(analysis);
        page.verdict(Tone.PLAIN, summary.headline());
        finding.remarks().forEach(remark -> page.verdict(Tone.PLAIN, remark));
        finding.warnings().forEach(warning -> page.verdict(Tone.WARNING, warning));
        analysis.reduction().ifPresent(reduction -> page.verdict(Tone.PLAIN, summary.describe(reduction)));
    }

    private void openLoop(OpenLoop loop) {
        page.heading("Open loop " + loop.name())
                .note("The loop is cut at its actuator, and all others stay closed. Negative feedback closes it.")
                .table(Table.of(loop.table()));
        new Bode("Open loop " + loop.name(), "")
                .line("open loop", loop.frequencies(), loop.response())
                .mark("gain crossover", loop.margins().phase().frequency())
                .mark("phase crossover", loop.margins().gain().frequency())
                .addTo(page);
    }

    private void gainsAndZeros() {
        page.heading("Gains and zeros")
                .note("A gain with / s is that of an integrator: the rate at which the output ramps.")
                .table(Table.of(new Summary(analysis).channels()));
    }

    private void steps(double duration) {
        page.heading("Step responses").note("The change of each output after an input has risen by 1 % of its size.");
        if (analysis.channels().stream().filter(Channel::connected).count() > MAX_CHANNELS) {
            page.note("Only the first " + MAX_CHANNELS + " channels are drawn; --inputs and --outputs choose others.");
        }
        double interval = duration / INTERVALS;
        double[] times = IntStream.rangeClosed(0, INTERVALS)
                .mapToDouble(k -> k * interval)
                .toArray();
        List<List<SimpleMatrix>> responses = systems.stream()
                .map(system -> StepResponse.of(system, interval, INTERVALS))
                .toList();
        for (Channel channel : plotted) {
            Signal input = input(channel);
            Signal output = output(channel);
            Axis axis = Axis.of(model.description(), output.variable()).ofDifferences();
            var plot = new Plot(title(channel), Axis.time(), axis)
                    .describe("A step of " + display(input).ofDifferences().quantity(STEP_SHARE * input.size()));
            List<double[]> curves = responses.stream()
                    .map(response -> response.stream()
                            .mapToDouble(y -> STEP_SHARE * output.size() * y.get(channel.output(), channel.input()))
                            .toArray())
                    .toList();
            page.plot(draw(plot, times, curves));
        }
    }

    private void bode() {
        page.heading("Bode plots");
        List<Complex> roots = new ArrayList<>(analysis.poles());
        plotted.forEach(
                channel -> channel.zeros().orElse(List.of()).stream().limit(1).forEach(roots::add));
        double[] frequencies = FrequencyResponse.frequencies(roots);
        List<List<Complex[][]>> responses = systems.stream()
                .map(FrequencyResponse::new)
                .map(response ->
                        Arrays.stream(frequencies).mapToObj(response::at).toList())
                .toList();
        for (Channel channel : plotted) {
            var bode = new Bode(title(channel), Summary.unit(output(channel), input(channel)))
                    .line("order " + systems.get(0).order(), frequencies, gains(responses.get(0), channel));
            if (systems.size() > 1) {
                bode.dashed("reduced to " + systems.get(1).order(), frequencies, gains(responses.get(1), channel));
            }
            bode.addTo(page);
        }
    }

    private void operatingPoint() {
        var table = new Table("name", "role", "value", "unit", "description");
        for (var group : List.of(
                Map.entry("input", model.inputs()),
                Map.entry("output", model.outputs()),
                Map.entry("state", model.states()))) {
            for (Signal signal : group.getValue()) {
                DisplayUnit unit = display(signal);
                table.row(
                        signal.name(),
                        group.getKey(),
                        unit.number(signal.value()),
                        unit.symbol(),
                        signal.variable().description());
            }
        }
        page.heading("Operating point").table(table);
    }

    /** In the FMU's units. */
    private Complex[] gains(List<Complex[][]> response, Channel channel) {
        double units = output(channel).size() / input(channel).size();
        return response.stream()
                .map(all -> all[channel.output()][channel.input()].multiply(units))
                .toArray(Complex[]::new);
    }

    private Plot draw(Plot plot, double[] xs, List<double[]> curves) {
        plot.line("order " + systems.get(0).order(), xs, curves.get(0));
        return curves.size() == 1
                ? plot
                : plot.dashed("reduced to " + systems.get(1).order(), xs, curves.get(1));
    }

    private String title(Channel channel) {
        return output(channel).name() + " from " + input(channel).name();
    }

    private Signal input(Channel channel) {
        return model.inputs().get(channel.input());
    }

    private Signal output(Channel channel) {
        return model.outputs().get(channel.output());
    }

    private DisplayUnit display(Signal signal) {
        return DisplayUnit.of(model.description(), signal.variable());
    }
}
