package org.achci.problem;

import static org.ejml.dense.row.CommonOps_DDRM.addEquals;
import static org.ejml.dense.row.CommonOps_DDRM.divide;
import static org.ejml.dense.row.CommonOps_DDRM.dot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * Classical multidimensional scaling, which finds positions whose distances resemble the costs. The two axes are the
 * leading eigenvectors of the double-centred matrix of squared costs. Lanczos iteration finds just those two in O(n²)
 * time, where a full decomposition takes O(n³).
 */
final class ClassicalScaling {
    private static final int LANCZOS_STEPS = 40;
    private static final int SIGNIFICANT_DIGITS = 6;

    /** The costs take eight bytes each and the cache two, and the rest of the program needs some room too. */
    private static final int BYTES_TO_A_COST = 14;

    private final int size;
    private final Costs symmetric;

    /**
     * The rows of the lower triangle, or none if the heap is too small for them. Floats are precise enough for a drawing,
     * and halve the memory.
     */
    private final List<float[]> cache;

    private final Random random = new Random(1);

    private ClassicalScaling(int size, Costs symmetric) {
        this.size = size;
        this.symmetric = symmetric;
        boolean room =
                (long) BYTES_TO_A_COST * size * size < Runtime.getRuntime().maxMemory();
        this.cache =
                IntStream.range(0, room ? size : 0).mapToObj(this::squaredCosts).toList();
    }

    private float[] squaredCosts(int from) {
        float[] row = new float[from];
        for (int to = 0; to < from; to++) {
            double cost = symmetric.between(from, to);
            row[to] = (float) (cost * cost);
        }
        return row;
    }

    static List<Point> positions(int size, Costs symmetric) {
        ClassicalScaling scaling = new ClassicalScaling(size, symmetric);
        // Find one axis at a time, because a single Lanczos run finds a repeated eigenvalue only once.
        DMatrixRMaj first = scaling.leadingEigenvector(List.of());
        double[] x = scaling.axis(first);
        double[] y = scaling.axis(scaling.leadingEigenvector(List.of(first)));
        double extent = Arrays.stream(x).map(Math::abs).max().orElse(0);
        int decimals = extent == 0 ? 0 : SIGNIFICANT_DIGITS - (int) Math.ceil(StrictMath.log10(extent));
        return IntStream.range(0, size)
                .mapToObj(i -> new Point(round(x[i], decimals), round(y[i], decimals)))
                .toList();
    }

    /**
     * Scales a unit eigenvector by the square root of its eigenvalue, and chooses the sign that makes its largest entry
     * positive.
     */
    private double[] axis(DMatrixRMaj eigenvector) {
        double largest = Arrays.stream(eigenvector.data).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
        double scale = Math.copySign(Math.sqrt(Math.max(0, dot(eigenvector, times(eigenvector)))), largest);
        return Arrays.stream(eigenvector.data).map(value -> value * scale).toArray();
    }

    /** Returns the eigenvector with the largest eigenvalue among those that are orthogonal to the known ones. */
    private DMatrixRMaj leadingEigenvector(List<DMatrixRMaj> known) {
        List<DMatrixRMaj> basis = new ArrayList<>();
        List<DMatrixRMaj> images = new ArrayList<>();
        DMatrixRMaj next = new DMatrixRMaj(random.doubles(size, -1, 1).toArray());
        while (basis.size() < LANCZOS_STEPS && orthonormalise(next, known, basis)) {
            DMatrixRMaj image = times(next);
            basis.add(next);
            images.add(image);
            next = image.copy();
        }
        DMatrixRMaj vector = new DMatrixRMaj(size, 1);
        if (!basis.isEmpty()) {
            DMatrixRMaj weights = leadingInBasis(basis, images);
            for (int b = 0; b < basis.size(); b++) {
                addEquals(vector, weights.get(b), basis.get(b));
            }
        }
        return vector;
    }

    /** Projects the matrix onto the Lanczos basis, and returns the leading eigenvector of that small matrix. */
    private static DMatrixRMaj leadingInBasis(List<DMatrixRMaj> basis, List<DMatrixRMaj> images) {
        int steps = basis.size();
        DMatrixRMaj projected = new DMatrixRMaj(steps, steps);
        for (int a = 0; a < steps; a++) {
            for (int b = 0; b <= a; b++) {
                projected.set(a, b, dot(basis.get(a), images.get(b)));
                projected.set(b, a, projected.get(a, b));
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(steps, true, true);
        if (!eigen.decompose(projected)) {
            throw new InputException("no positions could be found for this matrix; give it a DISPLAY_DATA_SECTION");
        }
        return eigen.getEigenVector(IntStream.range(0, steps)
                .boxed()
                .max(Comparator.comparingDouble(i -> eigen.getEigenvalue(i).real))
                .orElseThrow());
    }

    /** Makes the vector a unit vector orthogonal to the others. Returns false if it lies in their span. */
    private static boolean orthonormalise(DMatrixRMaj vector, List<DMatrixRMaj> known, List<DMatrixRMaj> basis) {
        double before = Math.sqrt(dot(vector, vector));
        // The second pass removes the rounding error of the first.
        for (int pass = 0; pass < 2; pass++) {
            Stream.concat(known.stream(), basis.stream())
                    .forEach(other -> addEquals(vector, -dot(vector, other), other));
        }
        double length = Math.sqrt(dot(vector, vector));
        if (length <= before * 1e-9) {
            return false;
        }
        divide(vector, length);
        return true;
    }

    /** Multiplies the vector by −½ J D² J, where D² holds the squared costs and J subtracts the mean. */
    private DMatrixRMaj times(DMatrixRMaj vector) {
        double[] centred = centred(vector.data);
        double[] product = new double[size];
        for (int i = 0; i < size; i++) {
            float[] row = cache.isEmpty() ? squaredCosts(i) : cache.get(i);
            double sum = 0;
            for (int j = 0; j < i; j++) {
                sum += row[j] * centred[j];
                product[j] -= 0.5 * row[j] * centred[i];
            }
            product[i] -= 0.5 * sum;
        }
        return new DMatrixRMaj(centred(product));
    }

    private static double[] centred(double[] vector) {
        double mean = Arrays.stream(vector).average().orElse(0);
        return Arrays.stream(vector).map(value -> value - mean).toArray();
    }

    private static double round(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .doubleValue();
    }
}
