/* What the timing programs share: a clock of processor time, and loading an FMU's library. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#if defined(_WIN32)
#include <windows.h>
#define LOAD(path) LoadLibraryA(path)
#define SYMBOL(library, name) (void (*)(void)) GetProcAddress(library, name)

static double seconds(void) {
    FILETIME created, ended, kernel, user;
    GetThreadTimes(GetCurrentThread(), &created, &ended, &kernel, &user);
    return 1e-7 * (0x1p32 * (kernel.dwHighDateTime + user.dwHighDateTime) + kernel.dwLowDateTime + user.dwLowDateTime);
}
#else
#include <dlfcn.h>
#include <time.h>
#define LOAD(path) dlopen(path, RTLD_NOW)
#define SYMBOL(library, name) dlsym(library, name)

static double seconds(void) {
    return (double) clock() / CLOCKS_PER_SEC;
}
#endif

#define FIND(name) \
    name##Type *name = (name##Type *) SYMBOL(library, #name); \
    require(name != NULL, "a library lacks " #name)

static void require(int condition, const char *fault) {
    if (!condition) {
        fputs(fault, stderr);
        exit(1);
    }
}
