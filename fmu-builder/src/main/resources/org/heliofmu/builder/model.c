/*
 * This FMU as C. Compile this one file with gcc, MinGW-w64 or clang, for a 64-bit processor:
 *
 *     cc -shared -fPIC -O2 -fvisibility=hidden -fwrapv -fno-strict-aliasing model.c -lm -o MODEL.so
 *
 * Then put the library into binaries/PLATFORM/. It needs no other header, not even those of the FMI standard.
 *
 * The functions have the prefix MODEL_, for linking into a program (FMI 2.0, section 2.1.1). They have their plain names
 * too, which a shared library needs. Define FMI2_OVERRIDE_FUNCTION_PREFIX for the plain names alone, or
 * FMI2_FUNCTION_PREFIX for a prefix alone.
 */
#if !defined(__GNUC__)
#error "These sources need gcc or clang. On Windows, use MinGW-w64, or the library in binaries/win64."
#endif

/* The code was translated from Java and relies on its arithmetic, also where an importer chooses the options. */
#if defined(__FAST_MATH__)
#error "Compile without -ffast-math: the solver relies on IEEE 754 arithmetic."
#elif defined(__clang__)
#pragma STDC FP_CONTRACT OFF
#else
#pragma GCC optimize("fp-contract=off", "wrapv", "no-strict-aliasing", "no-optimize-sibling-calls")
#endif

#if !defined(FMI2_FUNCTION_PREFIX)
#define FMI2_FUNCTION_PREFIX MODEL_
#define PLAIN_NAMES_TOO
#endif

#include "library.c"
