package org.heliofmu.cli.options;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.heliofmu.Internal;
import org.heliofmu.harness.export.Pins;
import picocli.CommandLine.Option;

/** The options that size a model from what it is to give at the start. */
@Internal
public final class PinOptions {
    @Option(
            names = "--pin",
            paramLabel = "NAME=VALUE",
            description = "Asks that a result starts at this value. Each pin needs one --free, and a model's name.")
    private Map<String, String> pinned = new LinkedHashMap<>();

    @Option(
            names = "--free",
            paramLabel = "NAME",
            description = "A parameter or input that is to be found so that the pins are met. --set gives a guess.")
    private List<String> freed = new ArrayList<>();

    public Pins pins() {
        return new Pins(pinned, freed);
    }
}
