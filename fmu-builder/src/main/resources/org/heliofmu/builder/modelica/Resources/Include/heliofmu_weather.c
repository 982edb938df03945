/* Reads the text table that "heliofmu weather" writes, for Heliofmu.Internal.Weather. */
#ifndef HELIOFMU_WEATHER_C
#define HELIOFMU_WEATHER_C

#include <errno.h>
#include <math.h>

#include "heliofmu_file.h"

enum { HELIOFMU_LINE_BYTES = 4096, HELIOFMU_MOST_COLUMNS = 32, HELIOFMU_MOST_ROWS = 20000000 };

typedef struct {
    size_t rows;
    size_t columns;
    double *values; /* Row by row, the time first. */
    char names[HELIOFMU_LINE_BYTES + 2]; /* With a space on both sides of each. */
    char *path;
} HeliofmuWeather;

typedef struct {
    FILE *file;
    const char *path;
    unsigned long line;
    char text[HELIOFMU_LINE_BYTES];
} HeliofmuReader;

static inline void heliofmu_refuseLine(HeliofmuReader *reader, const char *reason) {
    fclose(reader->file);
    ModelicaFormatError("%s, line %lu: %s. Write this table with: heliofmu weather FILE -o TABLE.txt", reader->path,
                        reader->line, reason);
}

/* Without its line break. False at the end of the file. */
static inline int heliofmu_readLine(HeliofmuReader *reader) {
    if (fgets(reader->text, sizeof reader->text, reader->file) == NULL) {
        return 0;
    }
    reader->line++;
    if (strlen(reader->text) + 1 == sizeof reader->text) {
        heliofmu_refuseLine(reader, "the line has more than 4,000 bytes");
    }
    reader->text[strcspn(reader->text, "\r\n")] = '\0';
    return 1;
}

static inline size_t heliofmu_countWords(const char *from, const char *to) {
    size_t count = 0;
    for (; from < to; from++) {
        count += from[0] == ' ' && from[1] != ' ' && from[1] != '\0';
    }
    return count;
}

static inline void heliofmu_readHead(HeliofmuReader *reader, HeliofmuWeather *table) {
    static const char heading[] = "# columns: time ";
    unsigned long rows = 0, columns = 0;
    int format = 1;
    while (heliofmu_readLine(reader) && (reader->text[0] == '#' || reader->text[0] == '\0'
                                         || (reader->line == 1 && strstr(reader->text, "#1") != NULL))) {
        if (strncmp(reader->text, heading, sizeof heading - 1) == 0) {
            snprintf(table->names, sizeof table->names, "%s ", strchr(reader->text, ':') + 1);
        } else if (sscanf(reader->text, "# heliofmu weather table, format %d", &format) == 1 && format != 1) {
            heliofmu_refuseLine(reader, "this library reads only format 1");
        }
    }
    if (sscanf(reader->text, "double weather(%lu,%lu)", &rows, &columns) != 2 || table->names[0] == '\0') {
        heliofmu_refuseLine(reader, "this is not a weather table for Modelica");
    }
    if (rows < 2 || rows > HELIOFMU_MOST_ROWS || columns > HELIOFMU_MOST_COLUMNS
        || columns != heliofmu_countWords(table->names, table->names + strlen(table->names))) {
        heliofmu_refuseLine(reader, "a table has 2 to 20,000,000 rows, and the 32 or fewer columns that it names");
    }
    table->rows = rows;
    table->columns = columns;
}

