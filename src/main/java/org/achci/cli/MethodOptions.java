package org.achci.cli;

import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.solve.HullOf;
import org.achci.solve.Rule;
import org.achci.solve.Variant;
import picocli.CommandLine.Option;

/** The options that pick the method, and a variant of ACHCI. */
final class MethodOptions {
    @Option(
            names = "--rule",
            paramLabel = "NAME",
            description = "ratio (the paper's, and the default), detour or two-stage.")
    Rule rule = Rule.RATIO;

    @Option(names = "--hull", paramLabel = "NAME", description = "parents (the paper's, and the default) or children.")
    HullOf hull = HullOf.PARENTS;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "Whose steps and tour to follow: achci (the default), nn or pairs.")
    TourMethod main = Methods.ACHCI;

    /** ACHCI with the given rule and hull. */
    TourMethod achci() {
        return Methods.achci(new Variant(rule, hull));
    }

    TourMethod choice() {
        return main.equals(Methods.ACHCI) ? achci() : main;
    }
}
