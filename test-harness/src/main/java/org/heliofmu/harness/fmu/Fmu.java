package org.heliofmu.harness.fmu;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.heliofmu.Internal;
import org.heliofmu.description.DescriptionException;
import org.heliofmu.description.DescriptionXml;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.fmi.loader.FmuLibrary;
import org.heliofmu.fmi.loader.LoaderException;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.RunFailedException;
import org.jspecify.annotations.Nullable;

/**
 * An unpacked FMI 2.0 FMU, or a model that the JVM runs as its FMU would. Opening an archive runs none of its code. Close
 * its libraries before it.
 */
public final class Fmu implements AutoCloseable {
    private final Path file;
    private final @Nullable Unpacked unpacked;
    private final @Nullable JvmCode code;
    private final ModelDescription description;

    private Fmu(Path file, Unpacked unpacked) {
        this.file = file;
        this.unpacked = unpacked;
        code = null;
        Path xml = entry(DescriptionXml.FILE_NAME)
                .orElseThrow(() -> new BadInputException(
                        file + " is not an FMU: it has no " + DescriptionXml.FILE_NAME + " at its root"));
        try (InputStream in = Files.newInputStream(xml)) {
            description = ModelDescription.read(in, file + ": " + DescriptionXml.FILE_NAME);
        } catch (IOException e) {
            throw new BadInputException("cannot read " + file, e);
        } catch (DescriptionException e) {
            throw new BadInputException(String.valueOf(e.getMessage()));
        }
    }

    private Fmu(Path file, ModelDescription description, @Nullable Unpacked unpacked, @Nullable JvmCode code) {
        this.file = file;
        this.description = description;
        this.unpacked = unpacked;
        this.code = code;
    }

    /** It holds no files, and so need not be closed. The path is where the model came from. */
    @Internal
    public static Fmu onJvm(Path origin, ModelDescription description, JvmCode code) {
        return new Fmu(origin, description, null, code);
    }

    /** Unpacks within the limits of {@link Unpacked}, and reads the model description. */
    public static Fmu open(Path file) {
        Unpacked unpacked = Unpacked.of(file);
        try {
            return new Fmu(file, unpacked);
        } catch (RuntimeException e) {
            unpacked.close();
            throw e;
        }
    }

    /** Unpacks the archive once more. The libraries of the copy share no global data with those of this FMU. */
    public Fmu copy() {
        return code == null
                ? new Fmu(file, description, Unpacked.of(file), null)
                : onJvm(file, description, code.copy());
    }

    public Path file() {
        return file;
    }

    /** Empty for an archive or a folder. */
    @Internal
    public Optional<JvmCode> jvmCode() {
        return Optional.ofNullable(code);
    }

    public ModelDescription description() {
        return description;
    }

    /** The unpacked file of this name, if the archive has one. */
    public Optional<Path> entry(String name) {
        return Optional.ofNullable(unpacked).map(files -> files.resolve(name)).filter(Files::isRegularFile);
    }

    /** The URI that fmi2Instantiate takes. */
    public String resourceLocation() {
        return unpacked == null ? "" : unpacked.resolve("resources").toUri().toASCIIString();
    }

    /** Loads the library for this platform. The caller closes it. */
    public FmuLibrary load(String modelIdentifier) {
        if (code != null) {
            return code.load();
        }
        String name = FmuLibrary.entryName(modelIdentifier, one -> entry(one).isPresent());
        Path library = entry(name)
                .orElseThrow(() -> new BadInputException(file + " cannot run on this platform: it has no " + name));
        try {
            return FmuLibrary.load(library);
        } catch (LoaderException e) {
            throw new RunFailedException(file + ": " + e.getMessage(), e);
        }
    }

    @Override
    public void close() {
        if (unpacked != null) {
            unpacked.close();
        }
    }
}
