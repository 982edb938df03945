package org.heliofmu.builder.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.heliofmu.builder.Platform.AARCH64_DARWIN;
import static org.heliofmu.builder.Platform.AARCH64_LINUX;
import static org.heliofmu.builder.Platform.DARWIN64;
import static org.heliofmu.builder.Platform.LINUX64;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.heliofmu.builder.Platform;
import org.heliofmu.builder.compile.CCompiler;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Where libraries go, and how those for macOS are joined and signed. */
@Tag("full")
class BinariesTest {
    private static byte[] intelMac;
    private static byte[] armMac;
    private static byte[] armLinux;

    /** As a user names zig: for the platform of x86-64, whatever it builds. */
    private static byte[] built(String target, Platform platform) {
        var zig = new CCompiler(List.of("zig", "cc", "-target", target), List.of(), platform);
        assumeTrue(zig.fault().isEmpty(), "zig is not installed");
        return zig.build(Map.of("library.c", "__attribute__((visibility(\"default\"))) int one(void) { return 1; }"));
    }

    @BeforeAll
    static void build() {
        intelMac = built("x86_64-macos.10.15", DARWIN64);
        armMac = built("aarch64-macos.11.0", DARWIN64);
        armLinux = built("aarch64-linux-gnu.2.17", LINUX64);
    }

    private static Map<Platform, byte[]> placed(Platform host, Map<Platform, byte[]> built) {
        return new Binaries(built.keySet(), false, host).byFolder(built);
    }

    @Test
    void ourSignatureIsTheLinkersOwnToTheByte() {
        assertThat(AdHocSignature.on(new MachO(armMac).unsigned())).isEqualTo(armMac);
    }

    @Test
    void darwin64HoldsBothProcessorsAndEachIsSigned() throws NoSuchAlgorithmException {
        Map<Platform, byte[]> both = Map.of(DARWIN64, intelMac, AARCH64_DARWIN, armMac);
        Map<Platform, byte[]> folders = placed(LINUX64, both);
        List<MachO> slices = MachO.slicesOf(folders.get(DARWIN64));
        assertThat(slices).extracting(MachO::processor).containsExactly(MachO.X86, MachO.ARM);
        assertThat(slices.get(1).bytes()).isEqualTo(folders.get(AARCH64_DARWIN)).isEqualTo(armMac);
        assertThat(new MachO(intelMac).isSigned()).isFalse();
        assertThat(slices.get(0).isSigned()).isTrue();
        slices.get(0).bytes()[5000] ^= 1;
        assertThat(slices.get(0).isSigned()).isFalse();

        assertThat(new Binaries(Set.of(DARWIN64), true, LINUX64).byFolder(both))
                .containsOnlyKeys(DARWIN64)
                .hasEntrySatisfying(DARWIN64, library -> assertThat(library).isEqualTo(folders.get(DARWIN64)));
        // As from a compiler that builds both at once.
        assertThat(placed(LINUX64, Map.of(DARWIN64, folders.get(DARWIN64))).get(DARWIN64))
                .isEqualTo(folders.get(DARWIN64));
    }

    @Test
    void aLibraryForArmMacsGoesWhereTheStandardSaysAndWhereImportersLook() {
        for (Platform named : List.of(DARWIN64, AARCH64_DARWIN)) {
            assertThat(placed(LINUX64, Map.of(named, armMac)))
                    .containsOnlyKeys(DARWIN64, AARCH64_DARWIN)
                    .allSatisfy((folder, library) -> assertThat(library).isEqualTo(armMac));
        }
    }

    @Test
    void linux64GetsAnArmLibraryOnlyFromAnArmMachineOrItsOwnCompiler() {
        assertThat(placed(LINUX64, Map.of(AARCH64_LINUX, armLinux))).containsOnlyKeys(AARCH64_LINUX);
        assertThat(placed(AARCH64_LINUX, Map.of(AARCH64_LINUX, armLinux))).containsOnlyKeys(LINUX64, AARCH64_LINUX);
        assertThat(placed(LINUX64, Map.of(LINUX64, armLinux))).containsOnlyKeys(LINUX64, AARCH64_LINUX);
    }

    @Test
    void anotherKindOfFileIsNoLibraryForMacs() {
        assertThatThrownBy(() -> placed(LINUX64, Map.of(DARWIN64, armLinux))).hasMessageContaining("no 64-bit Mach-O");
    }
}
