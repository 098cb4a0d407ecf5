package org.achci.solve;

/** The method as the paper gives it. {@link Variant} has the other rules and hulls. */
public final class Method {
    public static final Variant PAPER = new Variant(Rule.RATIO, HullOf.PARENTS);

    private Method() {}
}
