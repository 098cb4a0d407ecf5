package org.achci.problem;

import java.util.Arrays;

/** The functions that give a cost from two nodes' coordinates. They have TSPLIB's names where TSPLIB defines them. */
public enum Metric {
    EUC_2D,
    EUC_3D,
    MAN_2D,
    MAN_3D,
    MAX_2D,
    MAX_3D,
    CEIL_2D,
    EXACT_2D,
    ATT,
    /** Latitude and longitude as degrees.minutes, on TSPLIB's idealised globe. */
    GEO,
    /** Latitude and longitude as decimal degrees, in kilometres on the mean globe. */
    GREAT_CIRCLE;

    private static final double TSPLIB_PI = 3.141592;
    private static final double TSPLIB_EARTH_KM = 6378.388;
    private static final double MEAN_EARTH_KM = 6371.0088;

    public int dimensions() {
        return this == EUC_3D || this == MAN_3D || this == MAX_3D ? 3 : 2;
    }

    /** Returns whether the first coordinate is a latitude and the second a longitude. */
    public boolean geographic() {
        return this == GEO || this == GREAT_CIRCLE;
    }

    /** Returns whether the metric's definition rounds costs to whole numbers. */
    public boolean rounds() {
        return this != EXACT_2D && this != GREAT_CIRCLE;
    }

    /**
     * Returns the cost function. Each metric has a small lambda of its own, because solvers spend most of their time in
     * it.
     */
    Costs costs(double[] x, double[] y, double[] z, boolean rounded) {
        Costs exact = switch (this) {
            case EUC_2D, CEIL_2D, EXACT_2D -> (i, j) -> Math.sqrt(square(x[i] - x[j]) + square(y[i] - y[j]));
            case EUC_3D -> (i, j) -> Math.sqrt(square(x[i] - x[j]) + square(y[i] - y[j]) + square(z[i] - z[j]));
            case MAN_2D, MAN_3D -> (i, j) -> Math.abs(x[i] - x[j]) + Math.abs(y[i] - y[j]) + Math.abs(z[i] - z[j]);
            case MAX_2D, MAX_3D ->
                (i, j) -> Math.max(Math.max(Math.abs(x[i] - x[j]), Math.abs(y[i] - y[j])), Math.abs(z[i] - z[j]));
            case ATT -> (i, j) -> Math.sqrt((square(x[i] - x[j]) + square(y[i] - y[j])) / 10);
            case GEO -> geo(geoRadians(x), geoRadians(y));
            case GREAT_CIRCLE -> greatCircle(x, y);
        };
        if (!rounded) {
            return exact;
        }
        return switch (this) {
            case EUC_2D -> (i, j) -> nint(Math.sqrt(square(x[i] - x[j]) + square(y[i] - y[j])));
            case EUC_3D, MAN_2D, MAN_3D, MAX_2D, MAX_3D -> (i, j) -> nint(exact.between(i, j));
            // TSPLIB defines ATT as the nearest integer, plus 1 if that is below the distance. That equals the ceiling.
            case CEIL_2D, ATT -> (i, j) -> Math.ceil(exact.between(i, j));
            case GEO -> (i, j) -> i == j ? 0 : Math.floor(exact.between(i, j) + 1);
            case EXACT_2D, GREAT_CIRCLE -> exact;
        };
    }

    /** Converts a GEO coordinate from degrees.minutes to decimal degrees. Other metrics return it unchanged. */
    public double toPosition(double coordinate) {
        double degrees = (long) coordinate;
        return this == GEO ? degrees + 5 * (coordinate - degrees) / 3 : coordinate;
    }

    /** The inverse of {@link #toPosition}. */
    double toCoordinate(double position) {
        double degrees = (long) position;
        return this == GEO ? degrees + 3 * (position - degrees) / 5 : position;
    }

    private static double[] geoRadians(double[] coordinates) {
        return Arrays.stream(coordinates)
                .map(c -> TSPLIB_PI * GEO.toPosition(c) / 180)
                .toArray();
    }

    /**
     * Returns TSPLIB's GEO distance before rounding. It uses StrictMath, so that tours are the same on every platform.
     */
    private static Costs geo(double[] lat, double[] lon) {
        return (i, j) -> {
            if (lat[i] == lat[j] && lon[i] == lon[j]) {
                return 0;
            }
            double q1 = StrictMath.cos(lon[i] - lon[j]);
            double q2 = StrictMath.cos(lat[i] - lat[j]);
            double q3 = StrictMath.cos(lat[i] + lat[j]);
            double cosine = ((1 + q1) * q2 - (1 - q1) * q3) / 2;
            return TSPLIB_EARTH_KM * StrictMath.acos(Math.max(-1, Math.min(1, cosine)));
        };
    }

    /**
     * Computes the distance from the chord between two unit vectors, which stays accurate for points that are close
     * together.
     */
    private static Costs greatCircle(double[] lat, double[] lon) {
        double[] x = new double[lat.length];
        double[] y = new double[lat.length];
        double[] z = new double[lat.length];
        for (int i = 0; i < lat.length; i++) {
            double radius = StrictMath.cos(Math.toRadians(lat[i]));
            x[i] = radius * StrictMath.cos(Math.toRadians(lon[i]));
            y[i] = radius * StrictMath.sin(Math.toRadians(lon[i]));
            z[i] = StrictMath.sin(Math.toRadians(lat[i]));
        }
        Costs chord = EUC_3D.costs(x, y, z, false);
        return (i, j) -> 2 * MEAN_EARTH_KM * StrictMath.asin(Math.min(1, chord.between(i, j) / 2));
    }

    /** Rounds to the nearest integer, as TSPLIB's function of this name does. */
    private static double nint(double value) {
        return Math.floor(value + 0.5);
    }

    private static double square(double value) {
        return value * value;
    }
}
