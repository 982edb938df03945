package org.heliofmu.harness.stress.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.heliofmu.description.DescriptionXml;
import org.heliofmu.fmi.loader.FmuLibrary;

/** The sound files that mutations start from: made-up ones among the resources, and FMUs cut down to what runs. */
final class Samples {
    static final List<String> TABLES = List.of("numbers.csv", "dated.csv", "clock.csv");
    static final List<String> WEATHER =
            List.of("sam.csv", "tmy3.csv", "weather.epw", "pvgis.csv", "surfrad.dat", "midc.csv", "plain.csv");
    static final String VALUES = "values.ssv";
    static final String SYSTEM = "SystemStructure.ssd";

    private Samples() {}

    static byte[] resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Samples.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        }
    }

    /** The description, the source that it names, and this platform's library. The rest is slow to unpack. */
    static Map<String, byte[]> essentials(Path fmu, String model) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        try (var zip = new ZipFile(fmu.toFile())) {
            for (String name : List.of(DescriptionXml.FILE_NAME, FmuLibrary.entryName(model), "sources/model.c")) {
                ZipEntry entry = zip.getEntry(name);
                if (entry == null) {
                    throw new IOException("it has no " + name);
                }
                entries.put(name, zip.getInputStream(entry).readAllBytes());
            }
        }
        return entries;
    }

    static Path fmu(Path folder, String model) {
        return folder.resolve(model + ".fmu");
    }

    static byte[] system(Path folder) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>(Map.of(SYSTEM, resource(SYSTEM), VALUES, resource(VALUES)));
        for (String model : List.of(FileCampaign.FIELD, FileCampaign.GRID)) {
            entries.put(model + ".fmu", Files.readAllBytes(fmu(folder, model)));
        }
        return zip(entries);
    }

    static byte[] zip(Map<String, byte[]> entries) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                var header = new ZipEntry(entry.getKey());
                header.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(header);
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
