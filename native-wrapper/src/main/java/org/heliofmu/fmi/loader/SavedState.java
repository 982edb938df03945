package org.heliofmu.fmi.loader;

/** A handle to a state kept inside the FMU (fmi2FMUstate); empty until an instance fills it. */
public final class SavedState {
    final long[] handle = new long[1];

    public SavedState() {}

    public boolean isEmpty() {
        return handle[0] == 0;
    }
}
