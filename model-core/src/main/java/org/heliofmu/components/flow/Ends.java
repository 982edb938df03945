package org.heliofmu.components.flow;

import org.heliofmu.media.Medium;
import org.heliofmu.model.Component;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Parts;
import org.jspecify.annotations.Nullable;

/** The checks of what an element is joined to. */
public final class Ends {
    private Ends() {}

    /** In {@code onAssembly()}: refuses an element that is not connected, or whose ports hold unlike media. */
    public static void check(
            Component element, @Nullable Medium medium, @Nullable FluidPort from, @Nullable FluidPort to) {
        if (from == null || to == null) {
            throw new ModelException("A loose end: no line passes " + Parts.nameOf(element));
        }
        Medium carried = medium != null ? medium : from.medium();
        if (carried != null) {
            String carrier = medium != null ? Parts.nameOf(element) : from.toString();
            from.require(carried, carrier);
            to.require(carried, carrier);
        }
    }

    /** In {@code connect}: refuses a second connection, and notes the first at both ports. */
    public static void join(Component element, @Nullable FluidPort earlier, FluidPort from, FluidPort to) {
        if (earlier != null) {
            throw new ModelException(Parts.nameOf(element) + " is connected twice: an element lies in one line");
        }
        from.join(element);
        to.join(element);
    }
}
