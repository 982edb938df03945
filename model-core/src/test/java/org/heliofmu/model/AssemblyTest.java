package org.heliofmu.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.heliofmu.model.Unit.METRE;

import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssemblyTest {
    @Test
    void aUsersPartThatCallsItsSuperclassIsEvaluatedEachTime() {
        int[] calls = {0};
        Assembly assembly = new Assembly(new Model() {
            @Override
            protected void flows() {
                super.flows();
                calls[0]++;
            }
        });
        for (int i = 0; i < 3; i++) {
            assembly.evaluate(0);
        }
        assertThat(calls[0]).isEqualTo(3);
    }

    private enum Coating {
        CERMET,
        BLACK_CHROME
    }

    private static final class Part extends Component {
        Part(int cells) {
            states("level", cells, METRE, 1, "");
            output("depth", METRE, "");
        }
    }

    private static final class Plant extends Model {
        Plant(Settings settings) {
            super(settings);
            parameter("length", METRE, 2, "").range(1, 5);
            parameter("coating", Coating.CERMET, "");
            input("open", false, "");
            output("total", METRE, "");
            add("tank[1]", new Part(structure("cells", 1, 1, 9, "")));
        }
    }

    @Test
    void namesEveryScalarAndAppliesTheSettings() {
        Assembly plant = new Assembly(new Plant(
                Settings.NONE.with("cells", "2").with("coating", "blackChrome").with("open", "true")));
        plant.reset();
        assertThat(plant.slots())
                .extracting(Slot::name)
                .containsExactly(
                        "length",
                        "coating",
                        "open",
                        "total",
                        "cells",
                        "tank[1].level[1]",
                        "tank[1].level[2]",
                        "tank[1].depth",
                        "der(tank[1].level[1])",
                        "der(tank[1].level[2])");
        assertThat(plant.slots())
                .filteredOn(Slot::isOutput)
                .extracting(Slot::name)
                .containsExactly("total");
        assertThat(plant.slot("coating").stored()).isEqualTo(2);
        assertThat(plant.slot("open").stored()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            length  | 7    | length = 7 m is outside its range, 1 to 5 m
            length  | 2d   | length = '2d' is not a number
            length  | ""   | length = '' is not a number
            cells   | 2.5  | cells = 2.5 is not a whole number
            cells   | 10   | cells = 10 is outside its range, 1 to 9
            coating | gold | coating = 'gold' is not one of cermet, blackChrome
            open    | yes  | open = 'yes' is not one of false, true
            total   | 1    | total is computed by the model
            width   | 1    | Plant has no variable named width
            """)
    void refusesABadSetting(String name, String value, String message) {
        assertThatThrownBy(() -> new Assembly(new Plant(Settings.NONE.with(name, value))))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesBadDeclarations() {
        assertRefused("'2x' is not a valid name", m -> m.output("2x", METRE, ""));
        assertRefused("'a[x]' is not a valid name", m -> m.add("a[x]", new Part(1)));
        assertRefused("depth is declared twice", m -> m.include(new Part(1)).output("depth", METRE, ""));
        assertRefused("level has 0 elements", m -> m.include(new Part(0)));
        assertRefused("already been added as a", m -> m.add("b", m.add("a", new Part(1))));
        assertRefused("used only once", m -> m.include(m));
        assertRefused("a.open is an input of a part", m -> m.add("a", new Plant(Settings.NONE)));
        assertRefused(
                "x = 0 m is outside its range",
                m -> m.parameter("x", METRE, 0, "").positive());
        assertRefused("range of x is empty", m -> m.input("x", METRE, 0, "").range(1, 0));
        assertRefused("nominal value of x", m -> m.state("x", METRE, 0, "").nominal(0));
        assertRefused(
                "x cannot be set by the model", m -> m.input("x", true, "").set(false));
        assertRefused(
                "needs one for each state", m -> m.balance(m.state("x", METRE, 0, ""), m.state("y", METRE, 0, "")));
        assertRefused("differ in size", m -> m.balance(m.state("x", METRE, 0, ""), m.states("y", 2, METRE, 0, "")));
        assertRefused(
                "sets x must depend on it",
                m -> m.balance(m.state("x", METRE, 0, "")).onlyOf());
        assertRefused(
                "has arrays among",
                m -> m.balance(m.states("x", 1, METRE, 0, "")).scalarSlopes());
        assertRefused("never added", m -> m.balance(new Part(1).state("x", METRE, 0, "")));
        assertRefused(
                "declare it in the constructor", m -> new Assembly(m).model().output("late", METRE, ""));
    }

    private static void assertRefused(String message, Consumer<Model> declarations) {
        Model model = new Model() {};
        assertThatThrownBy(() -> {
                    declarations.accept(model);
                    new Assembly(model);
                })
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(message);
    }
}
