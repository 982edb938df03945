/*
 * The exported FMI functions. Each hands its arguments to Java unread; all FMI rules live there. This file does only
 * what Java cannot: the lock, the floating-point mode, the importer's logger, and unloading.
 */
#include <stdlib.h>
#include <string.h>

#include "fmi2.h"
#include "function_numbers.h"
#include "shim.h"

#if defined(_WIN32)
#include <windows.h>
#define VISIBLE __declspec(dllexport)
static SRWLOCK mutex = SRWLOCK_INIT;
#define LOCK() AcquireSRWLockExclusive(&mutex)
#define UNLOCK() ReleaseSRWLockExclusive(&mutex)
#else
#include <pthread.h>
#define VISIBLE __attribute__((visibility("default")))
static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
#define LOCK() pthread_mutex_lock(&mutex)
#define UNLOCK() pthread_mutex_unlock(&mutex)
#endif

/* An importer that links the sources into its own program gives the functions a prefix (FMI 2.0, section 2.1.1). */
#if defined(FMI2_FUNCTION_PREFIX) && !defined(FMI2_OVERRIDE_FUNCTION_PREFIX)
#define AS_WRITTEN(text) #text
#define EXPANDED(text) AS_WRITTEN(text)
#define PLAIN(name) EXPANDED(__USER_LABEL_PREFIX__) #name
#define PREFIXED(name) EXPANDED(__USER_LABEL_PREFIX__) EXPANDED(FMI2_FUNCTION_PREFIX) #name
#endif

#if !defined(PREFIXED)
#define SYMBOL(name)
#elif defined(PLAIN_NAMES_TOO)
/* FMPy compiles the same sources into a shared library, and defines nothing that would tell the two uses apart. */
#define SYMBOL(name) ; __asm__(".globl " PREFIXED(name) "\n.set " PREFIXED(name) ", " PLAIN(name))
#else
#define SYMBOL(name) __asm__(PREFIXED(name))
#endif

#if defined(__GNUC__) && !defined(__clang__)
#define EXPORT(name) VISIBLE __attribute__((externally_visible)) name##Type name SYMBOL(name);
#else
#define EXPORT(name) VISIBLE name##Type name SYMBOL(name);
#endif
FMI2_FUNCTIONS(EXPORT)

/* Java computes with rounding to nearest, subnormal numbers and no traps, whatever the host has chosen. */
#if defined(__x86_64__)
#include <xmmintrin.h>
typedef unsigned int FloatMode;
enum { JAVA_MODE = 0x1f80, EXCEPTION_FLAGS = 0x3f };

static void enterFloatMode(FloatMode *host) {
    *host = _mm_getcsr();
    if ((*host & ~EXCEPTION_FLAGS) != JAVA_MODE) {
        _mm_setcsr(JAVA_MODE);
    }
}

static void leaveFloatMode(const FloatMode *host) {
    if ((*host & ~EXCEPTION_FLAGS) != JAVA_MODE) {
        _mm_setcsr(*host);
    }
}
#else
#include <fenv.h>
typedef fenv_t FloatMode;

static void enterFloatMode(FloatMode *host) {
    fegetenv(host);
    fesetenv(FE_DFL_ENV);
}

static void leaveFloatMode(const FloatMode *host) {
    fesetenv(host);
}
#endif

typedef struct Text {
    struct Text *next;
    char characters[];
} Text;

typedef struct {
    int32_t number;
    fmi2Logger logger;
    void *environment;
    Text *strings; /* The results of the last fmi2GetString. */
    char name[];
} Instance;

/* Some importers copy a message into 1,000 bytes unchecked. Log.java and Warnings.java keep to these limits. */
enum { MESSAGE_BYTES = 1000, CATEGORY_BYTES = 32, MESSAGES_PER_CALL = 4 };

typedef struct {
    fmi2Status status;
    char category[CATEGORY_BYTES];
    char format[MESSAGE_BYTES];
} Message;

