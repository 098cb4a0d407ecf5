package org.achci.format.table;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.achci.format.text.Line;
import org.achci.problem.InputException;

/** What a column of a table holds. In a table of orders, x and y or lat and lon are the pickup's. */
public enum Column {
    UNUSED("-", "not used"),
    NAME("name", "name"),
    X("x", "x"),
    Y("y", "y"),
    LAT("lat", "latitude"),
    LON("lon", "longitude"),
    AFTER("after", "parents"),
    LOAD("load", "load"),
    TO_X("to-x", "delivery x"),
    TO_Y("to-y", "delivery y"),
    TO_LAT("to-lat", "delivery lat."),
    TO_LON("to-lon", "delivery lon."),
    PICKUP("pickup", "its pickup"),
    DELIVERY("delivery", "its delivery"),
    TYPE("type", "type of stop"),
    ORDER("order-of", "its order");

    private final String id;
    private final String title;

    Column(String id, String title) {
        this.id = id;
        this.title = title;
    }

    /**
     * Returns the role with this name on the command line, or the role that a column with this heading would get.
     *
     * @throws InputException if the name stands for no role
     */
    public static Column named(String name) {
        String word = name.strip().toLowerCase(Locale.ROOT);
        Heading heading = Heading.of(name);
        if (word.isEmpty() || word.equals("-")) {
            return UNUSED;
        }
        if (heading.axis() != UNUSED) {
            return heading.side() == Heading.Side.TO || heading.digit() == 2
                    ? heading.axis().delivery()
                    : heading.axis();
        }
        if (heading.isParents()) {
            return AFTER;
        }
        for (Column role : List.of(LOAD, PICKUP, DELIVERY, TYPE, ORDER)) {
            if (word.equals(role.id)) {
                return role;
            }
        }
        if (heading.isName() || heading.isId()) {
            return NAME;
        }
        throw new InputException(Line.quote(name) + " is not one of "
                + Stream.of(values()).map(Column::toString).collect(joining(", ")));
    }

    public String title() {
        return title;
    }

    /**
     * Returns the role of the same coordinate in an order's delivery. A role that is no coordinate is returned
     * unchanged.
     */
    Column delivery() {
        return switch (this) {
            case X -> TO_X;
            case Y -> TO_Y;
            case LAT -> TO_LAT;
            case LON -> TO_LON;
            default -> this;
        };
    }

    /** Returns the role's name on the command line. */
    @Override
    public String toString() {
        return id;
    }
}
