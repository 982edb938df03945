package org.heliofmu.harness.calibrate;

import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.report.DisplayUnit;
import org.heliofmu.harness.report.Page;
import org.heliofmu.harness.simulate.Setting;

/**
 * The judgement of a model by the method of distortion (Butterfield and Thomas, as section 5.4 of Eborn's thesis gives
 * it). Parameters and inputs vary in time until the model meets the measurements. The model is accepted if in no file
 * does any need more variance than it was allowed beforehand. All values are in the model's units.
 */
public final class Distortion {
    final ModelDescription model;
    final List<Setting> held;
    final List<Allowance> allowances;
    final List<Distorted> files;
    final Optional<Shortcut> shortcut;
    private final Optional<Fit> fit;

    /**
     * What one variable needs in one file.
     *
     * @param variance the mean square of its distortion over time, so a steady distortion counts too
     * @param allowed the allowed variance
     * @param met whether the distortions meet the file; if not, the figures are only those of the nearest attempt
     */
    public record Need(
            String file, ScalarVariable variable, double mean, double variance, double allowed, boolean met) {
        public double ratio() {
            return variance / allowed;
        }
    }

    Distortion(
            ModelDescription model,
            Optional<Fit> fit,
            List<Setting> held,
            List<Allowance> allowances,
            List<Distorted> files,
            Optional<Shortcut> shortcut) {
        this.model = model;
        this.fit = fit;
        this.held = held;
        this.allowances = allowances;
        this.files = files;
        this.shortcut = shortcut;
    }

    /** The fit that came first, if anything was fitted. */
    public Optional<Fit> fit() {
        return fit;
    }

    /** File by file, in the order in which the variables were given. */
    public List<Need> needs() {
        List<Need> needs = new ArrayList<>();
        for (Distorted file : files) {
            file.track().ifPresent(track -> {
                for (int j = 0; j < allowances.size(); j++) {
                    int variable = j;
                    needs.add(new Need(
                            file.name(),
                            allowances.get(j).variable(),
                            track.mean(i -> track.distortion(variable, i)),
                            track.variance(j),
                            Math.pow(track.deviations()[j], 2),
                            track.meets()));
                }
            });
        }
        return needs;
    }

    public boolean accepted() {
        return files.stream().allMatch(Distorted::isMet) && needs().stream().allMatch(need -> need.ratio() <= 1);
    }

    /** The sum of the shortcut, which accepts from 1 upwards and does not enter the verdict. */
    public OptionalDouble shortcutSum() {
        return shortcut.stream().mapToDouble(Shortcut::sum).findFirst();
    }

    /** Whether the model is accepted, and why, in a sentence. */
    public String verdict() {
        Optional<Need> worst = needs().stream().filter(Need::met).max(Comparator.comparingDouble(Need::ratio));
        if (worst.isEmpty() || (!accepted() && worst.get().ratio() <= 1)) {
            return "The model is not accepted: distorting "
                    + Fit.listed(allowances.stream().map(Allowance::name).toList())
                    + " does not make it meet the measurements.";
        }
        Need need = worst.get();
        String reason = need.variable().name() + " needs " + ratio(need.ratio()) + " times its allowed variance in "
                + need.file();
        return accepted()
                ? "The model is accepted: " + reason + (needs().size() > 1 ? ", and no need is greater." : ".")
                : "The model is rejected: " + reason + ".";
    }

    /** Why measurements are not met, and what else must be known before the verdict is used, a sentence each. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        files.forEach(file -> warnings.addAll(file.obstacles()));
        files.forEach(file -> warnings.addAll(file.warnings()));
        return warnings;
    }

    /** How the data were smoothed and followed, and what the shortcut says. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        files.forEach(file -> notes.addAll(file.notes()));
        shortcutSum().ifPresent(sum -> notes.add(shortcutNote(sum)));
        return notes;
    }

    /** The needs and the shortcut as rows of text, of which each table's first holds the headings. */
    public List<List<List<String>>> tables() {
        return new DistortionTables(this, variable -> DisplayUnit.of(variable.unit())).all();
    }

    /** The distortions over time, as CSV. */
    public void writeTable(Writer out) {
        DistortionTables.write(this, out);
    }

    /** The report, with that of the fit. */
    public Page page() {
        return DistortionPage.of(this);
    }

    /** Three digits, or as many as show on which side of 1 it lies. */
    static String ratio(double value) {
        String text = DisplayUnit.NONE.number(value, 3);
        return text.equals("1") ? Numbers.rounded(value, 7) : text;
    }

    private String shortcutNote(double sum) {
        boolean allFitted = allowances.stream()
                .allMatch(one -> fit.stream()
                        .flatMap(found -> found.estimates().stream())
                        .anyMatch(estimate -> estimate.unknown().variable().equals(one.variable())));
        return "The shortcut's sum is " + ratio(sum) + ", so it would " + (sum >= 1 ? "accept" : "reject")
                + " the model. It does not decide, since it overlooks how fast the errors are"
                + (allFitted ? "." : ", and assumes that all that is distorted was fitted.");
    }
}
