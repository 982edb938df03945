package org.heliofmu.builder.pack;

import static org.heliofmu.builder.Platform.AARCH64_DARWIN;
import static org.heliofmu.builder.Platform.AARCH64_LINUX;
import static org.heliofmu.builder.Platform.DARWIN64;
import static org.heliofmu.builder.Platform.LINUX64;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.heliofmu.Internal;
import org.heliofmu.builder.Platform;

/**
 * Which library goes into which folder of an FMU. FMI 2.0.5 keeps linux64 and darwin64 for x86-64 and gives ARM folders of
 * its own, but FMPy, FMI Library and FMI Kit look only in the first two, whatever the processor.
 *
 * @param universal whether darwin64 is to serve ARM even if aarch64-darwin is not wanted
 */
@Internal
public record Binaries(Set<Platform> wanted, boolean universal, Platform host) {
    /** Where an ELF file names its processor, and the low byte of ARM's number there. */
    private static final int ELF_MACHINE = 18;

    private static final byte ELF_ARM = (byte) 183;

    /** Takes the libraries by the platform whose compiler built them. */
    Map<Platform, byte[]> byFolder(Map<Platform, byte[]> built) {
        Map<Platform, byte[]> folders = new EnumMap<>(Platform.class);
        built.forEach((platform, library) -> {
            if (wanted.contains(platform) || (universal && platform == AARCH64_DARWIN)) {
                folders.put(platform, library);
            }
        });
        placeForLinux(folders);
        placeForMacs(folders);
        return folders;
    }

    /** A file cannot hold both processors, so linux64 gets an ARM library only from an ARM compiler or machine. */
    private void placeForLinux(Map<Platform, byte[]> folders) {
        byte[] usual = folders.get(LINUX64);
        byte[] arm = folders.get(AARCH64_LINUX);
        if (usual != null && usual.length > ELF_MACHINE && usual[ELF_MACHINE] == ELF_ARM) {
            folders.putIfAbsent(AARCH64_LINUX, usual);
        } else if (arm != null && host == AARCH64_LINUX) {
            folders.putIfAbsent(LINUX64, arm);
        }
    }

    private void placeForMacs(Map<Platform, byte[]> folders) {
        SortedMap<Integer, byte[]> slices = new TreeMap<>();
        for (Platform platform : new Platform[] {DARWIN64, AARCH64_DARWIN}) {
            byte[] library = folders.remove(platform);
            if (library != null) {
                UniversalLibrary.slices(library).forEach((cpu, slice) -> slices.put(cpu, AdHocSignature.on(slice)));
            }
        }
        if (!slices.isEmpty()) {
            folders.put(DARWIN64, UniversalLibrary.of(slices));
        }
        byte[] arm = slices.get(UniversalLibrary.ARM);
        if (arm != null && (wanted.contains(AARCH64_DARWIN) || slices.size() == 1)) {
            folders.put(AARCH64_DARWIN, arm);
        }
    }
}
