package org.heliofmu.harness.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.heliofmu.components.receiver.Ls2Coating;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataRowsTest {
    @Test
    void readsASpreadsheetsTableAndRefusesAnUnknownItem(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("tests.csv"),
                "Tests\r\nCoating;wind\r\nBlack chrome ;2,5\r\n;\r\nCermet;1\r\ncermit;0\r\n");
        var rows = DataRows.read(file, "coating");
        assertThat(rows).hasSize(3);
        assertThat(rows.get(0).item("coating", Ls2Coating.values())).isEqualTo(2);
        assertThat(rows.get(0).number("wind")).isEqualTo(2.5);
        assertThatThrownBy(() -> rows.get(0).number("dni")).hasMessageContaining("has no column 'dni'");
        assertThat(rows.get(1).item("coating", Ls2Coating.values())).isEqualTo(1);
        assertThatThrownBy(() -> rows.get(2).item("coating", Ls2Coating.values()))
                .hasMessageContaining("line 6")
                .hasMessageContaining("'cermit' is none of cermet, black_chrome");
    }
}
