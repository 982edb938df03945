package org.heliofmu.harness.sweep;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.function.Uncheck;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.fmu.Unpacked;
import org.heliofmu.harness.process.ChildProcess;
import org.heliofmu.harness.simulate.Experiment;
import org.heliofmu.harness.simulate.Plan;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.simulate.Signals;

/**
 * The files that a worker needs: the FMU, the sweep with its inputs, and our own jars. They share no file system with the
 * user. The code travels with the data, so the layout needs no version.
 */
final class Parcel {
    static final String FMU = "model.fmu";
    static final String SWEEP = "sweep.zip";

    private static final String CONTENTS = "contents";
    private static final String INPUTS = "inputs-";
    private static final ObjectInputFilter ONLY_CONTENTS =
            ObjectInputFilter.Config.createFilter(Parcel.class.getPackageName() + ".*;java.lang.*;java.util.*;!*");

    /** A variable is given by its place in the model description, and the weather file by -1. */
    private record Value(int variable, String text, double number) implements Serializable {}

    private record Varied(String text, List<Value> levels, boolean sampled, boolean log) implements Serializable {}

    private record Measured(int variable, Statistic statistic) implements Serializable {}

    /** The tolerance is 0 if it is left to the model. */
    private record Planned(
            double start, double stop, double step, double tolerance, List<Value> settings, List<Integer> driven)
            implements Serializable {}

    private record Contents(
            List<Planned> plans,
            List<String> weathers,
            List<Varied> factors,
            int samples,
            long seed,
            boolean latin,
            boolean sobol,
            List<Measured> measures)
            implements Serializable {}

    private final List<ScalarVariable> variables;
    private final Map<String, Integer> places = new LinkedHashMap<>();

    private Parcel(ModelDescription model) {
        variables = model.variables();
        for (int i = 0; i < variables.size(); i++) {
            places.putIfAbsent(variables.get(i).name(), i);
        }
    }

    /** Fills an empty folder. The jars are named in the order of the class path. */
    static void pack(Fmu fmu, Sweep sweep, Path folder) throws IOException {
        archive(fmu.file(), folder.resolve(FMU));
        List<Path> code =
                ChildProcess.ownClassPath().stream().filter(Files::exists).toList();
        for (int i = 0; i < code.size(); i++) {
            archive(code.get(i), folder.resolve("heliofmu-" + (1000 + i) + ".jar"));
        }
        try (ZipOutputStream zip = newArchive(folder.resolve(SWEEP))) {
            new Parcel(fmu.description()).write(sweep, zip);
        }
    }

    /** The sweep reads its inputs from the archive, which must stay open. */
    static Sweep unpack(ModelDescription model, ZipFile zip) throws IOException {
        try (var in = new ObjectInputStream(zip.getInputStream(zip.getEntry(CONTENTS)))) {
            in.setObjectInputFilter(ONLY_CONTENTS);
            return new Parcel(model).sweep((Contents) in.readObject(), zip);
        } catch (ClassNotFoundException e) {
            throw new IOException(e);
        }
    }

    private void write(Sweep sweep, ZipOutputStream zip) throws IOException {
        List<Planned> plans = new ArrayList<>();
        for (Plan plan : sweep.plans()) {
            Experiment times = plan.experiment();
            zip.putNextEntry(new ZipEntry(INPUTS + plans.size()));
            try (Signals signals = plan.signals().get()) {
                StoredSignals.write(signals, times, zip);
                plans.add(new Planned(
                        times.start(),
                        times.stop(),
                        times.step(),
                        times.tolerance().orElse(0),
                        values(plan.settings()),
                        signals.variables().stream().map(this::place).toList()));
            }
        }
        Design.Sampling sampling = sweep.design().sampling();
        zip.putNextEntry(new ZipEntry(CONTENTS));
        var out = new ObjectOutputStream(new BufferedOutputStream(zip));
        out.writeObject(new Contents(
                plans,
                List.copyOf(sweep.weathers().keySet()),
                sweep.design().factors().stream()
                        .map(f -> new Varied(f.text(), values(f.levels()), f.sampled(), f.logarithmic()))
                        .toList(),
                sampling.count(),
                sampling.seed(),
                sampling.latin(),
                sampling.sobol(),
                sweep.measures().stream()
                        .map(measure -> new Measured(place(measure.variable()), measure.statistic()))
                        .toList()));
        out.flush();
    }

    private Sweep sweep(Contents contents, ZipFile zip) {
        List<Plan> plans = new ArrayList<>();
        for (Planned plan : contents.plans) {
            ZipEntry inputs = zip.getEntry(INPUTS + plans.size());
            List<ScalarVariable> driven =
                    plan.driven.stream().map(this::variable).toList();
            OptionalDouble tolerance = plan.tolerance > 0 ? OptionalDouble.of(plan.tolerance) : OptionalDouble.empty();
            plans.add(new Plan(
                    new Experiment(plan.start, plan.stop, plan.step, tolerance),
                    settings(plan.settings),
                    () -> new StoredSignals(driven, Uncheck.get(() -> zip.getInputStream(inputs)))));
        }
        Map<String, Plan> weathers = new LinkedHashMap<>();
        contents.weathers.forEach(name -> weathers.put(name, plans.get(weathers.size())));
        var design = new Design(
                contents.factors.stream()
                        .map(factor -> new Factor(factor.text, settings(factor.levels), factor.sampled, factor.log))
                        .toList(),
                new Design.Sampling(contents.samples, contents.seed, contents.latin, contents.sobol));
        List<Measure> measures = contents.measures.stream()
                .map(measure -> new Measure(variable(measure.variable), measure.statistic))
                .toList();
        return new Sweep(plans.get(0), design, measures, weathers);
    }

    private List<Value> values(List<Setting> settings) {
        return settings.stream()
                .map(setting -> new Value(place(setting.variable()), setting.text(), setting.number()))
                .toList();
    }

    private List<Setting> settings(List<Value> values) {
        return values.stream()
                .map(value -> new Setting(variable(value.variable), value.text, value.number))
                .toList();
    }

    private int place(ScalarVariable variable) {
        return variable.equals(WeatherFiles.VARIABLE) ? -1 : requireNonNull(places.get(variable.name()));
    }

    private ScalarVariable variable(int place) {
        return place < 0 ? WeatherFiles.VARIABLE : variables.get(place);
    }

    /** Copies an archive, or makes one of a folder. */
    private static void archive(Path source, Path target) throws IOException {
        if (!Files.isDirectory(source)) {
            Files.copy(source, target);
            return;
        }
        try (ZipOutputStream zip = newArchive(target)) {
            for (Path file : Unpacked.filesOf(source)) {
                zip.putNextEntry(new ZipEntry(source.relativize(file).toString().replace(File.separatorChar, '/')));
                Files.copy(file, zip);
            }
        }
    }

    private static ZipOutputStream newArchive(Path file) throws IOException {
        return new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
    }
}
