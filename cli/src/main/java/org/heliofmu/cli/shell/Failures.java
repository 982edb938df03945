package org.heliofmu.cli.shell;

import java.io.PrintWriter;
import org.heliofmu.Internal;
import org.heliofmu.builder.BuildFailedException;
import org.heliofmu.builder.InvalidExportException;
import org.heliofmu.description.DescriptionException;
import org.heliofmu.description.Reasons;
import org.heliofmu.fmi.loader.LoaderException;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.model.ModelException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns every failure into a message and an exit status. */
@Internal
public final class Failures {
    public static final int FAILED = 1;
    public static final int BAD_INPUT = 2;

    private Failures() {}

    public static int report(Throwable failure, PrintWriter err) {
        if (failure instanceof StandardOutput.ReaderLeftException) {
            return FAILED;
        }
        boolean badInput = failure instanceof BadInputException
                || failure instanceof InvalidExportException
                || failure instanceof DescriptionException
                || failure instanceof ModelException;
        boolean foreseen = badInput
                || failure instanceof RunFailedException
                || failure instanceof BuildFailedException
                || failure instanceof LoaderException;
        if (foreseen) {
            err.println(Console.shortened("heliofmu: " + Reasons.of(failure)));
        } else if (failure instanceof OutOfMemoryError) {
            err.println("heliofmu: Java ran out of memory; JAVA_OPTS=-Xmx4g gives it more");
        } else {
            err.println("heliofmu: internal error: " + failure + " (HELIOFMU_DEBUG=1 shows where)");
        }
        if (System.getenv("HELIOFMU_DEBUG") != null) {
            failure.printStackTrace(err);
        }
        return badInput ? BAD_INPUT : FAILED;
    }

    public static int reportUsage(ParameterException failure) {
        CommandLine command = failure.getCommandLine();
        PrintWriter err = command.getErr();
        if (command.getParent() == null && !(failure instanceof UnmatchedArgumentException)) {
            command.usage(err);
            return BAD_INPUT;
        }
        err.println("heliofmu: " + failure.getMessage());
        UnmatchedArgumentException.printSuggestions(failure, err);
        err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }
}
