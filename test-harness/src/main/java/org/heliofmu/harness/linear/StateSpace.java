package org.heliofmu.harness.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.heliofmu.harness.RunFailedException;

/** The system dx/dt = A x + B u, y = C x + D u. Its matrices are not to be changed. */
public record StateSpace(SimpleMatrix a, SimpleMatrix b, SimpleMatrix c, SimpleMatrix d) {
    /** Slowest first, and of a complex pair the upper one. */
    static final Comparator<Complex> SLOWEST_FIRST =
            Comparator.comparingDouble(Complex::abs).thenComparing(root -> -root.getImaginary());

    private static final int MAX_BALANCING_SWEEPS = 50;

    /** The system with no inputs and outputs. */
    static StateSpace autonomous(SimpleMatrix a) {
        int n = a.getNumRows();
        return new StateSpace(a, new SimpleMatrix(n, 0), new SimpleMatrix(0, n), new SimpleMatrix(0, 0));
    }

    public int order() {
        return a.getNumRows();
    }

    public int inputs() {
        return d.getNumCols();
    }

    public int outputs() {
        return d.getNumRows();
    }

    /**
     * The eigenvalues of A, slowest first. They are found loop by loop, because a chain of equal cells has a multiple
     * one, which rounding would scatter.
     */
    public List<Complex> poles() {
        List<Complex> poles = new ArrayList<>();
        for (int[] loop : new Coupling(a).loops()) {
            SimpleMatrix block = autonomous(Matrices.select(a, loop, loop)).balanced().a;
            if (loop.length == 1) {
                poles.add(new Complex(block.get(0)));
                continue;
            }
            var eigen = DecompositionFactory_DDRM.eig(loop.length, false, false);
            if (!eigen.decompose(block.getDDRM())) {
                throw new RunFailedException("the search for eigenvalues of the linear model does not converge");
            }
            for (int i = 0; i < loop.length; i++) {
                poles.add(new Complex(eigen.getEigenvalue(i).real, eigen.getEigenvalue(i).imaginary));
            }
        }
        poles.sort(SLOWEST_FIRST);
        return poles;
    }

    StateSpace select(int[] states, int[] inputs, int[] outputs) {
        return new StateSpace(
                Matrices.select(a, states, states),
                Matrices.select(b, states, inputs),
                Matrices.select(c, outputs, states),
                Matrices.select(d, outputs, inputs));
    }

    /** One input and one output, with only the states that lie between them. The coupling is that of this A. */
    StateSpace channel(Coupling coupling, int output, int input) {
        BitSet between = coupling.seenBy(c, output);
        between.and(coupling.movedBy(b, input));
        return select(between.stream().toArray(), new int[] {input}, new int[] {output});
    }

    /** Whether any path leads from the input to the output. The coupling is that of this A. */
    boolean connects(Coupling coupling, int output, int input) {
        return d.get(output, input) != 0 || coupling.seenBy(c, output).intersects(coupling.movedBy(b, input));
    }

    /** The same system with each state, input and output counted in multiples of a size. */
    StateSpace scaled(double[] states, double[] inputs, double[] outputs) {
        return new StateSpace(
                scale(a, states, states),
                scale(b, states, inputs),
                scale(c, outputs, states),
                scale(d, outputs, inputs));
    }

    /** The same with its states left as they are. */
    StateSpace scaled(double[] inputs, double[] outputs) {
        return scaled(ones(order()), inputs, outputs);
    }

    /** Scales the states by powers of two until each acts about as much as it is acted on (Osborne's balancing). */
    StateSpace balanced() {
        double[] scales = ones(order());
        boolean changed = true;
        for (int sweep = 0; changed && sweep < MAX_BALANCING_SWEEPS; sweep++) {
            changed = false;
            for (int i = 0; i < scales.length; i++) {
                double row = b.getNumCols() == 0 ? 0 : b.getRow(i).normF() / scales[i];
                double column = c.getNumRows() == 0 ? 0 : c.getColumn(i).normF() * scales[i];
                for (int j = 0; j < scales.length; j++) {
                    row += Math.abs(a.get(i, j)) * scales[j] / scales[i];
                    column += Math.abs(a.get(j, i)) * scales[i] / scales[j];
                }
                int power = row > 0 && column > 0 ? (int) (Math.log(row / column) / Math.log(4)) : 0;
                scales[i] = Math.scalb(scales[i], power);
                changed |= power != 0;
            }
        }
        return scaled(scales, ones(inputs()), ones(outputs()));
    }

    /** With the states z = W x, where x = V z and W V = I. */
    StateSpace projected(SimpleMatrix w, SimpleMatrix v) {
        return new StateSpace(w.mult(a).mult(v), w.mult(b), c.mult(v), d);
    }

    /** The system whose response at s is that of this one at 1/s. No pole may be zero. */
    StateSpace reciprocal() {
        SimpleMatrix inverse = Matrices.inverse(a);
        SimpleMatrix steady = inverse.mult(b);
        return new StateSpace(inverse, steady, c.mult(inverse).negative(), d.minus(c.mult(steady)));
    }

    /** The two in parallel, with their outputs added. */
    StateSpace plus(StateSpace other) {
        int n = order();
        int all = n + other.order();
        return new StateSpace(
                Matrices.of(all, all, (i, j) -> i < n != j < n ? 0 : i < n ? a.get(i, j) : other.a.get(i - n, j - n)),
                Matrices.of(all, inputs(), (i, j) -> i < n ? b.get(i, j) : other.b.get(i - n, j)),
                Matrices.of(outputs(), all, (i, j) -> j < n ? c.get(i, j) : other.c.get(i, j - n)),
                d.plus(other.d));
    }

    /** Only D. */
    StateSpace withoutStates() {
        return select(new int[0], upTo(inputs()), upTo(outputs()));
    }

    StateSpace withoutFeedthrough() {
        return new StateSpace(a, b, c, new SimpleMatrix(outputs(), inputs()));
    }

    static int[] upTo(int count) {
        return IntStream.range(0, count).toArray();
    }

    static double[] ones(int count) {
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        return ones;
    }

    static double[] inverses(double[] sizes) {
        return Arrays.stream(sizes).map(size -> 1 / size).toArray();
    }

    private static SimpleMatrix scale(SimpleMatrix matrix, double[] rows, double[] columns) {
        return Matrices.of(rows.length, columns.length, (i, j) -> matrix.get(i, j) * columns[j] / rows[i]);
    }
}
