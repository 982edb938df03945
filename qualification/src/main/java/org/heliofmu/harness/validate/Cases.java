package org.heliofmu.harness.validate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.heliofmu.harness.BadInputException;
import org.jspecify.annotations.Nullable;

/** Where a group lists its cases. Listing computes nothing: all work belongs in the cases' methods. */
final class Cases {
    private final List<Case> listed = new ArrayList<>();
    private final @Nullable Path dataFolder;

    Cases(@Nullable Path dataFolder) {
        this.dataFolder = dataFolder;
    }

    /** For the cases whose figures have this origin and source. */
    From from(Origin origin, Source source) {
        return (name, unit, expected, method) -> {
            var added = new Case(name, unit, expected, origin, source, method);
            listed.add(added);
            return added;
        };
    }

    /** For the checks of a model on itself. */
    From invariants() {
        return from(Origin.INVARIANT, Source.OURS);
    }

    /** A file of the data folder, to be asked for within a case's method. Without a folder that case is not run. */
    Path data(String relativePath) {
        if (dataFolder == null) {
            throw new NoDataException();
        }
        Path file = dataFolder.resolve(relativePath);
        if (!Files.isRegularFile(file)) {
            throw new BadInputException("the data folder " + dataFolder + " has no file " + relativePath);
        }
        return file;
    }

    /** The weather that was measured at Golden, Colorado, on 17 May 2012. As {@link #data}, it needs the folder. */
    List<DataRows.Row> cloudyDay() {
        return DataRows.read(data("weather/cloudy_day_golden_2012-05-17.csv"));
    }

    List<Result> run() {
        return listed.stream().map(Case::run).toList();
    }

    /** Adds cases of one origin and source. */
    @FunctionalInterface
    interface From {
        /** The unit is that of both the expected and the obtained value; empty for a pure number. */
        Case add(String name, String unit, Expected expected, DoubleSupplier method);
    }

    /** Ends a case that needs the data folder. */
    static final class NoDataException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
