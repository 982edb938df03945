package org.heliofmu.harness.fmu;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.heliofmu.Internal;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;

/** A zip archive unpacked into a private temporary folder, which goes when this is closed or the JVM ends. */
public final class Unpacked implements AutoCloseable {
    /** The most bytes that an archive may unpack to. */
    public static final long MAX_BYTES = 2L << 30;
    /** The most entries that an archive may have. */
    public static final int MAX_ENTRIES = 50_000;
    /** The deepest nesting of folders in an archive. */
    public static final int MAX_DEPTH = 50;

    private final Path archive;
    private final Path folder;
    private final Thread cleaner;

    private Unpacked(Path archive, Path folder) {
        this.archive = archive;
        this.folder = folder;
        cleaner = new Thread(() -> FileUtils.deleteQuietly(folder.toFile()));
        Runtime.getRuntime().addShutdownHook(cleaner);
    }

    /** Refuses an archive that is damaged, passes a limit or reaches outside its folder. Links become plain files. */
    public static Unpacked of(Path archive) {
        if (Files.isDirectory(archive)) {
            return copyOf(archive);
        }
        // Names not marked as UTF-8 are read bytewise, because tools disagree on their code page.
        try (var zip = new ZipFile(archive.toAbsolutePath().toFile(), ISO_8859_1)) {
            checkSize(archive, zip);
            var unpacked =
                    new Unpacked(archive, Files.createTempDirectory("heliofmu-").toRealPath());
            try {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    unpacked.extract(zip, entry);
                }
                return unpacked;
            } catch (IOException | RuntimeException e) {
                unpacked.close();
                throw e;
            }
        } catch (ZipException e) {
            throw new BadInputException(archive + " is not a zip archive, or is damaged", e);
        } catch (IOException e) {
            throw new BadInputException("cannot unpack " + archive, e);
        }
    }

    /** A file by itself, or those in a folder at any depth, in the order of their names and within the limits. */
    @Internal
    public static List<Path> filesOf(Path place) throws IOException {
        try (Stream<Path> all = Files.walk(place, MAX_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> files = all.filter(Files::isRegularFile)
                    .limit(MAX_ENTRIES + 1)
                    .sorted()
                    .toList();
            if (files.size() > MAX_ENTRIES) {
                throw new BadInputException(place + " has more than the limit of " + MAX_ENTRIES + " entries");
            }
            return files;
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
    }

    /** An FMU that is unpacked already is copied, since each of its instances may need a library of its own. */
    private static Unpacked copyOf(Path folder) {
        Unpacked copy = null;
        try {
            List<Path> files = filesOf(folder);
            if (files.stream()
                            .mapToDouble(file -> file.toAbsolutePath().toFile().length())
                            .sum()
                    > MAX_BYTES) {
                throw new BadInputException(folder + " holds more than the limit of " + (MAX_BYTES >> 30) + " GiB");
            }
            copy = new Unpacked(folder, Files.createTempDirectory("heliofmu-").toRealPath());
            for (Path file : files) {
                Path target = copy.resolve(folder.relativize(file).toString());
                Files.createDirectories(target.getParent());
                Files.copy(file, target);
            }
            return copy;
        } catch (IOException e) {
            Optional.ofNullable(copy).ifPresent(Unpacked::close);
            throw new BadInputException("cannot read " + folder, e);
        }
    }

    /** Where an entry of this name lies, whether or not there is one. A name that leads outside is refused. */
    public Path resolve(String entryName) {
        try {
            Path path = folder.resolve(entryName.replace('\\', '/')).normalize();
            if (!path.startsWith(folder)) {
                throw fault(entryName, "leads outside the archive's folder");
            }
            if (path.getNameCount() - folder.getNameCount() > MAX_DEPTH) {
                throw fault(entryName, "is nested deeper than the limit of " + MAX_DEPTH);
            }
            return path;
        } catch (InvalidPathException e) {
            throw fault(entryName, "is not a valid file name here");
        }
    }

    @Override
    public void close() {
        FileUtils.deleteQuietly(folder.toFile());
        try {
            Runtime.getRuntime().removeShutdownHook(cleaner);
        } catch (IllegalStateException alreadyShuttingDown) {
            return;
        }
    }

    private static void checkSize(Path archive, ZipFile zip) {
        if (zip.size() > MAX_ENTRIES) {
            throw new BadInputException(archive + " has more than the limit of " + MAX_ENTRIES + " entries");
        }
        if (zip.stream()
                        .mapToDouble(entry -> Math.abs((double) entry.getSize()))
                        .sum()
                > MAX_BYTES) {
            throw new BadInputException(archive + " unpacks to more than the limit of " + (MAX_BYTES >> 30) + " GiB");
        }
    }

    private void extract(ZipFile zip, ZipEntry entry) throws IOException {
        Path target = resolve(entry.getName());
        if (entry.isDirectory() || entry.getName().endsWith("\\")) {
            Files.createDirectories(target);
            return;
        }
        var checksum = new CRC32();
        Files.createDirectories(target.getParent());
        try (InputStream in = new CheckedInputStream(zip.getInputStream(entry), checksum);
                OutputStream out = Files.newOutputStream(target, CREATE_NEW)) {
            // Never more than the stated size is written, so the limit holds even if the archive lies.
            IOUtils.copyLarge(in, out, 0, Math.max(0, entry.getSize()));
            if (in.read() >= 0 || checksum.getValue() != entry.getCrc()) {
                throw fault(entry.getName(), "is damaged: its size or checksum is wrong");
            }
        } catch (FileAlreadyExistsException e) {
            throw fault(entry.getName(), "is there twice");
        }
    }

    private BadInputException fault(String entryName, String problem) {
        return new BadInputException(archive + ": the entry " + Names.quote(entryName) + " " + problem);
    }
}
