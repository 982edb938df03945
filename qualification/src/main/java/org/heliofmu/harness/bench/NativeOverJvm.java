package org.heliofmu.harness.bench;

import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.fmu.Fmu;

/** The time of the DissLoop FMU over that of the same run on the warm JVM. */
final class NativeOverJvm {
    private NativeOverJvm() {}

    static Measurement measure(Setup setup) {
        CloudyHours weather = setup.weather();
        WarmModel jvm = setup.warmLoop();
        try (Fmu fmu = setup.openLoop()) {
            Run onJvm = weather.run(jvm.open(), Setup.TOLERANCE);
            double apart = weather.run(fmu, Setup.TOLERANCE).errorAgainst(onJvm);
            return Turns.JVM.compare(
                    () -> weather.run(fmu, Setup.TOLERANCE).seconds(),
                    () -> weather.run(jvm.open(), Setup.TOLERANCE).seconds(),
                    Numbers.rounded(apart, 2) + " K RMS apart");
        }
    }
}
