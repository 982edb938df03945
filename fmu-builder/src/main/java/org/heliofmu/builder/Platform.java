package org.heliofmu.builder;

import java.util.Arrays;
import java.util.List;
import org.heliofmu.Internal;

/** A platform of FMI 2.0.5 (section 2.3), and how to build a library for it. The names with 64 mean x86-64. */
public enum Platform {
    LINUX64("linux64", ".so", "__linux__", "x86_64-linux-gnu.2.17"),
    WIN64("win64", ".dll", "_WIN64", "x86_64-windows-gnu"),
    DARWIN64("darwin64", ".dylib", "__APPLE__", "x86_64-macos.10.15"),
    AARCH64_LINUX("aarch64-linux", ".so", "__linux__", "aarch64-linux-gnu.2.17"),
    AARCH64_DARWIN("aarch64-darwin", ".dylib", "__APPLE__", "aarch64-macos.11.0");

    private final String folder;
    private final String extension;
    private final String macro;
    private final String zigTarget;

    Platform(String folder, String extension, String macro, String zigTarget) {
        this.folder = folder;
        this.extension = extension;
        this.macro = macro;
        this.zigTarget = zigTarget;
    }

    /**
     * The platform whose folder below {@code binaries/} has this name.
     *
     * @throws InvalidExportException if there is none
     */
    public static Platform named(String name) {
        return Arrays.stream(values())
                .filter(platform -> platform.toString().equals(name))
                .findFirst()
                .orElseThrow(() -> new InvalidExportException(
                        "There is no platform '" + name + "': choose from " + Arrays.toString(values())));
    }

    /**
     * The platform that this program runs on.
     *
     * @throws BuildFailedException if it is none of these
     */
    public static Platform ofThisMachine() {
        return of(System.getProperty("os.name"), System.getProperty("os.arch"));
    }

    static Platform of(String system, String processor) {
        boolean arm = processor.equals("aarch64") || processor.equals("arm64");
        if (processor.contains("64")) {
            if (system.startsWith("Linux")) {
                return arm ? AARCH64_LINUX : LINUX64;
            }
            if (system.startsWith("Windows")) {
                return WIN64;
            }
            if (system.startsWith("Mac")) {
                return arm ? AARCH64_DARWIN : DARWIN64;
            }
        }
        throw new BuildFailedException("FMUs can be exported with a 64-bit Java on Linux, Windows or macOS, not on "
                + system + " (" + processor + ")");
    }

    /** The name of its folder below {@code binaries/}. */
    @Override
    public String toString() {
        return folder;
    }

    /** Where the library lies inside an FMU. */
    public String entry(String modelIdentifier) {
        return "binaries/" + this + "/" + modelIdentifier + extension;
    }

    @Internal
    public String extension() {
        return extension;
    }

    /** What a C compiler defines when it builds for this platform. */
    @Internal
    public String macro() {
        return macro;
    }

    /** Whether its processor is a 64-bit ARM. */
    @Internal
    public boolean isArm() {
        return this == AARCH64_LINUX || this == AARCH64_DARWIN;
    }

    /** The environment variable that names its compiler. */
    String variable() {
        return "CC_" + name();
    }

    /** The library needs nothing of the compiler where it runs. One for macOS leaves room for a signature. */
    @Internal
    public List<String> linkOptions() {
        return switch (this) {
            case LINUX64, AARCH64_LINUX ->
                List.of("-shared", "-fPIC", "-s", "-Wl,-z,defs", "-Wl,--build-id=none", "-pthread", "-lm");
            case WIN64 -> List.of("-shared", "-s");
            case DARWIN64, AARCH64_DARWIN -> List.of("-dynamiclib", "-Wl,-x", "-Wl,-dead_strip", "-Wl,-headerpad,100");
        };
    }

    /**
     * What keeps the date, the symbols or a need for the compiler's own DLLs out of a library, for those linkers that take
     * it. The others need none of it, and zig would take {@code -static} as a wish for an archive.
     */
    @Internal
    public List<String> fussyOptions() {
        return switch (this) {
            case LINUX64, AARCH64_LINUX -> List.of();
            case WIN64 -> List.of("-static", "-Wl,--no-insert-timestamp");
            case DARWIN64, AARCH64_DARWIN -> List.of("-s");
        };
    }

    /** The usual compiler for this platform on a machine of that one; empty if there is no usual one. */
    List<String> usualCompiler(Platform host) {
        if (this == host) {
            return List.of(isMac() ? "cc" : "gcc");
        }
        if (isMac() && host.isMac()) {
            return List.of("cc", "-arch", isArm() ? "arm64" : "x86_64");
        }
        return this == WIN64 ? List.of("x86_64-w64-mingw32-gcc") : List.of();
    }

    /** The command with which zig builds for it, on any machine. */
    List<String> zig() {
        return List.of("zig", "cc", "-target", zigTarget);
    }

    private boolean isMac() {
        return this == DARWIN64 || this == AARCH64_DARWIN;
    }

    /** How to get a compiler for this platform on a machine of that one. */
    @Internal
    public String remedy(Platform host) {
        String zig = "put zig 0.15 on PATH ('micromamba install -c conda-forge zig', or from ziglang.org)";
        if (usualCompiler(host).isEmpty()) {
            return zig + ", or name a cross compiler in the environment variable " + variable();
        }
        boolean own = this == host;
        String installation =
                switch (host) {
                    case LINUX64, AARCH64_LINUX ->
                        own
                                ? "gcc ('sudo apt install gcc libc6-dev' or 'sudo dnf install gcc')"
                                : "MinGW-w64 ('sudo apt install gcc-mingw-w64-x86-64-win32' or"
                                        + " 'sudo dnf install mingw64-gcc')";
                    case WIN64 ->
                        "MinGW-w64 (in MSYS2, 'pacman -S mingw-w64-ucrt-x86_64-gcc') and put its bin folder on PATH";
                    case DARWIN64, AARCH64_DARWIN ->
                        isMac() ? "clang ('xcode-select --install')" : "MinGW-w64 ('brew install mingw-w64')";
                };
        return "install " + installation + " or zig, or name yours in the environment variable "
                + (own ? "CC" : variable());
    }
}
