package org.heliofmu.harness.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.function.IntFunction;
import org.heliofmu.fmi.loader.CallTrail;
import org.heliofmu.harness.Numbers;

/** Writes a {@code time} column and one plain column a variable, with every digit. The caller closes the writer. */
public final class TableWriter implements Rows {
    private final Writer out;
    private final StringBuilder line = new StringBuilder();

    public TableWriter(Writer out, List<String> names) {
        this.out = out;
        line.append("time");
        names.forEach(name -> line.append(',').append(cell(name)));
        endLine();
    }

    /** Any text as one cell: quoted if need be, and behind an apostrophe if a spreadsheet would run it as a formula. */
    public static String cell(String text) {
        String harmless = text.replaceFirst("^(?=\\s*[=+@-]|[\\t\\r])", "'");
        // A spreadsheet may split at semicolons or tabs too, and would find a formula behind one.
        return harmless.matches("[^,;\\t\"\\r\\n]*+") && harmless.equals(harmless.strip())
                ? harmless
                : '"' + harmless.replace("\"", "\"\"") + '"';
    }

    @Override
    public void add(double time, double[] values) {
        add(time, values.length, k -> Numbers.exact(values[k]));
    }

    /** A row of so many cells, each a number or what {@link #cell} gives. */
    public void add(double time, int count, IntFunction<String> cells) {
        line.setLength(0);
        line.append(Numbers.exact(time));
        for (int k = 0; k < count; k++) {
            line.append(',').append(cells.apply(k));
        }
        endLine();
    }

    private void endLine() {
        try {
            out.append(line.append('\n'));
            if (CallTrail.isKept()) {
                out.flush();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
