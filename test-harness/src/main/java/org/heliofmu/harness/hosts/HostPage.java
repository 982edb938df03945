package org.heliofmu.harness.hosts;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import org.heliofmu.harness.Resources;
import org.heliofmu.harness.table.MarkdownTable;
import org.heliofmu.harness.table.ResultFile;

/** The manual's page of hosts, versions and results. */
public final class HostPage {
    private HostPage() {}

    public static void write(HostMatrix matrix, Path file) {
        String versions = matrix.tools().stream()
                .map(tool ->
                        MarkdownTable.row(List.of(tool.title(), tool.version().orElse(""))))
                .collect(joining());
        ResultFile.write(
                file,
                Resources.text(HostPage.class, "hosts.md")
                        .replace("SYSTEM", System.getProperty("os.name") + " (" + System.getProperty("os.arch") + ")")
                        .replace("VERSIONS\n", versions)
                        .replace("RESULTS\n", MarkdownTable.of(matrix.table())));
    }
}
