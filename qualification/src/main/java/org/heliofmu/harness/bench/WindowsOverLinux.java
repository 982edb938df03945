package org.heliofmu.harness.bench;

import java.nio.file.Path;
import java.util.List;
import org.heliofmu.builder.ExportOptions;
import org.heliofmu.builder.Platform;
import org.heliofmu.builder.Wine;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.export.Exports;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.fmu.Fmu;

/** The time of DissLoop's DLL under Wine over that of its Linux library, each in the same small C host. */
final class WindowsOverLinux {
    private static final String SOURCE = "stopwatch.c";

    private record Timing(double seconds, double outletTemperature) {}

    private WindowsOverLinux() {}

    static Measurement measure(Setup setup) {
        if (Platform.ofThisMachine() != Platform.LINUX64 || !Wine.isInstalled()) {
            throw new RunFailedException("it needs Linux with Wine and MinGW-w64; on Debian or Ubuntu:"
                    + " apt-get install wine wine64 gcc-mingw-w64-x86-64-win32");
        }
        try (var programs = new Programs();
                Fmu fmu = Fmu.open(exportForBoth(programs.folder(), setup))) {
            var wine = new Wine(programs.folder().resolve("wine"));
            Timing linux =
                    time(programs, fmu, Platform.LINUX64, new ProcessBuilder(programs.build(SOURCE, Platform.LINUX64)));
            Timing windows = time(programs, fmu, Platform.WIN64, wine.program(programs.build(SOURCE, Platform.WIN64)));
            double apart = Math.abs(windows.outletTemperature() - linux.outletTemperature());
            return Measurement.ofTimes(
                    windows.seconds(), linux.seconds(), "ending " + Numbers.rounded(apart, 2) + " K apart");
        }
    }

    private static Path exportForBoth(Path folder, Setup setup) {
        ExportOptions both = ExportOptions.defaults().withPlatforms(List.of(Platform.LINUX64, Platform.WIN64));
        return Exports.export(List.of(ModelChoice.named(Setup.LOOP)), folder, both, setup.listener())
                .get(0);
    }

    private static Timing time(Programs programs, Fmu fmu, Platform platform, ProcessBuilder host) {
        host.command().addAll(Programs.naming(fmu, platform));
        for (String name : List.of("dni", "outletTemperature")) {
            int reference = fmu.description().variable(name).orElseThrow().valueReference();
            host.command().add(Integer.toString(reference));
        }
        double[] printed = programs.numbers(host);
        return new Timing(printed[0], printed[1]);
    }
}
