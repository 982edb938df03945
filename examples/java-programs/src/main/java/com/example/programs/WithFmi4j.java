package com.example.programs;

import java.io.File;
import java.io.IOException;
import no.ntnu.ihb.fmi4j.FmiStatus;
import no.ntnu.ihb.fmi4j.importer.fmi2.CoSimulationSlave;
import no.ntnu.ihb.fmi4j.importer.fmi2.Fmu;

/** The same steps as in {@link StepAndSweep}, by FMI4j and with no class of heliofmu. */
public final class WithFmi4j {
    private WithFmi4j() {}

    /** Takes the path of the FMU. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 1) {
            throw new IllegalArgumentException("Give the path of one FMU");
        }
        try (Fmu fmu = Fmu.from(new File(arguments[0]));
                CoSimulationSlave slave = fmu.asCoSimulationFmu().newInstance()) {
            require(slave.setupExperiment(0, 0, 0) && slave.enterInitializationMode(), "begin");
            set(slave, "inletFlow", 6);
            require(slave.exitInitializationMode(), "find its steady state");

            set(slave, "inletTemperature", 523.15);
            for (double time = 0; time < 600; time += 60) {
                require(slave.doStep(time, 60), "step from " + time + " s");
                System.out.println(time + 60 + " s: " + get(slave, "outletTemperature") + " K");
            }
            require(slave.terminate(), "end");
        }
    }

    private static void set(CoSimulationSlave slave, String name, double value) {
        require(slave.writeReal(reference(slave, name), new double[] {value}) == FmiStatus.OK, "set " + name);
    }

    private static double get(CoSimulationSlave slave, String name) {
        double[] value = new double[1];
        require(slave.readReal(reference(slave, name), value) == FmiStatus.OK, "give " + name);
        return value[0];
    }

    /** A new export may change the value references, so they are looked up by name. */
    private static long[] reference(CoSimulationSlave slave, String name) {
        return new long[] {slave.getModelDescription().getValueReference(name)};
    }

    /** FMI4j tells of a failure only by what it returns. */
    private static void require(boolean succeeded, String action) {
        if (!succeeded) {
            throw new IllegalStateException("The FMU could not " + action);
        }
    }
}
