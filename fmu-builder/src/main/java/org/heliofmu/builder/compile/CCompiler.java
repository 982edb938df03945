package org.heliofmu.builder.compile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.heliofmu.Internal;
import org.heliofmu.builder.BuildFailedException;
import org.heliofmu.builder.Platform;
import org.heliofmu.builder.translate.Translator;
import org.heliofmu.description.Reasons;

/** Runs gcc, or a compiler that takes its options, on the translated sources. */
@Internal
public final class CCompiler {
    /** Java's arithmetic: no fused multiply-add, integers that wrap, and recursion that uses up the stack. */
    public static final List<String> SEMANTICS =
            List.of("-ffp-contract=off", "-fwrapv", "-fno-strict-aliasing", "-fno-optimize-sibling-calls");

    private static final List<String> SPEED = List.of(
            "-O2",
            "-ftree-vectorize",
            "-fwhole-program",
            "-fvisibility=hidden",
            "-fno-math-errno",
            "-fno-stack-protector",
            // zig turns these two on by itself.
            "-g0",
            "-fno-sanitize=undefined",
            "-U_FORTIFY_SOURCE");

    /** How a file begins in the formats ELF, PE, Mach-O and universal Mach-O. */
    private static final Pattern HEADS = Pattern.compile("\\x7fELF|MZ|\\xcf\\xfa\\xed\\xfe|\\xca\\xfe\\xba\\xbe");

    private static final int TIME_LIMIT_MINUTES = 20;
    private static final int LINES_SHOWN = 20;

    private final List<String> command;
    private final List<String> options;
    private final Platform platform;
    private volatile List<String> fussyOptions;

    public CCompiler(List<String> command, List<String> options, Platform platform) {
        this.command = command;
        this.options = options;
        this.platform = platform;
        fussyOptions = platform.fussyOptions();
    }

    /**
     * Builds a tiny library, to show before the slow translation if the compiler is missing or is the wrong one, and to
     * learn which options it takes. One that is named for linux64 or darwin64 may build for ARM.
     */
    public Optional<String> fault() {
        if (command.isEmpty()) {
            return Optional.of("None has been named.");
        }
        String probe = "#if !defined(" + platform.macro() + ") || __SIZEOF_POINTER__ != 8"
                + (platform.isArm() ? " || !defined(__aarch64__)\n" : "\n")
                + "#error This compiler does not build for " + platform + "\n#endif\n#include <math.h>\n"
                // zig's linker for macOS crashes on a library that exports nothing.
                + "__attribute__((visibility(\"default\"), externally_visible)) int probe(void) { return 0; }\n";
        try {
            compile(Map.of(Translator.MAIN_FILE, probe));
            return Optional.empty();
        } catch (CompilerFailure e) {
            if (fussyOptions.isEmpty()) {
                return Optional.ofNullable(e.getMessage());
            }
            fussyOptions = List.of();
            return fault();
        }
    }

    /** Whether zig's own runtime may be in the library. */
    public boolean isZig() {
        return command.get(0).matches("(?i)(.*[-/\\\\])?zig(\\.exe)?");
    }

    /** Gives the bytes of the shared library. */
    public byte[] build(Map<String, String> sources) {
        try {
            return compile(sources);
        } catch (CompilerFailure e) {
            throw new BuildFailedException(
                    "The translated models did not compile for " + platform + ". " + e.getMessage(), e);
        }
    }

    public Platform platform() {
        return platform;
    }

    @Override
    public String toString() {
        return "for " + platform + " with " + command.get(0);
    }

    public static void write(Map<String, String> sources, Path folder) throws IOException {
        for (Map.Entry<String, String> source : sources.entrySet()) {
            Path file = folder.resolve(source.getKey());
            Files.createDirectories(file.getParent());
            Files.writeString(file, source.getValue());
        }
    }

    private byte[] compile(Map<String, String> sources) throws CompilerFailure {
        try (ScratchFolder folder = new ScratchFolder()) {
            write(sources, folder.path());
            String name = "library" + platform.extension();
            // Relative paths keep the folder's name out of the library.
            List<String> line = new ArrayList<>(command);
            line.addAll(SPEED);
            line.addAll(options);
            line.addAll(SEMANTICS);
            line.addAll(List.of("-w", "-o", name, Translator.MAIN_FILE));
            line.addAll(platform.linkOptions());
            line.addAll(fussyOptions);
            run(line, folder.path());
            Path library = folder.path().resolve(name);
            if (!Files.isRegularFile(library)) {
                throw new CompilerFailure("'" + command.get(0) + "' wrote no library.");
            }
            byte[] bytes = Files.readAllBytes(library);
            if (!HEADS.matcher(new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1))
                    .lookingAt()) {
                throw new CompilerFailure("'" + command.get(0) + "' wrote a file that is no shared library.");
            }
            return bytes;
        } catch (IOException e) {
            throw new BuildFailedException("Cannot work in the temporary folder: " + Reasons.of(e), e);
        }
    }

    private void run(List<String> line, Path folder) throws IOException, CompilerFailure {
        String name = "'" + command.get(0) + "'";
        Path log = folder.resolve("compiler.log");
        Process process;
        try {
            process = new ProcessBuilder(line)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
        } catch (IOException e) {
            throw new CompilerFailure(name + " could not be started.");
        }
        try {
            process.getOutputStream().close();
            if (!process.waitFor(TIME_LIMIT_MINUTES, TimeUnit.MINUTES)) {
                throw new CompilerFailure(name + " did not finish in " + TIME_LIMIT_MINUTES + " minutes.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new BuildFailedException("The export was interrupted", e);
        } finally {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroy();
        }
        if (process.exitValue() != 0) {
            String output = new String(Files.readAllBytes(log), Charset.forName(System.getProperty("native.encoding")));
            throw new CompilerFailure(name + " ended with status " + process.exitValue() + ":\n"
                    + output.lines().limit(LINES_SHOWN).collect(Collectors.joining("\n")));
        }
    }

    private static final class CompilerFailure extends Exception {
        private static final long serialVersionUID = 1L;

        CompilerFailure(String message) {
            super(message);
        }
    }
}
