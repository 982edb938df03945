/*
 * Calls the C code of the Modelica library as a tool would.
 *   modelica_tool fmu FOLDER LIBRARY GUID INPUT VALUE OUTPUT    starts, steps for 10 s, and prints the output
 *   modelica_tool weather FILE TIME                             prints the DNI, and when the weather next changes
 */
#include "heliofmu_fmu.c"
#include "heliofmu_weather.c"

static void runFmu(char **words) {
    void *fmu = heliofmu_openFmu(words[0], words[1], words[2], "block");
    const int input[] = {atoi(words[3]), HELIOFMU_REAL}, output[] = {atoi(words[5]), HELIOFMU_REAL};
    const double value = atof(words[4]);
    double y = 0;
    heliofmu_start(fmu, 0, 1e-6, NULL, NULL, 0, NULL, NULL, 0, output, &y, 1);
    heliofmu_step(fmu, 10, input, &value, 1, output, &y, 1);
    printf("%.17g\n", y);
    heliofmu_closeFmu(fmu);
}

static void readWeather(char **words) {
    void *table = heliofmu_openWeather(words[0]);
    const int column = heliofmu_weatherColumn(table, "dni");
    const double otherwise = -1;
    double dni = 0, until = 0;
    heliofmu_weatherAt(table, atof(words[1]), &column, &otherwise, 1, &dni, &until);
    printf("%g until %g\n", dni, until);
    heliofmu_closeWeather(table);
}

int main(int count, char **words) {
    (count == 8 ? runFmu : readWeather)(words + 2);
    return 0;
}
