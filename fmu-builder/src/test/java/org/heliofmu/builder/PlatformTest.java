package org.heliofmu.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.heliofmu.builder.Platform.AARCH64_LINUX;
import static org.heliofmu.builder.Platform.DARWIN64;
import static org.heliofmu.builder.Platform.LINUX64;
import static org.heliofmu.builder.Platform.WIN64;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.Map;
import org.heliofmu.builder.compile.Toolchain;
import org.junit.jupiter.api.Test;

/** Which platforms an export builds for, and with what. */
class PlatformTest {
    @Test
    void knowsItsMachine() {
        assertThat(Platform.of("Windows 11", "amd64")).isEqualTo(WIN64);
        assertThat(Platform.of("Mac OS X", "x86_64").entry("M")).isEqualTo("binaries/darwin64/M.dylib");
        assertThat(Platform.of("Mac OS X", "aarch64").entry("M")).isEqualTo("binaries/aarch64-darwin/M.dylib");
        assertThat(Platform.of("Linux", "aarch64").entry("M")).isEqualTo("binaries/aarch64-linux/M.so");
        assertThatThrownBy(() -> Platform.of("Windows 10", "x86")).hasMessageContaining("64-bit Java");
        assertThatThrownBy(() -> Platform.named("win32")).hasMessageContainingAll("'win32'", "win64");
    }

    @Test
    void buildsForItsOwnMachineAndTriesWindows() {
        ExportOptions mac = ExportOptions.of(DARWIN64, Map.of());
        assertThat(mac.platforms()).containsExactly(WIN64, DARWIN64);
        assertThat(mac.platforms()).filteredOn(mac::isOptional).containsExactly(WIN64);
        assertThat(WIN64.remedy(DARWIN64))
                .contains("brew install mingw-w64", "CC_WIN64")
                .doesNotContain("\n");
        ExportOptions windows = ExportOptions.of(WIN64, Map.of());
        assertThat(windows.platforms()).containsExactly(WIN64).noneMatch(windows::isOptional);
        assertThat(windows.compiler(WIN64)).containsExactly("gcc");
    }

    @Test
    void aPlatformThatIsChosenOrHasItsCompilerNamedIsRequired() {
        ExportOptions named = ExportOptions.of(LINUX64, Map.of("CC", "clang", "CC_DARWIN64", "\"my cc\" -arch arm64"));
        assertThat(named.compiler(LINUX64)).containsExactly("clang");
        assertThat(named.compiler(DARWIN64)).containsExactly("my cc", "-arch", "arm64");
        assertThat(named.platforms()).hasSize(3).filteredOn(named::isOptional).containsExactly(WIN64);
        ExportOptions chosen = named.withPlatforms(List.of(WIN64));
        assertThat(chosen.platforms()).containsExactly(WIN64).noneMatch(chosen::isOptional);
    }

    @Test
    void allPlatformsAreThoseThatACompilerAtHandServes() {
        ExportOptions all = ExportOptions.of(LINUX64, Map.of()).withPlatformsNamed(List.of("all", "win64"));
        assertThat(all.platforms())
                .hasSize(5)
                .filteredOn(platform -> !all.isOptional(platform))
                .containsExactly(LINUX64, WIN64);
        assertThat(all.candidates(WIN64))
                .extracting(command -> command.get(0))
                .containsExactly("x86_64-w64-mingw32-gcc", "zig");
        assertThat(all.withCompiler(WIN64, "clang").candidates(WIN64)).containsExactly(List.of("clang"));
    }

    @Test
    void zigBuildsUnaskedOnlyForThisMachine() {
        ExportOptions usual = ExportOptions.of(LINUX64, Map.of());
        assertThat(usual.platforms()).containsExactly(LINUX64, WIN64);
        assertThat(usual.candidates(LINUX64)).containsExactly(List.of("gcc"), LINUX64.zig());
        assertThat(usual.candidates(WIN64)).doesNotContain(WIN64.zig());
    }

    @Test
    void furtherOptionsFromTheEnvironmentReachTheCompiler() {
        Platform here = Platform.ofThisMachine();
        ExportOptions options = ExportOptions.of(here, Map.of("HELIOFMU_CFLAGS", " -O0 --no-such-option"));
        assertThat(options.compilerOptions()).containsExactly("-O0", "--no-such-option");
        assertThatThrownBy(() -> new Toolchain(options.withPlatforms(List.of(here))))
                .isInstanceOf(BuildFailedException.class)
                .hasMessageContaining("--no-such-option");
    }

    @Test
    void aCompilerForAnotherPlatformIsRefused() {
        assumeTrue(Platform.ofThisMachine() == LINUX64, "Written for a machine whose gcc builds for Linux");
        assertThatThrownBy(() -> new Toolchain(ExportOptions.defaults().withCompiler(AARCH64_LINUX, "gcc")))
                .hasMessageContainingAll("does not build for aarch64-linux", "zig", "CC_AARCH64_LINUX");
        assertThatThrownBy(() -> new Toolchain(ExportOptions.defaults().withCompiler(WIN64, "gcc")))
                .isInstanceOf(BuildFailedException.class)
                .hasMessageContainingAll("does not build for win64", "MinGW", "CC_WIN64");
    }
}