typedef struct {
    Instance *instance;
    int32_t function;
    const Argument *arguments;
    fmi2Status status;
    int messageCount;
    Message messages[MESSAGES_PER_CALL];
} Call;

static int32_t (*java)(int32_t function, int32_t instance, const void *arguments);
static Call *volatile running;

static void shim_serve(void *entry) {
    java = (int32_t(*)(int32_t, int32_t, const void *)) entry;
}

static void copyText(char *target, size_t capacity, const char *text) {
    size_t length = strlen(text);
    length = length < capacity ? length : capacity - 1;
    memcpy(target, text, length);
    target[length] = '\0';
}

static void shim_log(int32_t status, const void *category, const void *format) {
    Call *call = running;
    /* When there are too many, the last one matters most: it says why the call failed. */
    call->messageCount += call->messageCount < MESSAGES_PER_CALL;
    Message *message = &call->messages[call->messageCount - 1];
    message->status = (fmi2Status) status;
    copyText(message->category, sizeof message->category, category);
    copyText(message->format, sizeof message->format, format);
}

static void *shim_keepText(const void *characters) {
    size_t size = strlen(characters) + 1;
    Text *text = malloc(sizeof(Text) + size);
    if (text == NULL) {
        return NULL;
    }
    text->next = running->instance->strings;
    running->instance->strings = text;
    return memcpy(text->characters, characters, size);
}

static void freeTexts(Text *text) {
    while (text != NULL) {
        Text *next = text->next;
        free(text);
        text = next;
    }
}

static void enterJava(void *data) {
    Call *call = data;
    call->status = (fmi2Status) java(call->function, call->instance->number, call->arguments);
}

static fmi2Status forward(fmi2Component component, int32_t function, const Argument *arguments) {
    Instance *instance = component;
    if (instance == NULL) {
        return fmi2Error;
    }
    Call call;
    call.instance = instance;
    call.function = function;
    call.arguments = arguments;
    call.messageCount = 0;

    FloatMode hostMode;
    LOCK();
    running = &call;
    enterFloatMode(&hostMode);
    const char *ruin = runtime_run(enterJava, &call);
    leaveFloatMode(&hostMode);
    if (ruin != NULL) {
        call.status = fmi2Fatal;
        shim_log(fmi2Fatal, "logStatusFatal", ruin);
    }
    running = NULL;
    UNLOCK();

    /* Outside the lock, so that a logger may block, call the FMU or never return. */
    for (int i = 0; i < call.messageCount && instance->logger != NULL; i++) {
        const Message *message = &call.messages[i];
        instance->logger(instance->environment, instance->name, message->status, message->category, message->format);
    }
    return call.status;
}

/* Also runs when the process exits, perhaps in the middle of a step; the memory is then best left alone. */
__attribute__((destructor)) static void unload(void) {
    if (running == NULL) {
        LOCK();
        runtime_end();
        UNLOCK();
    }
}

#define INTEGER(value) {.integer = (int64_t) (value)}
#define POINTER(value) {.integer = (int64_t) (uintptr_t) (value)}
#define REAL(value) {.real = (value)}
#define FORWARD(name, ...) forward(c, name##Number, (const Argument[]){__VA_ARGS__})

fmi2String fmi2GetTypesPlatform(void) {
    return "default";
}

fmi2String fmi2GetVersion(void) {
    return "2.0";
}

fmi2Component fmi2Instantiate(fmi2String name, fmi2Type type, fmi2String guid, fmi2String resources,
                              const fmi2CallbackFunctions *callbacks, fmi2Boolean visible, fmi2Boolean loggingOn) {
    (void) resources; /* All that a model needs is inside the library. */
    (void) visible;
    const char *shownName = name != NULL ? name : "";
    Instance *c = calloc(1, sizeof(Instance) + strlen(shownName) + 1);
    if (c == NULL) {
        if (callbacks != NULL && callbacks->logger != NULL) {
            callbacks->logger(callbacks->componentEnvironment, shownName, fmi2Error, "logStatusError",
                              "fmi2Instantiate: the process is out of memory");
        }
        return NULL;
    }
    memcpy(c->name, shownName, strlen(shownName));
    if (callbacks != NULL) {
        c->logger = callbacks->logger;
        c->environment = callbacks->componentEnvironment;
    }
    if (FORWARD(fmi2Instantiate, POINTER(name), INTEGER(type), POINTER(guid), INTEGER(loggingOn), POINTER(&c->number))
        != fmi2OK) {
        free(c);
        return NULL;
    }
    return c;
}

