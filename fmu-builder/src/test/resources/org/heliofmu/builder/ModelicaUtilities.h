/* Stands in for a Modelica tool: a message is printed, and an error also ends the program. */
#include <stdio.h>
#include <stdlib.h>

#define ModelicaFormatWarning(...) (printf("warning: "), printf(__VA_ARGS__), puts(""))
#define ModelicaFormatError(...) (printf("error: "), printf(__VA_ARGS__), puts(""), exit(0))
#define ModelicaError(text) ModelicaFormatError("%s", text)
