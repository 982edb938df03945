package org.heliofmu.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.heliofmu.builder.PackedFmu.HEATER;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.heliofmu.builder.compile.CCompiler;
import org.heliofmu.builder.describe.PreparedModel;
import org.heliofmu.builder.translate.Translator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A library built with every warning as an error, and run under the address and undefined-behaviour sanitizers. */
class SanitizerTest {
    private static final String[] SANITIZE = {"-fsanitize=address,undefined", "-fno-sanitize-recover=all"};

    /** Every function of the shim, faults that throw, and enough garbage for many collections. */
    private static final String SCRIPT = """
            instantiate null null
            free
            instantiate test $GUID 1 1
            logging 1 logAll
            setString <label> Größe
            setInteger <banks> 2
            setBoolean <enabled> 1
            setup 0 100 1e-6
            enterInitialization
            derivative <temperature> <power>
            exitInitialization
            setSlope <power> 1
            step 0 1 10
            getString <plate> <label>
            getString <label>
            getInteger <stage>
            getBoolean <enabled>
            getSlope <temperature>
            lastTime
            terminated
            stepStatus
            save 0
            write 0 target/sanitized.state
            repeat 3000
            read 1 target/sanitized.state
            restore 1
            forget 1
            end
            setReal <power> nan
            cancelStep
            terminate
            reset
            free
            threads 4
            repeat 100
            instantiate thread $GUID 0
            enterInitialization
            exitInitialization
            newDiscreteStates
            continuousMode
            setReal <power> 5
            integrate 0 1 3 1 0
            getNominals 1
            eventMode
            getReal <temperature>
            free
            end
            end
            unload
            """;

    private static ProcessBuilder sanitizing(Path folder, String... arguments) {
        ProcessBuilder compiler = CHost.compiler(SANITIZE).directory(folder.toFile());
        compiler.command().addAll(List.of(arguments));
        return compiler;
    }

    @Test
    @Tag("full")
    void ourCIsClean(@TempDir Path folder) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("probe.c"), "int main(void) { return 0; }\n");
        assumeTrue(sanitizing(folder, "probe.c").start().waitFor() == 0, "The compiler has no sanitizer libraries");
        CCompiler.write(Translator.translate(List.of(PreparedModel.of(PackedFmu.HEATER_REQUEST))), folder);
        ProcessBuilder build = sanitizing(
                folder,
                "-Wall",
                "-Wextra",
                "-Werror",
                "-shared",
                "-fPIC",
                "-o",
                "heater.so",
                Translator.MAIN_FILE,
                "-lm");
        build.command().addAll(CCompiler.SEMANTICS);
        assertThat(CHost.output(build)).isEmpty();

        Transcript sanitized = CHost.run(
                CHost.build("sanitized-host", SANITIZE), HEATER.fill("load\n" + SCRIPT), folder.resolve("heater.so"));
        assertThat(sanitized.rows("getReal")).hasSize(4);
        assertThat(sanitized).isEqualTo(HEATER.load(SCRIPT));
    }
}
