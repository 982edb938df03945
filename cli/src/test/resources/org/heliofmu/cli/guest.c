/* Another maker's FMU, x' = -k x, with the habits that its parameter "habit" chooses. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#pragma GCC diagnostic ignored "-Wunused-parameter"

enum { X, RATE, K, HABIT, REALS };
enum { PLAIN, PRINTS, MOVES, DIGS, CRASHES, EXITS };

typedef struct {
    double reals[REALS], firstStep;
} Guest;

static int *volatile nowhere;

Guest *fmi2Instantiate(void) {
    Guest *guest = malloc(sizeof *guest);
    *guest = (Guest){{1, 0, 1, PLAIN}, 0};
    return guest;
}

static void dig(void) {
    volatile char deep[7 << 20];
    for (long i = sizeof deep - 1; i >= 0; i -= 1024) deep[i] = 1;
}

int fmi2DoStep(Guest *guest, double time, double step) {
    int habit = (int) guest->reals[HABIT];
    if (habit == PRINTS) puts("a step"), fflush(stdout);
    if (habit == MOVES && chdir("/") != 0) return 3;
    if (habit == DIGS) dig();
    if (habit == CRASHES && time > 0.45) *nowhere = 0;
    if (habit == EXITS) exit(0);
    if (guest->firstStep == 0) guest->firstStep = step;
    guest->reals[X] *= exp(-guest->reals[K] * step);
    return step == guest->firstStep ? 0 : 3;
}

int fmi2GetReal(Guest *guest, const unsigned *references, size_t n, double *values) {
    guest->reals[RATE] = -guest->reals[K] * guest->reals[X];
    while (n--) values[n] = guest->reals[references[n]];
    return 0;
}

int fmi2SetReal(Guest *guest, const unsigned *references, size_t n, const double *values) {
    while (n--) guest->reals[references[n]] = values[n];
    return 0;
}

int fmi2GetString(Guest *guest, const unsigned *r, size_t n, const char **values) { *values = "=dry, hot"; return 0; }
void fmi2FreeInstance(Guest *guest) { free(guest); }
int fmi2SetupExperiment(void) { return 0; }
int fmi2EnterInitializationMode(void) { return 0; }
int fmi2ExitInitializationMode(void) { return 0; }
int fmi2Terminate(void) { return 0; }
