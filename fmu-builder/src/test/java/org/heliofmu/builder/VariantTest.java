package org.heliofmu.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.heliofmu.builder.CHost.INITIALIZE;

import org.heliofmu.description.fmi2.Fmi2ScalarVariable;
import org.junit.jupiter.api.Test;

/** The variant for OpenModelica, under the calls of its wrapper. The tests of cli run it in omc itself. */
class VariantTest {
    private static final PackedFmu VARIANT = PackedFmu.named("Variant");

    @Test
    void declaresOnlyWhatTheWrapperGetsRight() {
        assertThat(VARIANT.variables())
                .allMatch(one -> one.getBoolean() == null && one.getEnumeration() == null)
                .noneMatch(one -> one.getVariability().matches("tunable|constant"))
                .extracting(Fmi2ScalarVariable::getName)
                .doesNotContain("time", "label", "plate");
        assertThat(VARIANT.variable("enabled").getReal().getStart()).isEqualTo(1);
        assertThat(VARIANT.variable("stage").getReal().getMax()).isEqualTo(2);
    }

    @Test
    void startsSteadyAtParametersThatComeAfterInitialisationAndAtInputsThatComeLaterStill() {
        Transcript run = VARIANT.exchange(INITIALIZE + """
                setInteger <banks> 2
                continuousMode
                getStates 1
                getIndicators 1
                setReal <power> 300 <stage> 2
                time 2e-9
                getIndicators 1
                eventMode
                newDiscreteStates
                getStates 1
                """).clean();
        assertThat(run.values("getStates")).containsExactly(new double[] {310, 320}, within(1e-6));
        assertThat(run.values("getIndicators")).containsExactly(new double[] {-1, 1}, within(1e-6));
    }

    @Test
    void aDiscreteInputTakesOnlyItsWholeNumbers() {
        assertThat(VARIANT.exchange("setReal <stage> 1.5").fault("Error")).contains("stage");
    }
}
