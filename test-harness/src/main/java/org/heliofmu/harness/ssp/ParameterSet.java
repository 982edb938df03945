package org.heliofmu.harness.ssp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.text.StringEscapeUtils;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.description.fmi2.Fmi2Unit;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.simulate.Setting;

/**
 * Named values for a model's parameters and start values: an .ssv file of SSP 1.0.
 *
 * @param description where they come from, such as the data to which they are fitted; or empty
 */
public record ParameterSet(String name, List<Value> values, String description) {
    static final String ELEMENT = "ParameterSet";

    /** A set with no description. */
    public ParameterSet(String name, List<Value> values) {
        this(name, values, "");
    }

    /**
     * One value.
     *
     * @param text a decimal number, true or false, an enumeration's item, or any text for a String
     * @param unit empty if it is in the unit of whatever it is given to
     * @param units those that its file defines
     * @param place its file and line, for messages
     */
    public record Value(String name, Type type, String text, String unit, Units units, String place) {
        /** The value as {@code --set} would give it to this variable: in its unit, and transformed. */
        public String textFor(Quantity target, Transformation transformation) {
            // Tools write a whole number as an Integer, whatever it is given to.
            boolean whole = type == Type.INTEGER;
            Quantity to = whole && target.type() == Type.ENUMERATION ? target.as(target.name(), type) : target;
            Type own = whole && to.type() == Type.REAL ? Type.REAL : type;
            if (type == Type.ENUMERATION && to.type() == Type.INTEGER) {
                throw new BadInputException(place + ": the value is an item's name, but " + to.name() + " is Integer");
            }
            Map<String, Integer> items = type == Type.ENUMERATION ? Map.of(text, 0) : Map.of();
            var from = new Quantity("the value", own, unit, units.meaning(unit), false, items);
            Transfer transfer = transformation.between(from, to, place);
            return switch (type) {
                case STRING -> text;
                case BOOLEAN -> wording(transfer.apply(Boolean.parseBoolean(text) ? 1 : 0), type, Map.of());
                case ENUMERATION -> wording(transfer.apply(0), type, target.items());
                case REAL, INTEGER -> wording(transfer.apply(Double.parseDouble(text)), target.type(), target.items());
            };
        }
    }

    /** Reads an .ssv file. */
    public static ParameterSet read(Path file) {
        return of(XmlElement.read(file, file.toString(), ELEMENT), new Units(Map.of()));
    }

    /** A set of these values, each with its variable's type and unit. */
    public static ParameterSet of(String name, ModelDescription model, List<Setting> settings) {
        Units units = Units.of(model);
        List<Value> values = new ArrayList<>();
        for (Setting setting : settings) {
            ScalarVariable variable = setting.variable();
            Type type = variable.type();
            String text = type == Type.STRING ? setting.text() : wording(setting.number(), type, variable.items());
            values.add(new Value(variable.name(), type, text, variable.unit(), units, name));
        }
        return new ParameterSet(name, List.copyOf(values));
    }

    /** A set that stands inside another document may also use that document's units. */
    static ParameterSet of(XmlElement xml, Units outer) {
        Map<String, Fmi2Unit> defined = new HashMap<>(outer.defined());
        defined.putAll(Units.in(xml).defined());
        var units = new Units(defined);
        Map<String, Value> values = new LinkedHashMap<>();
        xml.holdingOnly("Parameters", "Enumerations", "Units", "Annotations", "MetaData", "Signature");
        for (XmlElement parameter : xml.list("Parameters", "Parameter")) {
            Value value = value(parameter, units);
            if (values.put(value.name(), value) != null) {
                throw parameter.fault(Names.quote(value.name()) + " is given twice");
            }
        }
        return new ParameterSet(xml.text("name", ""), List.copyOf(values.values()), xml.text("description", ""));
    }

    public ParameterSet describedAs(String text) {
        return new ParameterSet(name, values, text);
    }

    /** The values by name as {@link Setting#parse} takes them. A name that the model lacks is refused. */
    public Map<String, String> settingsFor(ModelDescription model) {
        Units units = Units.of(model);
        Map<String, String> settings = new LinkedHashMap<>();
        for (Value value : values) {
            ScalarVariable variable = model.variable(value.name())
                    .orElseThrow(() -> new BadInputException(
                            value.place() + ": " + Names.missing(model, "variable", value.name(), any -> true)));
            settings.put(value.name(), value.textFor(Quantity.of(value.name(), variable, units), Transformation.NONE));
        }
        return settings;
    }

