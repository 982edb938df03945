/*
 * replay SCRIPT (LIBRARY GUID)...: the host in which FMUs are timed. They are numbered from 0.
 *
 * The script holds numbers: the counts of rows, of real, integer and Boolean inputs, and of outputs; for each FMU the
 * value references of these; and the rows, each a time and the inputs that hold from then on.
 *
 * Each request on the standard input is a letter, the number of an FMU and further numbers. It is answered by a line.
 *   r FMU TOLERANCE STRIDE    runs through the rows; each step sets all inputs and reads all outputs. Gives the processor
 *                             seconds of the start and of the steps, and unless STRIDE is 0 the outputs of every so many.
 *   e FMU POINTS STATES Y...  gives the processor seconds of an evaluation with outputs, as a mean over these points.
 *   m FMU TOLERANCE           as the first request, gives the bytes of the library with one instance, and of a further one.
 */
#include "fmi2.h"
#include "host.h"

enum { PASSES = 20, FURTHER_INSTANCES = 20 };

typedef struct {
    const char *name, *path, *guid;
    void *library;
    fmi2ValueReference *references;
} Fmu;

static int rows, reals, integers, booleans, inputs, outputs;
static double *table, *results;
static int *wholes;

static void *allocate(size_t count, size_t size) {
    void *memory = calloc(count + 1, size);
    require(memory != NULL, "out of memory");
    return memory;
}

static double next(FILE *text) {
    double number;
    require(fscanf(text, "%lf", &number) == 1, "a number is missing");
    return number;
}

static void *load(Fmu *fmu) {
    fmu->library = fmu->library != NULL ? fmu->library : (void *) LOAD(fmu->path);
    require(fmu->library != NULL, "cannot load a library");
    return fmu->library;
}

static void check(int condition, const Fmu *fmu, double tolerance, double time) {
    if (!condition) {
        fprintf(stderr, "%s FMU stopped at %g s with a tolerance of %g\n", fmu->name, time, tolerance);
        exit(1);
    }
}

/* Gives the instance after so many steps, and sets the time at which its start had ended. */
static fmi2Component drive(Fmu *fmu, double tolerance, int steps, double *started) {
    void *library = load(fmu);
    FIND(fmi2Instantiate);
    FIND(fmi2SetupExperiment);
    FIND(fmi2EnterInitializationMode);
    FIND(fmi2ExitInitializationMode);
    FIND(fmi2SetReal);
    FIND(fmi2SetInteger);
    FIND(fmi2SetBoolean);
    FIND(fmi2DoStep);
    FIND(fmi2GetReal);
    const fmi2ValueReference *references = fmu->references;
    fmi2Component c = fmi2Instantiate("timed", fmi2CoSimulation, fmu->guid, "", NULL, 0, 0);
    check(c != NULL && fmi2SetupExperiment(c, 1, tolerance, table[0], 0, 0) == fmi2OK
              && fmi2EnterInitializationMode(c) == fmi2OK,
          fmu, tolerance, table[0]);
    for (int k = 0; k < steps; k++) {
        const double *row = table + k * (1 + inputs);
        for (int i = 0; i < integers + booleans; i++) {
            wholes[i] = (int) row[1 + reals + i];
        }
        check(fmi2SetReal(c, references, reals, row + 1) <= fmi2Warning
                  && (!integers || fmi2SetInteger(c, references + reals, integers, wholes) <= fmi2Warning)
                  && (!booleans
                      || fmi2SetBoolean(c, references + reals + integers, booleans, wholes + integers) <= fmi2Warning),
              fmu, tolerance, row[0]);
        if (k == 0) {
            check(fmi2ExitInitializationMode(c) <= fmi2Warning, fmu, tolerance, row[0]);
            *started = seconds();
        }
        check(fmi2DoStep(c, row[0], row[1 + inputs] - row[0], 1) <= fmi2Warning
                  && fmi2GetReal(c, references + inputs, outputs, results + k * outputs) <= fmi2Warning,
              fmu, tolerance, row[0]);
    }
    return c;
}

static void run(Fmu *fmu) {
    void *library = load(fmu);
    FIND(fmi2FreeInstance);
    double tolerance = next(stdin);
    int stride = (int) next(stdin);
    double begun = seconds(), started = begun;
    fmi2Component c = drive(fmu, tolerance, rows - 1, &started);
    printf("%.6g %.6g", started - begun, seconds() - started);
    fmi2FreeInstance(c);
    for (int k = stride - 1; stride > 0 && k < rows - 1; k += stride) {
        for (const double *result = results + k * outputs; result < results + (k + 1) * outputs; result++) {
            require(*result - *result == 0, "an output is not finite");
            printf(" %.17g", *result);
        }
    }
}

