package org.heliofmu.harness.export;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.heliofmu.builder.Ports;
import org.heliofmu.builder.modelica.ModelicaLibrary;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.weather.Site;
import org.heliofmu.harness.weather.SyntheticDay;
import org.heliofmu.harness.weather.Weather;
import org.heliofmu.harness.weather.WeatherFile;
import org.heliofmu.harness.weather.WeatherRequest;
import org.heliofmu.harness.weather.WeatherTable;
import org.heliofmu.model.Slot;

/** What is written beside exported FMUs for the tools that users run them in: a Modelica library and MATLAB functions. */
public final class HostFiles {
    /** Midsummer at the Plataforma Solar de Almería, where the DISS loop stands. */
    private static final SyntheticDay EXAMPLE_DAY =
            new SyntheticDay(Site.parse("37.09,-2.36,1,500"), LocalDate.of(2026, 6, 21), 1L);

    private HostFiles() {}

    /** The FMUs are those of the models, in their order. */
    public static void write(List<ModelChoice> models, Ports ports, List<Path> fmus, Path folder, Listener listener) {
        for (int i = 0; i < fmus.size(); i++) {
            // Inputs that the user has chosen are all wanted.
            Set<String> seldomWired = ports.inputs() != null ? Set.of() : seldomWired(models.get(i));
            try (Fmu fmu = Fmu.open(fmus.get(i))) {
                new SimulinkScript(fmu.description(), seldomWired).writeBeside(fmus.get(i));
            }
        }
        Path library = new ModelicaLibrary(folder.resolve("modelica"), listener::note).add(fmus, HostFiles::exampleDay);
        listener.note("For OpenModelica, load " + library + ". For Simulink, run the .m file beside an FMU");
    }

    private static Set<String> seldomWired(ModelChoice model) {
        return model.assemble().slots().stream()
                .filter(slot -> slot.isOptional() || slot.isDormant())
                .map(Slot::name)
                .collect(Collectors.toSet());
    }

    private static byte[] exampleDay() {
        var weather = new Weather(WeatherRequest.of(EXAMPLE_DAY));
        return WeatherFile.modelicaText(
                new WeatherTable(weather, List.of(), weather.start(), weather.stop(), Listener.SILENT));
    }
}
