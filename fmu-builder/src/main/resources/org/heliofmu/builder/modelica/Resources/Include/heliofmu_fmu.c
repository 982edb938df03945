/*
 * Runs an FMU's library by co-simulation, for Heliofmu.Internal.Fmu. It declares the little of FMI 2.0 that it needs under
 * names of its own, so that a model which holds a block can itself be exported as an FMU.
 */
#ifndef HELIOFMU_FMU_C
#define HELIOFMU_FMU_C

#include <stdarg.h>

#include "heliofmu_file.h"

enum { HELIOFMU_WARNING = 1, HELIOFMU_MESSAGE_BYTES = 1024 };

/* The kinds of Heliofmu.Internal.Sampled. An enumeration passes as an integer. */
enum { HELIOFMU_REAL, HELIOFMU_INTEGER, HELIOFMU_BOOLEAN, HELIOFMU_KINDS };

typedef struct {
    void (*logger)(void *environment, const char *name, int status, const char *category, const char *format, ...);
    void *(*allocate)(size_t, size_t);
    void (*release)(void *);
    void (*stepFinished)(void *, int);
    void *environment;
} HeliofmuCallbacks;

typedef int (*HeliofmuTransfer)(void *, const unsigned *references, size_t count, const void *values);
typedef int (*HeliofmuCommand)(void *);

typedef struct {
    HeliofmuCallbacks callbacks;
    void *library;
    void *instance;
    HeliofmuTransfer set[HELIOFMU_KINDS];
    HeliofmuTransfer get[HELIOFMU_KINDS];
    int (*doStep)(void *, double time, double step, int noEarlierState);
    double time;
    int failed;
    char reason[HELIOFMU_MESSAGE_BYTES];
    char *name;
} HeliofmuFmu;

static inline void heliofmu_log(void *environment, const char *name, int status, const char *category,
                                const char *format, ...) {
    HeliofmuFmu *fmu = (HeliofmuFmu *) environment;
    char text[HELIOFMU_MESSAGE_BYTES];
    char *from, *to;
    va_list arguments;
    (void) category;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    /* FMI doubles this sign. */
    for (from = to = text; *from != '\0'; from += from[0] == '#' && from[1] == '#' ? 2 : 1) {
        *to++ = *from;
    }
    *to = '\0';
    if (status <= HELIOFMU_WARNING) {
        ModelicaFormatWarning("%s: %s", name, text);
    } else {
        /* ModelicaError does not return, so it must wait until the FMU has. */
        memcpy(fmu->reason, text, sizeof text);
    }
}

/* A tool may try again after an error. The first reason is the one to tell, and the run must not go on. */
static inline void heliofmu_require(HeliofmuFmu *fmu, int status) {
    fmu->failed |= status > HELIOFMU_WARNING;
    if (fmu->failed) {
        ModelicaFormatError("%s: %s", fmu->name, fmu->reason);
    }
}

static inline void (*heliofmu_function(const HeliofmuFmu *fmu, const char *name))(void) {
    void (*function)(void) = heliofmu_findFunction(fmu->library, name);
    if (function == NULL) {
        ModelicaFormatError("%s: its library lacks %s; export the model again", fmu->name, name);
    }
    return function;
}

static inline void heliofmu_command(HeliofmuFmu *fmu, const char *name) {
    heliofmu_require(fmu, ((HeliofmuCommand) heliofmu_function(fmu, name))(fmu->instance));
}

static inline void heliofmu_load(HeliofmuFmu *fmu, const char *folder, const char *library) {
    size_t size = strlen(folder) + strlen(library) + sizeof "//" HELIOFMU_PLATFORM HELIOFMU_EXTENSION;
    char *path = (char *) heliofmu_allocate(size, 1);
    FILE *file;
    snprintf(path, size, "%s/" HELIOFMU_PLATFORM "/%s" HELIOFMU_EXTENSION, folder, library);
    file = heliofmu_openFile(path);
    if (file == NULL) {
        ModelicaFormatError("%s: there is no %s. Export the model with --platform " HELIOFMU_PLATFORM
                            ", and copy the whole folder Heliofmu", fmu->name, path);
    }
    fclose(file);
    fmu->library = heliofmu_openLibrary(path);
    if (fmu->library == NULL) {
        ModelicaFormatError("%s: cannot load %s: %s", fmu->name, path, heliofmu_libraryFault());
    }
    free(path);
}