    /** The text of an .ssv file, to be written in UTF-8. */
    public String toXml() {
        var parameters = new StringBuilder();
        Map<String, String> units = new TreeMap<>();
        for (Value value : values) {
            String unit = value.unit().isEmpty() ? "" : " unit=" + quoted(value.unit());
            parameters.append("    <ssv:Parameter name=" + quoted(value.name()) + "><ssv:" + Quantity.word(value.type())
                    + " value=" + quoted(value.text()) + unit + "/></ssv:Parameter>\n");
            String base = value.units().baseAttributes(value.unit());
            // A unit must have a BaseUnit, and an empty one would make it a pure number.
            if (!base.isEmpty()) {
                units.put(
                        value.unit(),
                        "    <ssc:Unit name=" + quoted(value.unit()) + "><ssc:BaseUnit" + base + "/></ssc:Unit>\n");
            }
        }
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<ssv:ParameterSet version=\"1.0\" name=" + quoted(name)
                + " generationTool=\"heliofmu\"\n"
                + (description.isEmpty() ? "" : "    description=" + quoted(description) + "\n")
                + "    xmlns:ssc=\"http://ssp-standard.org/SSP1/SystemStructureCommon\"\n"
                + "    xmlns:ssv=\"http://ssp-standard.org/SSP1/SystemStructureParameterValues\">\n"
                + "  <ssv:Parameters>\n" + parameters + "  </ssv:Parameters>\n"
                + (units.isEmpty() ? "" : "  <ssv:Units>\n" + String.join("", units.values()) + "  </ssv:Units>\n")
                + "</ssv:ParameterSet>\n";
    }

    /** The type that an element such as Real stands for. */
    static Type type(XmlElement xml) {
        return switch (xml.name()) {
            case "Real", "Float64" -> Type.REAL;
            case "Integer", "Int32" -> Type.INTEGER;
            case "Boolean" -> Type.BOOLEAN;
            case "String" -> Type.STRING;
            case "Enumeration" -> Type.ENUMERATION;
            default ->
                throw xml.fault(Names.quote(xml.name()) + " is not a type of FMI 2.0"
                        + Names.hint(
                                xml.name(),
                                Arrays.stream(Type.values()).map(Quantity::word).toList()));
        };
    }

    private static Value value(XmlElement parameter, Units units) {
        List<XmlElement> typed = parameter.children().stream()
                .filter(child -> !child.name().equals("Annotations"))
                .toList();
        if (typed.size() != 1) {
            throw parameter.fault("a Parameter must hold one value, such as <ssv:Real value=\"1.5\"/>");
        }
        XmlElement xml = typed.get(0);
        Type type = type(xml);
        xml.havingOnly("value", type == Type.REAL ? "unit" : "name");
        String text =
                switch (type) {
                    case REAL -> Numbers.exact(xml.number("value"));
                    case INTEGER -> Integer.toString(xml.integer("value"));
                    case BOOLEAN -> Boolean.toString(xml.flag("value"));
                    case STRING, ENUMERATION -> xml.text("value");
                };
        return new Value(parameter.text("name"), type, text, xml.text("unit", ""), units, parameter.place());
    }

    private static String wording(double number, Type type, Map<String, Integer> items) {
        return type == Type.BOOLEAN
                ? Boolean.toString(number != 0)
                : items.entrySet().stream()
                        .filter(item -> item.getValue() == number)
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElseGet(() -> Numbers.exact(number));
    }

    /** A parser turns plain line breaks and tabs in an attribute into spaces. */
    private static String quoted(String text) {
        String escaped = StringEscapeUtils.escapeXml10(text);
        if (!StringEscapeUtils.unescapeXml(escaped).equals(text)) {
            throw new BadInputException(Names.quote(text) + " has a character that XML cannot hold");
        }
        return '"' + escaped.replace("\n", "&#10;").replace("\r", "&#13;").replace("\t", "&#9;") + '"';
    }
}
