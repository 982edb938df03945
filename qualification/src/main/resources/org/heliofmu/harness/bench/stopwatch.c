/*
 * stopwatch LIBRARY GUID INPUT OUTPUT: steps an FMU through a day of clouds in steps of a minute, several times, and
 * prints the least processor time in seconds and the output's last value. INPUT and OUTPUT are value references.
 */
#include "fmi2.h"
#include "host.h"

enum { ROUNDS = 5, MINUTES = 1440 };

int main(int argc, char **argv) {
    require(argc == 5, "usage: stopwatch LIBRARY GUID INPUT OUTPUT");
    void *library = LOAD(argv[1]);
    require(library != NULL, "cannot load the library");
    FIND(fmi2Instantiate);
    FIND(fmi2EnterInitializationMode);
    FIND(fmi2ExitInitializationMode);
    FIND(fmi2SetReal);
    FIND(fmi2DoStep);
    FIND(fmi2GetReal);
    FIND(fmi2FreeInstance);
    fmi2ValueReference input = (fmi2ValueReference) atoi(argv[3]), output = (fmi2ValueReference) atoi(argv[4]);
    double least = 0, result = 0;
    for (int round = 0; round < ROUNDS; round++) {
        double start = seconds();
        fmi2Component c = fmi2Instantiate("timed", fmi2CoSimulation, argv[2], "", NULL, 0, 0);
        require(c != NULL && fmi2EnterInitializationMode(c) == fmi2OK && fmi2ExitInitializationMode(c) == fmi2OK,
                "the FMU did not start");
        for (int minute = 0; minute < MINUTES; minute++) {
            double sun = minute % 17 < 11 ? 900 + minute % 7 : 100 + 3 * (minute % 120);
            require(fmi2SetReal(c, &input, 1, &sun) == fmi2OK && fmi2DoStep(c, 60.0 * minute, 60, 1) == fmi2OK
                        && fmi2GetReal(c, &output, 1, &result) == fmi2OK,
                    "a step failed");
        }
        fmi2FreeInstance(c);
        keepLeast(&least, start);
    }
    printf("%.6f %.17g\n", least, result);
    return 0;
}
