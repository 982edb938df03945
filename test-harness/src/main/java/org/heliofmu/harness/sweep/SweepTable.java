package org.heliofmu.harness.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.sweep.RunResult.Status;
import org.heliofmu.harness.table.TableWriter;

/** A finished sweep: the result of each run, in the order of its design. */
public record SweepTable(Sweep sweep, List<RunResult> results) {
    private static final int FORMAT = 2;

    public long count(Status status) {
        return results.stream().filter(result -> result.status() == status).count();
    }

    /** Such as "12 runs, of which 2 failed". */
    public String tally() {
        List<String> others = new ArrayList<>();
        if (count(Status.FAILED) > 0) {
            others.add(count(Status.FAILED) + " failed");
        }
        if (count(Status.ENDED) > 0) {
            others.add(count(Status.ENDED) + " ended early");
        }
        long warned = results.stream()
                .filter(r -> r.status() == Status.OK && !r.isClean())
                .count();
        if (warned > 0) {
            others.add(warned + " finished with warnings");
        }
        return results.size()
                + (results.size() == 1 ? " run" : " runs")
                + (others.isEmpty() ? "" : ", of which " + String.join(" and ", others));
    }

    /** Writes CSV in the FMU's units, one line a run. Gives the writer back, still open. */
    public Writer write(Writer out) {
        List<String> cells = new ArrayList<>(List.of("run"));
        sweep.design()
                .factors()
                .forEach(factor -> cells.add(TableWriter.cell(factor.variable().name())));
        sweep.measures().forEach(measure -> cells.add(TableWriter.cell(measure.heading())));
        cells.addAll(List.of("status", "message", "format", "warningCount", "warnings"));
        endLine(cells, out);
        for (int run = 0; run < results.size(); run++) {
            RunResult result = results.get(run);
            cells.add(String.valueOf(run + 1));
            sweep.design().settings(run).forEach(setting -> cells.add(cell(setting)));
            for (int i = 0; i < sweep.measures().size(); i++) {
                cells.add(result.status() == Status.FAILED ? "" : Numbers.exact(result.figures()[i]));
            }
            cells.add(result.status().word());
            cells.add(line(result.message()));
            cells.add(String.valueOf(FORMAT));
            cells.add(String.valueOf(result.eachWarning().size()));
            cells.add(line(String.join(" | ", result.warnings())));
            endLine(cells, out);
        }
        return out;
    }

    private static String line(String text) {
        return text.isEmpty() ? "" : TableWriter.cell(text.replaceAll("\\s+", " "));
    }

    private static String cell(Setting setting) {
        return setting.variable().type() == Type.STRING
                ? TableWriter.cell(setting.text())
                : Numbers.exact(setting.number());
    }

    private static void endLine(List<String> cells, Writer out) {
        try {
            out.write(String.join(",", cells) + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        cells.clear();
    }
}
