/*
 * steps LIBRARY GUID TOLERANCE ROUNDS SECONDS SWING INPUTS REFERENCE...: steps an FMU by milliseconds. Each step sets
 * all inputs, steps, and reads all outputs. The value references are those of so many inputs and then of the outputs.
 * The first input falls by a third at the start. The second swings by this share of its value, at 1 rad/s.
 *
 * Prints the least processor seconds for a step and for an evaluation with outputs, then the outputs of each second.
 */
#include <math.h>

#include "fmi2.h"
#include "host.h"

enum { FIRST_REFERENCE = 8, MOST_VARIABLES = 256, STEPS_A_SECOND = 1000, READINGS = 1000 };

int main(int argc, char **argv) {
    require(argc > FIRST_REFERENCE && argc <= FIRST_REFERENCE + MOST_VARIABLES, "wrong number of arguments");
    void *library = LOAD(argv[1]);
    require(library != NULL, "cannot load the library");
    FIND(fmi2Instantiate);
    FIND(fmi2SetupExperiment);
    FIND(fmi2EnterInitializationMode);
    FIND(fmi2ExitInitializationMode);
    FIND(fmi2SetReal);
    FIND(fmi2DoStep);
    FIND(fmi2GetReal);
    FIND(fmi2FreeInstance);
    double tolerance = atof(argv[3]), swing = atof(argv[6]);
    int rounds = atoi(argv[4]), duration = atoi(argv[5]), steps = duration * STEPS_A_SECOND;
    int inputCount = atoi(argv[7]), outputCount = argc - FIRST_REFERENCE - inputCount;
    fmi2ValueReference inputs[MOST_VARIABLES], *outputs = inputs + inputCount;
    for (int i = FIRST_REFERENCE; i < argc; i++) {
        inputs[i - FIRST_REFERENCE] = (fmi2ValueReference) atoi(argv[i]);
    }
    double *factors = calloc(steps, sizeof(double)), *results = calloc(duration * outputCount, sizeof(double));
    require(factors != NULL && results != NULL, "out of memory");
    for (int k = 0; k < steps; k++) {
        factors[k] = 1 + swing * sin((double) k / STEPS_A_SECOND);
    }

    double stepping = 0, reading[2] = {0, 0}, values[MOST_VARIABLES];
    for (int round = 0; round < rounds; round++) {
        fmi2Component c = fmi2Instantiate("timed", fmi2CoSimulation, argv[2], "", NULL, 0, 0);
        require(c != NULL && fmi2SetupExperiment(c, 1, tolerance, 0, 0, 0) == fmi2OK
                    && fmi2EnterInitializationMode(c) == fmi2OK && fmi2ExitInitializationMode(c) == fmi2OK
                    && fmi2GetReal(c, inputs, inputCount, values) == fmi2OK,
                "the FMU did not start");
        values[0] *= 2.0 / 3;
        double mean = values[1], start = seconds();
        for (int k = 0; k < steps; k++) {
            values[1] = mean * factors[k];
            require(fmi2SetReal(c, inputs, inputCount, values) == fmi2OK
                        && fmi2DoStep(c, (double) k / STEPS_A_SECOND, 1.0 / STEPS_A_SECOND, 1) == fmi2OK
                        && fmi2GetReal(c, outputs, outputCount, results + k / STEPS_A_SECOND * outputCount) == fmi2OK,
                    "a step failed");
        }
        keepLeast(&stepping, start);

        /* The same calls twice. Only a changed input forces an evaluation, so the difference is its cost. */
        for (int changing = 1; changing >= 0; changing--) {
            start = seconds();
            for (int k = 0; k < READINGS; k++) {
                double input = values[0] + (changing ? k % 2 + 1 : 0), output;
                require(fmi2SetReal(c, inputs, 1, &input) == fmi2OK && fmi2GetReal(c, outputs, 1, &output) == fmi2OK,
                        "an evaluation failed");
            }
            keepLeast(&reading[changing], start);
        }
        fmi2FreeInstance(c);
    }
    printf("%.6g %.6g", stepping / steps, (reading[1] - reading[0]) / READINGS);
    for (int i = 0; i < duration * outputCount; i++) {
        printf(" %.17g", results[i]);
    }
    puts("");
    return 0;
}
