package org.achci.cli;

import java.util.List;
import org.achci.figure.text.Sentence;
import org.achci.figure.walkthrough.CostBreakdown;
import org.achci.format.text.Numbers;
import org.achci.method.Ability;
import org.achci.method.TourMethod;
import org.achci.problem.InputException;
import org.achci.problem.Instance;

/** What solve --why prints, for people or as JSON. Scripts rely on the JSON keys. */
record WhyReport(CostBreakdown why) {
    private static final int MOST_LISTED = 5;

    /**
     * Checks, before any solving, that --why can be answered. For a method that has no forced detours it notes that.
     *
     * @throws InputException if the instance is too large
     */
    static void check(TourMethod choice, Instance instance, Terminal terminal) {
        choice.obstacleTo(Ability.WHY, instance).ifPresent(obstacle -> {
            if (choice.can(Ability.WHY)) {
                throw new InputException("--why is refused. " + obstacle);
            }
            terminal.remark(obstacle);
        });
    }

    void print(Terminal terminal) {
        terminal.result("Hull", Numbers.cost(why.hull()));
        terminal.result("Detours", Numbers.cost(why.detours()));
        terminal.result(why.explanation().text());
        List<CostBreakdown.Detour> forced = why.largestFirst();
        for (CostBreakdown.Detour each : forced.subList(0, Math.min(MOST_LISTED, forced.size()))) {
            terminal.result(Sentence.format(
                            "  {} {}: {} of its detour of {} was forced, at step {}.",
                            Sentence.name(why.instance(), each.node()),
                            why.constraint(each),
                            each.forced(),
                            each.length(),
                            each.position())
                    .text());
        }
        if (forced.size() > MOST_LISTED) {
            terminal.result("  And " + Numbers.grouped(forced.size() - MOST_LISTED) + " more, which --json lists.");
        }
    }

    Json json() {
        List<Json> nodes = why.largestFirst().stream()
                .map(each -> new Json()
                        .put("node", why.instance().label(each.node()))
                        .put("parent", why.instance().label(each.bound()))
                        .put("forced", each.forced()))
                .toList();
        return new Json()
                .put("hull", why.hull())
                .put("detours", why.detours())
                .put("forced", why.forced())
                .put("nodes", nodes);
    }
}
