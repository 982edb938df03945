/* An FMU of both kinds that keeps to the standard, but for the one defect that its GUID names after "tank:". */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#pragma GCC diagnostic ignored "-Wunused-parameter"

enum { OK, WARNING, DISCARD, ERROR, FATAL };
enum { TIME, INFLOW, AREA, LEVEL, RATE, OUTFLOW, REALS };

typedef void (*Logger)(void *, const char *, int, const char *, const char *, ...);
typedef struct {
    Logger log;
    void *allocate, *release, *finished, *environment;
} Callbacks;
typedef struct {
    double reals[REALS], slope, stop;
    int shape, lit;
} State;
typedef struct {
    State own, *state;
    Logger log;
    void *environment;
    double staleOutflow;
    int fresh;
} Tank;
typedef struct {
    int more, end, nominalsChanged, statesChanged, hasTime;
    double time;
} EventInfo;

static char defect[64];
static State shared;
static double sharedArea = 2;
static int *volatile nowhere;

static int has(const char *name) { return strcmp(defect, name) == 0; }

static int refuse(Tank *t, const char *why) {
    if (!has("silentError")) {
        t->log(has("wrongEnvironment") ? t : t->environment, "tank", ERROR, has("noCategory") ? NULL : "logStatusError", "%s", why);
    }
    return ERROR;
}

static void start(Tank *t) { *t->state = (State){{0, 0.2, has("wrongStart") ? 3 : 2, 1}, 0, INFINITY, 1, 1}; }

static double *evaluate(Tank *t) {
    double *r = t->state->reals;
    if (has("sharedArea")) r[AREA] = sharedArea;
    r[RATE] = (r[INFLOW] - 0.1 * r[LEVEL]) / r[AREA];
    r[OUTFLOW] = has("nanOutput") && r[TIME] > 3 ? NAN : has("outOfRange") ? 10 : 0.1 * r[LEVEL] + 0.01 * r[INFLOW];
    if (has("usesTime")) r[OUTFLOW] += 0.01 * r[TIME];
    return r;
}

static int tried(Tank *t) { return has("discardsBoolean") && t->state->reals[LEVEL] < 0 ? DISCARD : OK; }

const char *fmi2GetVersion(void) { return VERSION; }
const char *fmi2GetTypesPlatform(void) { return "default"; }

Tank *fmi2Instantiate(const char *name, int type, const char *guid, const char *resources, const Callbacks *callbacks) {
    if (strncmp(guid, "tank:", 5) == 0) {
        snprintf(defect, sizeof defect, "%s", guid + 5);
    } else if (!has("anyGuid")) {
        callbacks->log(callbacks->environment, name, ERROR, "logStatusError", "wrong GUID");
        return NULL;
    }
    if (has("noInstance")) return NULL;
    Tank *t = calloc(1, sizeof *t);
    t->state = has("sharedState") ? &shared : &t->own;
    t->log = callbacks->log;
    t->environment = callbacks->environment;
    start(t);
    return t;
}

void fmi2FreeInstance(Tank *t) { free(t); }
int fmi2SetDebugLogging(Tank *t, int on, size_t n) { return has("unknownCategory") && n ? refuse(t, "category?") : OK; }
int fmi2EnterInitializationMode(Tank *t) { return OK; }
int fmi2ExitInitializationMode(Tank *t) { return has("fatal") ? FATAL : OK; }

int fmi2SetupExperiment(Tank *t, int hasTolerance, double tolerance, double from, int hasStop, double stop) {
    t->state->reals[TIME] = from;
    if (hasStop && !has("ignoresStop")) t->state->stop = stop;
    return OK;
}

int fmi2Terminate(Tank *t) {
    if (has("exits")) _exit(0);
    return OK;
}

int fmi2Reset(Tank *t) {
    double area = t->state->reals[AREA];
    if (!has("idleReset")) start(t);
    if (has("resetKeepsArea")) t->state->reals[AREA] = area;
    return OK;
}

int fmi2GetReal(Tank *t, const unsigned *references, size_t n, double *values) {
    if (!t->fresh) t->staleOutflow = evaluate(t)[OUTFLOW];
    while (n--) {
        if (references[n] == OUTFLOW && has("staleOutput")) values[n] = t->staleOutflow;
        else if (references[n] < REALS) values[n] = evaluate(t)[references[n]];
        else if (!has("anyReference")) return refuse(t, "no such variable");
    }
    return OK;
}

int fmi2SetReal(Tank *t, const unsigned *references, size_t n, const double *values) {
    if (has("fixedState") && n && *references == LEVEL) return refuse(t, "the level is a state");
    if (has("ignoresArea") && n && *references == AREA) return OK;
    if (n && *references == AREA) sharedArea = *values;
    t->fresh = 0;
    while (n-- && !has("ignoresInputs")) t->state->reals[references[n]] = values[n];
    return OK;
}

int fmi2GetInteger(Tank *t, const unsigned *r, size_t n, int *values) { *values = t->state->shape; return OK; }
int fmi2SetInteger(Tank *t, const unsigned *r, size_t n, const int *values) { t->state->shape = *values; return OK; }
int fmi2GetBoolean(Tank *t, const unsigned *r, size_t n, int *values) { *values = t->state->lit; return tried(t); }
int fmi2SetBoolean(Tank *t, const unsigned *r, size_t n, const int *values) { t->state->lit = *values; return OK; }
int fmi2GetString(Tank *t, const unsigned *r, size_t n, const char **values) { *values = "T1"; return OK; }
int fmi2SetString(Tank *t) { return OK; }

