/*
 * Prints the processor seconds for the LU factorisation of a band matrix and for one solution with it. SIZE,
 * LOWER and UPPER are given to the compiler, which unrolls the loops. With that, and with no pivoting, it does less
 * than a general band solver must.
 */
#include <string.h>

#include "host.h"

enum { REPEATS = 2000, WIDTH = LOWER + 1 + UPPER, ROWS = LOWER + SIZE + LOWER + UPPER };

/* With rows of zeros before and after, so that no loop needs another length at the ends. */
static double matrix[ROWS][WIDTH], factors[ROWS][WIDTH], known[ROWS], x[ROWS];

#define AT(band, row, column) band[row][LOWER + (column) - (row)]
#define UNROLLED _Pragma("GCC unroll 16")

static __attribute__((noinline)) void factorise(void) {
    memcpy(factors, matrix, sizeof factors);
    for (int k = LOWER; k < LOWER + SIZE; k++) {
        double inverse = AT(factors, k, k) = 1 / AT(factors, k, k);
        UNROLLED for (int below = 1; below <= LOWER; below++) {
            double multiplier = AT(factors, k + below, k) *= inverse;
            UNROLLED for (int right = 1; right <= UPPER; right++) {
                AT(factors, k + below, k + right) -= multiplier * AT(factors, k, k + right);
            }
        }
    }
}

/* The nearest neighbour comes last in each sum, since it is the last to be ready. */
static __attribute__((noinline)) void solve(void) {
    for (int k = LOWER; k < LOWER + SIZE; k++) {
        double sum = known[k];
        UNROLLED for (int left = LOWER; left > 0; left--) {
            sum -= AT(factors, k, k - left) * x[k - left];
        }
        x[k] = sum;
    }
    for (int k = LOWER + SIZE - 1; k >= LOWER; k--) {
        double sum = x[k];
        UNROLLED for (int right = UPPER; right > 0; right--) {
            sum -= AT(factors, k, k + right) * x[k + right];
        }
        x[k] = sum * AT(factors, k, k);
    }
}

static double timed(void (*volatile work)(void)) {
    work();
    double start = seconds();
    for (int k = 0; k < REPEATS; k++) {
        work();
    }
    return (seconds() - start) / REPEATS;
}

int main(void) {
    /* A dominant diagonal, and the solution x[i] = i. */
    for (int row = LOWER; row < LOWER + SIZE; row++) {
        for (int column = row - LOWER; column <= row + UPPER; column++) {
            if (column >= LOWER && column < LOWER + SIZE) {
                AT(matrix, row, column) = row == column ? 2 * WIDTH : sin(3 * row + column);
                known[row] += AT(matrix, row, column) * column;
            }
        }
    }
    double factorising = timed(factorise), solving = timed(solve), error = 0;
    for (int row = LOWER; row < LOWER + SIZE; row++) {
        error += fabs(x[row] - row);
    }
    require(error < 1e-9 * SIZE, "the band solver is wrong");
    printf("%.6g %.6g\n", factorising, solving);
    return 0;
}
