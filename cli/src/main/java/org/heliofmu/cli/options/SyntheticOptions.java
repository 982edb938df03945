package org.heliofmu.cli.options;

import java.util.Optional;
import org.heliofmu.Internal;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.weather.WeatherRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that make up a day of weather. */
@Internal
public final class SyntheticOptions {
    @Option(
            names = "--synthetic",
            description = "Makes up a clear day at --site and --date, in place of a weather file.")
    private boolean synthetic;

    @Option(
            names = "--clouds",
            paramLabel = "SEED",
            description = "Gives that day clouds; the same seed, the same ones.")
    private @Nullable Long cloudSeed;

    /** Empty unless a day is asked for. */
    public Optional<WeatherRequest> request(SunOptions sun) {
        if (!synthetic && cloudSeed != null) {
            throw new BadInputException("--clouds needs --synthetic: a weather file has its own");
        }
        return synthetic ? Optional.of(sun.synthetic(cloudSeed)) : Optional.empty();
    }

    public boolean isAsked() {
        return synthetic;
    }
}
