package org.heliofmu.harness.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.heliofmu.fmi.loader.CallTrail.Call;
import org.heliofmu.harness.BadInputException;

/**
 * The runs of a sweep during which its process has died, as its supervisor notes them for the next attempt.
 *
 * @param suspects were under way beside others, and are to be run alone
 * @param guilty crashed while alone, with the message
 */
public record Crashes(Set<Integer> suspects, Map<Integer, String> guilty) {
    /** Of a first attempt. */
    public static final Crashes NONE = new Crashes(Set.of(), Map.of());

    private static final String FILE = "crashes";

    /** Says whether another attempt would come further. */
    public static boolean note(Path folder, List<Call> calls, String message) throws IOException {
        List<Integer> runs =
                calls.stream().map(Call::run).filter(run -> run >= 0).toList();
        Crashes known = in(folder);
        boolean alone = runs.size() == 1;
        if (alone ? known.guilty.containsKey(runs.get(0)) : known.suspects.containsAll(runs)) {
            return false;
        }
        List<String> lines =
                runs.stream().map(run -> run + "\t" + (alone ? message : "")).toList();
        Files.write(folder.resolve(FILE), lines, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        return true;
    }

    /** What has been noted in a folder. */
    public static Crashes in(Path folder) {
        Path file = folder.resolve(FILE);
        var crashes = new Crashes(new TreeSet<>(), new TreeMap<>());
        try {
            for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
                String[] parts = line.split("\t", 2);
                crashes.suspects.add(Integer.valueOf(parts[0]));
                if (!parts[1].isEmpty()) {
                    crashes.guilty.put(Integer.valueOf(parts[0]), parts[1]);
                }
            }
        } catch (IOException e) {
            throw new BadInputException("cannot read " + file, e);
        }
        return crashes;
    }
}
