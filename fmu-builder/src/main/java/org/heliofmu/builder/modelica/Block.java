package org.heliofmu.builder.modelica;

import static org.heliofmu.builder.modelica.Literals.array;
import static org.heliofmu.builder.modelica.Literals.html;
import static org.heliofmu.builder.modelica.Literals.number;
import static org.heliofmu.builder.modelica.Literals.string;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.description.ScalarVariable.Variability;

/** The Modelica block of one FMU. It declares the FMU's variables, and hands them to a Heliofmu.Internal.Sampled. */
final class Block {
    private static final String NO_VARIABLES = "fill(0, 0, 2)";
    private static final String NO_VALUES = "fill(0.0, 0)";

    private final String name;
    private final ModelDescription model;
    private final String library;
    private final Members members;
    private final BlockIcon icon;

    /** The library is named as in Resources/Library, without its extension. */
    Block(String name, ModelDescription model, String library) {
        this.name = name;
        this.model = model;
        this.library = library;
        members = new Members(model);
        icon = new BlockIcon(members);
    }

    String name() {
        return name;
    }

    List<String> outputsLeftOut() {
        return members.leftOut;
    }

    String extentInDiagram() {
        return icon.extentInDiagram();
    }

    /** How far above the block's origin the connector of this name lies in a diagram, if there is one. */
    OptionalDouble heightInDiagram(String port) {
        List<Member> inputs = members.inputs.stream().map(Members.Input::member).toList();
        return List.of(inputs, members.outputs).stream()
                .flatMapToInt(side -> IntStream.range(0, side.size())
                        .filter(row -> side.get(row).name().equals(port)))
                .mapToDouble(row -> Math.round(icon.rowHeight(row) * BlockIcon.SCALE))
                .findFirst();
    }

    String text() {
        StringBuilder text = new StringBuilder("within Heliofmu;\nblock " + name + " " + string(summary()) + "\n");
        for (Member.Enumeration type : members.enumerations()) {
            text.append("  encapsulated type %s = enumeration(%s);\n"
                    .formatted(type.name(), String.join(", ", type.literals())));
        }
        text.append(sampling());
        members.parameters.forEach(parameter -> text.append(parameter(parameter)));
        IntStream.range(0, members.inputs.size()).forEach(row -> text.append(input(row)));
        IntStream.range(0, members.outputs.size()).forEach(row -> text.append(output(row)));
        return text + "protected\n" + internals() + "equation\n" + equations() + "  annotation(\n    "
                + icon.annotations(model.modelName(), model.variable("dni").isPresent())
                + ",\n    Documentation(info = "
                + string(documentation()) + "));\nend " + name + ";\n";
    }

    private String summary() {
        return Objects.requireNonNullElse(model.xml().getDescription(), "");
    }

    private String sampling() {
        return """
                  parameter Real samplePeriod(unit = "s") = %s "Adds half of itself to a control loop as dead time"
                    annotation(Dialog(group = "Co-simulation"));
                  parameter Real tolerance = %s "Relative tolerance of the model's own solver, 1e-10 to 1e-3"
                    annotation(Dialog(group = "Co-simulation"));
                """.formatted(
                        number(model.defaultExperiment().getStepSize()),
                        number(model.defaultExperiment().getTolerance()));
    }

    /** The model's own parameters are on the first tab, and those of its parts on another, part by part. */
    private static String parameter(Member parameter) {
        String path = parameter.variable().name();
        int dot = path.lastIndexOf('.');
        String place = dot < 0 ? "group = \"Model\"" : "tab = \"Parts\", group = " + string(path.substring(0, dot));
        return declaration(parameter, parameter.name(), parameter.variable().description(), place);
    }

    private static String declaration(Member member, String name, String description, String place) {
        return "  parameter %s %s%s = %s %s\n    annotation(Dialog(%s));\n"
                .formatted(
                        member.type(), name, member.attributes(true), member.startValue(), string(description), place);
    }

    private String input(int row) {
        Members.Input input = members.inputs.get(row);
        Member member = input.member();
        String place = "tab = \"Inputs\", group = " + string(member.name());
        return """
                  parameter Boolean %s = false "Whether it has a connector"
                    annotation(Evaluate = true, HideResult = true, choices(checkBox = true), Dialog(%s));
                """.formatted(input.use(), place)
                + declaration(
                        member,
                        input.start(),
                        member.variable().description() + ". At the start, and for good without a connector",
                        place)
                + connector(member, "Input", " if " + input.use(), icon.inputPlacement(row));
    }

