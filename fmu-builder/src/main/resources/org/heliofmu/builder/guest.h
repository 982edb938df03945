/* Read before TeaVM's code: points its calls of the C library at functions that are safe inside a host. */
#ifndef HELIOFMU_GUEST_H
#define HELIOFMU_GUEST_H

#include <setjmp.h>
#include <stdint.h>
#include <stdlib.h>

/* Newer releases of glibc have second versions of these, which would keep the library from loading on older ones. */
#if defined(__GLIBC__) && defined(__x86_64__)
#define OLDEST(name) __asm__(".symver " #name "," #name "@GLIBC_2.2.5");
OLDEST(fmod) OLDEST(remainder) OLDEST(sinh) OLDEST(cosh) OLDEST(asin) OLDEST(acos) OLDEST(atan2)
#endif

/* Without a frame, a jump is a plain one. With it, Windows would unwind the stack, slowly and for nothing. */
#if defined(__MINGW64__) && defined(__x86_64__)
#undef setjmp
#define setjmp(buffer) _setjmp((buffer), NULL)
#endif

/* The plain ones of macOS would save and restore the signal mask, by system calls, at every call of the FMU. */
#if defined(__APPLE__)
#define setjmp _setjmp
#define longjmp _longjmp
#endif

/* Leaves Java for good; every later call reports the reason, which is a printf format. */
static _Noreturn void guest_ruin(const char *reason);

/* As malloc and free, but what is still held at unloading is freed then. */
static void *guest_allocate(size_t size);
static void guest_free(void *memory);

static double guest_random(void);
static void guest_findRoots(void);

/* A call may use this much of the importer's stack. The smallest usual stack, a macOS thread's, has 512 kB. */
#define GUEST_STACK_BYTES (256 * 1024)
static char *guest_stackBase;
#define guest_stackIsFull() (guest_stackBase - (char *) __builtin_frame_address(0) > GUEST_STACK_BYTES)

/* These read embedded.c, which is written at export. */
static int32_t embedded_length(int32_t table);
static void embedded_fill(int32_t table, void *zeros);

/* One model's linear algebra as straight code. See UnrolledPlans.java. */
typedef struct {
    uint64_t key;
    void (*factor)(double c, const double *jacobian, const double *slopes, double *factors);
    void (*solve)(const double *factors, double *x);
    void (*multiply)(const double *slopes, const double *x, double *result);
} Unrolled;

/* The same for copying between a vector and the arrays of a model's parts. Scatter may be null. */
typedef struct {
    uint64_t key;
    void (*gather)(void *const *arrays, double *vector);
    void (*scatter)(void *const *arrays, const double *vector);
} UnrolledCopy;

static int32_t unrolled_findCopy(int64_t key);
static void unrolled_gather(int32_t code, void *arrays, void *vector);
static int32_t unrolled_scatter(int32_t code, void *arrays, void *vector);
static int32_t unrolled_find(int64_t key);
static void unrolled_factor(int32_t code, double c, void *jacobian, void *slopes, void *factors);
static void unrolled_solve(int32_t code, void *factors, void *x);
static void unrolled_multiply(int32_t code, void *slopes, void *x, void *result);

#endif
