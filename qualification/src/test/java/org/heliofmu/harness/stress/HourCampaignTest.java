package org.heliofmu.harness.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.heliofmu.model.Unit.KILOGRAM;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.heliofmu.builder.ExportRequest;
import org.heliofmu.builder.Exporter;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.step.JvmStepper;
import org.heliofmu.harness.step.Steppers;
import org.heliofmu.harness.stress.Ending.Kind;
import org.heliofmu.model.Input;
import org.heliofmu.model.Model;
import org.heliofmu.model.State;
import org.heliofmu.numerics.OutOfRangeException;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;

/** The campaign itself: what it draws, and that it tells the kinds of ending apart. */
class HourCampaignTest {
    private static final Hour FILLING = new Hour(
            0,
            Hazard.STEPS,
            List.of(
                    new Stretch(100, 1, Map.of("inletFlow", 0.5), 0),
                    new Stretch(100, 1, Map.of("inletFlow", 2.0), 0),
                    new Stretch(100, 1, Map.of(), 0.1)));

    @Test
    void hoursRepeatAndCoverEveryHazardTheRangesAndAllSteps() {
        ModelDescription loop = ModelChoice.named("DissLoop").describe();
        List<Hour> hours =
                IntStream.range(0, 560).mapToObj(k -> Hour.draw(loop, 1, k)).toList();
        assertThat(Hour.draw(loop, 1, 17)).isEqualTo(hours.get(17)).isNotEqualTo(Hour.draw(loop, 2, 17));
        assertThat(hours).extracting(Hour::hazard).contains(Hazard.values());
        assertThat(hours)
                .allMatch(hour ->
                        hour.stretches().stream().mapToDouble(Stretch::duration).sum() == 3600);
        List<Stretch> stretches =
                hours.stream().flatMap(hour -> hour.stretches().stream()).toList();
        var steps = stretches.stream().mapToDouble(Stretch::step).summaryStatistics();
        assertThat(steps.getMin()).isEqualTo(1e-3);
        assertThat(steps.getMax()).isEqualTo(3600);
        for (ScalarVariable input : loop.variables(ScalarVariable.Causality.INPUT)) {
            var values = stretches.stream()
                    .filter(stretch -> stretch.inputs().containsKey(input.name()))
                    .mapToDouble(stretch -> stretch.inputs().get(input.name()))
                    .summaryStatistics();
            assertThat(values.getMin()).as(input.name()).isEqualTo(input.min());
            assertThat(values.getMax()).as(input.name()).isEqualTo(input.max());
        }
    }

    @Test
    void tellsTheEndingsApart() {
        assertThat(HourRun.of(FILLING, steppers(Tank::new)).kind()).isEqualTo(Kind.FINISHED);
        assertThat(HourRun.of(FILLING, steppers(Bursting::new)).kind()).isEqualTo(Kind.STOPPED);
        assertThat(HourRun.of(FILLING, steppers(Undefined::new)).kind()).isEqualTo(Kind.FAILED);
        Ending leaked = HourRun.of(FILLING, steppers(Leaking::new));
        assertThat(leaked.kind()).isEqualTo(Kind.UNSOUND);
        assertThat(leaked.reason()).contains("balance of mass");
    }

    @Test
    void shrinksAnHourToWhatItsFailureNeeds() {
        Steppers bursting = steppers(Bursting::new);
        Hour smallest =
                Shrinker.smallest(FILLING, hour -> HourRun.of(hour, bursting).kind() == Kind.STOPPED);
        assertThat(smallest.stretches()).containsExactly(new Stretch(100, 100, Map.of("inletFlow", 2.0), 0));
    }

    @Test
    void allowsOneStopInAThousandAndNothingWorse() {
        assertThat(campaign(999, Kind.STOPPED).passed()).isTrue();
        assertThat(campaign(998, Kind.STOPPED).passed()).isFalse();
        assertThat(campaign(9999, Kind.FAILED).passed()).isFalse();
        assertThat(campaign(9999, Kind.UNSOUND).passed()).isFalse();
    }

    private static HourCampaign campaign(int finished, Kind last) {
        List<Kind> kinds = new ArrayList<>(Collections.nCopies(finished, Kind.FINISHED));
        kinds.add(last);
        return new HourCampaign(kinds.stream()
                .map(kind -> new HourCampaign.Entry("Tank", 0, Hazard.STEPS, new Ending(kind, "", 0, false, 0)))
                .toList());
    }

    private static Steppers steppers(Supplier<Model> model) {
        var description = ModelDescription.of(Exporter.describe(ExportRequest.of(Tank.class)));
        return listener -> new JvmStepper(new Simulation(model.get()), description);
    }

    public static class Tank extends Model {
        private final Input inletFlow =
                input("inletFlow", KILOGRAM_PER_SECOND, 0, "Feed").range(-3, 3);
        private final State stored =
                state("storedMass", KILOGRAM, 100, "Content").fixedAtStart().output();
        private final State supplied =
                state("suppliedMass", KILOGRAM, 0, "Fed").fixedAtStart().output();

        double kept(double flow) {
            return flow;
        }

        @Override
        protected void equations() {
            stored.rate(kept(inletFlow.value()));
            supplied.rate(inletFlow.value());
        }
    }

    private static final class Leaking extends Tank {
        @Override
        double kept(double flow) {
            return 0.99 * flow;
        }
    }

    private static final class Bursting extends Tank {
        @Override
        double kept(double flow) {
            if (flow > 1) {
                throw new OutOfRangeException("the feed line has burst");
            }
            return flow;
        }
    }

    private static final class Undefined extends Tank {
        @Override
        double kept(double flow) {
            return flow > 1 ? Double.NaN : flow;
        }
    }
}
