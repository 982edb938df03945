package org.heliofmu.harness.weather;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.heliofmu.description.Conversion;
import org.heliofmu.description.PhysicalUnit;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.table.Column;
import org.heliofmu.harness.table.ColumnChoice;
import org.heliofmu.harness.table.TableReader;
import org.heliofmu.harness.table.UnitSpelling;
import org.heliofmu.media.HumidAir;
import org.jspecify.annotations.Nullable;

/** A column from which the relative humidity follows. */
final class Humidity {
    private static final String INPUT = Quantity.RELATIVE_HUMIDITY.input();
    private static final String REMEDY = "--column '" + INPUT + "=COLUMN[UNIT]'";
    private static final String PERCENT = "(?i)% ?(?:rh)?|pct|per ?cent";
    private static final String FRACTION = "(?i)1|frac(?:tion)?|0 ?(?:-|to|\\.\\.) ?1";
    private static final PhysicalUnit KELVIN = PhysicalUnit.parse("K");
    private static final double ZERO_CELSIUS = 273.15;

    /** EPW's and TMY2's mark. 99 is a humidity like any other. */
    private static final double MARK = 999;

    /** A wet sensor reads a little over 100 %. */
    private static final double WETTEST = 1.1;

    /** K. Rounding, and the two coming from different sensors or models, may put a dew point above the air. */
    private static final double ABOVE_AIR = 5;

    private final Kind kind;
    private final Column column;
    private final boolean assumed;
    private final Conversion conversion;
    private final @Nullable Column flag;
    private final @Nullable Field air;
    private final double elevation;

    /** What the column holds, the most direct first, with patterns for its name as {@link Fields} folds it. */
    enum Kind {
        RELATIVE("", "rel(?:ative)?hum(?:idity)?|rhum|rh", "humidity|airhumidity", "towerrh"),
        DEW_POINT("the dew point ", "dew(?:point|pt)(?:temp(?:erature)?)?|t(?:emp|2m)?dew|d2m", "towerdewpointtemp"),
        WET_BULB("the wet bulb ", "wetbulb(?:temp(?:erature)?)?|t(?:emp|2m)?wet|twb", "towerwetbulbtemp");

        private final String words;

        private final String names;

        Kind(String words, String... names) {
            this.words = words;
            this.names = String.join(" ", names);
        }

        private boolean begins(String heading) {
            return Fields.folded(heading).matches("(?!rho)(?:" + names.replace(' ', '|') + ").*");
        }

        private Column split(Column whole) {
            return this == RELATIVE
                    ? whole.bare().withUnitFromName(end -> end.matches(PERCENT) || end.matches("(?i)frac(?:tion)?"))
                    : whole.bare().withUnitFromName(KELVIN);
        }
    }

    private Humidity(Format format, TableReader table, Kind kind, Column found, double elevation) {
        this.kind = kind;
        this.elevation = elevation;
        air = format.fields().get(Quantity.AMBIENT_TEMPERATURE);
        if (kind != Kind.RELATIVE && air == null) {
            throw fault(table, found, "gives no humidity without the air's temperature");
        }
        // Where a format flags one column, it flags each in the field after it.
        boolean flagged = format.fields().values().stream().anyMatch(field -> field.flag() != null);
        flag = flagged ? Cells.column(table, "field " + (found.index() + 2)) : null;
        assumed = found.unit().matches("-?");
        column = found.withUnit(kind == Kind.RELATIVE ? share(table, found) : scale(table, found));
        conversion = kind == Kind.RELATIVE
                ? Conversion.NONE
                : PhysicalUnit.parse(column.unit()).to(KELVIN);
    }

    /** Empty if no column is named like that kind. The elevation is the site's, m. */
    static Optional<Humidity> find(Format format, Kind kind, double elevation) {
        try (TableReader table = format.rows().get()) {
            return Fields.byName(table, Quantity.RELATIVE_HUMIDITY, List.of(kind.names.split(" ")), kind::split)
                    .map(found -> new Humidity(format, table, kind, kind.split(found), elevation));
        }
    }

    /** The column that the user names holds the relative humidity, unless its name says otherwise. */
    static Humidity chosen(Format format, String choice, double elevation) {
        try (TableReader table = format.rows().get()) {
            Column found = ColumnChoice.of(choice).in(table);
            Kind kind = Kind.DEW_POINT.begins(found.heading())
                    ? Kind.DEW_POINT
                    : Kind.WET_BULB.begins(found.heading()) ? Kind.WET_BULB : Kind.RELATIVE;
            return new Humidity(format, table, kind, kind.split(found), elevation);
        }
    }

    /** The headings that begin like a name of that kind. */
    static List<String> doubtful(Format format, Kind kind) {
        try (TableReader table = format.rows().get()) {
            return table.headings().stream().filter(kind::begins).toList();
        }
    }

