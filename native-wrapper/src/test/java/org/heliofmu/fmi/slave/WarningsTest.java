package org.heliofmu.fmi.slave;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.heliofmu.model.Flag;
import org.heliofmu.model.Model;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;

class WarningsTest {
    private static final class Wreck extends Model {
        private final List<Flag> limits = Stream.of("a", "b", "c", "d", "e", "f")
                .map(name -> warning(name, "Limit " + name))
                .toList();

        @Override
        protected void update() {
            limits.forEach(limit -> limit.set(true));
        }
    }

    @Test
    void moreWarningsThanTheShimHasRoomForAreAllNamedOnce() {
        List<Object> messages = new ArrayList<>();
        var call = (Call) Proxy.newProxyInstance(
                Call.class.getClassLoader(),
                new Class<?>[] {Call.class},
                (proxy, log, arguments) -> messages.add(arguments[2]));
        var wreck = new Simulation(new Wreck());
        wreck.start();
        var warnings = new Warnings(wreck, new UnwiredInputs(wreck.assembly(), Presentation.PLAIN));

        warnings.report(call, true);
        warnings.report(call, false);

        assertThat(Shim.sources().get("shim.c")).contains("MESSAGES_PER_CALL = 4 ");
        assertThat(messages)
                .containsExactly(
                        "By t = 0 s, a: Limit a",
                        "By t = 0 s, b: Limit b",
                        "By t = 0 s, c: Limit c",
                        "By t = 0 s, d: Limit d; also e; also f");
    }
}
