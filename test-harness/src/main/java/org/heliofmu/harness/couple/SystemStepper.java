package org.heliofmu.harness.couple;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.simulate.Experiment;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.ssp.SystemFile;
import org.heliofmu.harness.ssp.SystemStructure;
import org.heliofmu.harness.ssp.Transfer;
import org.heliofmu.harness.step.Stepper;
import org.jspecify.annotations.Nullable;

/** The co-simulation master: steps the FMUs of an SSP system as if they were one. */
public final class SystemStepper implements Stepper {
    private final Members members;
    private final Coupling coupling;
    private final Listener listener;
    private final List<Link> links;
    private final List<Link> signals;
    private final List<Link> loop;
    private final List<Member> ordered;
    private final double longestStep;
    private final boolean controlled;
    private final SystemDescription description;
    private boolean begun;
    private double startTime;
    private @Nullable Pace pace;

    /** The coupling steps that were kept, and those that were rolled back. */
    public record Work(long steps, long repeated) {}

    private SystemStepper(SystemStructure structure, Members members, Coupling coupling, Listener listener) {
        this.members = members;
        this.coupling = coupling;
        this.listener = listener;
        var wiring = new Wiring(structure, members.list(), listener);
        links = wiring.links;
        signals = links.stream().filter(Link::isSignal).toList();
        loop = Topology.algebraicLoops(signals);
        ordered = Topology.order(members.list(), links);

        OptionalDouble proposed = ordered.stream()
                .map(member -> member.description().defaultExperiment().getStepSize())
                .filter(step -> step != null && step > 0 && Double.isFinite(step))
                .mapToDouble(Double::doubleValue)
                .min();
        longestStep = coupling.step().orElse(structure.step().orElse(proposed.orElse(Double.POSITIVE_INFINITY)));
        OptionalDouble rowStep = Double.isFinite(longestStep)
                ? OptionalDouble.of(Math.max(longestStep, proposed.orElse(0)))
                : OptionalDouble.empty();
        description = new SystemDescription(structure, members.list(), wiring, rowStep, listener);
        controlled = !coupling.fixedStep() && !signals.isEmpty() && allowControl();
        if (!loop.isEmpty()) {
            listener.note("Solving an algebraic loop at every step: " + Topology.list(loop));
        }
    }

    /**
     * Checks the whole system, and only then loads its FMUs. The file must stay open until this is closed.
     *
     * @param cache supplies those of our models that an .ssd names but does not have beside it
     */
    public static SystemStepper of(SystemFile file, Coupling coupling, FmuCache cache, Listener listener) {
        var members = new Members();
        try {
            members.open(file, cache, listener);
            var stepper = new SystemStepper(file.structure(), members, coupling, listener);
            members.instantiate(listener);
            return stepper;
        } catch (RuntimeException e) {
            members.close();
            throw e;
        }
    }

    /** Checks the whole system, and runs none of its code. */
    public static ModelDescription describe(SystemFile file, FmuCache cache, Listener listener) {
        try (var members = new Members()) {
            members.open(file, cache, listener);
            return new SystemStepper(file.structure(), members, Coupling.DEFAULT, listener).description();
        }
    }

    /** The FMUs that were read. */
    public List<Path> fmuFiles() {
        return List.copyOf(members.files());
    }

    public Work work() {
        return pace == null ? new Work(0, 0) : new Work(pace.steps, pace.repeated);
    }

    @Override
    public ModelDescription description() {
        return description.model;
    }

    @Override
    public Channel channel(List<ScalarVariable> variables) {
        return new SystemChannel(variables);
    }

    @Override
    public void setString(ScalarVariable variable, String value) {
        Port port = description.ports.get(variable.name());
        List<Pin> pins = port == null
                ? List.of(pin(variable))
                : port.feeds().stream().map(Port.Feed::pin).toList();
        for (Pin pin : pins) {
            if (begun) {
                pin.member().stepper().setString(pin.variable(), value);
            } else {
                pin.member().preset(new Setting(pin.variable(), value, Double.NaN));
            }
        }
    }

