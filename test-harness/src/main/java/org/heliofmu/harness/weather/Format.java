package org.heliofmu.harness.weather;

import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.heliofmu.harness.table.Stamp;
import org.heliofmu.harness.table.TableReader;
import org.jspecify.annotations.Nullable;

/**
 * How one weather file is to be read, as its first lines show.
 *
 * @param site as far as the file states it
 * @param clock the zone of the stamps, if the format or the file fixes it; else they are in local standard time
 * @param stamping null for a plain table, which does not say, and whose rows need not be evenly spaced
 * @param rows starts a pass through the file
 * @param stamp reads the current row's stamp
 */
record Format(
        String name,
        @Nullable Site site,
        @Nullable ZoneOffset clock,
        @Nullable Stamping stamping,
        Supplier<TableReader> rows,
        Function<TableReader, Stamp> stamp,
        Map<Quantity, Field> fields) {
    /** A published format fixes the units that its file does not state. */
    Format withKnownUnits() {
        Map<Quantity, Field> known = new EnumMap<>(fields);
        known.replaceAll((quantity, field) -> field.reading() == Field.Reading.ASSUMED
                ? new Field(
                        quantity, field.column(), field.conversion(), field.mark(), field.flag(), Field.Reading.STATED)
                : field);
        return with(known);
    }

    Format with(Map<Quantity, Field> others) {
        return new Format(name, site, clock, stamping, rows, stamp, others);
    }
}