    private String output(int row) {
        return connector(members.outputs.get(row), "Output", "", icon.outputPlacement(row));
    }

    private static String connector(Member member, String direction, String condition, String placement) {
        return "  Heliofmu.Interfaces.%s%s %s%s%s %s\n    annotation(%s);\n"
                .formatted(
                        member.signalType(),
                        direction,
                        member.name(),
                        member.attributes(false),
                        condition,
                        string(member.signalDescription()),
                        placement);
    }

    private String internals() {
        StringBuilder text = new StringBuilder();
        for (Members.Input input : members.inputs) {
            text.append("  Heliofmu.Interfaces.%sInput %s;\n"
                    .formatted(input.member().signalType(), input.used()));
        }
        List<Member> numbers =
                members.parameters.stream().filter(one -> !one.isText()).toList();
        List<Member> texts = members.parameters.stream().filter(Member::isText).toList();
        List<String> modifiers = List.of(
                "library = " + string(library),
                "guid = " + string(model.guid()),
                "name = getInstanceName()",
                "samplePeriod = samplePeriod",
                "tolerance = tolerance",
                "inputs = " + each(members.inputs, input -> input.member().address(), NO_VARIABLES),
                "inputStarts = " + each(members.inputs, input -> asReal(input.member(), input.start()), NO_VALUES),
                "u = " + each(members.inputs, input -> input.member().asReal(input.used()), NO_VALUES),
                "parameters = " + each(numbers, Member::address, NO_VARIABLES),
                "parameterValues = " + each(numbers, one -> asReal(one, one.name()), NO_VALUES),
                "textReferences = " + each(texts, one -> "" + one.variable().valueReference(), "fill(0, 0)"),
                "texts = " + each(texts, Member::name, "fill(\"\", 0)"),
                "outputs = " + each(members.outputs, Member::address, NO_VARIABLES));
        return text + "  Heliofmu.Internal.Sampled " + members.runner + "(\n    " + String.join(",\n    ", modifiers)
                + ");\n";
    }

    private static String asReal(Member member, String parameter) {
        return member.asReal(member.asSignal(parameter));
    }

    private static <T> String each(List<T> things, Function<T, String> element, String empty) {
        return array(things.stream().map(element).toList(), empty);
    }

    private String equations() {
        StringBuilder text = new StringBuilder();
        StringBuilder notes = new StringBuilder();
        for (Members.Input input : members.inputs) {
            Member member = input.member();
            text.append("  connect(%s, %s);\n  if not %s then\n    %2$s = %s;\n  end if;\n"
                    .formatted(member.name(), input.used(), input.use(), member.asSignal(input.start())));
            if (member.variable().type() == Type.REAL) {
                notes.append("    Heliofmu.Internal.noteJump(getInstanceName(), %s, pre(%s), %s, %s);\n"
                        .formatted(
                                string(member.name()),
                                input.used(),
                                input.start(),
                                number(member.variable().nominal())));
            }
        }
        for (int i = 0; i < members.outputs.size(); i++) {
            Member output = members.outputs.get(i);
            text.append(
                    "  %s = %s;\n".formatted(output.name(), output.fromReal(members.runner + ".y[" + (i + 1) + "]")));
        }
        return text + (notes.isEmpty() ? "" : "  when " + members.runner + ".stepped then\n" + notes + "  end when;\n");
    }

    private String documentation() {
        List<String> structure = model.variables().stream()
                .filter(variable -> variable.variability() == Variability.CONSTANT)
                .map(Block::choice)
                .toList();
        return """
                <html>
                <p>%s</p>
                <p>Switch on the inputs that you want to wire on the tab <i>Inputs</i>. The run starts from the steady state
                of their values <code>_start</code>, unless the model has a start of its own.</p>
                <h4>Delay</h4>
                <p>Every <code>samplePeriod</code> (by default %s s) the block steps its model over the period that has just
                ended, with the inputs as they were in its middle, and then holds the outputs. An output thus answers a jump
                at a sample by the next one. In a control loop this acts as a dead time of half a period.
                No output depends on an input directly, so the block makes no algebraic loop.</p>
                %s</html>""".formatted(
                        html(summary()),
                        number(model.defaultExperiment().getStepSize()),
                        structure.isEmpty()
                                ? ""
                                : "<h4>Structure</h4>\n<p>These were fixed by the export, whose <code>--set</code> changes"
                                        + " them: " + html(String.join(", ", structure)) + ".</p>\n");
    }

    private static String choice(ScalarVariable option) {
        return option.name() + " = " + option.startText(Literals::number);
    }
}
