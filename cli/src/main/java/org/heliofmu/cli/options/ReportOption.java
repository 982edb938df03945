package org.heliofmu.cli.options;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.heliofmu.Internal;
import org.heliofmu.cli.shell.TypedCommand;
import org.heliofmu.cli.shell.Version;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.report.Page;
import org.heliofmu.harness.table.OutputPlace;
import org.heliofmu.harness.table.ResultFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The option of every command that can show its result as a page. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
@Internal
public final class ReportOption {
    private static final String NAME = "--report";
    private static final String DOCTYPE = "<!DOCTYPE html>";

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = NAME, paramLabel = "HTML", description = "Also writes one self-contained page with zoomable plots.")
    private @Nullable Path file;

    public boolean wanted() {
        return file != null;
    }

    /** Before the work: refuses a place that cannot be written, or a file that the command line also names. */
    public void check() {
        check(List.of());
    }

    /** As {@link #check()}, for a command that also reads files which the command line does not name. */
    public void check(Collection<Path> read) {
        Path target = file;
        if (target == null) {
            return;
        }
        OutputPlace.check(NAME, target, read);
        for (ArgSpec argument : command.commandLine().getParseResult().matchedArgs()) {
            if (!argument.equals(command.findOption(NAME))) {
                argument.originalStringValues().forEach(text -> refuseToOverwrite(target, text));
            }
        }
        // With its name forgotten, as in "verify --report *.fmu", the page would take the place of the first FMU.
        if (Files.isRegularFile(target) && !isPage(target)) {
            throw new BadInputException(NAME + " would overwrite " + target + ", which is not an HTML page");
        }
    }

    /** Makes the page only if it is wanted, and adds the command line to it. */
    public void write(Supplier<Page> page, Listener listener) {
        Path target = file;
        if (target == null) {
            return;
        }
        String program = new Version().getVersion()[0];
        ResultFile.write(
                target, page.get().madeBy(program, TypedCommand.of(command)).html());
        listener.note("Wrote the report to " + target);
    }

    /** As {@link #write}, but a page that cannot be written does not hide the failure that is on its way. */
    public void writeAfterFailure(Supplier<Page> page, Listener listener) {
        try {
            write(page, listener);
        } catch (BadInputException e) {
            listener.note("heliofmu: " + e.getMessage());
        }
    }

    private static boolean isPage(Path file) {
        if (file.toString().matches("(?is).*\\.html?")) {
            return true;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(DOCTYPE.length()), US_ASCII).equals(DOCTYPE);
        } catch (IOException e) {
            throw new BadInputException("cannot read " + file, e);
        }
    }

    private static void refuseToOverwrite(Path target, String argument) {
        try {
            OutputPlace.refuseToOverwrite(NAME, target, List.of(Path.of(argument)));
        } catch (InvalidPathException namesNoFile) {
            return;
        }
    }
}
