package org.heliofmu.harness.governor;

import java.io.StringWriter;
import java.util.List;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.simulate.Plan;
import org.heliofmu.harness.step.Steppers;
import org.heliofmu.harness.table.TableWriter;

/** An IEEEG1 and a TGOV1 that are fitted to a plant's response to steps of the frequency at an operating point. */
public final class GovernorFit {
    private final StepTrial trial;
    private final Equivalent ieeeg1;
    private final Equivalent tgov1;

    private GovernorFit(StepTrial trial) {
        this.trial = trial;
        ieeeg1 = new Equivalent(Structure.IEEEG1, trial);
        tgov1 = new Equivalent(Structure.TGOV1, trial);
    }

    /** The plan leads to the operating point. The frequency is stepped either way by so many Hz, and so many seconds are fitted. */
    public static GovernorFit of(Steppers steppers, Plan plan, double step, double seconds, Listener listener) {
        if (!(step >= 0.001 && step <= 2)) {
            throw new BadInputException("the step in frequency must lie between 0.001 and 2 Hz");
        }
        if (!(seconds >= 5 && seconds <= 600)) {
            throw new BadInputException("the duration of the fit must lie between 5 and 600 s");
        }
        return new GovernorFit(StepTrial.of(steppers, plan, step, seconds, listener));
    }

    public Equivalent ieeeg1() {
        return ieeeg1;
    }

    public Equivalent tgov1() {
        return tgov1;
    }

    /** Of the plant, W. */
    public double rating() {
        return trial.rating();
    }

    /** At the operating point, as a share of the rating. */
    public double load() {
        return trial.load();
    }

    /** The plant's largest response within the fitted span, as a share of the rating. */
    public double response() {
        return trial.peak();
    }

    /** How long the plant was followed after a step, s. */
    public double followed() {
        return StepTrial.time(trial.fall().length - 1);
    }

    /** The changes of power after the fall and after the rise, as shares of the rating. */
    public String csv() {
        var text = new StringWriter();
        var table = new TableWriter(
                text, List.of("fall.plant", "fall.IEEEG1", "fall.TGOV1", "rise.plant", "rise.IEEEG1", "rise.TGOV1"));
        for (int k = 0; k < trial.fall().length; k++) {
            double first = ieeeg1.answer(k);
            double second = tgov1.answer(k);
            table.add(
                    StepTrial.time(k),
                    new double[] {trial.fall()[k], first, second, trial.rise()[k], 0 - first, 0 - second});
        }
        return text.toString();
    }
}
