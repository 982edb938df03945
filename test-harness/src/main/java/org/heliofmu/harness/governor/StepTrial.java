package org.heliofmu.harness.governor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.simulate.Plan;
import org.heliofmu.harness.simulate.Recorder;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.step.Stepper.Channel;
import org.heliofmu.harness.step.Steppers;
import org.heliofmu.harness.table.Rows;

/**
 * A plant's answer to a fall and to a rise of the frequency. Each is the shaft's power less that of a run without the step,
 * so a drift of the operating point cancels. Powers are shares of the shaft's power at the rating.
 *
 * @param rating at the terminals, W
 * @param load at the operating point
 * @param available what the plant says that it could deliver there
 * @param deviation of the frequency, as a share of the nominal one
 * @param fitted how many of the samples are to be fitted; the rest show how the fit fares afterwards
 */
record StepTrial(
        double rating, double load, double available, double deviation, int fitted, double[] fall, double[] rise) {
    static final int SAMPLES_PER_SECOND = 10;

    /** The plant is followed for this many times the span that is fitted. */
    private static final int SPANS = 5;

    /** A gain below this, that of a droop of 200 %, is no response. */
    private static final double LEAST_GAIN = 0.5;

    /** Of the larger response. No linear model can stand for two that differ by more. */
    private static final double LEAST_SHARE = 0.25;

    private static final String FREQUENCY = "gridFrequency";
    private static final String SHAFT = "shaftPower";
    private static final String TERMINALS = "electricalPower";

    /** The plan leads to the operating point, from which all other inputs are held. The step is in Hz. */
    static StepTrial of(Steppers steppers, Plan plan, double step, double seconds, Listener listener) {
        int fitted = (int) Math.round(seconds * SAMPLES_PER_SECOND) + 1;
        double rating;
        double nominal;
        double output;
        double available;
        double[] base;
        try (Stepper plant = steppers.open(listener)) {
            Channel point = channel(
                    plant,
                    FREQUENCY,
                    SHAFT,
                    TERMINALS,
                    "availablePower",
                    "generator.ratedPower",
                    "generator.nominalFrequency");
            runToPoint(plant, plan, listener);
            double[] values = new double[6];
            point.get(values);
            output = values[2];
            available = values[3];
            rating = values[4];
            nominal = values[5];
            if (!(output > 0)) {
                throw new BadInputException(
                        plant.description().modelName()
                                + " is off line at the operating point, and does not answer the frequency. Give it sun or stored heat, and a powerSetpoint above its minimum load");
            }
            if (plant.description().variable("governor.deadBand").isPresent() && read(plant, "governor.deadBand") > 0) {
                listener.note(
                        "Warning: IEEEG1 and TGOV1 have no dead band, so the fit holds only for steps of this size");
            }
            base = follow(plant, plan, 0, fitted);
        }
        double ratedShaft = rating * base[0] / output;
        double[][] answers = new double[2][];
        for (int side = 0; side < 2; side++) {
            try (Stepper plant = steppers.open(Listener.SILENT)) {
                runToPoint(plant, plan, Listener.SILENT);
                double[] shaft = follow(plant, plan, side == 0 ? -step : step, fitted);
                Arrays.setAll(shaft, k -> (shaft[k] - base[k]) / ratedShaft);
                answers[side] = shaft;
            }
        }
        var trial = new StepTrial(
                rating, output / rating, available / rating, step / nominal, fitted, answers[0], answers[1]);
        trial.requireResponse();
        return trial;
    }

    /** The largest response within the fitted span. */
    double peak() {
        return Math.max(peak(fall, 1), peak(rise, -1));
    }

    static double time(int sample) {
        return (double) sample / SAMPLES_PER_SECOND;
    }

    private double peak(double[] answer, int sign) {
        return Arrays.stream(answer, 0, fitted).map(power -> sign * power).max().orElseThrow();
    }

    private void requireResponse() {
        if (!(peak() > LEAST_GAIN * deviation)) {
            throw new BadInputException(
                    "the shaft's power does not answer the step in frequency. Look at governor.droop and governor.deadBand, and whether the valve is set by hand");
        }
        if (peak(fall, 1) < LEAST_SHARE * peak()) {
            throw new BadInputException("the plant has no reserve for a fall in frequency at "
                    + Numbers.quantity(load * rating, "W") + ". Set powerSetpoint lower, or take a smaller step");
        }
        if (peak(rise, -1) < LEAST_SHARE * peak()) {
            throw new BadInputException("the plant cannot give way to a rise in frequency at "
                    + Numbers.quantity(load * rating, "W") + ". Set powerSetpoint higher, or take a smaller step");
        }
    }

    private static void runToPoint(Stepper plant, Plan plan, Listener listener) {
        double end =
                plan.run(plant, new Recorder(List.of(), Rows.NONE), listener).end();
        requireReached(plant, end, plan.experiment().stop());
    }

    /** The shaft's power in W, from the operating point on. */
    private static double[] follow(Stepper plant, Plan plan, double step, int fitted) {
        double start = plan.experiment().stop();
        Channel powers = channel(plant, SHAFT, TERMINALS);
        double[] shaft = new double[SPANS * (fitted - 1) + 1];
        shaft[0] = read(plant, SHAFT);
        channel(plant, FREQUENCY).set(new double[] {read(plant, FREQUENCY) + step});
        double[] values = new double[2];
        for (int k = 1; k < shaft.length; k++) {
            requireReached(plant, plant.step(start + time(k - 1), start + time(k)), start + time(k));
            powers.get(values);
            if (k < fitted && !(values[1] > 0)) {
                throw new BadInputException(
                        plant.description().modelName() + " goes off line " + Numbers.exact(time(k)) + " s after "
                                + (step == 0 ? "the operating point" : "a step of " + Numbers.quantity(step, "Hz")));
            }
            shaft[k] = values[0];
        }
        return shaft;
    }

    private static void requireReached(Stepper plant, double reached, double wanted) {
        if (reached < wanted) {
            throw new RunFailedException(
                    plant.description().modelName() + " ended the run at " + Numbers.rounded(reached, 12) + " s");
        }
    }

    private static double read(Stepper plant, String name) {
        double[] value = {0};
        channel(plant, name).get(value);
        return value[0];
    }

    private static Channel channel(Stepper plant, String... names) {
        ModelDescription model = plant.description();
        List<ScalarVariable> variables = new ArrayList<>();
        for (String name : names) {
            variables.add(model.variable(name)
                    .orElseThrow(() -> new BadInputException(model.modelName()
                            + " is no plant with a generator: it has no variable " + Names.quote(name))));
        }
        return plant.channel(variables);
    }
}
