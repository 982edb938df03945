package org.heliofmu.harness.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.simulate.Experiment;
import org.heliofmu.harness.simulate.Plan;
import org.heliofmu.harness.simulate.Recorder;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.table.Epoch;
import org.heliofmu.harness.table.Rows;
import org.jspecify.annotations.Nullable;

/** The page of one simulation, collected while it runs. As the run's listener it keeps the notes, and passes them on. */
public final class RunReport implements Listener {
    private static final int MAX_NOTES = 100;
    private static final int NOTES_AT_TOP = 10;

    private final String label;
    private final Listener listener;
    private final List<String> notes = new ArrayList<>();
    private long notesHeard;
    private @Nullable Run run;
    private String coupling = "";

    private record Run(ModelDescription model, Plan plan, Recording recording) {
        String instant(double seconds) {
            Epoch epoch = plan.epoch();
            return epoch == null
                    ? Times.text(seconds)
                    : epoch.label(seconds) + " (" + Numbers.rounded(seconds, 12) + " s)";
        }
    }

    /** The label names the run if it fails before its model is known. */
    public RunReport(String label, Listener listener) {
        this.label = label;
        this.listener = listener;
    }

    /** Gives the place for the rows of the model's {@linkplain Recorder#inputsAndOutputs inputs and outputs}. */
    public Rows begin(ModelDescription model, Plan plan) {
        var recording = new Recording(model, plan.epoch());
        run = new Run(model, plan, recording);
        return recording;
    }

    /** For a system. */
    public void coupled(String how) {
        coupling = how;
    }

    @Override
    public void note(String text) {
        if (notesHeard++ < MAX_NOTES) {
            notes.add(text);
        }
        listener.note(text);
    }

    @Override
    public void progress(double fraction) {
        listener.progress(fraction);
    }

    /** Of a run that ended without an error. */
    public Page page() {
        Page page = titled();
        if (run != null) {
            Experiment experiment = run.plan.experiment();
            double end = run.recording.end();
            if (end < experiment.stop() - experiment.resolution()) {
                page.verdict(Tone.WARNING, "The run ended early, at " + run.instant(end) + ".");
            }
        }
        return filled(page, false);
    }

    /** Shows the rows up to the failure. */
    public Page pageOfFailure(RunFailedException failure) {
        return filled(titled().verdict(Tone.BAD, "The run failed: " + failure.getMessage()), true);
    }

    private Page titled() {
        return new Page("Simulation of " + (run == null ? label : run.model.modelName()));
    }

    private Page filled(Page page, boolean failed) {
        if (run != null) {
            describe(run, page);
        }
        if (!coupling.isEmpty()) {
            page.setting("Coupling", coupling);
        }
        if (notesHeard > 0) {
            page.footnote(
                    notesHeard > NOTES_AT_TOP
                            ? "The run's " + notesHeard + " messages are at the end of the page."
                            : String.join("\n", notes));
        }
        if (run != null && run.recording.rows() > 0) {
            run.recording.writeTo(page, failed);
        }
        if (run != null && !run.plan.settings().isEmpty()) {
            page.heading("Values set").table(valuesSet(run.model, run.plan.settings()));
        }
        if (notesHeard > NOTES_AT_TOP) {
            page.heading("Messages");
            notes.forEach(page::note);
        }
        return notesHeard > MAX_NOTES ? page.note(notesHeard - MAX_NOTES + " more messages are left out.") : page;
    }

    private static void describe(Run run, Page page) {
        Experiment experiment = run.plan.experiment();
        // Unless one is given, none is passed, and an FMU's own need not be the one that it proposes.
        OptionalDouble tolerance = experiment.tolerance();
        Epoch epoch = run.plan.epoch();
        if (epoch != null) {
            page.calendar(epoch.day(), epoch.anyYear());
        }
        page.setting("Start", run.instant(experiment.start()))
                .setting("Stop", run.instant(experiment.stop()))
                .setting("Step", Times.text(experiment.step()))
                .setting("Rows", Long.toString(run.recording.rows()))
                .setting(
                        "Tolerance",
                        tolerance.isEmpty() ? "the model's" : DisplayUnit.NONE.number(tolerance.getAsDouble()));
        if (!run.model.guid().isEmpty()) {
            page.setting("GUID", run.model.guid());
        }
        String description = run.model.xml().getDescription();
        if (description != null) {
            page.subtitle(description);
        }
    }

    private static Table valuesSet(ModelDescription model, List<Setting> settings) {
        var table = new Table("variable", "value", "default", "unit", "description");
        for (Setting setting : settings) {
            ScalarVariable variable = setting.variable();
            DisplayUnit unit = DisplayUnit.of(model, variable);
            String value = variable.type() == ScalarVariable.Type.STRING
                    ? setting.text()
                    : word(variable, unit, setting.number());

            table.row(variable.name(), value, variable.startText(unit::number), unit.symbol(), variable.description());
        }
        return table;
    }

    private static String word(ScalarVariable variable, DisplayUnit unit, double value) {
        return switch (variable.type()) {
            case BOOLEAN -> Boolean.toString(value != 0);
            case INTEGER, ENUMERATION -> variable.item(value).orElse(Numbers.exact(value));
            default -> unit.number(value);
        };
    }
}
