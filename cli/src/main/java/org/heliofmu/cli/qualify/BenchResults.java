package org.heliofmu.cli.qualify;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.heliofmu.cli.shell.TextTable;
import org.heliofmu.harness.Json;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.bench.Benchmark;
import org.heliofmu.harness.bench.Measurement;
import org.heliofmu.harness.bench.Setup;

/** The ratios of one run of {@code bench}. One that cannot be measured does not cost the user the others. */
final class BenchResults {
    private final List<Benchmark> chosen;
    private final Map<String, Measurement> measured = new LinkedHashMap<>();

    /** Measures them. */
    BenchResults(List<Benchmark> chosen, Setup setup) {
        this.chosen = chosen;
        for (Benchmark benchmark : chosen) {
            try {
                measured.put(benchmark.name(), benchmark.method().apply(setup));
            } catch (RunFailedException e) {
                setup.listener().note(benchmark.name() + " cannot be measured: " + e.getMessage());
            }
        }
    }

    boolean isComplete() {
        return measured.size() == chosen.size();
    }

    void print(boolean json, PrintWriter out) {
        if (json) {
            Map<String, Double> ratios = new LinkedHashMap<>();
            measured.forEach((name, one) -> ratios.put(name, Double.valueOf(Numbers.rounded(one.ratio(), 3))));
            out.println(Json.line(ratios));
        } else {
            table(chosen).print(out, "");
        }
    }

    TextTable table(List<Benchmark> shown) {
        var table = new TextTable();
        table.add("ratio", "measured", "target", "spread", "from");
        for (Benchmark benchmark : shown) {
            Measurement one = measured.get(benchmark.name());
            if (one == null) {
                table.add(benchmark.name(), "-", benchmark.target(), "-", "not measured");
            } else {
                String target = benchmark.target() + (benchmark.isMetBy(one) ? "" : " (missed)");
                table.add(benchmark.name(), Numbers.rounded(one.ratio(), 3), target, one.spread(), one.basis());
            }
        }
        return table;
    }
}
