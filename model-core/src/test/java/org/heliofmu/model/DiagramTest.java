package org.heliofmu.model;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.heliofmu.plants.DirectSteamPlant;
import org.junit.jupiter.api.Test;

/** A diagram that is typed by hand. */
class DiagramTest {
    @Test
    void wrongNamesAreRefused() {
        var plant = new Assembly(new DirectSteamPlant(Settings.NONE));
        assertThatThrownBy(() -> Diagram.of("field turb").checkedAgainst(plant)).hasMessageContaining("shows turb,");
        assertThatThrownBy(() -> Diagram.of("a b").water("a c")).hasMessageContaining("arrow at c");
        assertThatThrownBy(() -> Diagram.of("a b", ". a")).hasMessageContaining("a in two places");
        assertThatThrownBy(() -> Diagram.of(". ".repeat(31))).hasMessageContaining("at most 30");
    }
}
