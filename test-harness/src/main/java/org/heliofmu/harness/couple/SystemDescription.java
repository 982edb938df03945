package org.heliofmu.harness.couple;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliofmu.description.Conversion;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.PhysicalUnit;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.description.ScalarVariable.Variability;
import org.heliofmu.description.fmi2.Fmi2Unit;
import org.heliofmu.description.fmi2.FmiModelDescription;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.ssp.Quantity;
import org.heliofmu.harness.ssp.SystemStructure;
import org.heliofmu.harness.ssp.SystemStructure.Binding;
import org.heliofmu.harness.ssp.SystemStructure.Connector;
import org.jspecify.annotations.Nullable;

/** A system as if it were one FMU: its own connectors, then each component's variables under the component's name. */
final class SystemDescription {
    final ModelDescription model;
    final Map<String, Pin> pins = new LinkedHashMap<>();
    final Map<String, Port> ports = new LinkedHashMap<>();
    final Map<String, Tap> taps = new LinkedHashMap<>();

    /** The variables whose full name another has too. */
    private final List<Pin> hidden = new ArrayList<>();

    /** Also gives the components and ports their bound values. The step is the time between result rows. */
    SystemDescription(
            SystemStructure structure, List<Member> members, Wiring wiring, OptionalDouble step, Listener listener) {
        for (Member member : members) {
            member.description().variables().stream()
                    .map(variable -> new Pin(member, variable))
                    .forEach(this::add);
        }
        wiring.ports.forEach(port -> ports.put(port.quantity().name(), port));
        wiring.taps.forEach(tap -> taps.put(tap.quantity().name(), tap));
        // SSP lets a connector share a variable's full name. The name is then the connector's, and a value goes to
        // both.
        Stream.concat(ports.keySet().stream(), taps.keySet().stream())
                .map(pins::remove)
                .filter(Objects::nonNull)
                .forEach(hidden::add);
        hidden.stream()
                .map(Pin::name)
                .distinct()
                .limit(5)
                .forEach(name -> listener.note("Several variables are named " + Names.quote(name)
                        + ": a bound value goes to all, and --set and the results have the outermost"));

        Map<String, Binding> bindings = new LinkedHashMap<>();
        structure.bindings().forEach(binding -> bindings.put(binding.target(), binding));
        // Components come first, because a port that has no value of its own starts with theirs.
        bindComponents(bindings, wiring.connectorNames(), listener);
        model = ModelDescription.of(header(structure, members, step), variables(wiring));
        ports.forEach((name, port) -> {
            Binding binding = bindings.get(name);
            if (binding != null) {
                port.preset(setting(binding, port.quantity(), model, name));
            } else if (port.quantity().type() != Type.STRING) {
                port.preset(new Setting(model.variable(name).orElseThrow(), "", port.start()));
            }
        });
    }

    static Variability variabilityOfSignal(Quantity quantity) {
        return quantity.type() == Type.REAL ? Variability.CONTINUOUS : Variability.DISCRETE;
    }

    static ScalarVariable variable(
            Connector connector,
            Quantity quantity,
            Variability variability,
            double min,
            double max,
            @Nullable Object start) {
        return new ScalarVariable(
                quantity.name(),
                0,
                connector.description(),
                quantity.type(),
                connector.kind(),
                variability,
                quantity.unit(),
                quantity.relative(),
                min,
                max,
                1,
                start,
                quantity.items());
    }

    /** Of two with one name, that of the component with the shorter name has it. */
    private void add(Pin pin) {
        Pin other = pins.putIfAbsent(pin.name(), pin);
        if (other != null) {
            boolean outer = pin.member().name().length() < other.member().name().length();
            hidden.add(outer ? other : pin);
            pins.put(pin.name(), outer ? pin : other);
        }
    }

