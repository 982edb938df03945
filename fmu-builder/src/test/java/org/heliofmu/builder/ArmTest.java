package org.heliofmu.builder;

import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;

/** The libraries for Linux on ARM, under qemu. With {@code -Dheliofmu.platforms=all} they are the packed ones of every model. */
@Tag("full")
@ExtendWith(UnderQemu.class)
class ArmTest extends OtherPlatform {
    @Nested
    class SavedState extends SavedStateTest {}

    @Nested
    class TranslatedJava extends TranslatedJavaTest {}

    static Stream<String> models() {
        return PackedFmu.PLATFORMS.isEmpty()
                ? Stream.of("DissLoopMovingBoundary", "DrumBoiler", "TroughField", "RankinePlant")
                : CatalogueTest.shipped();
    }
}
