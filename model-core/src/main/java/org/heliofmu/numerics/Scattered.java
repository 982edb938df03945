package org.heliofmu.numerics;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.heliofmu.InBounds;

/**
 * A vector whose elements lie in the parts' own arrays. Most of those are so short that one flat loop copies faster than
 * one for each. The exporter writes that loop out as straight code.
 */
@InBounds("Its elements are checked when it is made, and the caller's vector before each loop")
public final class Scattered {
    /** Each array once, and by element the number of its array and its index there. */
    private final double[][] arrays;

    private final int[] homes;
    private final int[] indices;
    private final int unrolled;

    /** From the array and the index of each element. */
    public Scattered(double[][] arrayByElement, int[] indexByElement) {
        indices = indexByElement.clone();
        homes = new int[indices.length];
        double[][] distinct = new double[indices.length][];
        Map<double[], Integer> numbers = new IdentityHashMap<>();
        for (int k = 0; k < indices.length; k++) {
            double[] array = arrayByElement[Objects.checkIndex(k, arrayByElement.length)];
            Objects.checkIndex(indices[k], Objects.requireNonNull(array).length);
            homes[k] = numbers.getOrDefault(array, numbers.size());
            numbers.put(array, homes[k]);
            distinct[homes[k]] = array;
        }
        arrays = Arrays.copyOf(distinct, numbers.size());
        unrolled = Unrolled.findCopy(key());
    }

    /** All of these arrays, one after the other. */
    public static Scattered joining(double[][] parts) {
        int size = 0;
        for (double[] part : parts) {
            size += part.length;
        }
        double[][] arrays = new double[size][];
        int[] indices = new int[size];
        int k = 0;
        for (double[] part : parts) {
            for (int index = 0; index < part.length; index++, k++) {
                arrays[k] = part;
                indices[k] = index;
            }
        }
        return new Scattered(arrays, indices);
    }

    /** The number of elements. */
    public int size() {
        return indices.length;
    }

    /** The number of the array in which an element lies. Arrays are numbered as they first occur. */
    public int home(int element) {
        return homes[Objects.checkIndex(element, size())];
    }

    /** An element's index in that array. */
    public int index(int element) {
        return indices[Objects.checkIndex(element, size())];
    }

    /** That array itself. */
    public double[] arrayOf(int element) {
        return arrays[home(element)];
    }

    /** A number that tells this layout from any other. */
    public long key() {
        return Unrolled.key(homes, indices);
    }

    /** Copies the elements into a vector, which must not be one of their arrays. */
    public void gather(double[] vector) {
        requireRoom(vector);
        if (unrolled >= 0) {
            Unrolled.gather(unrolled, arrays, vector);
            return;
        }
        for (int k = 0; k < indices.length; k++) {
            vector[k] = arrays[homes[k]][indices[k]];
        }
    }

    /** The reverse. */
    public void scatter(double[] vector) {
        requireRoom(vector);
        if (unrolled >= 0 && Unrolled.scatter(unrolled, arrays, vector)) {
            return;
        }
        for (int k = 0; k < indices.length; k++) {
            arrays[homes[k]][indices[k]] = vector[k];
        }
    }

    private void requireRoom(double[] vector) {
        if (vector == null || vector.length < indices.length) {
            throw tooShort();
        }
    }

    private IllegalArgumentException tooShort() {
        return new IllegalArgumentException("The vector needs room for " + indices.length + " elements");
    }
}
