package org.heliofmu.harness.fmu;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.heliofmu.description.DescriptionException;
import org.heliofmu.description.DescriptionXml;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.fmi.loader.FmuLibrary;
import org.heliofmu.fmi.loader.LoaderException;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.RunFailedException;

/** An unpacked FMI 2.0 FMU. Opening it runs none of its code. Close its libraries before it. */
public final class Fmu implements AutoCloseable {
    private final Path file;
    private final Unpacked unpacked;
    private final ModelDescription description;

    private Fmu(Path file, Unpacked unpacked) {
        this.file = file;
        this.unpacked = unpacked;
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

    private Fmu(Fmu original) {
        file = original.file;
        description = original.description;
        unpacked = Unpacked.of(file);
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
        return new Fmu(this);
    }

    public Path file() {
        return file;
    }

    public ModelDescription description() {
        return description;
    }

    /** The unpacked file of this name, if the archive has one. */
    public Optional<Path> entry(String name) {
        return Optional.of(unpacked.resolve(name)).filter(Files::isRegularFile);
    }

    /** The URI that fmi2Instantiate takes. */
    public String resourceLocation() {
        return unpacked.resolve("resources").toUri().toASCIIString();
    }

    /** Loads the library for this platform. The caller closes it. */
    public FmuLibrary load(String modelIdentifier) {
        String name = FmuLibrary.entryName(modelIdentifier);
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
        unpacked.close();
    }
}
