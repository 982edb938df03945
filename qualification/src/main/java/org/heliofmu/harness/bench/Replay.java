package org.heliofmu.harness.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.heliofmu.builder.Platform;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.fmu.Fmu;

/** The FMUs of a {@link Script} in one C host, which runs until this is closed. They are numbered as in the script. */
final class Replay implements AutoCloseable {
    static final int OURS = 0;
    static final int THEIRS = 1;

    /** Of a run against which an FMU's own error is counted, over the script's tolerance. */
    private static final double TIGHT_SHARE = 1e-4;

    private static final int TIMES = 2;

    /** The processor seconds of a run: from instantiation to the end of initialisation, and for all its steps. */
    record Times(double start, double steps) {}

    private final Script script;
    private final List<ScalarVariable> outputs;
    private final Dialogue host;

    Replay(Programs programs, Script script) {
        this(programs, script, Platform.ofThisMachine(), ProcessBuilder::new);
    }

    /** The launcher is given the path of the host for that platform. */
    Replay(Programs programs, Script script, Platform platform, Function<String, ProcessBuilder> launcher) {
        this.script = script;
        outputs = script.outputs();
        ProcessBuilder process = launcher.apply(programs.build("replay.c", platform));
        process.command().add(programs.write(script.text()));
        script.fmus().forEach(fmu -> process.command().addAll(naming(fmu, platform)));
        host = programs.start(process);
    }

    /** The library and the GUID. */
    static List<String> naming(Fmu fmu, Platform platform) {
        String entry = platform.entry(fmu.description().modelName());
        Path library = fmu.entry(entry).orElseThrow(() -> new BadInputException(fmu.file() + " has no " + entry));
        return List.of(library.toString(), fmu.description().guid());
    }

    Times time(int fmu, double tolerance) {
        double[] answer = host.ask("r " + fmu + " " + tolerance + " 0");
        return new Times(answer[0], answer[1]);
    }

    /** A side for {@link Turns}: the mean seconds of a step, at the script's tolerance. */
    DoubleSupplier step(int fmu) {
        return () -> time(fmu, script.tolerance()).steps() / script.steps();
    }

    /** All outputs after the first step that is compared, then after the second, and so on. */
    double[] results(int fmu, double tolerance) {
        double[] answer = host.ask("r " + fmu + " " + tolerance + " " + script.stride());
        return Arrays.copyOfRange(answer, TIMES, answer.length);
    }

    static double tight(double tolerance) {
        return TIGHT_SHARE * tolerance;
    }

    /** At the script's tolerance, against the same FMU's tight run. */
    double error(int fmu) {
        return error(results(fmu, script.tolerance()), results(fmu, tight(script.tolerance())));
    }

    /** The root mean square difference in the output where it is largest, as a share of that output's size. */
    double error(double[] results, double[] reference) {
        double largest = 0;
        for (int output = 0; output < outputs.size(); output++) {
            double size = Math.abs(outputs.get(output).nominal());
            double squares = 0;
            for (int i = output; i < reference.length; i += outputs.size()) {
                size = Math.max(size, Math.abs(reference[i]));
                squares += (results[i] - reference[i]) * (results[i] - reference[i]);
            }
            largest = Math.max(largest, Math.sqrt(squares * outputs.size() / reference.length) / size);
        }
        return largest;
    }

    /** A side for {@link Turns}: the seconds in which our FMU evaluates its equations and outputs at such states. */
    DoubleSupplier evaluation(List<double[]> points) {
        String request = points.stream()
                .flatMapToDouble(Arrays::stream)
                .mapToObj(Double::toString)
                .collect(Collectors.joining(
                        " ", "e " + OURS + " " + points.size() + " " + points.get(0).length + " ", ""));
        return () -> host.ask(request)[0];
    }

    /** Before any run: the bytes of our library with one instance, and of a further one. None if the system hides them. */
    double[] memory() {
        return host.ask("m " + OURS + " " + script.tolerance());
    }

    @Override
    public void close() {
        host.close();
    }
}
