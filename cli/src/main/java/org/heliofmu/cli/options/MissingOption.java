package org.heliofmu.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.heliofmu.Internal;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.table.TableSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that names a table's marks for missing values. */
@Internal
public final class MissingOption {
    @Option(
            names = "--missing",
            paramLabel = "NUMBER",
            description = "Stands for a missing value in the tables, as -9999 may. With none, every number is meant.")
    private List<String> marks = new ArrayList<>();

    /** Null if it is not given. */
    @Nullable
    public List<Double> marks() {
        for (String mark : marks) {
            if (!mark.equals("none") && !mark.matches(Numbers.DECIMAL)) {
                throw new BadInputException("--missing takes a number or none, not " + Names.quote(mark));
            }
        }
        return marks.isEmpty()
                ? null
                : marks.stream()
                        .filter(mark -> !mark.equals("none"))
                        .map(Double::valueOf)
                        .toList();
    }

    public TableSource table(Path file) {
        return TableSource.of(file).withMarks(marks());
    }
}