void fmi2FreeInstance(fmi2Component c) {
    Instance *instance = c;
    if (instance != NULL) {
        instance->logger = NULL; /* Its environment may be gone already. */
        forward(c, fmi2FreeInstanceNumber, NULL);
        freeTexts(instance->strings);
        free(instance);
    }
}

fmi2Status fmi2GetString(fmi2Component c, const fmi2ValueReference references[], size_t count, fmi2String values[]) {
    Instance *instance = c;
    if (instance != NULL) {
        freeTexts(instance->strings);
        instance->strings = NULL;
    }
    return FORWARD(fmi2GetString, POINTER(references), INTEGER(count), POINTER(values));
}

#define WITHOUT_ARGUMENTS(name)                \
    fmi2Status name(fmi2Component c) {         \
        return forward(c, name##Number, NULL); \
    }
WITHOUT_ARGUMENTS(fmi2EnterInitializationMode)
WITHOUT_ARGUMENTS(fmi2ExitInitializationMode)
WITHOUT_ARGUMENTS(fmi2Terminate)
WITHOUT_ARGUMENTS(fmi2Reset)
WITHOUT_ARGUMENTS(fmi2CancelStep)
WITHOUT_ARGUMENTS(fmi2EnterEventMode)
WITHOUT_ARGUMENTS(fmi2EnterContinuousTimeMode)

#define WITH_ARRAY(name, Type)                                     \
    fmi2Status name(fmi2Component c, Type array[], size_t count) { \
        return FORWARD(name, POINTER(array), INTEGER(count));      \
    }
WITH_ARRAY(fmi2SetContinuousStates, const double)
WITH_ARRAY(fmi2GetContinuousStates, double)
WITH_ARRAY(fmi2GetNominalsOfContinuousStates, double)
WITH_ARRAY(fmi2GetDerivatives, double)
WITH_ARRAY(fmi2GetEventIndicators, double)

#define WITH_VALUES(name, Type)                                                                            \
    fmi2Status name(fmi2Component c, const fmi2ValueReference references[], size_t count, Type values[]) { \
        return FORWARD(name, POINTER(references), INTEGER(count), POINTER(values));                        \
    }
WITH_VALUES(fmi2GetReal, double)
WITH_VALUES(fmi2GetInteger, int)
WITH_VALUES(fmi2GetBoolean, fmi2Boolean)
WITH_VALUES(fmi2SetReal, const double)
WITH_VALUES(fmi2SetInteger, const int)
WITH_VALUES(fmi2SetBoolean, const fmi2Boolean)
WITH_VALUES(fmi2SetString, const fmi2String)

#define WITH_DERIVATIVES(name, Type)                                                                          \
    fmi2Status name(fmi2Component c, const fmi2ValueReference references[], size_t count, const int orders[], \
                    Type values[]) {                                                                          \
        return FORWARD(name, POINTER(references), INTEGER(count), POINTER(values), POINTER(orders));          \
    }
WITH_DERIVATIVES(fmi2SetRealInputDerivatives, const double)
WITH_DERIVATIVES(fmi2GetRealOutputDerivatives, double)

#define WITH_STATUS(name, Type)                                          \
    fmi2Status name(fmi2Component c, fmi2StatusKind kind, Type *value) { \
        return FORWARD(name, INTEGER(kind), POINTER(value));             \
    }
WITH_STATUS(fmi2GetStatus, fmi2Status)
WITH_STATUS(fmi2GetRealStatus, double)
WITH_STATUS(fmi2GetIntegerStatus, int)
WITH_STATUS(fmi2GetBooleanStatus, fmi2Boolean)
WITH_STATUS(fmi2GetStringStatus, fmi2String)

fmi2Status fmi2SetDebugLogging(fmi2Component c, fmi2Boolean on, size_t count, const fmi2String categories[]) {
    return FORWARD(fmi2SetDebugLogging, INTEGER(on), INTEGER(count), POINTER(categories));
}

fmi2Status fmi2SetupExperiment(fmi2Component c, fmi2Boolean toleranceDefined, double tolerance, double startTime,
                               fmi2Boolean stopTimeDefined, double stopTime) {
    return FORWARD(fmi2SetupExperiment, INTEGER(toleranceDefined), REAL(tolerance), REAL(startTime),
                   INTEGER(stopTimeDefined), REAL(stopTime));
}

fmi2Status fmi2DoStep(fmi2Component c, double time, double step, fmi2Boolean noEarlierState) {
    (void) noEarlierState; /* Saved states stay valid: some importers promise not to go back, and then do. */
    return FORWARD(fmi2DoStep, REAL(time), REAL(step));
}

fmi2Status fmi2SetTime(fmi2Component c, double time) {
    return FORWARD(fmi2SetTime, REAL(time));
}

/* Models have state events only, keep their nominals and never ask to stop. */
fmi2Status fmi2NewDiscreteStates(fmi2Component c, fmi2EventInfo *info) {
    fmi2Boolean *statesChanged = NULL;
    if (info != NULL) {
        *info = (fmi2EventInfo){0};
        statesChanged = &info->valuesOfContinuousStatesChanged;
    }
    return FORWARD(fmi2NewDiscreteStates, POINTER(statesChanged));
}

fmi2Status fmi2CompletedIntegratorStep(fmi2Component c, fmi2Boolean noEarlierState, fmi2Boolean *enterEventMode,
                                       fmi2Boolean *terminateSimulation) {
    (void) noEarlierState;
    if (enterEventMode != NULL) {
        *enterEventMode = 0;
    }
    if (terminateSimulation != NULL) {
        *terminateSimulation = 0;
    }
    return FORWARD(fmi2CompletedIntegratorStep, POINTER(enterEventMode));
}

fmi2Status fmi2GetFMUstate(fmi2Component c, fmi2FMUstate *state) {
    return FORWARD(fmi2GetFMUstate, POINTER(state));
}

fmi2Status fmi2SetFMUstate(fmi2Component c, fmi2FMUstate state) {
    return FORWARD(fmi2SetFMUstate, POINTER(state));
}

fmi2Status fmi2FreeFMUstate(fmi2Component c, fmi2FMUstate *state) {
    return FORWARD(fmi2FreeFMUstate, POINTER(state));
}

fmi2Status fmi2SerializedFMUstateSize(fmi2Component c, fmi2FMUstate state, size_t *size) {
    return FORWARD(fmi2SerializedFMUstateSize, POINTER(state), POINTER(size));
}

fmi2Status fmi2SerializeFMUstate(fmi2Component c, fmi2FMUstate state, char bytes[], size_t size) {
    return FORWARD(fmi2SerializeFMUstate, POINTER(state), POINTER(bytes), INTEGER(size));
}

fmi2Status fmi2DeSerializeFMUstate(fmi2Component c, const char bytes[], size_t size, fmi2FMUstate *state) {
    return FORWARD(fmi2DeSerializeFMUstate, POINTER(bytes), INTEGER(size), POINTER(state));
}

fmi2Status fmi2GetDirectionalDerivative(fmi2Component c, const fmi2ValueReference unknowns[], size_t unknownCount,
                                        const fmi2ValueReference knowns[], size_t knownCount, const double seed[],
                                        double result[]) {
    return FORWARD(fmi2GetDirectionalDerivative, POINTER(unknowns), INTEGER(unknownCount), POINTER(knowns),
                   INTEGER(knownCount), POINTER(seed), POINTER(result));
}
