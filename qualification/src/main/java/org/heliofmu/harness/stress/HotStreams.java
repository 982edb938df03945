package org.heliofmu.harness.stress;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.Numbers;

/**
 * The rule that no stream leaves hotter than the hottest that its sources have been, or than it was at the start. The sun
 * and a heater are reasons for more, so what they heat directly is not judged. Nor is a run
 * once its rows have been so far apart that a source's peak may lie between them.
 */
final class HotStreams {
    /** s. */
    static final double LONGEST_GAP = 300;
    /** For the work of pumps, and for compression that the rows do not show, K. */
    private static final double ALLOWANCE = 10;

    /** Steam that is compressed without loss of heat warms as this power of its pressure, for an exponent of 1.3. */
    private static final double ISENTROPIC = 0.3 / 1.3;

    private static final String STEAM = "liveSteamTemperature";
    private static final List<String> SOURCES = List.of("inletTemperature", "hottestTemperature");
    private static final List<String> STREAMS = List.of(STEAM, "hotTankTemperature", "outletTemperature");
    private static final List<String> HEATERS = List.of("dni", "heatInput");

    private final List<String> names;
    private final int[] sources;
    private final int[] streams;
    private double hottest = Double.NaN;
    private double lastTime;

    /** The places of the live steam's temperature and pressure, or -1, and their last values. */
    private final int steam;

    private final int pressure;
    private double lastSteam = Double.NaN;
    private double lastPressure;

    /** For the values of these variables of a model. */
    HotStreams(ModelDescription model, List<ScalarVariable> variables) {
        names = variables.stream().map(ScalarVariable::name).toList();
        boolean heated = HEATERS.stream().anyMatch(name -> model.variable(name).isPresent());
        sources = places(SOURCES);
        steam = names.indexOf(STEAM);
        pressure = names.indexOf("liveSteamPressure");
        streams = sources.length == 0 ? new int[0] : places(heated ? STREAMS.subList(0, 2) : STREAMS);
    }

    static boolean isSource(ScalarVariable variable) {
        return SOURCES.contains(variable.name());
    }

    private int[] places(List<String> wanted) {
        return wanted.stream()
                .mapToInt(names::indexOf)
                .filter(place -> place >= 0)
                .toArray();
    }

    Optional<String> fault(double time, double[] values) {
        if (Double.isNaN(hottest)) {
            hottest = Arrays.stream(streams)
                    .mapToDouble(place -> values[place])
                    .max()
                    .orElse(0);
        } else if (time - lastTime > LONGEST_GAP) {
            hottest = Double.POSITIVE_INFINITY;
        }
        lastTime = time;
        for (int place : sources) {
            hottest = Math.max(hottest, values[place]);
        }
        boolean compressed = isCompressed(values);
        for (int place : streams) {
            if (values[place] > hottest + ALLOWANCE && !(place == steam && compressed)) {
                return Optional.of(names.get(place) + " is " + Numbers.rounded(values[place], 4)
                        + " K, but no source has been hotter than " + Numbers.rounded(hottest, 4) + " K");
            }
        }
        return Optional.empty();
    }

    /** Whether the live steam is no hotter than that of the last row would be at the present pressure. */
    private boolean isCompressed(double[] values) {
        if (steam < 0 || pressure < 0) {
            return false;
        }
        boolean explained = values[steam] <= lastSteam * Math.pow(values[pressure] / lastPressure, ISENTROPIC);
        lastSteam = values[steam];
        lastPressure = values[pressure];
        return explained;
    }
}
