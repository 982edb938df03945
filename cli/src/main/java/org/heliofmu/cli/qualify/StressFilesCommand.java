package org.heliofmu.cli.qualify;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.heliofmu.cli.shell.Console;
import org.heliofmu.cli.shell.Subcommand;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.stress.files.FileCampaign;
import org.heliofmu.harness.stress.files.FileKind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "files",
        description = "Gives seeded mutations of each kind of file to what reads it, in a child process.",
        footer = {"  heliofmu stress files", "  heliofmu stress files weather --explain 17 --keep case17"})
final class StressFilesCommand extends Subcommand {
    private static final List<String> KINDS = Arrays.stream(FileKind.values())
            .map(kind -> kind.name().toLowerCase(Locale.ROOT))
            .toList();

    @Parameters(
            paramLabel = "KIND",
            description = "table, weather, ssv, ssd, ssp, description, journal or state. Default: all.")
    private List<String> kinds = new ArrayList<>();

    @Mixin
    private CampaignOptions campaign = new CampaignOptions(PageSection.FILES, 1000, 20);

    @Option(names = "--keep", paramLabel = "DIR", description = "A new folder, in which the last case's files stay.")
    private @Nullable Path kept;

    @Option(names = "--fmus", paramLabel = "DIR", description = "Takes the FMUs from this export, not from the cache.")
    private @Nullable Path export;

    @Override
    protected int run(PrintWriter out, Console console) {
        campaign.check();
        for (String kind : kinds) {
            if (!KINDS.contains(kind)) {
                throw new BadInputException("there is no kind of file " + Names.quote(kind) + Names.hint(kind, KINDS));
            }
        }
        Path from = export;
        List<String> words = FileCampaign.MODELS.stream()
                .map(model ->
                        from == null ? model : from.resolve(model + ".fmu").toString())
                .toList();
        List<Path> fmus = cache().find(words, Map.of(), console).stream()
                .map(FmuCache.Found::file)
                .toList();
        return kept == null
                ? campaign.run(scratch -> subjects(fmus, scratch), out, console)
                : campaign.run(subjects(fmus, newFolder(kept)), out, console);
    }

    private List<CampaignOptions.Subject> subjects(List<Path> fmus, Path folder) {
        var files = new FileCampaign(fmus, folder);
        return (kinds.isEmpty() ? KINDS : kinds)
                .stream()
                        .map(kind -> new CampaignOptions.Subject(
                                kind,
                                limit -> files.of(FileKind.values()[KINDS.indexOf(kind)], commandServer(), limit)))
                        .toList();
    }

    private static Path newFolder(Path folder) {
        if (Files.exists(folder)) {
            throw new BadInputException("--keep needs a new folder, and " + folder + " exists");
        }
        try {
            return Files.createDirectories(folder);
        } catch (IOException e) {
            throw new BadInputException("cannot make " + folder, e);
        }
    }
}
