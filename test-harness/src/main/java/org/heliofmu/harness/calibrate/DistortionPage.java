package org.heliofmu.harness.calibrate;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.harness.report.Axis;
import org.heliofmu.harness.report.DisplayUnit;
import org.heliofmu.harness.report.Page;
import org.heliofmu.harness.report.Plot;
import org.heliofmu.harness.report.Table;
import org.heliofmu.harness.report.Tone;

/** The report of a distortion: the verdict, the needs, each file's distortions over time, and then the fit. */
final class DistortionPage {
    private DistortionPage() {}

    static Page of(Distortion distortion) {
        ModelDescription model = distortion.model;
        boolean accepted = distortion.accepted();
        boolean doubted = !distortion.warnings().isEmpty()
                || distortion.fit().filter(fit -> !fit.warnings().isEmpty()).isPresent();
        Tone ofSuccess = accepted && !doubted ? Tone.GOOD : Tone.PLAIN;
        Page page = new Page("Calibration of " + model.modelName())
                .verdict(accepted ? ofSuccess : Tone.BAD, distortion.verdict());
        distortion.warnings().forEach(warning -> page.verdict(Tone.WARNING, warning));
        // That a search has converged says nothing for a model that is rejected.
        distortion.fit().ifPresent(fit -> FitPage.addVerdicts(page, fit, ofSuccess));
        distortion.held.forEach(setting -> page.setting(setting.variable().name(), setting.text()));

        var tables = new DistortionTables(distortion, variable -> DisplayUnit.of(model, variable));
        page.heading("Model distortion");
        List<Distortion.Need> needs = distortion.needs();
        if (!needs.isEmpty()) {
            List<List<String>> rows = tables.needs();
            var table = new Table(rows.get(0));
            for (int i = 0; i < needs.size(); i++) {
                Distortion.Need need = needs.get(i);
                table.row(need.met() && need.ratio() <= 1 ? Tone.PLAIN : Tone.BAD, rows.get(i + 1));
            }
            page.table(table);
        }
        distortion.notes().forEach(page::note);
        distortion.shortcut.ifPresent(shortcut -> page.table(Table.of(tables.shortcut(shortcut))));
        for (Distorted file : distortion.files) {
            file.track().ifPresent(track -> {
                page.heading("Distortions in " + file.name());
                plot(page, model, file.recording(), track);
            });
        }
        distortion.fit().ifPresent(fit -> FitPage.addSections(page, fit));
        return page;
    }

    private static void plot(Page page, ModelDescription model, Recording recording, Track track) {
        Course course = track.course();
        int end = Track.end(track.targets());
        double[] times = upTo(end, course::time);
        double[] ends = {times[0], times[end]};
        double settled = times[Track.first(track.targets())];
        for (int j = 0; j < course.allowances().size(); j++) {
            int place = j;
            var variable = course.allowances().get(j).variable();
            double allowed = track.deviations()[j];
            Plot plot = new Plot(
                            "Distortion of " + variable.name(),
                            Axis.time(),
                            Axis.of(model, variable).ofDifferences())
                    .describe("Only its RMS must lie within the band")
                    .band("allowed deviation", ends, new double[] {-allowed, -allowed}, new double[] {allowed, allowed
                    });
            FitPage.draw(
                    plot::steps, "distortion", times, upTo(end, i -> track.distortion(place, Math.min(i, end - 1))));
            page.plot(settled > times[0] ? plot.mark("settled", settled) : plot);
        }
        for (Target target : track.targets()) {
            Plot plot = new Plot(target.variable().name(), Axis.time(), Axis.of(model, target.variable()))
                    .describe(target.variable().description());
            FitPage.draw(plot::line, "measured", recording.times(), recording.measured(target.output()));
            FitPage.draw(plot::line, "distorted model", times, upTo(end, i -> track.outputs()[i][target.output()]));
            FitPage.draw(plot::dashed, "undistorted", times, target.undistorted());
            page.plot(settled > times[0] ? plot.mark("settled", settled) : plot);
        }
    }

    private static double[] upTo(int lastKnot, IntToDoubleFunction value) {
        return IntStream.rangeClosed(0, lastKnot).mapToDouble(value).toArray();
    }
}
