package org.heliofmu.harness.stress;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Cuts an hour down to what its failure needs. */
public final class Shrinker {
    private Shrinker() {}

    /** An hour that still fails, and from which no single stretch, change or short step can be taken. */
    public static Hour smallest(Hour hour, Predicate<Hour> stillFails) {
        Hour smallest = hour;
        while (true) {
            Optional<Hour> smaller =
                    simplerThan(smallest).stream().filter(stillFails).findFirst();
            if (smaller.isEmpty()) {
                return smallest;
            }
            smallest = smaller.get();
        }
    }

    private static List<Hour> simplerThan(Hour hour) {
        List<Hour> simpler = new ArrayList<>();
        for (int k = hour.stretches().size() - 1; k >= 0; k--) {
            List<Stretch> rest = new ArrayList<>(hour.stretches());
            rest.remove(k);
            simpler.add(hour.with(rest));
        }
        for (int k = 0; k < hour.stretches().size(); k++) {
            for (Stretch other : simplerThan(hour.stretches().get(k))) {
                List<Stretch> changed = new ArrayList<>(hour.stretches());
                changed.set(k, other);
                simpler.add(hour.with(changed));
            }
        }
        return simpler;
    }

    private static List<Stretch> simplerThan(Stretch stretch) {
        List<Stretch> simpler = new ArrayList<>();
        if (stretch.jitter() > 0) {
            simpler.add(new Stretch(stretch.duration(), stretch.step(), stretch.inputs(), 0));
        }
        if (stretch.step() < stretch.duration()) {
            simpler.add(new Stretch(stretch.duration(), stretch.duration(), stretch.inputs(), stretch.jitter()));
        }
        stretch.inputs().keySet().forEach(input -> simpler.add(stretch.without(input)));
        return simpler;
    }
}
