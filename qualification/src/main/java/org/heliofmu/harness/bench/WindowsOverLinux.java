package org.heliofmu.harness.bench;

import java.nio.file.Path;
import java.util.List;
import org.heliofmu.builder.ExportOptions;
import org.heliofmu.builder.Platform;
import org.heliofmu.builder.Wine;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.export.Exports;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.fmu.Fmu;

/** The time of DissLoop's DLL under Wine over that of its Linux library, each in the same small C host. */
final class WindowsOverLinux {
    private WindowsOverLinux() {}

    static Measurement measure(Setup setup) {
        if (Platform.ofThisMachine() != Platform.LINUX64 || !Wine.isInstalled()) {
            throw new RunFailedException("it needs Linux with Wine and MinGW-w64; on Debian or Ubuntu:"
                    + " apt-get install wine wine64 gcc-mingw-w64-x86-64-win32");
        }
        try (var programs = new Programs();
                Fmu fmu = Fmu.open(exportForBoth(programs.folder(), setup))) {
            var wine = new Wine(programs.folder().resolve("wine"));
            Script script = Script.of(CloudyHours.synthetic(), fmu);
            try (var linux = new Replay(programs, script);
                    var windows = new Replay(programs, script, Platform.WIN64, wine::program)) {
                double apart = linux.error(
                        windows.results(Replay.OURS, Setup.TOLERANCE), linux.results(Replay.OURS, Setup.TOLERANCE));
                return Turns.NATIVE.compare(
                        windows.step(Replay.OURS),
                        linux.step(Replay.OURS),
                        "for a step, outputs " + Measurement.percent(apart) + " apart");
            }
        }
    }

    private static Path exportForBoth(Path folder, Setup setup) {
        ExportOptions both = ExportOptions.defaults().withPlatforms(List.of(Platform.LINUX64, Platform.WIN64));
        return Exports.export(List.of(ModelChoice.named(Setup.LOOP)), folder, both, setup.listener())
                .get(0);
    }
}
