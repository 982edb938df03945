package org.heliofmu.harness.stress;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * What this process holds after a collection, in MiB.
 *
 * @param heap Java's live objects
 * @param resident the whole process, the FMU and Java's compiler included; NaN where the system does not tell
 */
public record Memory(double heap, double resident) {
    private static final double MIB = 1 << 20;

    static Memory now() {
        var memory = ManagementFactory.getMemoryMXBean();
        memory.gc();
        return new Memory(memory.getHeapMemoryUsage().getUsed() / MIB, residentOnLinux());
    }

    Memory less(Memory earlier) {
        return new Memory(heap - earlier.heap, resident - earlier.resident);
    }

    private static double residentOnLinux() {
        try {
            return Files.readAllLines(Path.of("/proc/self/status")).stream()
                    .filter(line -> line.startsWith("VmRSS:"))
                    .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
                    .findFirst()
                    .orElse(Double.NaN);
        } catch (IOException elsewhere) {
            return Double.NaN;
        }
    }
}