static void evaluate(Fmu *fmu) {
    void *library = load(fmu);
    FIND(fmi2Instantiate);
    FIND(fmi2EnterInitializationMode);
    FIND(fmi2ExitInitializationMode);
    FIND(fmi2NewDiscreteStates);
    FIND(fmi2EnterContinuousTimeMode);
    FIND(fmi2SetContinuousStates);
    FIND(fmi2GetReal);
    FIND(fmi2FreeInstance);
    int points = (int) next(stdin), states = (int) next(stdin);
    double *y = allocate(points * states, sizeof(double)), taken[2], value;
    for (int i = 0; i < points * states; i++) {
        y[i] = next(stdin);
    }
    fmi2EventInfo event;
    fmi2Component c = fmi2Instantiate("timed", fmi2ModelExchange, fmu->guid, "", NULL, 0, 0);
    require(c != NULL && fmi2EnterInitializationMode(c) == fmi2OK && fmi2ExitInitializationMode(c) == fmi2OK
                && fmi2NewDiscreteStates(c, &event) == fmi2OK && fmi2EnterContinuousTimeMode(c) == fmi2OK,
            "the FMU did not start");
    /* The same calls twice, reading an input and then an output. Only the output takes an evaluation. */
    for (int output = 0; output <= 1; output++) {
        double start = seconds();
        for (int k = 0; k < PASSES * points; k++) {
            require(fmi2SetContinuousStates(c, y + k % points * states, states) == fmi2OK
                        && fmi2GetReal(c, fmu->references + output * inputs, 1, &value) == fmi2OK,
                    "an evaluation failed");
        }
        taken[output] = seconds() - start;
    }
    fmi2FreeInstance(c);
    free(y);
    printf("%.6g", (taken[1] - taken[0]) / (PASSES * points));
}

/* NaN where the system does not tell. */
static double residentBytes(void) {
    double kibibytes = NAN;
    char line[256];
    FILE *status = fopen("/proc/self/smaps_rollup", "r");
    while (status != NULL && fgets(line, sizeof line, status) != NULL) {
        sscanf(line, "Rss: %lf", &kibibytes);
    }
    if (status != NULL) {
        fclose(status);
    }
    return 1024 * kibibytes;
}

static void weigh(Fmu *fmu) {
    double tolerance = next(stdin), empty = residentBytes(), started;
    drive(fmu, tolerance, rows - 1, &started);
    double withOne = residentBytes();
    for (int i = 0; i < FURTHER_INSTANCES; i++) {
        drive(fmu, tolerance, 1, &started);
    }
    if (empty > 0) {
        printf("%.0f %.0f", withOne - empty, (residentBytes() - withOne) / FURTHER_INSTANCES);
    }
}

static void readScript(const char *path, Fmu *fmus, int count) {
    FILE *script = fopen(path, "r");
    require(script != NULL, "cannot read the script");
    rows = (int) next(script);
    reals = (int) next(script);
    integers = (int) next(script);
    booleans = (int) next(script);
    outputs = (int) next(script);
    inputs = reals + integers + booleans;
    for (Fmu *fmu = fmus; fmu < fmus + count; fmu++) {
        fmu->references = allocate(inputs + outputs, sizeof(fmi2ValueReference));
        for (int i = 0; i < inputs + outputs; i++) {
            fmu->references[i] = (fmi2ValueReference) next(script);
        }
    }
    table = allocate(rows * (1 + inputs), sizeof(double));
    results = allocate(rows * outputs, sizeof(double));
    wholes = allocate(inputs, sizeof(int));
    for (int i = 0; i < rows * (1 + inputs); i++) {
        table[i] = next(script);
    }
    fclose(script);
}

int main(int argc, char **argv) {
    require(argc >= 4 && argc % 2 == 0, "usage: replay SCRIPT (LIBRARY GUID)...");
    int count = argc / 2 - 1, number;
    Fmu *fmus = allocate(count, sizeof(Fmu));
    for (int i = 0; i < count; i++) {
        fmus[i] = (Fmu){.name = i == 0 ? "our" : "their", .path = argv[2 + 2 * i], .guid = argv[3 + 2 * i]};
    }
    readScript(argv[1], fmus, count);
    for (char letter; scanf(" %c %d", &letter, &number) == 2;) {
        require(number >= 0 && number < count, "there is no such FMU");
        (letter == 'r' ? run : letter == 'e' ? evaluate : weigh)(&fmus[number]);
        puts("");
        fflush(stdout);
    }
    return 0;
}
