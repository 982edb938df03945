package org.heliofmu.harness.calibrate;

import java.util.List;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.simulate.Setting;

/**
 * A {@link Calibration} that has been checked, with its files read.
 *
 * @param sigmas for each measured variable, NaN where none is given
 * @param fitted so many of the replays are fitted, and the rest only predicted
 * @param tolerance the relative error that the model's solver may make
 */
record Setup(
        List<Unknown> sought,
        List<Setting> held,
        List<ScalarVariable> measured,
        double[] sigmas,
        List<Replay> replays,
        int fitted,
        double settling,
        double tolerance) {}
