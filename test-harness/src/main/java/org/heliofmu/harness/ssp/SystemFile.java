package org.heliofmu.harness.ssp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.fmu.Unpacked;
import org.jspecify.annotations.Nullable;

/** An .ssp archive, unpacked until this is closed, or an .ssd file with whatever lies beside it. */
public final class SystemFile implements AutoCloseable {
    /** The description that an archive is run by. */
    public static final String DEFAULT_ENTRY = "SystemStructure.ssd";

    private static final long MAX_PARAMETER_BYTES = 256 << 20;

    private final Path file;
    private final @Nullable Unpacked archive;
    private final List<Path> parameterFiles = new ArrayList<>();
    private final SystemStructure structure;
    private long parameterBytes;

    private SystemFile(Path file, @Nullable Unpacked archive) {
        this.file = file;
        this.archive = archive;
        Path ssd = archive == null ? file : archive.resolve(DEFAULT_ENTRY);
        if (archive != null && !Files.isRegularFile(ssd)) {
            throw new BadInputException(file + " is not an SSP archive: it has no " + DEFAULT_ENTRY + " at its root");
        }
        String label = archive == null ? file.toString() : label(DEFAULT_ENTRY);
        structure = SsdReader.read(XmlElement.read(ssd, label, SsdReader.ELEMENT), this::parameters);
    }

    /** Reads the structure and its parameters, within the limits of {@code Unpacked} and {@code SafeXml}. */
    public static SystemFile open(Path file) {
        if (file.toString().matches("(?is).*\\.ssd")) {
            return new SystemFile(file, null);
        }
        Unpacked archive = Unpacked.of(file);
        try {
            return new SystemFile(file, archive);
        } catch (RuntimeException e) {
            archive.close();
            throw e;
        }
    }

    /** The structure in a description that names no parameter file. */
    public static SystemStructure parse(byte[] ssd, String label) {
        try {
            return SsdReader.read(
                    XmlElement.read(new ByteArrayInputStream(ssd), label, SsdReader.ELEMENT), (path, root) -> {
                        throw new BadInputException(label + " must hold its parameters, not name " + path);
                    });
        } catch (IOException e) {
            throw new BadInputException("cannot read " + label, e);
        }
    }

    public SystemStructure structure() {
        return structure;
    }

    public boolean isArchive() {
        return archive != null;
    }

    /** The .ssv and .ssm files that were read. */
    public List<Path> parameterFiles() {
        return List.copyOf(parameterFiles);
    }

    /** Where a source lies, whether or not there is such a file. One in an archive cannot lead out of it. */
    public Path resolve(String source) {
        if (archive != null) {
            Path named = archive.resolve(source);
            // Entries whose names are not marked as UTF-8 were unpacked bytewise.
            return Files.exists(named) ? named : archive.resolve(new String(source.getBytes(UTF_8), ISO_8859_1));
        }
        try {
            return file.resolveSibling(source);
        } catch (InvalidPathException e) {
            throw new BadInputException(file + ": " + Names.quote(source) + " cannot name a file here");
        }
    }

    /** What a message calls a source. */
    public String label(String source) {
        return archive == null ? resolve(source).toString() : file + ": " + source;
    }

    @Override
    public void close() {
        if (archive != null) {
            archive.close();
        }
    }

    private XmlElement parameters(String source, String rootName) {
        Path path = resolve(source);
        if (!Files.isRegularFile(path)) {
            throw new BadInputException("cannot read " + label(source) + ": there is no such file");
        }
        parameterFiles.add(path);
        parameterBytes += path.toFile().length();
        if (parameterBytes > MAX_PARAMETER_BYTES) {
            throw new BadInputException(
                    file + " names more than the limit of " + (MAX_PARAMETER_BYTES >> 20) + " MiB of parameter files");
        }
        return XmlElement.read(path, label(source), rootName);
    }
}
