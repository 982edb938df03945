/*
 * replay SCRIPT LIBRARY GUID LIBRARY GUID SHOW (SIDE TOLERANCE)...: runs two FMUs, ours as side 0 and theirs as 1, through
 * the same inputs, once for each pair of side and tolerance. Each step sets all inputs, steps, and reads all outputs.
 *
 * The script holds numbers: the counts of rows, of real, integer and Boolean inputs, and of outputs; for each side the
 * value references of these; and the rows, each a time and the inputs that hold from then on.
 *
 * Prints for each run the processor seconds of its start and of its steps, and if SHOW is 1 the outputs after each step.
 */
#include "fmi2.h"
#include "host.h"

enum { FIRST_RUN = 7 };

static int rows, reals, integers, booleans, outputs;
static double *table, *results;
static int *wholes;

static void *allocate(size_t count, size_t size) {
    void *memory = calloc(count + 1, size);
    require(memory != NULL, "out of memory");
    return memory;
}

static double next(FILE *script) {
    double number;
    require(fscanf(script, "%lf", &number) == 1, "the script is cut short");
    return number;
}

static void check(int condition, int side, double tolerance, double time) {
    if (!condition) {
        fprintf(stderr, "%s FMU stopped at %g s with a tolerance of %g\n", side ? "their" : "our", time, tolerance);
        exit(1);
    }
}

static void run(int side, void *library, const char *guid, const fmi2ValueReference *references, double tolerance) {
    FIND(fmi2Instantiate);
    FIND(fmi2SetupExperiment);
    FIND(fmi2EnterInitializationMode);
    FIND(fmi2ExitInitializationMode);
    FIND(fmi2SetReal);
    FIND(fmi2SetInteger);
    FIND(fmi2SetBoolean);
    FIND(fmi2DoStep);
    FIND(fmi2GetReal);
    FIND(fmi2FreeInstance);
    require(fmi2Instantiate && fmi2SetupExperiment && fmi2EnterInitializationMode && fmi2ExitInitializationMode
                && fmi2SetReal && fmi2SetInteger && fmi2SetBoolean && fmi2DoStep && fmi2GetReal && fmi2FreeInstance,
            "a library lacks functions of FMI 2.0");
    int inputs = reals + integers + booleans, width = 1 + inputs;
    double begun = seconds(), started = begun;
    fmi2Component c = fmi2Instantiate("timed", fmi2CoSimulation, guid, "", NULL, 0, 0);
    check(c != NULL && fmi2SetupExperiment(c, 1, tolerance, table[0], 0, 0) == fmi2OK
              && fmi2EnterInitializationMode(c) == fmi2OK,
          side, tolerance, table[0]);
    for (int k = 0; k + 1 < rows; k++) {
        const double *row = table + k * width;
        for (int i = 0; i < integers + booleans; i++) {
            wholes[i] = (int) row[1 + reals + i];
        }
        check(fmi2SetReal(c, references, reals, row + 1) <= fmi2Warning
                  && fmi2SetInteger(c, references + reals, integers, wholes) <= fmi2Warning
                  && fmi2SetBoolean(c, references + reals + integers, booleans, wholes + integers) <= fmi2Warning,
              side, tolerance, row[0]);
        if (k == 0) {
            check(fmi2ExitInitializationMode(c) <= fmi2Warning, side, tolerance, row[0]);
            started = seconds();
        }
        check(fmi2DoStep(c, row[0], row[width] - row[0], 1) <= fmi2Warning
                  && fmi2GetReal(c, references + inputs, outputs, results + k * outputs) <= fmi2Warning,
              side, tolerance, row[0]);
    }
    double ended = seconds();
    fmi2FreeInstance(c);
    printf(" %.6g %.6g", started - begun, ended - started);
}

int main(int argc, char **argv) {
    require(argc > FIRST_RUN && (argc - FIRST_RUN) % 2 == 0, "wrong number of arguments");
    FILE *script = fopen(argv[1], "r");
    require(script != NULL, "cannot read the script");
    rows = (int) next(script);
    reals = (int) next(script);
    integers = (int) next(script);
    booleans = (int) next(script);
    outputs = (int) next(script);
    int inputs = reals + integers + booleans;
    void *libraries[2];
    fmi2ValueReference *references[2];
    for (int side = 0; side < 2; side++) {
        libraries[side] = LOAD(argv[2 + 2 * side]);
        require(libraries[side] != NULL, "cannot load a library");
        references[side] = allocate(inputs + outputs, sizeof(fmi2ValueReference));
        for (int i = 0; i < inputs + outputs; i++) {
            references[side][i] = (fmi2ValueReference) next(script);
        }
    }
    table = allocate(rows * (1 + inputs), sizeof(double));
    results = allocate(rows * outputs, sizeof(double));
    wholes = allocate(inputs, sizeof(int));
    for (int i = 0; i < rows * (1 + inputs); i++) {
        table[i] = next(script);
    }
    fclose(script);

    for (int i = FIRST_RUN; i < argc; i += 2) {
        int side = atoi(argv[i]) != 0;
        run(side, libraries[side], argv[3 + 2 * side], references[side], atof(argv[i + 1]));
        for (int k = 0; atoi(argv[6]) && k < (rows - 1) * outputs; k++) {
            require(results[k] - results[k] == 0, "an output is not finite");
            printf(" %.17g", results[k]);
        }
    }
    puts("");
    return 0;
}
