package org.heliofmu.cli.analyse;

import org.heliofmu.harness.simulate.Experiment;
import org.heliofmu.harness.simulate.Plan;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Words the shared option {@code --stop} for a command whose run only leads to an operating point. */
final class AtOption implements IModelTransformer {
    private static final String STOP = "--stop";

    /** Options with no order have -1, and one that is added would follow --version. */
    private static final int FIRST = -2;

    @Override
    public CommandSpec transform(CommandSpec command) {
        OptionSpec shared = command.findOption(STOP);
        command.remove(shared);
        return command.addOption(shared.toBuilder()
                .names("--at", STOP)
                .order(FIRST)
                .description("Runs to this time, and takes the operating point there. Default: at the start.")
                .build());
    }

    /** Without the option, the run ends where it starts. */
    static Plan toOperatingPoint(Plan plan, CommandSpec command) {
        if (command.commandLine().getParseResult().hasMatchedOption(STOP)) {
            return plan;
        }
        Experiment whole = plan.experiment();
        var instant = new Experiment(whole.start(), whole.start(), whole.step(), whole.tolerance());
        return new Plan(instant, plan.settings(), plan.signals());
    }
}