    private void bindComponents(Map<String, Binding> bindings, Set<String> connectors, Listener listener) {
        List<Binding> unknown = new ArrayList<>();
        Map<String, List<Pin>> hiddenByName = hidden.stream().collect(Collectors.groupingBy(Pin::name));
        bindings.forEach((name, binding) -> {
            List<Pin> named = Stream.concat(
                            Stream.ofNullable(pins.get(name)), hiddenByName.getOrDefault(name, List.of()).stream())
                    .toList();
            for (Pin pin : named) {
                pin.member()
                        .preset(setting(
                                binding,
                                pin.quantity(),
                                pin.member().description(),
                                pin.variable().name()));
            }
            if (named.isEmpty() && !connectors.contains(name)) {
                unknown.add(binding);
            }
        });
        // SSP says to pass these over, so that one parameter set can serve several systems.
        List<String> settable = Stream.concat(
                        ports.keySet().stream(),
                        pins.values().stream()
                                .filter(pin -> pin.variable().settable())
                                .map(Pin::name))
                .toList();
        int shown = Math.min(unknown.size(), 5);
        for (Binding binding : unknown.subList(0, shown)) {
            listener.note(binding.value().place() + ": the value for " + Names.quote(binding.target())
                    + " is not used, as there is no such variable" + Names.hint(binding.target(), settable));
        }
        if (unknown.size() > shown) {
            listener.note(unknown.size() - shown + " more values are not used");
        }
    }

    private static Setting setting(Binding binding, Quantity quantity, ModelDescription owner, String name) {
        String text = binding.value().textFor(quantity, binding.transformation());
        try {
            return Setting.parse(owner, Map.of(name, text)).get(0);
        } catch (BadInputException e) {
            throw new BadInputException(binding.value().place() + ": " + e.getMessage());
        }
    }

    private List<ScalarVariable> variables(Wiring wiring) {
        Set<Pin> fed = new HashSet<>();
        wiring.links.forEach(link -> fed.add(link.target()));
        wiring.ports.forEach(port -> port.feeds().forEach(feed -> fed.add(feed.pin())));
        List<ScalarVariable> variables = new ArrayList<>();
        ports.values().forEach(port -> variables.add(port.describe()));
        taps.values().forEach(tap -> variables.add(tap.describe()));
        for (Pin pin : pins.values()) {
            ScalarVariable v = pin.variable();
            boolean inner = fed.contains(pin) || v.causality() == Causality.INDEPENDENT;
            variables.add(new ScalarVariable(
                    pin.name(),
                    v.valueReference(),
                    v.description(),
                    v.type(),
                    inner ? Causality.LOCAL : v.causality(),
                    v.variability(),
                    v.unit(),
                    v.relativeQuantity(),
                    v.min(),
                    v.max(),
                    v.nominal(),
                    inner ? null : v.start(),
                    v.items()));
        }
        return variables;
    }

    private static boolean areEqual(Fmi2Unit one, Fmi2Unit other) {
        if (one.getBaseUnit() == null || other.getBaseUnit() == null) {
            return false;
        }
        PhysicalUnit from = PhysicalUnit.of(one.getBaseUnit());
        PhysicalUnit to = PhysicalUnit.of(other.getBaseUnit());
        return from.measuresSameAs(to) && from.to(to).equals(Conversion.NONE);
    }

    private static FmiModelDescription header(SystemStructure structure, List<Member> members, OptionalDouble step) {
        var experiment = new FmiModelDescription.DefaultExperiment();
        structure.startTime().ifPresent(experiment::setStartTime);
        structure.stopTime().ifPresent(experiment::setStopTime);
        step.ifPresent(experiment::setStepSize);
        Map<String, Fmi2Unit> units = new HashMap<>(structure.units().defined());
        members.forEach(member -> member.units().defined().forEach((name, unit) -> {
            // SSP has no display units, so an FMU's equal definition says more than the system's.
            Fmi2Unit known = units.get(name);
            if (known == null || known.getDisplayUnit().isEmpty() && areEqual(known, unit)) {
                units.put(name, unit);
            }
        }));
        var xml = new FmiModelDescription();
        xml.setModelName(structure.name());
        xml.setGuid("");
        xml.setDefaultExperiment(experiment);
        xml.setUnitDefinitions(new FmiModelDescription.UnitDefinitions());
        xml.getUnitDefinitions().getUnit().addAll(units.values());
        return xml;
    }
}
