package org.heliofmu.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.Optional;
import org.heliofmu.Internal;
import org.heliofmu.cli.analyse.CalibrateCommand;
import org.heliofmu.cli.analyse.GovernorCommand;
import org.heliofmu.cli.analyse.LinearizeCommand;
import org.heliofmu.cli.analyse.SweepCommand;
import org.heliofmu.cli.qualify.BenchCommand;
import org.heliofmu.cli.qualify.CheckCommand;
import org.heliofmu.cli.qualify.HostsCommand;
import org.heliofmu.cli.qualify.RegenerateCommand;
import org.heliofmu.cli.qualify.StressCommand;
import org.heliofmu.cli.qualify.ValidateCommand;
import org.heliofmu.cli.qualify.VerifyCommand;
import org.heliofmu.cli.run.ExportCommand;
import org.heliofmu.cli.run.ListCommand;
import org.heliofmu.cli.run.SimulateCommand;
import org.heliofmu.cli.run.WeatherCommand;
import org.heliofmu.cli.shell.Console;
import org.heliofmu.cli.shell.Failures;
import org.heliofmu.cli.shell.ReservedOutput;
import org.heliofmu.cli.shell.RootCommand;
import org.heliofmu.cli.shell.StandardOutput;
import org.heliofmu.cli.shell.Supervisor;
import org.heliofmu.cli.shell.UnreadableFolders;
import org.heliofmu.fmi.loader.CallTrail;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.step.StepperPool;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.TypeConversionException;

/** The root of the commands. */
@Command(
        subcommands = {
            ListCommand.class,
            ExportCommand.class,
            SimulateCommand.class,
            WeatherCommand.class,
            CalibrateCommand.class,
            LinearizeCommand.class,
            GovernorCommand.class,
            SweepCommand.class,
            VerifyCommand.class,
            ValidateCommand.class,
            BenchCommand.class,
            CheckCommand.class,
            HostsCommand.class,
            StressCommand.class,
            RegenerateCommand.class,
            CompletionCommand.class,
            CommandLine.HelpCommand.class
        })
public final class Heliofmu extends RootCommand {
    private Heliofmu(FmuCache cache, boolean terminal) {
        super(cache, terminal, CommandServer.class);
    }

    public static void main(String[] arguments) {
        var err = new PrintWriter(System.err, true);
        // What a user's model prints must not end up among the results.
        System.setOut(System.err);
        Optional<String> obstacle = UnreadableFolders.complaint();
        obstacle.ifPresent(err::println);
        if (obstacle.isPresent() || Supervisor.isNeeded(arguments)) {
            System.exit(obstacle.isPresent() ? Failures.BAD_INPUT : Supervisor.run(Heliofmu.class, err, arguments));
        }
        boolean supervised = Supervisor.sharedFolder().isPresent();
        if (supervised) {
            Supervisor.followSupervisor();
        }
        // System.out would hide a failed write, such as to a full disk.
        OutputStream results = supervised ? ReservedOutput.open() : new FileOutputStream(FileDescriptor.out);
        var out = new PrintWriter(new StandardOutput(results), true, UTF_8);
        Runnable command = () -> {
            int status = Failures.FAILED;
            try {
                status = run(FmuCache.ofUser(), Console.isTerminal(), out, err, arguments);
            } catch (RuntimeException | Error failure) {
                status = Failures.report(failure, err);
            } finally {
                CallTrail.finish();
                System.exit(status);
            }
        };
        new Thread(null, command, "heliofmu", StepperPool.STACK_BYTES).start();
    }

    static int run(FmuCache cache, boolean terminal, PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine commands = commandsFor(arguments, cache, terminal)
                .setOut(out)
                .setErr(err)
                .setParameterExceptionHandler((failure, given) -> Failures.reportUsage(failure))
                .setExecutionExceptionHandler((failure, command, parsed) -> Failures.report(failure, err));
        try {
            int status = commands.execute(arguments);
            if (out.checkError()) {
                err.println("heliofmu: cannot write to standard output");
                return Math.max(status, Failures.FAILED);
            }
            return status;
        } catch (OutOfMemoryError | StackOverflowError | LinkageError | StandardOutput.ReaderLeftException failure) {
            return Failures.report(failure, err);
        } finally {
            err.flush();
        }
    }

    /** The parser of the command line. */
    @Internal
    public static CommandLine commands(FmuCache cache, boolean terminal) {
        return configured(new CommandLine(new Heliofmu(cache, terminal)));
    }

    /** With only the command that is asked for, since reading the options of all takes longer than many a run. */
    private static CommandLine commandsFor(String[] arguments, FmuCache cache, boolean terminal) {
        for (Class<?> type : Heliofmu.class.getAnnotation(Command.class).subcommands()) {
            Command command = type.getAnnotation(Command.class);
            if (arguments.length > 0 && command.name().equals(arguments[0]) && !command.helpCommand()) {
                var root = new RootCommand(cache, terminal, CommandServer.class) {};
                return configured(new CommandLine(root).addSubcommand(new CommandLine(type)));
            }
        }
        return commands(cache, terminal);
    }

    private static CommandLine configured(CommandLine commands) {
        return commands.setExpandAtFiles(false).registerConverter(Double.class, Heliofmu::number);
    }

    /** Java's own parsing would take "1d" for 1, where the user means a day. */
    private static Double number(String text) {
        if (!text.matches(Numbers.DECIMAL)) {
            throw new TypeConversionException(Names.quote(text) + " is not a number like 60 or 1e-4");
        }
        return Double.valueOf(text);
    }
}
