package org.heliofmu.builder.modelica;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.heliofmu.builder.describe.ModelicaNames;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.description.fmi2.Fmi2ScalarVariable;

/** All that one block declares, each under a name of its own. Ports are first to keep theirs. */
final class Members {
    /** What every block declares or calls. */
    private static final List<String> BLOCK_NAMES = List.of(
            "samplePeriod",
            "tolerance",
            "Heliofmu",
            "getInstanceName",
            "fill",
            "integer",
            "pre",
            "FillPattern",
            "LinePattern",
            "Smooth",
            "TextAlignment",
            "TextStyle");

    /** The attributes of an enumeration, which none of its literals may be named. */
    private static final List<String> ATTRIBUTES = List.of("quantity", "min", "max", "start", "fixed");

    /** An input, and the names of its switch, its start value, and the signal that is used with or without a connector. */
    record Input(Member member, String use, String start, String used) {}

    final List<Input> inputs = new ArrayList<>();
    final List<Member> outputs;
    final List<Member> parameters = new ArrayList<>();

    /** The outputs that are texts, for which Modelica has no usual connector. */
    final List<String> leftOut;

    /** The name of the component that runs the FMU. */
    final String runner;

    private final ModelDescription model;
    private final ModelicaNames scope = new ModelicaNames(BLOCK_NAMES);
    private final Map<String, Fmi2ScalarVariable> elements = new HashMap<>();
    private final Map<String, Member.Enumeration> enumerations = new LinkedHashMap<>();

    Members(ModelDescription model) {
        this.model = model;
        model.xml().getModelVariables().getScalarVariable().forEach(one -> elements.put(one.getName(), one));
        Map<ScalarVariable, String> names = new HashMap<>();
        for (Causality causality : List.of(Causality.INPUT, Causality.OUTPUT, Causality.PARAMETER)) {
            model.variables(causality).forEach(variable -> names.put(variable, scope.claim(variable.name())));
        }
        for (Member input : members(Causality.INPUT, names)) {
            String name = input.name();
            if (input.isText()) {
                parameters.add(input);
            } else {
                inputs.add(new Input(
                        input, scope.claim("use_" + name), scope.claim(name + "_start"), scope.claim(name + "_used")));
            }
        }
        parameters.addAll(members(Causality.PARAMETER, names));
        List<Member> given = members(Causality.OUTPUT, names);
        outputs = given.stream().filter(output -> !output.isText()).toList();
        leftOut = given.stream().filter(Member::isText).map(Member::name).toList();
        runner = scope.claim("fmu");
    }

    List<Member.Enumeration> enumerations() {
        return List.copyOf(enumerations.values());
    }

    private List<Member> members(Causality causality, Map<ScalarVariable, String> names) {
        List<Member> members = new ArrayList<>();
        for (ScalarVariable variable : model.variables(causality)) {
            Fmi2ScalarVariable element = Objects.requireNonNull(elements.get(variable.name()));
            String shownIn = variable.type() == Type.REAL ? element.getReal().getDisplayUnit() : "";
            boolean chosen = variable.type() == Type.ENUMERATION && causality != Causality.OUTPUT;
            members.add(new Member(
                    variable,
                    Objects.requireNonNull(names.get(variable)),
                    Objects.requireNonNullElse(shownIn, ""),
                    chosen ? enumeration(element.getEnumeration().getDeclaredType(), variable) : null));
        }
        return members;
    }

    private Member.Enumeration enumeration(String type, ScalarVariable variable) {
        return enumerations.computeIfAbsent(type, key -> {
            ModelicaNames literals = new ModelicaNames(ATTRIBUTES);
            return new Member.Enumeration(
                    scope.claim(type),
                    variable.items().keySet().stream().map(literals::claim).toList());
        });
    }
}
