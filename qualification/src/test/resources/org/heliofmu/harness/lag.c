/*
 * An FMU whose error is known: a lag by Euler's method, in steps of SLACK times the tolerance, or of a fixed length
 * if STUBBORN. Its first output is exact, so only the second shows the error. It fails at a negative input.
 */
#include <stdlib.h>

#pragma GCC diagnostic ignored "-Wunused-parameter"

enum { OK, ERROR = 3 };
enum { INPUT, ECHO, LAGGED };

typedef struct {
    double reals[3], step;
    int on;
} Lag;

void *fmi2Instantiate(void) { return calloc(1, sizeof(Lag)); }
void fmi2FreeInstance(Lag *lag) { free(lag); }
int fmi2EnterInitializationMode(void) { return OK; }
int fmi2ExitInitializationMode(void) { return OK; }
int fmi2SetInteger(void) { return OK; }

int fmi2SetupExperiment(Lag *lag, int defined, double tolerance) {
    lag->step = STUBBORN && tolerance > 1e-5 ? 0.25 : SLACK * tolerance;
    return OK;
}

int fmi2SetBoolean(Lag *lag, const unsigned *references, size_t n, const int *values) {
    while (n--) lag->on = values[n];
    return OK;
}

int fmi2SetReal(Lag *lag, const unsigned *references, size_t n, const double *values) {
    while (n--) lag->reals[references[n]] = values[n];
    return OK;
}

int fmi2GetReal(Lag *lag, const unsigned *references, size_t n, double *values) {
    while (n--) values[n] = lag->reals[references[n]];
    return OK;
}

int fmi2DoStep(Lag *lag, double time, double step) {
    double *x = lag->reals;
    for (double left = step; left > 0; left -= lag->step) {
        x[LAGGED] += (left < lag->step ? left : lag->step) * (lag->on * x[INPUT] - x[LAGGED]);
    }
    x[ECHO] = x[INPUT];
    return x[INPUT] < 0 ? ERROR : OK;
}
