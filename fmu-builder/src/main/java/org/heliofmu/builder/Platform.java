package org.heliofmu.builder;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.heliofmu.Internal;

/** A platform of FMI 2.0 (section 2.3), and how to build a library for it. */
public enum Platform {
    LINUX64(".so", "__linux__"),
    WIN64(".dll", "_WIN64"),
    DARWIN64(".dylib", "__APPLE__");

    private final String extension;
    private final String macro;

    Platform(String extension, String macro) {
        this.extension = extension;
        this.macro = macro;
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
        if (processor.contains("64")) {
            if (system.startsWith("Linux")) {
                return LINUX64;
            }
            if (system.startsWith("Windows")) {
                return WIN64;
            }
            if (system.startsWith("Mac")) {
                return DARWIN64;
            }
        }
        throw new BuildFailedException("FMUs can be exported with a 64-bit Java on Linux, Windows or macOS, not on "
                + system + " (" + processor + ")");
    }

    /** The name of its folder below {@code binaries/}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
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

    /** The environment variable that names its compiler. */
    String variable() {
        return "CC_" + name();
    }

    /** The library gets no date, and needs nothing of the compiler where it runs. */
    @Internal
    public List<String> linkOptions() {
        return switch (this) {
            case LINUX64 -> List.of("-shared", "-fPIC", "-s", "-Wl,-z,defs", "-Wl,--build-id=none", "-pthread", "-lm");
            case WIN64 -> List.of("-shared", "-static", "-s", "-Wl,--no-insert-timestamp");
            case DARWIN64 -> List.of("-dynamiclib", "-Wl,-x", "-Wl,-dead_strip");
        };
    }

    /** The usual compiler for this platform on a machine of that one; empty if there is no usual one. */
    List<String> usualCompiler(Platform host) {
        if (this == host) {
            return List.of(this == DARWIN64 ? "cc" : "gcc");
        }
        return this == WIN64 ? List.of("x86_64-w64-mingw32-gcc") : List.of();
    }

    /** How to get a compiler for this platform on a machine of that one. */
    String remedy(Platform host) {
        if (usualCompiler(host).isEmpty()) {
            return "name a cross compiler in the environment variable " + variable();
        }
        boolean own = this == host;
        String installation =
                switch (host) {
                    case LINUX64 ->
                        own
                                ? "gcc ('sudo apt install gcc libc6-dev' or 'sudo dnf install gcc')"
                                : "MinGW-w64 ('sudo apt install gcc-mingw-w64-x86-64-win32' or"
                                        + " 'sudo dnf install mingw64-gcc')";
                    case WIN64 ->
                        "MinGW-w64 (in MSYS2, 'pacman -S mingw-w64-ucrt-x86_64-gcc') and put its bin folder on PATH";
                    case DARWIN64 -> own ? "clang ('xcode-select --install')" : "MinGW-w64 ('brew install mingw-w64')";
                };
        return "install " + installation + ", or name yours in the environment variable " + (own ? "CC" : variable());
    }
}
