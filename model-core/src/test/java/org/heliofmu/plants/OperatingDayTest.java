package org.heliofmu.plants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.heliofmu.model.Settings;
import org.heliofmu.rig.Balances;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each operating mode through a measured day of night, dawn and broken cloud. */
class OperatingDayTest {
    @ParameterizedTest
    @ValueSource(strings = {"onceThrough", "injection", "recirculation"})
    void makesSteamAndClosesItsBalances(String mode) throws IOException {
        Path weather =
                Path.of(System.getenv().getOrDefault("HELIOFMU_DATA", ""), "weather/cloudy_day_golden_2012-05-17.csv");
        assumeTrue(Files.isRegularFile(weather), "HELIOFMU_DATA does not name the data folder");
        var loop = new Simulation(new DissLoop(Settings.NONE.with("operatingMode", mode)));
        loop.set("dni", 0);
        loop.start();
        var balances = new Balances(loop);
        double hottest = 0;
        List<String> rows = Files.readAllLines(weather);
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",", -1);
            loop.set("dni", Double.parseDouble(cells[1]));
            loop.set("ambientTemperature", Double.parseDouble(cells[2]) + 273.15);
            loop.advanceTo(Double.parseDouble(cells[0]));
            hottest = Math.max(hottest, loop.get("outletTemperature"));
        }
        assertThat(hottest).isBetween(560.0, 673.0);
        assertThat(balances.massError()).isLessThan(1e-4);
        assertThat(balances.energyError()).isLessThan(1e-4);
    }
}
