package org.heliofmu.components.gas;

import org.heliofmu.model.Signal;

/** Sends a given share of the gas into a {@link #branch()}. Its pressure is that of the main line. */
public final class GasSplitter extends GasPart {
    /** Neither way is ever quite shut, so that its temperatures stay defined. */
    private static final double LEAK = 1e-9;

    private final Signal share;
    private final Branch branch = add("branch", new Branch());

    /** The share runs from 0 to 1. */
    public GasSplitter(Signal share) {
        this.share = share;
    }

    /** Where the second line begins. */
    public GasPart branch() {
        return branch;
    }

    private double branched() {
        return Math.max(LEAK, Math.min(1 - LEAK, share.value()));
    }

    @Override
    protected void flows() {
        leaving.setShareOf(entering(), 1 - branched());
    }

    private final class Branch extends GasPart {
        @Override
        boolean beginsLine() {
            return true;
        }

        @Override
        protected void flows() {
            leaving.setShareOf(GasSplitter.this.entering(), branched());
        }
    }
}
