package org.heliofmu.harness.stress.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliofmu.description.DescriptionXml;
import org.heliofmu.harness.stress.isolated.Cases;
import org.heliofmu.harness.stress.isolated.Fault;
import org.heliofmu.harness.stress.isolated.Outcome;
import org.heliofmu.harness.sweep.Journal;

/** Gives mutated files to commands. Runs have a stated length, since a file may rightly ask for a long one. */
final class CommandCases implements Cases {
    private static final int LONGEST_LINE = 2000;
    private static final Pattern NOT_FINITE = Pattern.compile("(?m)(^|,)-?(NaN|Infinity|inf|nan)(,|$)");
    private static final Pattern JOURNAL_ENTRY = Pattern.compile("(?m)^\\w+(\\t[^\\n]*)");
    private static final String SHORT_RUN = " --start 0 --stop 1 --step 0.5";
    private static final String SWEEP =
            "sweep %GridArea.fmu --vary load=14..16MW:4 --jobs 1 --report %sweep.html -o %sweep.csv" + SHORT_RUN;

    private final FileKind kind;
    private final Path folder;
    private final Commands commands;
    private final List<Sample> samples = new ArrayList<>();

    /** In the command, % stands for the folder. */
    private record Sample(String file, byte[] sound, String command) {}

    /** Throws unless each sample, as it is, gives a result: a campaign that refuses all would show nothing. */
    CommandCases(FileKind kind, Path folder, Commands commands) throws IOException {
        this.kind = kind;
        this.folder = folder;
        this.commands = commands;
        addSamples();
        for (Sample sample : samples) {
            Commands.Reply reply = use(sample, sample.sound(), step -> {});
            if (reply.status() != 0) {
                throw new Fault("the sound " + sample.file() + " is refused: "
                        + (reply.err() + reply.out()).replace('\n', ' '));
            }
        }
    }

    private void addSamples() throws IOException {
        switch (kind) {
            case TABLE -> {
                for (String table : Samples.TABLES) {
                    add(table, "simulate %GridArea.fmu --step 1e5 --stop 2e5 --input %" + table);
                }
                byte[] result = run("simulate %GridArea.fmu" + SHORT_RUN).out().getBytes(ISO_8859_1);
                samples.add(new Sample("result.csv", result, "verify %GridArea.fmu --reference %result.csv"));
            }
            case WEATHER -> {
                for (String file : Samples.WEATHER) {
                    String site = file.equals("midc.csv") || file.equals("plain.csv") ? " --site 35,-117,-8" : "";
                    add(file, "simulate %Ls2Module.fmu --start 10:00 --stop 12:00 --step 1h --weather %" + file + site);
                }
            }
            case SSV -> add(Samples.VALUES, "simulate %Ls2Module.fmu --parameters %" + Samples.VALUES + SHORT_RUN);
            case SSD -> {
                Files.write(folder.resolve(Samples.VALUES), Samples.resource(Samples.VALUES));
                add(Samples.SYSTEM, "simulate %" + Samples.SYSTEM + SHORT_RUN);
            }
            case SSP ->
                samples.add(new Sample("system.ssp", Samples.system(folder), "simulate %system.ssp" + SHORT_RUN));
            case DESCRIPTION -> {
                for (String model : List.of(FileCampaign.GRID, FileCampaign.FIELD)) {
                    byte[] xml = Objects.requireNonNull(essentials(model).get(DescriptionXml.FILE_NAME));
                    samples.add(new Sample(model, xml, "simulate %mutated.fmu --report %run.html" + SHORT_RUN));
                    samples.add(new Sample(model, xml, "check %mutated.fmu --no-run"));
                }
            }
            default -> samples.add(new Sample("sweep.csv.journal", journal(), SWEEP));
        }
    }

    private void add(String resource, String command) throws IOException {
        samples.add(new Sample(resource, Samples.resource(resource), command));
    }

    /** A sweep deletes its journal at the end, but not a second link to it. */
    private byte[] journal() throws IOException {
        Path link = Files.write(folder.resolve("sound.journal"), new byte[0]);
        Path journal = Journal.beside(folder.resolve("sweep.csv"));
        Files.deleteIfExists(journal);
        Files.createLink(journal, link);
        run(SWEEP);
        return Files.readAllBytes(link);
    }

    @Override
    public Outcome run(SplittableRandom random, Consumer<String> trace) throws IOException {
        var mutator = new Mutator(random, trace);
        Sample sample = mutator.oneOf(samples);
        UnaryOperator<byte[]> mutation =
                switch (kind) {
                    case TABLE, WEATHER -> mutator::table;
                    case SSP -> mutator::zip;
                    case JOURNAL -> sound -> mutator.oneIn(5) ? mutator.table(sound) : sealed(mutator.table(sound));
                    default -> mutator::xml;
                };
        Commands.Reply reply = use(sample, mutation.apply(sample.sound()), trace);
        (reply.err() + reply.out()).lines().limit(10).forEach(line -> trace.accept("    " + line));
        return judge(reply);
    }

    private Commands.Reply use(Sample sample, byte[] bytes, Consumer<String> trace) throws IOException {
        if (kind == FileKind.DESCRIPTION) {
            Map<String, byte[]> entries = essentials(sample.file());
            entries.put(DescriptionXml.FILE_NAME, bytes);
            Files.write(folder.resolve("mutated.fmu"), Samples.zip(entries));
        } else {
            Files.write(folder.resolve(sample.file()), bytes);
        }
        trace.accept("heliofmu " + sample.command().replace("%", ""));
        return run(sample.command());
    }

    private Map<String, byte[]> essentials(String model) throws IOException {
        return Samples.essentials(Samples.fmu(folder, model), model);
    }

    private Commands.Reply run(String command) {
        return commands.run(Arrays.stream(command.split(" "))
                .map(word ->
                        word.startsWith("%") ? folder.resolve(word.substring(1)).toString() : word)
                .toList());
    }

    private static byte[] sealed(byte[] journal) {
        return JOURNAL_ENTRY
                .matcher(new String(journal, ISO_8859_1))
                .replaceAll(line -> Matcher.quoteReplacement(Journal.checksum(line.group(1)) + line.group(1)))
                .getBytes(ISO_8859_1);
    }

    private static Outcome judge(Commands.Reply reply) {
        // A result may have any names, but a failed check gives its reasons on standard output.
        String messages = reply.status() == 0 ? reply.err() : reply.err() + reply.out();
        messages.lines().forEach(Fault::ifInternal);
        reply.err().lines().filter(line -> line.length() > LONGEST_LINE).forEach(line -> {
            throw new Fault("a message has " + line.length() + " characters: " + line);
        });
        if (reply.status() != 0) {
            return messages.isBlank() ? Outcome.faulty("it failed and gave no reason") : Outcome.REFUSED;
        }
        return reply.out().lines().skip(1).anyMatch(NOT_FINITE.asPredicate())
                ? Outcome.faulty("it succeeded, and gave a value that is not finite")
                : Outcome.SERVED;
    }
}
