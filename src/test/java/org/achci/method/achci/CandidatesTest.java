package org.achci.method.achci;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.achci.Fixtures;
import org.achci.figure.text.Rounding;
import org.achci.figure.text.Sentence;
import org.achci.figure.walkthrough.Answer;
import org.achci.figure.walkthrough.Candidates;
import org.achci.figure.walkthrough.Guess;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.solve.Achci;
import org.achci.solve.Direction;
import org.achci.solve.LiteralAchci;
import org.achci.solve.Progress;
import org.achci.solve.Rule;
import org.achci.solve.Step;
import org.achci.solve.Variant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The numbers that a learner reads, against the literal algorithm at every step. */
class CandidatesTest {
    static List<Variant> methods() {
        return Variant.ALL;
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theTableTheSentenceAndTheMarksAreThoseOfTheLiteralAlgorithm(Variant method) {
        for (int seed = 0; seed < 120; seed++) {
            Instance instance = Fixtures.random(seed, 16);
            Timeline timeline = new Timeline(Achci.solve(instance, method, Progress.NONE));
            LiteralAchci literal = new LiteralAchci(instance, method);
            for (Direction direction : Direction.values()) {
                AtomicInteger position = new AtomicInteger(timeline.start(direction));
                literal.tour(
                        direction,
                        (ring, ranking) -> check(timeline, position.incrementAndGet(), literal, ring, ranking));
                assertThat(timeline.step(position.get() + 1)).isEmpty();
            }
        }
    }

    private static void check(
            Timeline timeline,
            int position,
            LiteralAchci literal,
            List<Integer> ring,
            List<LiteralAchci.Option> ranking) {
        Instance instance = timeline.trace().instance();
        Variant method = timeline.trace().variant();
        Step step = timeline.step(position).orElseThrow();
        Function<LiteralAchci.Option, String> edge = option -> {
            int to = method.backwards() ? option.from() : option.to();
            String first = instance.label(method.backwards() ? option.to() : option.from());
            String second = instance.label(to == instance.depot() ? instance.finish() : to);
            return first.equals(second) ? "beside " + first : first + " → " + second;
        };
        ToDoubleFunction<LiteralAchci.Option> detour = option -> Math.abs(option.detour()) < 1e-9 ? 0 : option.detour();
        Walkthrough run = new AchciWalkthrough(timeline);
        List<Candidates.Row> rows =
                run.decision(position).orElseThrow().candidates(Progress.NONE).rows();
        assertThat(rows).hasSize(instance.size() - ring.size() - (instance.open() ? 1 : 0));
        assertThat(rows.subList(0, ranking.size()))
                .isEqualTo(ranking.stream()
                        .map(option -> new Candidates.Row(
                                option.node(),
                                false,
                                List.of(
                                        instance.label(option.node()),
                                        edge.apply(option),
                                        Numbers.ratio(option.ratio()),
                                        Numbers.grouped(detour.applyAsDouble(option)))))
                        .toList());
        assertThat(rows.subList(ranking.size(), rows.size()))
                .allMatch(row -> row.faint() && row.cells().get(1).matches("waits for .+|comes after the depot"));

        LiteralAchci.Option winner = ranking.get(0);
        boolean byDetour = step.placesDepot() ? method.rule() != Rule.RATIO : method.rule() == Rule.DETOUR;
        List<String> legs = new ArrayList<>(List.of(
                Numbers.grouped(literal.cost(winner.from(), winner.node())),
                Numbers.grouped(literal.cost(winner.node(), winner.to()))));
        Collections.rotate(legs, method.backwards() ? 1 : 0);
        String sentence = new Narrator(timeline).sentence(position).text();
        assertThat(sentence)
                .contains(
                        Sentence.capitalised(edge.apply(winner).replaceFirst("(.*) → ", "between $1 and ")),
                        String.join(" + ", legs)
                                + (byDetour ? " − " : ") / ")
                                + Numbers.grouped(literal.cost(winner.from(), winner.to())),
                        " " + (byDetour ? Numbers.grouped(detour.applyAsDouble(winner)) : Numbers.ratio(winner.ratio()))
                                + ", the lowest");

        // The winner is the best of its valid edges, so any edge that is better in both ways must be a forbidden one.
        List<String> savings = new ArrayList<>();
        for (int at = 0; at < ring.size(); at++) {
            double via = literal.cost(ring.get(at), winner.node())
                    + literal.cost(winner.node(), ring.get((at + 1) % ring.size()));
            double old = literal.cost(ring.get(at), ring.get((at + 1) % ring.size()));
            if (via - old < winner.detour() - 1e-9
                    && (method.rule() != Rule.RATIO || (via == old ? 1 : via / old) < winner.ratio())) {
                savings.add("would add " + Numbers.grouped(winner.detour() - (via - old)) + " less");
            }
        }
        assertThat(savings.stream().anyMatch(sentence::contains))
                .isEqualTo(!savings.isEmpty())
                .isEqualTo(sentence.contains("would add"))
                .isEqualTo(new AchciWalkthrough(timeline)
                        .constrainedPositions(Progress.NONE)
                        .get(position));
        assertThat(run.step(position)
                        .question()
                        .map(question -> question.judge(new Guess(
                                winner.node(), step.walk().placeOf(step.chosen().from())))))
                .isEqualTo(step.placesDepot() ? Optional.empty() : Optional.of(Answer.SAME));
        ToDoubleFunction<LiteralAchci.Option> score = byDetour ? detour : LiteralAchci.Option::ratio;
        List<LiteralAchci.Option> tied = ranking.stream()
                .skip(1)
                .filter(rival -> Rounding.ties(score.applyAsDouble(rival), score.applyAsDouble(winner)))
                .toList();
        if (tied.isEmpty()) {
            assertThat(sentence).doesNotContainPattern("a tie with \\d");
            return;
        }
        String names = Sentence.names(instance, tied.stream().mapToInt(LiteralAchci.Option::node))
                .text();
        assertThat(sentence).contains("a tie with " + names + ", which ");
        if (tied.stream().allMatch(rival -> rival.ratio() == winner.ratio() && rival.detour() % 1 == 0)) {
            boolean level = tied.stream().anyMatch(rival -> rival.detour() == winner.detour());
            assertThat(sentence).contains(level ? "the order of the file settles" : "the lower detour settles");
        }
    }
}
