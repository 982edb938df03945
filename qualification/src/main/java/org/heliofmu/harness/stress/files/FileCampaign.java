package org.heliofmu.harness.stress.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.process.ParentProcess;
import org.heliofmu.harness.stress.isolated.Cases;
import org.heliofmu.harness.stress.isolated.Isolation;

/** Each case is one mutated file, which must give a result or a clear error. */
public final class FileCampaign {
    static final String GRID = "GridArea";
    static final String FIELD = "Ls2Module";

    /** The models that read the files. They are quick, and have every type of parameter, events and balances. */
    public static final List<String> MODELS = List.of(GRID, FIELD, "DrumBoiler", "DissLoopMovingBoundary");

    private final Path folder;

    /** Takes the FMUs of {@link #MODELS}, in that order. Each case leaves its file in the folder. */
    public FileCampaign(List<Path> fmus, Path folder) {
        this.folder = folder.toAbsolutePath();
        for (int i = 0; i < MODELS.size(); i++) {
            String model = MODELS.get(i);
            try {
                Files.write(Samples.fmu(folder, model), Samples.zip(Samples.essentials(fmus.get(i), model)));
            } catch (IOException e) {
                throw new BadInputException("cannot copy " + fmus.get(i) + " to " + folder, e);
            }
        }
    }

    /** The main method of the host must call {@link #serve}. The limit is for each file. */
    public Isolation of(FileKind kind, Class<?> host, Duration limit) {
        return new Isolation(host, folder, List.of(kind.name(), folder.toString()), limit);
    }

    /** The child process, with the arguments of its main method. */
    public static void serve(String[] arguments, Commands commands) throws IOException {
        var parent = new ParentProcess(arguments[0]);
        FileKind kind = FileKind.valueOf(arguments[1]);
        Path folder = Path.of(arguments[2]);
        Cases.serve(parent, kind == FileKind.STATE ? new StateCases(folder) : new CommandCases(kind, folder, commands));
    }
}
