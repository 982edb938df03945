package org.heliofmu.builder.translate;

import org.heliofmu.numerics.Elementary;
import org.teavm.interop.Import;
import org.teavm.interop.Unmanaged;

/**
 * Operations for which TeaVM's C would crash the host, be undefined or differ from Java. {@link SemanticsRewriter}
 * puts calls of these methods in their place, by name and signature. They run only as translated code, where the C
 * compiler inlines them.
 */
final class JavaSemantics {
    /** Keeps the size in bytes of any array within the heap's limit, and so within an int. */
    private static final int LONGEST_ARRAY = Translator.LARGEST_HEAP / Long.BYTES;

    private JavaSemantics() {}

    static int divide(int a, int b) {
        if (b == 0) {
            throw divisionByZero();
        }
        return b == -1 ? -a : a / b;
    }

    static long divide(long a, long b) {
        if (b == 0) {
            throw divisionByZero();
        }
        return b == -1 ? -a : a / b;
    }

    static int remainder(int a, int b) {
        if (b == 0) {
            throw divisionByZero();
        }
        return b == -1 ? 0 : a % b;
    }

    static long remainder(long a, long b) {
        if (b == 0) {
            throw divisionByZero();
        }
        return b == -1 ? 0 : a % b;
    }

    private static ArithmeticException divisionByZero() {
        return new ArithmeticException("/ by zero");
    }

    static int toInt(double x) {
        if (Math.abs(x) < 0x1p31) {
            return (int) x;
        }
        return x > 0 ? Integer.MAX_VALUE : x < 0 ? Integer.MIN_VALUE : 0;
    }

    static int toInt(float x) {
        return toInt((double) x);
    }

    static long toLong(double x) {
        if (Math.abs(x) < 0x1p63) {
            return (long) x;
        }
        return x > 0 ? Long.MAX_VALUE : x < 0 ? Long.MIN_VALUE : 0;
    }

    static long toLong(float x) {
        return toLong((double) x);
    }

    static void checkArrayLength(int length) {
        if (length < 0) {
            throw new NegativeArraySizeException(Integer.toString(length));
        }
        if (length > LONGEST_ARRAY) {
            throw new OutOfMemoryError("An array of " + length + " elements does not fit in an FMU's heap");
        }
    }

    static void checkStack() {
        if (stackIsFull()) {
            throw new StackOverflowError();
        }
    }

    @Import(name = "guest_stackIsFull")
    @Unmanaged
    private static native boolean stackIsFull();

    @Import(name = "guest_findRoots")
    @Unmanaged
    static native void findRoots();

    /** Stand-ins for methods of {@link Math}, where TeaVM's own are wrong, inexact, slow, or tied to a recent C library. */
    static final class MathFunctions {
        private MathFunctions() {}

        static double exp(double x) {
            return Elementary.exp(x);
        }

        static double log(double x) {
            return Elementary.log(x);
        }

        static double log10(double x) {
            return Elementary.log10(x);
        }

        static double pow(double x, double y) {
            return Elementary.pow(x, y);
        }

        static double sin(double x) {
            return Elementary.sin(x);
        }

        static double cos(double x) {
            return Elementary.cos(x);
        }

        static double min(double a, double b) {
            if (a < b) {
                return a;
            }
            return b < a ? b : bits(Double.doubleToRawLongBits(a) | Double.doubleToRawLongBits(b), a, b);
        }

        static double max(double a, double b) {
            if (a > b) {
                return a;
            }
            return b > a ? b : bits(Double.doubleToRawLongBits(a) & Double.doubleToRawLongBits(b), a, b);
        }

        /** Equal numbers differ at most in the sign of zero; unordered ones give NaN. */
        private static double bits(long ifEqual, double a, double b) {
            return a == b ? Double.longBitsToDouble(ifEqual) : a + b;
        }

        static long round(double x) {
            double whole = Math.floor(x);
            return toLong(x - whole >= 0.5 ? whole + 1 : whole);
        }

        static int round(float x) {
            return toInt((double) round((double) x));
        }

        static double toRadians(double degrees) {
            return degrees * (Math.PI / 180);
        }

        static double toDegrees(double radians) {
            return radians * (180 / Math.PI);
        }

        static double hypot(double x, double y) {
            if (Double.isInfinite(x) || Double.isInfinite(y)) {
                return Double.POSITIVE_INFINITY;
            }
            double size = max(Math.abs(x), Math.abs(y));
            double scale = size > 0x1p500 ? 0x1p-600 : size < 0x1p-500 ? 0x1p600 : 1;
            return Math.sqrt((x * scale) * (x * scale) + (y * scale) * (y * scale)) / scale;
        }

        static double ulp(double x) {
            double size = Math.abs(x);
            if (!(size < Double.MAX_VALUE)) {
                return size == Double.MAX_VALUE ? 0x1p971 : size;
            }
            return Double.longBitsToDouble(Double.doubleToRawLongBits(size) + 1) - size;
        }

        static float ulp(float x) {
            return (float) max(ulp((double) x) * 0x1p29, Float.MIN_VALUE);
        }

        static float scalb(float x, int exponent) {
            return (float) scalb((double) x, exponent);
        }

        @Import(name = "ldexp")
        @Unmanaged
        static native double scalb(double x, int exponent);

        @Import(name = "rint")
        @Unmanaged
        static native double rint(double x);

        @Import(name = "cbrt")
        @Unmanaged
        static native double cbrt(double x);

        @Import(name = "expm1")
        @Unmanaged
        static native double expm1(double x);

        @Import(name = "log1p")
        @Unmanaged
        static native double log1p(double x);

        @Import(name = "sinh")
        @Unmanaged
        static native double sinh(double x);

        @Import(name = "cosh")
        @Unmanaged
        static native double cosh(double x);

        @Import(name = "tanh")
        @Unmanaged
        static native double tanh(double x);

        @Import(name = "remainder")
        @Unmanaged
        static native double IEEEremainder(double x, double y);
    }
}
