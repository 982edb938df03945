package org.heliofmu.harness.fmu;

import org.heliofmu.Internal;
import org.heliofmu.fmi.loader.FmuLibrary;

/** What stands in for the archive of an FMU that has not been exported. */
@Internal
public interface JvmCode {
    FmuLibrary load();

    /** The same code with static fields of its own. */
    JvmCode copy();

    /** Changes whenever the results may. */
    String fingerprint();
}
