package org.heliofmu.harness.hosts;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.heliofmu.harness.Resources;
import org.heliofmu.harness.table.ResultFile;

/** The manual's page of hosts, versions and results. */
public final class HostPage {
    private HostPage() {}

    public static void write(HostMatrix matrix, Path file) {
        List<List<String>> table = matrix.table();
        String versions = matrix.tools().stream()
                .map(tool -> row(List.of(tool.title(), tool.version().orElse(""))))
                .collect(joining());
        String results = row(table.get(0))
                + row(Collections.nCopies(table.get(0).size(), "---"))
                + table.stream().skip(1).map(HostPage::row).collect(joining());
        ResultFile.write(
                file,
                Resources.text(HostPage.class, "hosts.md")
                        .replace("SYSTEM", System.getProperty("os.name") + " (" + System.getProperty("os.arch") + ")")
                        .replace("VERSIONS\n", versions)
                        .replace("RESULTS\n", results));
    }

    private static String row(List<String> cells) {
        return cells.stream().map(cell -> cell.replace("|", "\\|")).collect(joining(" | ", "| ", " |\n"));
    }
}
