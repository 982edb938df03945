/* Opening files and libraries by names in UTF-8, which is how Modelica tools pass them. */
#ifndef HELIOFMU_FILE_H
#define HELIOFMU_FILE_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ModelicaUtilities.h"

#if defined(_WIN32)
#if !defined(WIN32_LEAN_AND_MEAN)
#define WIN32_LEAN_AND_MEAN
#endif
#include <windows.h>
#define HELIOFMU_PLATFORM "win64"
#define HELIOFMU_EXTENSION ".dll"
enum { HELIOFMU_LONGEST_PATH = 4096 };

/* Empty if the name is too long. */
static inline const wchar_t *heliofmu_wide(const char *path, wchar_t *wide) {
    wchar_t *letter;
    if (MultiByteToWideChar(CP_UTF8, 0, path, -1, wide, HELIOFMU_LONGEST_PATH) == 0) {
        wide[0] = 0;
    }
    for (letter = wide; *letter != 0; letter++) {
        *letter = *letter == L'/' ? L'\\' : *letter;
    }
    return wide;
}

static inline FILE *heliofmu_openFile(const char *path) {
    wchar_t wide[HELIOFMU_LONGEST_PATH];
    return _wfopen(heliofmu_wide(path, wide), L"rb");
}

static inline void *heliofmu_openLibrary(const char *path) {
    wchar_t wide[HELIOFMU_LONGEST_PATH];
    return LoadLibraryW(heliofmu_wide(path, wide));
}

#define heliofmu_libraryFault() "Windows could not load it"
#define heliofmu_findFunction(library, name) ((void (*)(void)) GetProcAddress((HMODULE) (library), name))
#define heliofmu_closeLibrary(library) FreeLibrary((HMODULE) (library))

#else
#include <dlfcn.h>
#if defined(__APPLE__)
#define HELIOFMU_PLATFORM "darwin64"
#define HELIOFMU_EXTENSION ".dylib"
#elif defined(__aarch64__)
#define HELIOFMU_PLATFORM "aarch64-linux"
#define HELIOFMU_EXTENSION ".so"
#else
#define HELIOFMU_PLATFORM "linux64"
#define HELIOFMU_EXTENSION ".so"
#endif
#define heliofmu_openFile(path) fopen(path, "rb")
#define heliofmu_openLibrary(path) dlopen(path, RTLD_NOW | RTLD_LOCAL)
#define heliofmu_libraryFault() dlerror()
#define heliofmu_findFunction(library, name) ((void (*)(void)) dlsym(library, name))
#define heliofmu_closeLibrary(library) dlclose(library)
#endif

/* Zeroed, and never null. */
static inline void *heliofmu_allocate(size_t count, size_t size) {
    void *memory = calloc(count + 1, size);
    if (memory == NULL) {
        ModelicaError("Heliofmu: the process is out of memory");
    }
    return memory;
}

#endif
