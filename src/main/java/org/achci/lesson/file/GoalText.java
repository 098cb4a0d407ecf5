package org.achci.lesson.file;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.achci.format.text.Line;
import org.achci.format.text.Numbers;
import org.achci.lesson.Goal;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.solve.Direction;

/** How a goal is spelt in a scene block. */
public final class GoalText {
    private static final Pattern GOAL =
            Pattern.compile("(?i)(predict|first|keeps|cost[-_ ]ratio|cost|own[-_ ]tour)(?![a-z-])\\s*+(.*)");

    private GoalText() {}

    /**
     * Reads a goal.
     *
     * @throws InputException if it is unknown, or names a node that the instance lacks
     */
    public static Goal read(String text, Instance instance) {
        Matcher goal = GOAL.matcher(text.replaceFirst("(?i)^(cost|own)\\s+(ratio|tour)", "$1-$2"));
        if (!goal.matches()) {
            throw new InputException("unknown goal " + Line.quote(text)
                    + "; the choices are predict, first, keeps, cost, cost-ratio, own-tour");
        }
        String rest = goal.group(2);
        return switch (goal.group(1).toLowerCase(Locale.ROOT).replace('_', '-')) {
            case "predict" -> new Goal.Predict(count(rest));
            case "first" -> new Goal.First(instance.label(ValueSyntax.node(instance, rest)));
            case "keeps" ->
                new Goal.Keeps(ValueSyntax.oneOf(rest, "direction", List.of(Direction.values()), Direction::id));
            case "cost" -> new Goal.Cost(bound(rest));
            case "cost-ratio" -> new Goal.CostRatio(bound(rest));
            default -> new Goal.OwnTour(rest.isEmpty() ? Optional.empty() : Optional.of(bound(rest)));
        };
    }

    public static String of(Goal goal) {
        if (goal instanceof Goal.Predict predict) {
            return "predict " + predict.count();
        }
        if (goal instanceof Goal.First first) {
            return "first " + first.label();
        }
        if (goal instanceof Goal.Keeps keeps) {
            return "keeps " + keeps.direction().id();
        }
        if (goal instanceof Goal.Cost cost) {
            return "cost" + of(cost.bound());
        }
        return goal instanceof Goal.CostRatio ratio
                ? "cost-ratio" + of(ratio.bound())
                : "own-tour" + ((Goal.OwnTour) goal).bound().map(GoalText::of).orElse("");
    }

    private static String of(Goal.Bound bound) {
        return (bound.below() ? " < " : " > ") + Numbers.exact(bound.limit());
    }

    private static int count(String text) {
        long count = Numbers.parseWhole(text, "number of predictions");
        if (count == 0) {
            throw new InputException("a goal needs at least one prediction");
        }
        return (int) Math.min(Integer.MAX_VALUE, count);
    }

    private static Goal.Bound bound(String text) {
        if (!text.matches("[<>](?!=).*")) {
            throw new InputException("this goal needs < or > and a number, but has " + Line.quote(text));
        }
        return new Goal.Bound(
                text.startsWith("<"), Numbers.parse(text.substring(1).strip(), "bound"));
    }
}
