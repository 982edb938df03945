package org.heliofmu.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.heliofmu.builder.CHost.INITIALIZE;
import static org.heliofmu.builder.PackedFmu.DISS_LOOP;
import static org.heliofmu.builder.PackedFmu.HEATER;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The library leaves its host's process as it found it. */
class GuestTest {
    private static final String RUN = """
            enterInitialization
            exitInitialization
            setReal <power> 700
            step 0 0.5 200
            getReal <temperature>
            """;

    /** From binutils, which every gcc brings along. */
    private static String inspect(String tool, String... options) {
        ProcessBuilder program = new ProcessBuilder(tool, HEATER.library().toString());
        program.command().addAll(List.of(options));
        program.environment().put("LC_ALL", "C");
        return CHost.output(program);
    }

    private static List<String> symbols(String which) {
        return inspect("nm", "-D", which)
                .lines()
                .filter(line -> !line.contains(" w "))
                .map(line -> line.substring(line.lastIndexOf(' ') + 1))
                .toList();
    }

    @Test
    void showsOnlyTheFmiFunctions() {
        assertThat(symbols("--defined-only")).hasSize(44).allMatch(name -> name.startsWith("fmi2"));
    }

    @Test
    void usesNothingThatPrintsEndsOrChangesTheProcess() {
        String harmless = "mem(cpy|move|set)|strlen|qsort|[mc]alloc|free|m(map|unmap|protect)|_?setjmp"
                + "|(__)?longjmp(_chk)?|pthread_mutex_(un)?lock|fe[gs]etenv|sqrt|cbrt|floor|ceil|rint|ldexp|fmod|remainder"
                + "|a?(sin|cos|tan)h?|atan2|log1p|expm1";
        assertThat(symbols("--undefined-only")).isNotEmpty().allMatch(name -> name.matches("(" + harmless + ")(@.*)?"));
    }

    @Test
    void needsOnlyTheCLibraryOf2018AndHasNoNameOfItsOwn() {
        String dynamic = inspect("readelf", "--dynamic", "--version-info");
        assertThat(dynamic).doesNotContain("SONAME");
        assertThat(dynamic.lines().filter(line -> line.contains("NEEDED")))
                .allMatch(line -> line.matches(".*\\[lib(c|m|pthread)\\.so\\.\\d]"));
        assertThat(Pattern.compile("GLIBC_2\\.(\\d+)").matcher(dynamic).results())
                .isNotEmpty()
                .allMatch(version -> Integer.parseInt(version.group(1)) <= 17);
    }

    @Test
    void unloadingReturnsAllMemory() {
        String cycle = "load\ninstantiate a $GUID\n" + RUN + "getString <label>\nsave 0\nfree\nunload\n";
        String script = "repeat 20\n" + cycle + "end\nmemory\nrepeat 2000\n" + cycle + "end\nmemory";
        double[] resident =
                CHost.run(HEATER.fill(script), HEATER.library()).clean().values("memory");
        assertThat(resident[1] - resident[0]).isLessThan(500e3);
    }

    @Test
    void freedInstancesMakeRoomForNewOnes() {
        String cycle = "free\ninstantiate a $GUID\nsave 0\n";
        double[] resident = HEATER.run("repeat 2000\n" + cycle + "end\nmemory\nrepeat 10000\n" + cycle + "end\nmemory")
                .clean()
                .values("memory");
        assertThat(resident[1] - resident[0]).isLessThan(500e3);
    }

    @Test
    void instancesOnEightThreadsGiveWhatOneGivesAlone() {
        double[] alone = HEATER.run(RUN).clean().values("getReal");
        Transcript together = HEATER.run("threads 8\nrepeat 100\ninstantiate t $GUID\n" + RUN + "free\nend\nend");
        assertThat(together.clean().rows("getReal")).hasSize(8).containsOnly(alone);
    }

    @Test
    void twoFmusShareAProcessInEitherOrder() {
        String cloud = INITIALIZE + "setReal <dni> 200\nstep 0 10 20\ngetReal <outletTemperature>\n";
        String heater = HEATER.fill("select 0\nload 0\ninstantiate a $GUID\n");
        String loop = DISS_LOOP.fill("select 1\nload 1\ninstantiate b $GUID\n");
        String runs = DISS_LOOP.fill("select 1\n" + cloud + "free\nunload\n") + HEATER.fill("select 0\n" + RUN);
        double[] alone = {
            DISS_LOOP.run(cloud).values("getReal")[0], HEATER.run(RUN).values("getReal")[0]
        };
        for (String loading : List.of(heater + loop, loop + heater)) {
            assertThat(CHost.run(loading + runs, HEATER.library(), DISS_LOOP.library())
                            .clean()
                            .values("getReal"))
                    .isEqualTo(alone);
        }
    }

    @Test
    void theHostsFloatingPointModeNeitherChangesNorMatters() {
        // The host prints with its own rounding, which may change the last of 17 digits.
        double usual = HEATER.run(RUN).values("getReal")[0];
        double harsh = HEATER.run("harshFloats\n" + RUN).clean().values("getReal")[0];
        assertThat(harsh).isBetween(Math.nextDown(usual), usual);
    }

    @Test
    void theLocaleTheSignalsAndTheWorkingFolderStayAsTheyWere() {
        String script = "process\nload\ninstantiate a $GUID\n" + RUN + "process\nfree\nunload\nprocess";
        double[] settings =
                CHost.run(HEATER.fill(script), HEATER.library()).clean().values("process");
        assertThat(settings).hasSize(3).containsOnly(settings[0]);
    }

    @Test
    void anInstanceCanBeSteppedByAnotherThreadThanItsMaker() {
        assertThat(HEATER.run("threads 1\n" + RUN + "end\ngetReal <temperature>")
                        .clean()
                        .values("getReal"))
                .hasSize(2)
                .containsOnly(HEATER.run(RUN).values("getReal"));
    }
}
