package org.heliofmu.harness.reference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.reference.Verdict.Deviation;
import org.heliofmu.harness.report.Axis;
import org.heliofmu.harness.report.DisplayUnit;
import org.heliofmu.harness.report.Envelope;
import org.heliofmu.harness.report.Page;
import org.heliofmu.harness.report.Plot;
import org.heliofmu.harness.report.Table;
import org.heliofmu.harness.report.Times;
import org.heliofmu.harness.report.Tone;

/** A comparison as plots: each result over its reference and, because the tube is too thin to see there, their gap. */
final class Overlay {
    private static final int MAX_PLOTTED = 200;
    private static final int MAX_CROSSES = 200;

    /** What is kept of each variable at each instant. */
    private enum Curve {
        RESULT,
        REFERENCE,
        LOW,
        HIGH,
        GAP,
        GAP_LOW,
        GAP_HIGH
    }

    private static final int CURVES = Curve.values().length;

    private final ModelDescription model;
    private final Comparison comparison;
    private final List<Track> tracks = new ArrayList<>();
    private final double[] row;
    private final Envelope envelope;

    private static final class Track {
        final int index;
        final List<Deviation> firstOutside = new ArrayList<>();
        long outside;

        Track(int index) {
            this.index = index;
        }
    }

    Overlay(ModelDescription model, Comparison comparison) {
        this.model = model;
        this.comparison = comparison;
        comparison.variables.forEach(variable -> tracks.add(new Track(tracks.size())));
        row = new double[CURVES * tracks.size()];
        envelope = new Envelope(row.length);
        comparison.watch(this::add);
    }

    private void add(double time, double[] values) {
        for (Track track : tracks) {
            Tube.Around tube = comparison.tubes.get(track.index);
            Deviation deviation = comparison.deviation(track.index, time, values[track.index]);
            Tube.Reach reach = tube.reach(time);
            double expected = deviation.expected();
            double low = reach.low() - tube.height();
            double high = reach.high() + tube.height();
            double[] curves = {
                deviation.actual(), expected, low, high, deviation.actual() - expected, low - expected, high - expected
            };
            System.arraycopy(curves, 0, row, CURVES * track.index, CURVES);
            if (!deviation.inside() && track.outside++ < MAX_CROSSES) {
                track.firstOutside.add(deviation);
            }
        }
        envelope.add(time, row);
    }

    void writeTo(Page page) {
        if (envelope.rows() == 0) {
            return;
        }
        List<Track> worstFirst = tracks.stream()
                .sorted(Comparator.comparingDouble(track -> -worst(track).share()))
                .toList();
        page.note("Compared at " + envelope.rows() + " instants, in a tube that reaches "
                + Numbers.rounded(comparison.tubes.get(0).width(), 3) + " s to either side. "
                + "The variables that use most of their tube come first.");
        page.table(table(worstFirst));
        if (envelope.thinned()) {
            page.note(envelope.thinning() + " Every instant was compared.");
        }
        if (tracks.size() > MAX_PLOTTED) {
            page.note("The worst " + MAX_PLOTTED + " of " + tracks.size() + " variables are plotted.");
        }
        double[] times = envelope.times();
        worstFirst.stream().limit(MAX_PLOTTED).forEach(track -> plot(page, track, times));
    }

    private Table table(List<Track> worstFirst) {
        var table = new Table(
                "variable",
                "% of tube used",
                "worst at [s]",
                "result",
                "reference",
                "unit",
                "allowed",
                "instants outside",
                "first outside at [s]");
        for (Track track : worstFirst) {
            Deviation worst = worst(track);
            DisplayUnit unit = DisplayUnit.of(model, worst.variable());
            table.row(
                    worst.inside() ? Tone.PLAIN : Tone.BAD,
                    List.of(
                            worst.variable().name(),
                            VerificationReport.percent(worst),
                            Numbers.rounded(worst.time(), 12),
                            unit.number(worst.actual()),
                            unit.number(worst.expected()),
                            unit.symbol(),
                            unit.ofDifferences().number(worst.allowed(), 3),
                            Long.toString(track.outside),
                            worst.inside() ? "" : Numbers.rounded(leftAt(track), 12)));
        }
        return table;
    }

    private void plot(Page page, Track track, double[] times) {
        ScalarVariable variable = worst(track).variable();
        Axis axis = new Axis("", DisplayUnit.of(model, variable), Axis.Scale.LINEAR);
        Plot values = new Plot(variable.name(), Axis.time(), axis)
                .describe(variable.description())
                .band("tube", times, curve(track, Curve.LOW), curve(track, Curve.HIGH))
                .line("result", times, curve(track, Curve.RESULT))
                .dashed("reference", times, curve(track, Curve.REFERENCE));
        Plot gap = new Plot(variable.name(), Axis.time(), axis.ofDifferences())
                .describe("Result less reference")
                .band("tube", times, curve(track, Curve.GAP_LOW), curve(track, Curve.GAP_HIGH))
                .line("difference", times, curve(track, Curve.GAP));
        if (track.outside > 0) {
            List<Deviation> outside = track.firstOutside;
            gap.crosses(
                    track.outside > MAX_CROSSES ? "first " + MAX_CROSSES + " outside" : "outside",
                    outside.stream().mapToDouble(Deviation::time).toArray(),
                    outside.stream().mapToDouble(d -> d.actual() - d.expected()).toArray());
            values.mark("leaves the tube at " + Times.text(leftAt(track)), leftAt(track));
        }
        page.plot(values).plot(gap);
    }

    private double[] curve(Track track, Curve curve) {
        return envelope.values(CURVES * track.index + curve.ordinal());
    }

    private Deviation worst(Track track) {
        return comparison.worst[track.index];
    }

    private static double leftAt(Track track) {
        return track.firstOutside.get(0).time();
    }
}
