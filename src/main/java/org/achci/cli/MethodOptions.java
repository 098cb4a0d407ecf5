package org.achci.cli;

import org.achci.solve.Heuristic;
import org.achci.solve.HullOf;
import org.achci.solve.Method;
import org.achci.solve.Rule;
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
            description = "achci (the default), nn, or pairs for our pair insertion: whose steps and tour to follow.")
    Heuristic heuristic = Heuristic.ACHCI;

    Method method() {
        return new Method(rule, hull);
    }
}
