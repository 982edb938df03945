package org.heliofmu.model;

import java.util.Objects;
import org.heliofmu.InBounds;

/**
 * A vector whose elements lie in the parts' own arrays. Most of those are so short that one flat loop copies faster than
 * one for each.
 */
@InBounds("Its elements are checked when it is made, and the caller's vector before each loop")
final class Scattered {
    private final Element[] elements;

    private record Element(double[] array, int index) {}

    /** From the array and the index of each element. */
    Scattered(double[][] arrays, int[] indices) {
        elements = new Element[indices.length];
        for (int k = 0; k < elements.length; k++) {
            elements[k] = new Element(arrays[k], Objects.checkIndex(indices[k], arrays[k].length));
        }
    }

    /** All of these arrays, one after the other. */
    static Scattered joining(double[][] parts) {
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

    double[] arrayOf(int element) {
        return elements[Objects.checkIndex(element, elements.length)].array;
    }

    void gather(double[] vector) {
        Element[] all = elements;
        requireRoom(vector);
        for (int k = 0; k < all.length; k++) {
            vector[k] = all[k].array[all[k].index];
        }
    }

    void scatter(double[] vector) {
        Element[] all = elements;
        requireRoom(vector);
        for (int k = 0; k < all.length; k++) {
            all[k].array[all[k].index] = vector[k];
        }
    }

    private void requireRoom(double[] vector) {
        if (vector == null || vector.length < elements.length) {
            throw tooShort();
        }
    }

    private IllegalArgumentException tooShort() {
        return new IllegalArgumentException("The vector needs room for " + elements.length + " elements");
    }
}
