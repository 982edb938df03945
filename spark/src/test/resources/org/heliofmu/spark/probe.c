/* A cheap FMU that integrates n * dni, misbehaves for some n, and waits where a test tells it to. */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { OK, WARNING, DISCARD, ERROR };
enum { N, DNI, ENERGY };

typedef void (*Logger)(void *, const char *, int, const char *, const char *, ...);
typedef struct {
    Logger log;
    double reals[3];
} Probe;

void *fmi2Instantiate(const char *name, int type, const char *guid, const char *resources, const Logger *callbacks) {
    Probe *p = calloc(1, sizeof *p);
    p->log = callbacks[0];
    return p;
}

void fmi2FreeInstance(Probe *p) { free(p); }
int fmi2SetupExperiment(void) { return OK; }
int fmi2EnterInitializationMode(void) { return OK; }
int fmi2Terminate(void) { return OK; }
int fmi2GetBooleanStatus(Probe *p, int kind, int *ended) { *ended = 1; return OK; }
int fmi2GetRealStatus(Probe *p, int kind, double *time) { *time = 1800; return OK; }

int fmi2GetReal(Probe *p, const unsigned *references, size_t n, double *values) {
    while (n--) values[n] = p->reals[references[n]];
    return OK;
}

int fmi2SetReal(Probe *p, const unsigned *references, size_t n, const double *values) {
    while (n--) p->reals[references[n]] = values[n];
    return OK;
}

/* While the file GATE holds a number that n has reached, the run waits, and says so by a file named after its process. */
int fmi2ExitInitializationMode(Probe *p) {
    for (;; usleep(10000)) {
        FILE *gate = fopen(GATE, "r");
        if (!gate) return OK;
        int limit = 0, read = fscanf(gate, "%d", &limit);
        fclose(gate);
        if (read == 1 && p->reals[N] < limit) return OK;
        char name[4096];
        snprintf(name, sizeof name, "%s-%d", GATE, (int) getpid());
        fclose(fopen(name, "w"));
    }
}

int fmi2DoStep(Probe *p, double time, double step) {
    int bright = p->reals[DNI] == 900;
    p->reals[ENERGY] += p->reals[N] * p->reals[DNI] * step / 7;
    if (time > 0) return OK;
    switch ((int) p->reals[N]) {
    case 10:
        p->log(NULL, "", ERROR, "logStatusError", "too \"hot\",\tat 400 \xc2\xb0" "C");
        return ERROR;
    case 20:
        return DISCARD;
    case 30:
        for (int i = 0; i < 15; i++) p->log(NULL, "", WARNING, "logStatusWarning", "warning %0400d", i);
        return WARNING;
    case 40:
        printf("a line of the FMU's own, with no end");
        fflush(stdout);
        break;
    case 45:
        if (bright) raise(SIGSEGV);
        break;
    case 90:
        if (!bright) exit(0);
    }
    return OK;
}