static inline void heliofmu_readRow(HeliofmuReader *reader, const HeliofmuWeather *table, double *row) {
    char *rest = reader->text;
    size_t column;
    if (!heliofmu_readLine(reader)) {
        heliofmu_refuseLine(reader, "the file ends before its last row");
    }
    for (column = 0; column < table->columns; column++) {
        char *cell = rest;
        row[column] = strtod(cell, &rest);
        if (rest == cell || !isfinite(row[column]) || strchr(" \t", *rest) == NULL) {
            heliofmu_refuseLine(reader, "a value is missing, or is not a finite number");
        }
    }
    if (rest[strspn(rest, " \t")] != '\0') {
        heliofmu_refuseLine(reader, "the row has too many values");
    }
    if (row > table->values && row[0] < *(row - table->columns)) {
        heliofmu_refuseLine(reader, "the time goes back");
    }
}

static inline void *heliofmu_openWeather(const char *path) {
    HeliofmuWeather *table = (HeliofmuWeather *) heliofmu_allocate(1, sizeof(HeliofmuWeather));
    HeliofmuReader reader = {NULL, NULL, 0, ""};
    size_t row;
    reader.path = path;
    reader.file = heliofmu_openFile(path);
    if (reader.file == NULL) {
        ModelicaFormatError("Cannot read the weather table '%s': %s", path,
                            path[0] == '\0' ? "no fileName is given" : strerror(errno));
    }
    heliofmu_readHead(&reader, table);
    table->path = strcpy((char *) heliofmu_allocate(strlen(path), 1), path);
    table->values = (double *) heliofmu_allocate(table->rows * table->columns, sizeof(double));
    for (row = 0; row < table->rows; row++) {
        heliofmu_readRow(&reader, table, table->values + row * table->columns);
    }
    while (heliofmu_readLine(&reader)) {
        if (reader.text[strspn(reader.text, " \t")] != '\0' && reader.text[0] != '#') {
            heliofmu_refuseLine(&reader, "there are more rows than the table declares");
        }
    }
    fclose(reader.file);
    return table;
}

static inline void heliofmu_closeWeather(void *object) {
    HeliofmuWeather *table = (HeliofmuWeather *) object;
    if (table != NULL) {
        free(table->values);
        free(table->path);
        free(table);
    }
}

static inline void heliofmu_weatherSpan(void *object, double *first, double *last) {
    const HeliofmuWeather *table = (const HeliofmuWeather *) object;
    *first = table->values[0];
    *last = table->values[(table->rows - 1) * table->columns];
}

/* Counted from 0, which is the time; 0 too if there is no such column. */
static inline int heliofmu_weatherColumn(void *object, const char *name) {
    const HeliofmuWeather *table = (const HeliofmuWeather *) object;
    char word[HELIOFMU_LINE_BYTES];
    const char *found;
    snprintf(word, sizeof word, " %s ", name);
    found = strstr(table->names, word);
    if (found == NULL) {
        ModelicaFormatWarning("%s has no column %s, so the weather block gives its own value for it", table->path, name);
    }
    return found == NULL ? 0 : (int) heliofmu_countWords(table->names, found);
}

/* The values that hold at a time, and when they next change; that is the table's last time if they never do. */
static inline void heliofmu_weatherAt(void *object, double time, const int *columns, const double *otherwise, size_t count,
                                      double *values, double *until) {
    const HeliofmuWeather *table = (const HeliofmuWeather *) object;
    const size_t width = table->columns;
    const double *row, *next, *last = table->values + (table->rows - 1) * width;
    size_t low = 0, high = table->rows, i;
    if (!(time >= table->values[0] && time <= last[0])) {
        ModelicaFormatError("%s covers %.15g s to %.15g s, but not %.15g s", table->path, table->values[0], last[0], time);
    }
    while (high - low > 1) {
        size_t middle = low + (high - low) / 2;
        *(table->values[middle * width] <= time ? &low : &high) = middle;
    }
    row = table->values + low * width;
    for (i = 0; i < count; i++) {
        values[i] = columns[i] > 0 ? row[columns[i]] : otherwise[i];
    }
    next = row;
    while (next < last && memcmp(next + 1, row + 1, (width - 1) * sizeof(double)) == 0) {
        next += width;
    }
    *until = next[0];
}

#endif
