package org.heliofmu.harness.stress;

import static org.heliofmu.harness.stress.Knobs.least;
import static org.heliofmu.harness.stress.Knobs.most;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.stress.Knobs.Part;

/** What an hour does to a model. It strikes in the even stretches, and the odd ones bring what follows it. */
public enum Hazard {
    /** Up to three inputs jump anywhere in their ranges, a third of them to an end. */
    STEPS,
    /** One flow or pump stops in full sun. */
    PUMP_TRIP,
    /** Each step brings a new flow about zero. */
    FLOW_JITTER,
    /** A flow takes any negative value in its range. */
    REVERSE_FLOW,
    /** The back pressure is at its lowest, and valves are wide open. */
    PRESSURE_COLLAPSE,
    /** A low flow lets the tube grow hot, and the coldest feed follows. */
    COLD_FEED,
    /** There is no heat, the air and the fluids are at their coldest, and then the flow stops. */
    FREEZING_NIGHT;

    /** W/m2. */
    private static final double FULL_SUN = 1050;

    /** The jitter is between this share of the design flow and the whole of it. */
    private static final double FAINTEST_JITTER = 1e-6;

    boolean threatens(Knobs knobs) {
        return switch (this) {
            case STEPS -> true;
            case PUMP_TRIP -> !knobs.of(Part.PUMP).isEmpty();
            case FLOW_JITTER -> knobs.flow().isPresent();
            case REVERSE_FLOW -> knobs.of(Part.PUMP).stream().anyMatch(pump -> pump.min() < 0);
            case PRESSURE_COLLAPSE ->
                !knobs.of(Part.PRESSURE).isEmpty() || !knobs.of(Part.RELIEF).isEmpty();
            case COLD_FEED -> knobs.flow().isPresent();
            case FREEZING_NIGHT -> !knobs.of(Part.WEATHER).isEmpty();
        };
    }

    /** The stretch of this number, counted from 0. */
    Stretch stretch(int number, double duration, double step, Knobs knobs, RandomGenerator random) {
        var changes = new Changes(knobs, new TreeMap<>());
        int strays = this == STEPS ? 1 + random.nextInt(3) : random.nextInt(2);
        for (int k = 0; k < strays; k++) {
            knobs.putAny(changes.values, random);
        }
        boolean strikes = number % 2 == 0;
        if (strikes) {
            strike(changes, random);
        } else {
            follow(changes, random);
        }
        double jitter = this == FLOW_JITTER && strikes
                ? Hour.logUniform(FAINTEST_JITTER, 1, random)
                        * knobs.flow().orElseThrow().startNumber()
                : 0;
        return new Stretch(duration, step, changes.values, jitter);
    }

    private void strike(Changes changes, RandomGenerator random) {
        switch (this) {
            case STEPS -> {}
            case PUMP_TRIP -> {
                changes.put(Part.HEAT, heat -> heat.name().equals("dni") ? FULL_SUN : heat.startNumber());
                changes.put(Part.INCIDENCE, angle -> 0);
                var pumps = changes.knobs.of(Part.PUMP);
                changes.knobs.put(changes.values, pumps.get(random.nextInt(pumps.size())), 0);
            }
            case FLOW_JITTER -> changes.put(Part.FLOW, flow -> 0);
            case REVERSE_FLOW ->
                changes.put(Part.PUMP, pump -> pump.min() < 0 ? random.nextDouble() * least(pump) : pump.startNumber());
            case PRESSURE_COLLAPSE -> {
                changes.put(Part.PRESSURE, Knobs::least);
                changes.put(Part.RELIEF, Knobs::most);
            }
            // The tube must first grow hot.
            case COLD_FEED -> changes.put(Part.FLOW, flow -> random.nextDouble(0.3) * flow.startNumber());
            case FREEZING_NIGHT -> {
                changes.put(Part.HEAT, heat -> 0);
                changes.put(Part.WEATHER, Knobs::least);
                changes.put(Part.WIND, wind -> random.nextDouble() * most(wind));
                changes.put(Part.FEED, Knobs::least);
            }
        }
    }

    private void follow(Changes changes, RandomGenerator random) {
        switch (this) {
            case STEPS -> {}
            case PUMP_TRIP, FLOW_JITTER, REVERSE_FLOW -> changes.put(Part.PUMP, ScalarVariable::startNumber);
            case PRESSURE_COLLAPSE -> {
                changes.put(Part.PRESSURE, ScalarVariable::startNumber);
                changes.put(Part.RELIEF, ScalarVariable::startNumber);
            }
            case COLD_FEED -> {
                changes.put(Part.FEED, Knobs::least);
                changes.put(
                        Part.FLOW,
                        flow -> flow.startNumber() + random.nextDouble() * (most(flow) - flow.startNumber()));
            }
            case FREEZING_NIGHT -> changes.put(Part.FLOW, flow -> 0);
        }
    }

    /** In words, such as "pump trip". */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private record Changes(Knobs knobs, Map<String, Double> values) {
        void put(Part part, ToDoubleFunction<ScalarVariable> value) {
            knobs.of(part).forEach(input -> knobs.put(values, input, value.applyAsDouble(input)));
        }
    }
}