    @Override
    public String getString(ScalarVariable variable) {
        Pin pin = description.pins.get(variable.name());
        return pin == null
                ? Stepper.super.getString(variable)
                : pin.member().stepper().getString(pin.variable());
    }

    @Override
    public void beginInitialization(double time, OptionalDouble tolerance) {
        startTime = time;
        begun = true;
        ordered.forEach(member -> member.beginInitialization(time, tolerance));
    }

    @Override
    public void endInitialization() {
        Initialization.settle(ordered, links, startTime);
        ordered.forEach(member -> member.stepper().endInitialization());
        var exchange = new Exchange(ordered, signals, loop, coupling.method(), startTime);
        pace = controlled
                ? new ControlledPace(
                        exchange, longestStep, ordered, coupling.tolerance().orElse(Coupling.DEFAULT_TOLERANCE))
                : new FixedPace(exchange, longestStep, listener);
    }

    @Override
    public boolean takesAnyStep() {
        return ordered.stream().allMatch(Member::takesAnyStep);
    }

    @Override
    public double step(double from, double to) {
        if (longestStep < Pace.resolution(from, to) || (to - startTime) / longestStep > Experiment.MAX_STEPS) {
            throw new BadInputException("a coupling step of " + Numbers.exact(longestStep)
                    + " s is too short for a run to " + Numbers.exact(to) + " s; the limit is 1e10 steps");
        }
        return requireNonNull(pace).advance(from, to);
    }

    @Override
    public void close() {
        members.close();
    }

    private boolean allowControl() {
        for (Member member : ordered) {
            if (!member.canRollBack() || !member.takesAnyStep()) {
                String reason =
                        member.name() + (member.canRollBack() ? " takes only equal steps" : " cannot save its state");
                if (coupling.tolerance().isPresent()) {
                    throw new BadInputException(
                            "the step cannot be controlled, because " + reason + "; leave out --coupling-tolerance");
                }
                listener.note("The coupling step is fixed, because " + reason);
                return false;
            }
        }
        return true;
    }

    private Pin pin(ScalarVariable variable) {
        return requireNonNull(description.pins.get(variable.name()), variable.name());
    }

    /** The system's own connectors stand for the variables that they are connected to. */
    private final class SystemChannel implements Channel {
        private final List<Routes.Route> targets = new ArrayList<>();
        private final List<PortRoute> shownPorts = new ArrayList<>();
        private final List<PortRoute> ports = new ArrayList<>();
        private final Routes reading;
        private final Routes writing;

        private record PortRoute(int place, Port port, Transfer transfer) {}

        SystemChannel(List<ScalarVariable> variables) {
            List<Routes.Route> sources = new ArrayList<>();
            for (int i = 0; i < variables.size(); i++) {
                Port port = description.ports.get(variables.get(i).name());
                Tap tap = description.taps.get(variables.get(i).name());
                if (port != null) {
                    ports.add(new PortRoute(i, port, Transfer.NONE));
                    for (Port.Feed feed : port.feeds()) {
                        targets.add(new Routes.Route(i, feed.pin(), feed.transfer()));
                    }
                } else if (tap == null) {
                    var route = new Routes.Route(i, pin(variables.get(i)), Transfer.NONE);
                    sources.add(route);
                    targets.add(route);
                } else if (tap.pin() != null) {
                    sources.add(new Routes.Route(i, tap.pin(), tap.transfer()));
                } else {
                    shownPorts.add(new PortRoute(i, requireNonNull(tap.port()), tap.transfer()));
                }
            }
            shownPorts.addAll(ports);
            reading = new Routes(sources);
            writing = new Routes(targets);
        }

        @Override
        public void get(double[] values) {
            reading.read(values);
            shownPorts.forEach(route -> values[route.place] = route.transfer.apply(route.port.value()));
        }

        @Override
        public void set(double[] values) {
            ports.forEach(route -> route.port.hold(values[route.place]));
            if (begun) {
                writing.write(values);
            } else {
                targets.forEach(route -> route.pin().preset(route.transfer().apply(values[route.place()])));
            }
        }
    }
}
