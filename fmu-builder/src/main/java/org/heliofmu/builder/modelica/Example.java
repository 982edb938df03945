package org.heliofmu.builder.modelica;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A model of Heliofmu.Examples. In its text {@code <DissLoop>} stands for that block's extent in the diagram, and
 * {@code <DissLoop.dni>} for the height of a connector, since both depend on the ports that were exported.
 */
record Example(String name, String template) {
    static final List<String> NAMES = List.of("SteamTemperature", "DrumLevel", "PlantOnGrid", "WeatherDay");

    private static final Pattern PLACE = Pattern.compile("<([A-Z]\\w+)(?:\\.(\\w+))?>");

    /** An input whose start value it sets, though it may not wire it. */
    private static final Pattern START = Pattern.compile("(\\w+)_start = ");

    /** Whether one of these blocks lacks a port that it needs. */
    boolean isBrokenBy(Map<String, Block> blocks) {
        boolean broken =
                PLACE.matcher(template).results().anyMatch(place -> lacks(blocks, place.group(1), place.group(2)));
        for (String declaration : template.split(";", -1)) {
            for (String block : blocks.keySet()) {
                broken |= declaration.contains("Heliofmu." + block + " ")
                        && START.matcher(declaration).results().anyMatch(start -> lacks(blocks, block, start.group(1)));
            }
        }
        return broken;
    }

    boolean hasAllIn(Map<String, Block> blocks) {
        return PLACE.matcher(template).results().allMatch(place -> blocks.containsKey(place.group(1)));
    }

    String text(Map<String, Block> blocks) {
        return PLACE.matcher(template)
                .replaceAll(place -> fill(Objects.requireNonNull(blocks.get(place.group(1))), place));
    }

    private static boolean lacks(Map<String, Block> blocks, String name, @Nullable String port) {
        Block block = blocks.get(name);
        return block != null && port != null && block.heightInDiagram(port).isEmpty();
    }

    private static String fill(Block block, MatchResult place) {
        return place.group(2) == null
                ? block.extentInDiagram()
                : Literals.number(block.heightInDiagram(place.group(2)).orElseThrow());
    }
}
