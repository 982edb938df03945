package org.heliofmu.cli.qualify;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.heliofmu.cli.shell.Console;
import org.heliofmu.cli.shell.Subcommand;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.stress.calls.CallCampaign;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "calls",
        description = "Makes seeded random sequences of FMI calls, legal or not, in a child process.",
        footer = {"  heliofmu stress calls", "  heliofmu stress calls DissLoop --explain 17"})
final class StressCallsCommand extends Subcommand {
    @Parameters(paramLabel = "FMU", description = "Paths to FMUs, or names of models. Default: every model.")
    private List<String> fmus = new ArrayList<>();

    @Mixin
    private CampaignOptions campaign = new CampaignOptions(PageSection.CALLS, 200, 60);

    @Override
    protected int run(PrintWriter out, Console console) {
        campaign.check();
        List<FmuCache.Found> all = cache().find(fmus.isEmpty() ? ModelChoice.names() : fmus, Map.of(), console);
        return campaign.run(
                scratch -> all.stream()
                        .map(found -> new CampaignOptions.Subject(
                                found.label(), limit -> CallCampaign.of(found.file(), scratch, limit)))
                        .toList(),
                out,
                console);
    }
}
