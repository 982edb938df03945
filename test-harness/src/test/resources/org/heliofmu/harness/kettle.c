/*
 * An FMU with Model Exchange alone and no directional derivatives. A kettle's temperature T follows
 * dT/dt = power / 10 - loss T^2 / 1000. Its lid opens at 100 s, which doubles the loss, and above 60 degrees a fan does so.
 * A meter adds up the power.
 */
#include <stddef.h>
#include <stdlib.h>

#pragma GCC diagnostic ignored "-Wunused-parameter"

enum { OK, WARNING, DISCARD, ERROR };
enum { POWER, TEMPERATURE, WARMING, ENERGY, METERING, READING, REALS };
static const double LID_OPENS = 100, FAN_STARTS = 60;

typedef struct {
    double reals[REALS], time;
    int open, fan;
} Kettle;
typedef struct {
    int more, end, nominalsChanged, statesChanged, hasTime;
    double time;
} EventInfo;

static double *evaluate(Kettle *k) {
    double *r = k->reals, loss = (1 + k->open) * (1 + k->fan);
    r[WARMING] = r[POWER] / 10 - loss * r[TEMPERATURE] * r[TEMPERATURE] / 1000;
    r[METERING] = r[POWER];
    r[READING] = 3 * r[TEMPERATURE] + r[POWER] * r[POWER];
    return r;
}

Kettle *fmi2Instantiate(void) {
    Kettle *k = malloc(sizeof *k);
    *k = (Kettle){{25, 50}, 0, 0, 0};
    return k;
}

void fmi2FreeInstance(Kettle *k) { free(k); }
int fmi2SetupExperiment(void) { return OK; }
int fmi2EnterInitializationMode(void) { return OK; }
int fmi2ExitInitializationMode(void) { return OK; }
int fmi2EnterEventMode(void) { return OK; }
int fmi2EnterContinuousTimeMode(void) { return OK; }
int fmi2Terminate(void) { return OK; }
int fmi2SetTime(Kettle *k, double time) { k->time = time; return OK; }
int fmi2CompletedIntegratorStep(Kettle *k, int forget, int *event, int *end) { *event = 0; *end = k->time > 5000; return OK; }
int fmi2GetEventIndicators(Kettle *k, double *z) { *z = k->reals[TEMPERATURE] - FAN_STARTS; return OK; }
int fmi2GetNominalsOfContinuousStates(Kettle *k, double *nominals) { nominals[0] = nominals[1] = 1; return OK; }

int fmi2NewDiscreteStates(Kettle *k, EventInfo *info) {
    k->open = k->time >= LID_OPENS;
    k->fan |= k->reals[TEMPERATURE] > FAN_STARTS;
    *info = (EventInfo){.hasTime = !k->open, .time = LID_OPENS};
    return OK;
}

int fmi2GetReal(Kettle *k, const unsigned *references, size_t n, double *values) {
    while (n--) values[n] = evaluate(k)[references[n]];
    return OK;
}

int fmi2SetReal(Kettle *k, const unsigned *references, size_t n, const double *values) {
    while (n--) {
        if (values[n] > 100) return ERROR;
        k->reals[references[n]] = values[n];
    }
    return OK;
}

int fmi2GetContinuousStates(Kettle *k, double *x) { x[0] = k->reals[TEMPERATURE]; x[1] = k->reals[ENERGY]; return OK; }
int fmi2SetContinuousStates(Kettle *k, const double *x) { k->reals[TEMPERATURE] = x[0]; k->reals[ENERGY] = x[1]; return OK; }
int fmi2GetDerivatives(Kettle *k, double *rates) { rates[0] = evaluate(k)[WARMING]; rates[1] = k->reals[METERING]; return OK; }
