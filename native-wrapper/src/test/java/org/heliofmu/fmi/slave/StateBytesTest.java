package org.heliofmu.fmi.slave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Component;
import org.heliofmu.model.Flag;
import org.heliofmu.model.Input;
import org.heliofmu.model.Model;
import org.heliofmu.model.Settings;
import org.heliofmu.model.StateArray;
import org.heliofmu.model.Unit;
import org.heliofmu.simulation.Simulation;
import org.heliofmu.simulation.Snapshot;
import org.junit.jupiter.api.Test;

/** States carried from one release of a model to the next. */
class StateBytesTest {
    /** Fills its cells. The later release puts variables of every kind before those of the first. */
    private static final class Tank extends Model {
        private final Input inflow;
        private final StateArray level;
        private Flag full;

        Tank(boolean later, Map<String, String> settings) {
            super(new Settings(settings));
            if (later) {
                structure("walls", 1, 1, 9, "Walls");
                afterFormat1(input("leak", Unit.ONE, 0.25, "Leak"));
                afterFormat1(parameter("owner", "nobody", "Owner"));
                afterFormat1(add("lid", new Lid()));
                full = afterFormat1(warning("full", "It is full"));
            }
            parameter("label", "tank", "Label");
            inflow = input("inflow", Unit.ONE, 1, "Inflow");
            level = states("level", structure("cells", 1, 1, 9, "Cells"), Unit.ONE, 0, "Level");
        }

        @Override
        protected boolean startsSteady() {
            return false;
        }

        @Override
        protected void equations() {
            Arrays.fill(level.rates(), inflow.value());
        }

        @Override
        protected void update() {
            if (full != null) {
                full.set(level.values()[0] > 3);
            }
        }
    }

    private static final class Lid extends Component {
        Lid() {
            parameter("weight", Unit.ONE, 7.0, "Weight");
        }
    }

    private static Simulation tank(boolean later, Map<String, String> settings) {
        return new Simulation(new Tank(later, settings));
    }

    /** At 2 s, with the level at 4 and the inflow at 3 and rising. */
    private static Simulation filling(boolean later, Map<String, String> settings) {
        Simulation tank = tank(later, settings);
        tank.setText(tank.slot("label"), "Süd");
        tank.start();
        tank.setInputDerivative(tank.slot("inflow"), 1, 1);
        tank.advanceTo(2);
        return tank;
    }

    private static byte[] format2(Simulation tank) {
        return new StateBytes("{first}", tank.assembly()).write(new SavedState(tank.save(), Phase.STEPPING, 9));
    }

    private static byte[] format1(Simulation tank) {
        Snapshot saved = tank.save();
        StateFrame out = StateFrame.begin(1);
        out.putText("{first}");
        out.put(Phase.STEPPING.ordinal(), Integer.BYTES);
        out.putNumber(9);
        out.putNumbers(saved.values());
        out.put(1, Integer.BYTES);
        out.putText(saved.texts()[0]);
        out.putNumbers(saved.solverMemory());
        return out.finish();
    }

    private static Snapshot read(byte[] bytes, String guid, Assembly assembly) {
        return new StateBytes(guid, assembly).read(bytes, doubt -> fail(doubt)).snapshot();
    }

    @Test
    void theSameBuildGetsBackEveryBit() {
        Simulation tank = filling(true, Map.of());
        assertThat(read(format2(tank), "{first}", tank.assembly()))
                .usingRecursiveComparison()
                .isEqualTo(tank.save());
    }

    @Test
    void whatALaterReleaseHasAddedTakesItsStartValue() {
        Simulation first = filling(false, Map.of());
        for (byte[] bytes : new byte[][] {format1(first), format2(first)}) {
            Simulation later = tank(true, Map.of("lid.weight", "8"));
            later.set("leak", 0.5);
            later.restore(new StateBytes("{later}", later.assembly())
                    .read(bytes, doubt -> {})
                    .snapshot());
            later.advanceTo(4);
            assertThat(later.get("level[1]")).isCloseTo(12, within(1e-6));
            assertThat(later.get("leak")).isEqualTo(0.25);
            assertThat(later.get("lid.weight")).isEqualTo(8);
            assertThat(later.getText(later.slot("owner"))).isEqualTo("nobody");
            assertThat(later.getText(later.slot("label"))).isEqualTo("Süd");
        }
    }

    @Test
    void aNewWarningIsRaisedAtTheFirstStep() {
        Simulation first = tank(false, Map.of());
        first.start();
        first.advanceTo(5);
        Simulation later = tank(true, Map.of());
        later.restore(read(format2(first), "{later}", later.assembly()));
        later.advanceTo(6);
        assertThat(later.get("full")).isEqualTo(1);
    }

    @Test
    void format1NeedsNoWarningInTheFmuThatSavedIt() {
        Simulation tank = filling(false, Map.of());
        assertThat(read(format1(tank), "{first}", tank.assembly()).values())
                .isEqualTo(tank.save().values());
    }

    @Test
    void anotherStructureAndALaterReleaseAreRefusedByName() {
        assertRefused(filling(false, Map.of("cells", "2")), tank(true, Map.of()), "its cells is 2, and here it is 1");
        assertRefused(
                filling(false, Map.of()), tank(true, Map.of("walls", "2")), "its walls is the default, and here it");
        assertRefused(filling(true, Map.of()), tank(false, Map.of()), "it holds walls, which this Tank does not have");
    }

    private static void assertRefused(Simulation saver, Simulation reader, String reason) {
        assertThatThrownBy(() -> read(format2(saver), "{other}", reader.assembly()))
                .hasMessageContaining(reason);
    }

    @Test
    void aStateOfCountlessTextsIsRefusedBeforeTheyAreRead() {
        StateFrame out = StateFrame.begin(1);
        out.putText("{first}");
        out.put(0, Integer.BYTES);
        out.putNumber(9);
        out.putNumbers(new double[0]);
        out.putNumbers(new double[200_001]);
        Assembly tank = tank(false, Map.of()).assembly();
        assertThatThrownBy(() -> read(out.finish(), "{first}", tank)).hasMessageContaining("at most 200000 values");
    }

    @Test
    void aSolversMemoryThatTellsOfAnotherInstantIsPassedOver() {
        Simulation tank = filling(false, Map.of());
        Snapshot early = tank.save();
        tank.advanceTo(3);
        tank.restore(new Snapshot(early.values(), early.texts(), tank.save().solverMemory()));
        tank.advanceTo(4);
        assertThat(tank.get("level[1]")).isCloseTo(12, within(1e-6));
    }
}
