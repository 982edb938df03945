package org.heliofmu.harness.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.codec.digest.DigestUtils;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.fmu.Unpacked;
import org.heliofmu.harness.simulate.Experiment;
import org.heliofmu.harness.simulate.Plan;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.simulate.Signals;

/** Digests of all that decides a sweep's results. They are of contents and values, not of paths and spellings. */
final class Fingerprint {
    private static final int BYTES = 12;

    private final MessageDigest digest = DigestUtils.getSha256Digest();

    private Fingerprint() {}

    /** A digest for each part, under a word that a message can use. */
    static Map<String, String> of(Path fmu, Sweep sweep) {
        return of(print -> print.add(fmu), sweep);
    }

    static Map<String, String> of(Fmu fmu, Sweep sweep) {
        return fmu.jvmCode()
                .map(code -> of(print -> print.add(code.fingerprint()), sweep))
                .orElseGet(() -> of(fmu.file(), sweep));
    }

    private static Map<String, String> of(Consumer<Fingerprint> code, Sweep sweep) {
        List<Plan> plans = sweep.plans();
        List<Experiment> times = plans.stream().map(Plan::experiment).toList();
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put("FMU", part(code));
        parts.put("times", part(print -> times.forEach(each -> print.add(each.start(), each.stop(), each.step()))));
        parts.put(
                "tolerance",
                part(print -> times.forEach(each -> print.add(each.tolerance().orElse(0)))));
        parts.put("settings", part(print -> plans.forEach(print::addSettings)));
        parts.put("inputs", part(print -> plans.forEach(print::addInputs)));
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

    private void addSettings(Plan plan) {
        plan.settings().stream()
                .sorted(Comparator.comparing(setting -> setting.variable().name()))
                .forEach(this::add);
    }

    private void addInputs(Plan plan) {
        try (Signals signals = plan.signals().get()) {
            signals.variables().forEach(variable -> add(variable.name()));
            StoredSignals.eachRow(signals, plan.experiment(), (values, time) -> {
                add(time);
                add(values);
            });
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
