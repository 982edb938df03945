package org.heliofmu.harness.stress;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.harness.step.StepperPool;
import org.heliofmu.harness.stress.Ending.Kind;

/** The hostile hours of one or more models, and how they ended. */
public record HourCampaign(List<Entry> entries) {
    /** One in so many hours may stop at a physical limit. */
    private static final int HOURS_PER_STOP = 1000;

    public HourCampaign {
        entries = List.copyOf(entries);
    }

    /** One hour of one model. */
    public record Entry(String model, int number, Hazard hazard, Ending ending) {}

    /** Runs the hours numbered from 0 to below the count, and calls back from the pool's threads after each. */
    public static HourCampaign run(ModelDescription model, StepperPool pool, long seed, int count, Runnable afterEach) {
        Entry[] entries = new Entry[count];
        pool.forEach(count, (steppers, number) -> {
            Hour hour = Hour.draw(model, seed, number);
            entries[number] = new Entry(model.modelName(), number, hour.hazard(), HourRun.of(hour, steppers));
            afterEach.run();
        });
        return new HourCampaign(Arrays.asList(entries));
    }

    /** The hours of both. */
    public HourCampaign and(HourCampaign other) {
        return new HourCampaign(
                Stream.concat(entries.stream(), other.entries.stream()).toList());
    }

    /** How each ended. */
    public Stream<Ending> endings() {
        return entries.stream().map(Entry::ending);
    }

    /** How many ended in this way. */
    public long count(Kind kind) {
        return endings().filter(ending -> ending.kind() == kind).count();
    }

    /** Whether 99.9 % finished, and the rest stopped at a physical limit. */
    public boolean passed() {
        return count(Kind.FAILED) + count(Kind.UNSOUND) == 0 && HOURS_PER_STOP * count(Kind.STOPPED) <= entries.size();
    }
}