static inline void *heliofmu_openFmu(const char *folder, const char *library, const char *guid, const char *name) {
    typedef void *(*Instantiate)(const char *, int, const char *, const char *, const HeliofmuCallbacks *, int, int);
    static const char *const setters[] = {"fmi2SetReal", "fmi2SetInteger", "fmi2SetBoolean"};
    static const char *const getters[] = {"fmi2GetReal", "fmi2GetInteger", "fmi2GetBoolean"};
    const int coSimulation = 1;
    HeliofmuFmu *fmu = (HeliofmuFmu *) heliofmu_allocate(1, sizeof(HeliofmuFmu));
    int kind;
    fmu->name = strcpy((char *) heliofmu_allocate(strlen(name), 1), name);
    fmu->callbacks.logger = heliofmu_log;
    fmu->callbacks.allocate = calloc;
    fmu->callbacks.release = free;
    fmu->callbacks.environment = fmu;
    heliofmu_load(fmu, folder, library);
    for (kind = 0; kind < HELIOFMU_KINDS; kind++) {
        fmu->set[kind] = (HeliofmuTransfer) heliofmu_function(fmu, setters[kind]);
        fmu->get[kind] = (HeliofmuTransfer) heliofmu_function(fmu, getters[kind]);
    }
    fmu->doStep = (int (*)(void *, double, double, int)) heliofmu_function(fmu, "fmi2DoStep");
    fmu->instance =
        ((Instantiate) heliofmu_function(fmu, "fmi2Instantiate"))(name, coSimulation, guid, "", &fmu->callbacks, 0, 0);
    fmu->failed = fmu->instance == NULL;
    heliofmu_require(fmu, 0);
    return fmu;
}

static inline void heliofmu_closeFmu(void *object) {
    HeliofmuFmu *fmu = (HeliofmuFmu *) object;
    if (fmu != NULL) {
        ((void (*)(void *)) heliofmu_function(fmu, "fmi2FreeInstance"))(fmu->instance);
        heliofmu_closeLibrary(fmu->library);
        free(fmu->name);
        free(fmu);
    }
}

/* A variable is a value reference and a kind, side by side. */
static inline void heliofmu_set(HeliofmuFmu *fmu, const int *variables, const double *values, size_t count) {
    size_t i;
    for (i = 0; i < count; i++) {
        unsigned reference = (unsigned) variables[2 * i];
        int kind = variables[2 * i + 1];
        int whole = kind == HELIOFMU_REAL ? 0 : (int) values[i];
        const void *value = kind == HELIOFMU_REAL ? (const void *) &values[i] : &whole;
        heliofmu_require(fmu, fmu->set[kind](fmu->instance, &reference, 1, value));
    }
}

static inline void heliofmu_get(HeliofmuFmu *fmu, const int *variables, double *values, size_t count) {
    size_t i;
    for (i = 0; i < count; i++) {
        unsigned reference = (unsigned) variables[2 * i];
        int kind = variables[2 * i + 1];
        int whole = 0;
        void *value = kind == HELIOFMU_REAL ? (void *) &values[i] : &whole;
        heliofmu_require(fmu, fmu->get[kind](fmu->instance, &reference, 1, value));
        values[i] = kind == HELIOFMU_REAL ? values[i] : whole;
    }
}

/* Begins afresh at each call, so that a tool may iterate on a parameter or a start value. */
static inline void heliofmu_start(void *object, double time, double tolerance,
                                  const int *given, const double *values, size_t givenCount,
                                  const int *textReferences, const char **texts, size_t textCount,
                                  const int *outputs, double *y, size_t outputCount) {
    typedef int (*Setup)(void *, int, double, double, int, double);
    HeliofmuFmu *fmu = (HeliofmuFmu *) object;
    HeliofmuTransfer setText = (HeliofmuTransfer) heliofmu_function(fmu, "fmi2SetString");
    fmu->failed = 0;
    fmu->time = time;
    heliofmu_command(fmu, "fmi2Reset");
    heliofmu_require(fmu, ((Setup) heliofmu_function(fmu, "fmi2SetupExperiment"))(fmu->instance, 1, tolerance, time, 0, 0));
    heliofmu_set(fmu, given, values, givenCount);
    heliofmu_require(fmu, setText(fmu->instance, (const unsigned *) textReferences, textCount, texts));
    heliofmu_command(fmu, "fmi2EnterInitializationMode");
    heliofmu_command(fmu, "fmi2ExitInitializationMode");
    heliofmu_get(fmu, outputs, y, outputCount);
}

/* A tool may call this several times for one instant, and only the first call steps. */
static inline void heliofmu_step(void *object, double time, const int *inputs, const double *u, size_t inputCount,
                                 const int *outputs, double *y, size_t outputCount) {
    HeliofmuFmu *fmu = (HeliofmuFmu *) object;
    heliofmu_require(fmu, 0);
    if (time > fmu->time) {
        heliofmu_set(fmu, inputs, u, inputCount);
        heliofmu_require(fmu, fmu->doStep(fmu->instance, fmu->time, time - fmu->time, 1));
        fmu->time = time;
    }
    heliofmu_get(fmu, outputs, y, outputCount);
}

#endif
