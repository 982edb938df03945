package org.heliofmu.builder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.heliofmu.builder.describe.Guid;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Input;
import org.heliofmu.model.Model;
import org.heliofmu.model.State;
import org.heliofmu.model.Unit;
import org.heliofmu.simulation.Dependencies;
import org.junit.jupiter.api.Test;

/** The GUID changes with the interface and the structure, and with nothing else. */
class GuidTest {
    private static final class Tank extends Model {
        private final String change;
        private final Input inflow;
        private final State level;

        Tank(String change) {
            this.change = change;
            Unit unit = pick("unit", Unit.METRE, Unit.KILOGRAM);
            unit = pick("dimension", unit, Unit.of("m", 0, 2, 0, 0));
            unit = pick("display unit", unit, unit.shownAs("cm", 100, 0));
            inflow = input(
                    pick("name", "inflow", "supply"), Unit.ONE, pick("start", 1.0, 2.0), pick("description", "a", "b"));
            level = state("level", unit, 1, "Level")
                    .range(0, pick("limit", 10, 20))
                    .nominal(pick("nominal", 1, 2));
            if (change.equals("output")) {
                level.output();
            }
            if (change.equals("event")) {
                event("overflows");
            }
            if (change.equals("parameter")) {
                parameter("area", Unit.SQUARE_METRE, 1, "Area");
            }
        }

        private <T> T pick(String aspect, T usual, T changed) {
            return change.equals(aspect) ? changed : usual;
        }

        @Override
        public Documentation documentation() {
            return new Documentation(pick("summary", "a", "b"), List.of(), List.of());
        }

        @Override
        protected void equations() {
            double supply = change.equals("dependency") ? 1 : inflow.value();
            level.rate(supply - pick("equation", 1, 2) * level.value());
        }
    }

    private static String guid(String change) {
        Assembly assembly = new Assembly(new Tank(change));
        return Guid.of(assembly, Dependencies.probe(assembly), ExportRequest.of(Tank.class));
    }

    @Test
    void eachChangeOfInterfaceOrStructureGivesAnother() {
        assertThat(Stream.of(
                                "none",
                                "name",
                                "unit",
                                "dimension",
                                "start",
                                "limit",
                                "nominal",
                                "output",
                                "event",
                                "parameter",
                                "dependency")
                        .map(GuidTest::guid))
                .doesNotHaveDuplicates();
    }

    @Test
    void wordsAndEquationsLeaveIt() {
        assertThat(Stream.of("description", "summary", "display unit", "equation")
                        .map(GuidTest::guid))
                .containsOnly(guid("none"));
    }
}
