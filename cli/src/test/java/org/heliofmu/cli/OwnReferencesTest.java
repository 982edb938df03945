package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.heliofmu.harness.Meter;
import org.heliofmu.harness.export.FmuCache;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reference runs in a user's folder, and their results as JUnit XML. */
class OwnReferencesTest {
    @TempDir
    Path folder;

    private Path fmu;
    private Path junit;

    @BeforeEach
    void makeAnFmu() throws Exception {
        fmu = Meter.fmu(folder, xml -> xml, Map.of());
        junit = folder.resolve("results.xml");
    }

    private Program heliofmu(Object... words) {
        var out = new StringWriter();
        var err = new StringWriter();
        int status = Heliofmu.run(
                new FmuCache(folder),
                false,
                new PrintWriter(out, true),
                new PrintWriter(err, true),
                Arrays.stream(words).map(String::valueOf).toArray(String[]::new));
        return new Program(status, out.toString(), err.toString());
    }

    private Program verify(int power) throws Exception {
        Files.writeString(folder.resolve("Meter-in.csv"), "time,power\n0," + power + "\n2,0\n");
        return heliofmu("verify", fmu, "--references", folder, "--junit", junit);
    }

    @Test
    void eachVariableIsATestAndARunThatFailsIsAnError() throws Exception {
        Files.writeString(
                folder.resolve("Meter-ref.csv"),
                "# heliofmu reference run, format 1\r\ntime,energy,steps\r\n0,0,0\r\n1,10,1\r\n2,20,2\r\n");
        verify(10).succeeded();
        assertThat(junit).content().contains("tests=\"2\" failures=\"0\" errors=\"0\"");

        assertThat(verify(12).status()).isEqualTo(1);
        assertThat(junit).content().contains("tests=\"2\" failures=\"1\"", "energy at 2 s is 24 J, the reference 20 J");

        assertThat(verify(13).status()).isEqualTo(1);
        assertThat(junit).content().contains("tests=\"1\" failures=\"0\" errors=\"1\"", "power is 13");
    }

    @Test
    void aReferenceThatIsMissingOrOfAnotherFormatNeverPasses() throws Exception {
        assertThat(verify(10).status()).isEqualTo(2);
        assertThat(junit).content().contains("errors=\"1\"", "has no Meter-ref.csv");

        Files.writeString(folder.resolve("Meter-ref.csv"), "# heliofmu reference run, format 2\ntime,energy\n0,0\n");
        assertThat(verify(10).err()).contains("Meter-ref.csv does not begin with");
    }

    @Test
    void slipsDestroyNothing() {
        assertThat(heliofmu("verify", "--junit", fmu).err()).contains("ends in .xml");
        assertThat(heliofmu("regenerate-references", "GridArea", "--set", "load=1")
                        .err())
                .contains("need a --folder");
    }

    @Test
    void aMissingTableOfInputsIsOffered() {
        assertThat(heliofmu("regenerate-references", "GridArea", "--folder", folder)
                        .err())
                .contains("GridArea-in.csv is missing", "\ntime,generatedPower,load");
    }
}
