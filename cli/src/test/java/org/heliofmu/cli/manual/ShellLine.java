package org.heliofmu.cli.manual;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds the calls of heliofmu in a line for a POSIX shell. */
final class ShellLine {
    private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|\\$\\([^)]*\\)|[^\\s'\"])+");
    private static final Pattern PROGRAM = Pattern.compile("(\\S*/)?heliofmu(\\.jar|\\.cmd)?");
    private static final Pattern ASSIGNMENT = Pattern.compile("\\w+=.*");

    private ShellLine() {}

    /** The arguments of each call, without their quotes. */
    static List<List<String>> calls(String line) {
        List<List<String>> calls = new ArrayList<>();
        List<String> command = new ArrayList<>();
        for (String word : WORD.matcher(line).results().map(MatchResult::group).toList()) {
            if (word.startsWith("#")) {
                break;
            }
            if (word.matches("&&|\\|\\|?|;|\\d?>>?")) {
                addIfCall(command, calls);
                command = new ArrayList<>();
            } else {
                command.add(word.replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"));
            }
        }
        addIfCall(command, calls);
        return calls;
    }

    private static void addIfCall(List<String> command, List<List<String>> calls) {
        List<String> words = command.stream()
                .dropWhile(word -> ASSIGNMENT.matcher(word).matches() || word.equals("java") || word.equals("-jar"))
                .toList();
        // The program's name alone is a file or a folder, and with a colon it begins a message.
        if (words.size() > 1 && PROGRAM.matcher(words.get(0)).matches()) {
            calls.add(words.subList(1, words.size()));
        }
    }
}