    /** From 0 to 1, or NaN if it is missing. */
    double read(TableReader table) {
        double value = conversion.apply(written(table, column));
        if (kind == Kind.RELATIVE || air == null) {
            return within(table, column.unit().equals("%") ? value / 100 : value);
        }
        double dry = air.read(table);
        if (value < 173.15 || value > dry + ABOVE_AIR) {
            throw table.fault(
                    column,
                    kind.words + "cannot be " + Numbers.quantity(value, "K") + " in air of "
                            + Numbers.quantity(dry, "K") + "; " + REMEDY + " gives another column or unit");
        }
        double reading = Math.min(value, dry);
        double vapour = kind == Kind.WET_BULB ? vapour(dry, reading) : HumidAir.saturationPressure(reading);
        return within(table, vapour / HumidAir.saturationPressure(dry));
    }

    String heading() {
        return Names.quote(column.heading());
    }

    /** For the user. */
    String describe() {
        return INPUT + " from " + kind.words + heading()
                + (column.unit().equals("1") ? " as a fraction" : " in " + column.unit())
                + (assumed ? " (assumed)" : "")
                + (kind == Kind.WET_BULB ? " at the standard pressure of " + Numbers.quantity(elevation, "m") : "");
    }

    /** Pa, from the energy balance of adiabatic saturation at the pressure of the standard atmosphere. */
    private double vapour(double dry, double wet) {
        double pressure = 101_325 * StrictMath.pow(1 - 2.25577e-5 * elevation, 5.25588);
        // Water's molar mass over air's; then heat capacities and the heat of evaporation at 0 degC, in kJ/kg.
        double ratio = 0.622;
        double saturated = ratio * HumidAir.saturationPressure(wet) / (pressure - HumidAir.saturationPressure(wet));
        double latent = 2501 + (1.86 - 4.186) * (wet - ZERO_CELSIUS);
        double water = (latent * saturated - 1.006 * (dry - wet)) / (latent + 1.86 * (dry - wet));
        return pressure * water / (ratio + water);
    }

    private double within(TableReader table, double share) {
        if (share < -0.02 || share > WETTEST) {
            throw table.fault(
                    column,
                    "a relative humidity of " + Numbers.rounded(100 * share, 4) + " % is outside what weather does; "
                            + REMEDY + " gives another column or unit");
        }
        return Math.max(0, Math.min(1, share));
    }

    private double written(TableReader table, Column read) {
        double mark = read.unit().matches("(deg|\u00b0)C") ? 99 : MARK;
        return flag != null && table.number(flag) != 0 ? Double.NaN : Field.written(table, read, mark);
    }

    /** With no unit the whole column decides, since no weather stays below 1.1 % throughout. */
    private String share(TableReader table, Column found) {
        if (found.unit().matches(FRACTION)) {
            return "1";
        }
        if (!assumed && !found.unit().matches(PERCENT)) {
            throw fault(
                    table, found, "is in " + Names.quote(found.unit()) + ", not in % or 1; " + REMEDY + " gives one");
        }
        double most = greatest(table, assumed ? found : found.withUnit("%"));
        if (!assumed && most > 0 && most <= WETTEST) {
            throw fault(
                    table, found, "never passes 1.1 %; if it holds fractions, give --column '" + INPUT + "=COLUMN[1]'");
        }
        return assumed && most <= WETTEST ? "1" : "%";
    }

    /** With no unit it has the scale of the air, unless its size shows that only one of them is in kelvin. */
    private String scale(TableReader table, Column found) {
        double most = greatest(table, found);
        if (assumed) {
            String ofAir = air == null ? "K" : air.column().unit();
            return most > Fields.SURELY_KELVIN ? "K" : ofAir.equals("K") ? "degC" : ofAir;
        }
        if (UnitSpelling.meaning(found.unit()).filter(KELVIN::measuresSameAs).isEmpty()) {
            throw fault(
                    table, found, "is in " + Names.quote(found.unit()) + ", no temperature; " + REMEDY + " gives one");
        }
        return UnitSpelling.mended(found.unit());
    }

    /** Refuses a column of zeros, which is how converters fill a field that they have no data for. */
    private double greatest(TableReader table, Column read) {
        var values = new DoubleSummaryStatistics();
        while (table.nextInAnyOrder()) {
            double value = written(table, read);
            if (!Double.isNaN(value)) {
                values.accept(value);
            }
        }
        if (values.getMin() == 0 && values.getMax() == 0) {
            throw fault(table, read, "is 0 throughout");
        }
        return values.getMax();
    }

    private static BadInputException fault(TableReader table, Column found, String problem) {
        return new BadInputException(table.name() + ", column " + Names.quote(found.heading()) + " " + problem);
    }
}
