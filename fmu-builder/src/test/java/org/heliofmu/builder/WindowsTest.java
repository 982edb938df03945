package org.heliofmu.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.heliofmu.builder.CHost.INITIALIZE;
import static org.heliofmu.builder.PackedFmu.HEATER;

import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The DLLs, loaded under Wine: the same tests as for this machine's libraries, and the same bits. */
@ExtendWith(UnderWine.class)
class WindowsTest extends OtherPlatform {
    @Nested
    @Tag("full")
    class CallSequence extends CallSequenceTest {}

    @Nested
    @Tag("full")
    class CoSimulation extends CoSimulationTest {}

    @Nested
    @Tag("full")
    class ModelExchange extends ModelExchangeTest {}

    @Nested
    class SavedState extends SavedStateTest {}

    @Nested
    @Tag("full")
    class TranslatedJava extends TranslatedJavaTest {}

    static Stream<String> models() {
        return CatalogueTest.shipped();
    }

    @Test
    void unloadingReturnsTheMemoryAndLeavesTheProcessAsItWas() {
        String cycle = "load\ninstantiate a $GUID\n" + INITIALIZE + "step 0 1\nsave 0\nfree\nunload\n";
        String script = "process\nrepeat 5\n" + cycle + "end\nmemory\nrepeat 200\n" + cycle + "end\nmemory\nprocess";
        Transcript run = CHost.run(HEATER.fill(script), HEATER.library()).clean();
        assertThat(run.values("memory")[0]).isPositive().isCloseTo(run.values("memory")[1], within(500e3));
        assertThat(run.values("process")).hasSize(2).containsOnly(run.values("process")[0]);
    }

    @Test
    void needsOnlyWhatWindowsHasAndShowsOnlyTheFmiFunctions() throws IOException {
        // From binutils, which MinGW brings along.
        String headers = CHost.output(new ProcessBuilder(
                "x86_64-w64-mingw32-objdump",
                "-p",
                Emulator.unpacked(HEATER, Platform.WIN64).toString()));
        assertThat(Pattern.compile("DLL Name: (\\S+)").matcher(headers).results())
                .isNotEmpty()
                .allMatch(dll -> dll.group(1).matches("KERNEL32.dll|msvcrt.dll|api-ms-win-crt-.*"));
        assertThat(Pattern.compile("(?m)^\t\\[ *\\d+] (\\w+)$").matcher(headers).results())
                .hasSize(44)
                .allMatch(function -> function.group(1).startsWith("fmi2"));
    }
}