int fmi2GetFMUstate(Tank *t, State **saved) {
    if (!*saved) *saved = malloc(sizeof **saved);
    **saved = *t->state;
    return OK;
}

int fmi2SetFMUstate(Tank *t, const State *saved) {
    double inflow = t->state->reals[INFLOW];
    *t->state = *saved;
    if (has("partialRestore")) t->state->reals[INFLOW] = inflow;
    return OK;
}

int fmi2FreeFMUstate(Tank *t, State **saved) {
    free(*saved);
    if (!has("danglingHandle")) *saved = NULL;
    return OK;
}

int fmi2SerializedFMUstateSize(Tank *t, const State *saved, size_t *size) { *size = sizeof *saved; return OK; }
int fmi2SerializeFMUstate(Tank *t, const State *saved, char *bytes, size_t n) { memcpy(bytes, saved, n); return OK; }

int fmi2DeSerializeFMUstate(Tank *t, const char *bytes, size_t n, State **saved) {
    fmi2GetFMUstate(t, saved);
    if (!has("emptyBytes")) memcpy(*saved, bytes, n);
    return OK;
}

int fmi2GetDirectionalDerivative(Tank *t, const unsigned *unknowns, size_t n, const unsigned *knowns, size_t one,
                                 const double *seed, double *result) {
    double area = has("wrongSlope") ? 1 : t->state->reals[AREA];
    while (n--) {
        double slope = unknowns[n] == RATE ? (*knowns == LEVEL ? -0.1 : 1) / area : *knowns == LEVEL ? 0.1 : 0.01;
        result[n] = slope * (has("ignoresSeed") ? 1 : *seed);
    }
    return OK;
}

int fmi2DoStep(Tank *t, double time, double step) {
    double *r = evaluate(t);
    if (has("crashes")) *nowhere = 0;
    while (has("hangs")) sleep(1);
    if (has("prints")) fprintf(stderr, "stepping, with no end of line");
    if (has("chatters")) t->log(t->environment, "tank", OK, "logAll", "stepping");
    if (has("drifts")) r[AREA] *= 1.01;
    if (has("discards")) return DISCARD;
    if (has("cannotStep")) return refuse(t, "the pump is <off> \033[0m");
    if (has("equalSteps") && step != 1) return refuse(t, "steps must be 1 s");
    if (time + step > t->state->stop) return refuse(t, "past the stop time");
    if (has("ignoresStep")) step = 1;
    r[LEVEL] += step * (r[RATE] + step / 2 * t->state->slope / r[AREA]);
    r[TIME] = has("internalStep") ? (long) (time + step) : time + step;
    return OK;
}

int fmi2SetRealInputDerivatives(Tank *t, const unsigned *r, size_t n, const int *orders, const double *values) {
    if (!has("ignoresSlope")) t->state->slope = *values;
    return OK;
}

int fmi2GetRealOutputDerivatives(Tank *t, const unsigned *r, size_t n, const int *orders, double *values) {
    if (!has("noOutputSlope")) *values = 0.1 * evaluate(t)[RATE] + 0.01 * t->state->slope;
    return OK;
}

int fmi2CancelStep(Tank *t) { return refuse(t, "no step is pending"); }
int fmi2GetStatus(void) { return DISCARD; }
int fmi2GetRealStatus(void) { return DISCARD; }
int fmi2GetIntegerStatus(void) { return DISCARD; }
int fmi2GetBooleanStatus(void) { return DISCARD; }
int fmi2GetStringStatus(void) { return DISCARD; }

int fmi2EnterEventMode(void) { return OK; }
int fmi2EnterContinuousTimeMode(void) { return OK; }

int fmi2NewDiscreteStates(Tank *t, EventInfo *info) {
    *info = (EventInfo){.more = has("endlessEvent"), .statesChanged = has("spills") && t->state->reals[LEVEL] > 1.5};
    if (info->statesChanged) t->state->reals[LEVEL] = 1;
    return OK;
}

int fmi2CompletedIntegratorStep(Tank *t, int forget, int *event, int *end) { *event = *end = 0; return OK; }
int fmi2SetTime(Tank *t, double time) { t->state->reals[TIME] = time; return OK; }
int fmi2SetContinuousStates(Tank *t, const double *x) { t->state->reals[LEVEL] = *x; return t->fresh = 0; }
int fmi2GetContinuousStates(Tank *t, double *x) { *x = t->state->reals[LEVEL]; return OK; }

int fmi2GetDerivatives(Tank *t, double *rates) {
    *rates = evaluate(t)[has("wrongRate") ? OUTFLOW : RATE];
    t->fresh = has("staleOutput");
    return tried(t);
}

int fmi2GetEventIndicators(Tank *t, double *z) {
    *z = has("nanIndicator") ? NAN : (has("hugeIndicator") ? 1e6 : 1) * (t->state->reals[LEVEL] - 1.005);
    return OK;
}

int fmi2GetNominalsOfContinuousStates(Tank *t, double *nominals) { *nominals = has("zeroNominal") ? 0 : 1; return OK; }
