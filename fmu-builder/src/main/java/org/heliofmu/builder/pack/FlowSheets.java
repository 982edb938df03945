package org.heliofmu.builder.pack;

import org.heliofmu.Internal;
import org.heliofmu.description.FlowSheet;
import org.heliofmu.model.Diagram;

/** Turns a model's diagram into the drawing on its page. */
@Internal
public final class FlowSheets {
    private FlowSheets() {}

    public static FlowSheet of(Diagram diagram) {
        return new FlowSheet(
                diagram.places().stream().map(FlowSheets::box).toList(),
                diagram.arrows().stream().map(FlowSheets::arrow).toList());
    }

    private static FlowSheet.Box box(Diagram.Place place) {
        return new FlowSheet.Box(place.name(), place.row(), place.column());
    }

    private static FlowSheet.Arrow arrow(Diagram.Arrow arrow) {
        FlowSheet.Box from = box(arrow.from());
        FlowSheet.Box to = box(arrow.to());
        return switch (arrow.carrier()) {
            case STEAM -> new FlowSheet.Arrow(from, to, "steam", "#c0392b");
            case WATER -> new FlowSheet.Arrow(from, to, "water", "#1f6fb5");
            case GAS -> new FlowSheet.Arrow(from, to, "air or flue gas", "#7a3fa0");
            case LIQUID -> new FlowSheet.Arrow(from, to, "oil or coolant", "#a86a00");
            case POWER -> new FlowSheet.Arrow(from, to, "energy", "#56626f");
        };
    }
}
