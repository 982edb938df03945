package org.heliofmu.components.pipe;

import static org.heliofmu.model.Unit.SECOND;

import org.heliofmu.model.Component;
import org.heliofmu.model.Count;
import org.heliofmu.model.Event;
import org.heliofmu.model.Flag;
import org.heliofmu.model.State;

/**
 * The heuristic of Bonilla et al. (2013), section 6.7.2 and table 6.7, for one cell: after a burst of phase changes its
 * enthalpy is shifted the way that it was going when the burst began.
 */
final class ChatteringDetector extends Component {
    private static final int CHANGES = 4;

    /** s. */
    private static final double WINDOW = 0.1;

    /** J/kg. */
    private static final double SHIFT = 3000;

    private final Cells cells;
    private final int index;
    private final Event crossing = event("The cell changes its phase");
    private final Flag twoPhase = mode("twoPhase", false, "Whether the cell holds a mixture");
    private final Flag rising = mode("rising", false, "Whether the burst began towards a higher enthalpy");
    private final Count changes = mode("changes", 0, "Phase changes in the present burst");
    private final State burstStart = state(
                    "burstStart", SECOND, 0, "Time at which the present burst of phase changes began")
            .fixedAtStart();

    ChatteringDetector(Cells cells, int index) {
        this.cells = cells;
        this.index = index;
        cells.enthalpy.jumps();
        burstStart.jumps();
    }

    @Override
    protected void equations() {
        // Bounded, because the quality is huge beyond the critical pressure.
        crossing.indicator(Math.max(-1, 0.5 - Math.abs(cells.quality.values()[index] - 0.5)));
        burstStart.rate(0);
    }

    @Override
    protected void update() {
        if (crossing.isPositive() == twoPhase.value()) {
            return;
        }
        twoPhase.set(crossing.isPositive());
        if (changes.value() == 0 || time() - burstStart.value() > WINDOW) {
            burstStart.set(time());
            rising.set(twoPhase.value() == (cells.quality.values()[index] < 0.5));
            changes.set(1);
        } else if (changes.value() + 1 < CHANGES) {
            changes.set(changes.value() + 1);
        } else {
            cells.enthalpy.values()[index] += rising.value() ? SHIFT : -SHIFT;
            changes.set(0);
        }
    }
}
