package org.heliofmu.harness.bench;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.heliofmu.harness.CpuTime;
import org.heliofmu.harness.RunFailedException;

/**
 * The one way in which speed is measured. The sides of a ratio take turns, so that what disturbs the machine falls on all
 * of them. A side's time in a round is the mean of its turns: the least would favour the side whose turns are short
 * enough to fit between two disturbances.
 *
 * @param warmUp wall seconds for which each side runs before it counts, though at least once
 * @param round wall seconds after which a round begins no further turn
 */
record Turns(double warmUp, double round) {
    /** Where a side runs on the JVM, which must first compile it. */
    static final Turns JVM = new Turns(1.5, 0.8);

    /** The same for one small loop. */
    static final Turns BRISK_JVM = new Turns(0.5, 0.15);

    static final Turns NATIVE = new Turns(0, 0.8);

    /** For work that comes in many parts, each of which is timed by itself. */
    static final Turns BRIEF = new Turns(0, 0.15);

    /** Each side does its work once and gives its seconds. The results are in the order of the sides. */
    List<Rounds> take(DoubleSupplier... sides) {
        for (DoubleSupplier side : sides) {
            repeat(warmUp, side::getAsDouble);
        }
        var tally = new Tally(sides);
        IntStream.range(0, Rounds.COUNT).forEach(k -> repeat(round, () -> tally.turn(k)));
        return tally.means();
    }

    /** The time of one side over that of another. */
    Measurement compare(DoubleSupplier over, DoubleSupplier under, String remark) {
        List<Rounds> times = take(over, under);
        return Measurement.ofTimes(times.get(0), times.get(1), remark);
    }

    /** For work too long to repeat: each turn does its next piece, and the pieces are dealt to the rounds like cards. */
    static List<Rounds> deal(int pieces, DoubleSupplier... sides) {
        var tally = new Tally(sides);
        for (int piece = 0; piece < pieces; piece++) {
            tally.turn(piece % Rounds.COUNT);
        }
        return tally.means();
    }

    /** A side that gives the processor seconds which the work takes on the calling thread. */
    static DoubleSupplier timing(Runnable work) {
        return () -> {
            double start = CpuTime.now();
            work.run();
            return CpuTime.now() - start;
        };
    }

    private static void repeat(double seconds, Runnable work) {
        long start = System.nanoTime();
        do {
            work.run();
        } while (System.nanoTime() - start < 1e9 * seconds);
    }

    private static final class Tally {
        private final DoubleSupplier[] sides;
        private final double[][] sums;
        private final int[] turns = new int[Rounds.COUNT];
        private boolean backwards;

        Tally(DoubleSupplier... sides) {
            this.sides = sides;
            sums = new double[sides.length][Rounds.COUNT];
        }

        void turn(int round) {
            for (int k = 0; k < sides.length; k++) {
                int side = backwards ? sides.length - 1 - k : k;
                sums[side][round] += sides[side].getAsDouble();
            }
            turns[round]++;
            backwards = !backwards;
        }

        List<Rounds> means() {
            if (!Arrays.stream(sums).flatMapToDouble(Arrays::stream).allMatch(sum -> sum > 0)) {
                throw new RunFailedException("this system counts processor time too coarsely");
            }
            return Arrays.stream(sums)
                    .map(side -> new Rounds(round -> side[round] / turns[round]))
                    .toList();
        }
    }
}
