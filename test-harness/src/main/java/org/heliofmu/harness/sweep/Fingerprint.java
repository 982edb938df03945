package org.heliofmu.harness.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.codec.digest.DigestUtils;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.fmu.Unpacked;
import org.heliofmu.harness.simulate.Experiment;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.simulate.Signals;

/** Digests of all that decides a sweep's results. They are of contents and values, not of paths and spellings. */
final class Fingerprint {
    private static final int BYTES = 12;

    private final MessageDigest digest = DigestUtils.getSha256Digest();

    private Fingerprint() {}

    /** A digest for each part, under a word that a message can use. */
    static Map<String, String> of(Path fmu, Sweep sweep) {
        Experiment experiment = sweep.plan().experiment();
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put("FMU", part(print -> print.add(fmu)));
        parts.put("times", part(print -> print.add(experiment.start(), experiment.stop(), experiment.step())));
        parts.put("tolerance", part(print -> print.add(experiment.tolerance().orElse(0))));
        parts.put(
                "settings",
                part(print -> sweep.plan().settings().stream()
                        .sorted(Comparator.comparing(
                                setting -> setting.variable().name()))
                        .forEach(print::add)));
        parts.put("inputs", part(print -> print.addInputs(sweep)));
        parts.put("cases", part(print -> {
            for (int run = 0; run < sweep.design().size(); run++) {
                sweep.design().settings(run).forEach(print::add);
            }
        }));
        parts.put("measures", part(print -> sweep.measures().forEach(measure -> print.add(measure.heading()))));
        return parts;
    }

    private static String part(Consumer<Fingerprint> contents) {
        var print = new Fingerprint();
        contents.accept(print);
        return HexFormat.of().formatHex(print.digest.digest(), 0, BYTES);
    }

    private void addInputs(Sweep sweep) {
        try (Signals signals = sweep.plan().signals().get()) {
            signals.variables().forEach(variable -> add(variable.name()));
            double[] values = new double[signals.variables().size()];
            Experiment experiment = sweep.plan().experiment();
            // The first row holds even if it comes after the stop.
            double last = Math.max(signals.nextTime(), experiment.stop() + experiment.resolution());
            while (Double.isFinite(signals.nextTime()) && signals.nextTime() <= last) {
                add(signals.nextTime());
                signals.take(values);
                add(values);
            }
        }
    }

    private void add(Path file) {
        try {
            for (Path part : Unpacked.filesOf(file)) {
                DigestUtils.updateDigest(digest, part);
            }
        } catch (IOException e) {
            throw new BadInputException("cannot read " + file, e);
        }
    }

    private void add(Setting setting) {
        add(setting.variable().name());
        if (setting.variable().type() == Type.STRING) {
            add(setting.text());
        } else {
            add(setting.number());
        }
    }

    private void add(String text) {
        add(text.length());
        digest.update(text.getBytes(UTF_8));
    }

    private void add(double... numbers) {
        for (double number : numbers) {
            digest.update(ByteBuffer.allocate(Double.BYTES).putDouble(number).array());
        }
    }
}
