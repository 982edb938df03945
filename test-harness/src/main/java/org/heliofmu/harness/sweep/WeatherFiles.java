package org.heliofmu.harness.sweep;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.description.ScalarVariable.Variability;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.simulate.Setting;

/** The weather file as a factor. To the design, the table and the page it is a String parameter, which no FMU is given. */
public final class WeatherFiles {
    /** The most files of one sweep, since each is read before the first run. */
    public static final int MAX_FILES = 10_000;

    static final ScalarVariable VARIABLE = new ScalarVariable(
            "weather",
            -1,
            "The weather file of a sweep's run",
            Type.STRING,
            Causality.PARAMETER,
            Variability.FIXED,
            "",
            false,
            Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            1,
            "",
            Map.of());

    private WeatherFiles() {}

    /** Whether a varied name means the weather file. A variable of that name that can be set comes first. */
    public static boolean areMeant(ModelDescription model, String name) {
        return name.equals(VARIABLE.name())
                && model.variable(name).filter(ScalarVariable::settable).isEmpty();
    }

    /** Reads a list like {@code a.epw,years/*.csv}. A file's name may hold {@code *} and {@code ?}; its matches are sorted. */
    public static Factor parse(String text) {
        List<Setting> files = new ArrayList<>();
        for (String item : text.split(",", -1)) {
            matches(item, "--vary weather=" + Names.quote(text))
                    .forEach(file -> files.add(new Setting(VARIABLE, file, Double.NaN)));
            if (files.size() > MAX_FILES) {
                throw new BadInputException("--vary weather names more than the limit of " + MAX_FILES + " files");
            }
        }
        return new Factor(text, List.copyOf(files), false, false);
    }

    static boolean isVariedBy(Factor factor) {
        return factor.variable().equals(VARIABLE);
    }

    private static List<String> matches(String item, String place) {
        if (item.isBlank()) {
            throw new BadInputException(place + ": a file's name is empty");
        }
        String folder = item.substring(0, Math.max(item.lastIndexOf('/'), item.lastIndexOf(File.separatorChar)) + 1);
        String pattern = item.substring(folder.length());
        try {
            if (!pattern.matches("(?s).*[*?].*") || new File(item).exists()) {
                if (Files.isDirectory(Path.of(item))) {
                    throw new BadInputException(place + ": " + item + " is a folder; name its files as in years/*.csv");
                }
                return List.of(item);
            }
            List<String> found = filesIn(folder, pattern);
            if (found.isEmpty()) {
                throw new BadInputException(place + ": no file matches " + item);
            }
            return found;
        } catch (InvalidPathException e) {
            throw new BadInputException(place + ": " + Names.quote(item) + " cannot name a file here");
        }
    }

    /** As in a shell, a wildcard passes over hidden files. */
    private static List<String> filesIn(String folder, String pattern) {
        try (Stream<Path> all = Files.list(Path.of(folder))) {
            return all.filter(Files::isRegularFile)
                    .map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> FilenameUtils.wildcardMatch(name, pattern))
                    .filter(name -> !name.startsWith(".") || pattern.startsWith("."))
                    .limit(MAX_FILES + 1)
                    .sorted()
                    .map(name -> folder + name)
                    .toList();
        } catch (IOException e) {
            throw new BadInputException("cannot read the folder " + folder, e);
        }
    }
}
