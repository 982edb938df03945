package org.heliofmu.cli.run;

import java.nio.file.Path;
import java.util.List;
import org.heliofmu.cli.options.ReportOption;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.report.RunReport;
import org.heliofmu.harness.table.OutputPlace;
import org.heliofmu.harness.table.TableSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that lays an earlier run over this one. */
final class CompareOption {
    @Option(
            names = "--compare",
            paramLabel = "CSV",
            description = "The result of an earlier run. The report draws both, and their differences.")
    private @Nullable Path earlier;

    void applyTo(RunReport page, ReportOption report, @Nullable Path output) {
        Path file = earlier;
        if (file == null) {
            return;
        }
        if (!report.wanted()) {
            throw new BadInputException("--compare needs --report, on whose page the runs are compared");
        }
        if (output != null) {
            OutputPlace.refuseToOverwrite("--output", output, List.of(file));
        }
        page.compareWith(TableSource.of(file));
    }
}
