package org.achci.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works a worksheet from nothing but its printed text, and shares no code with the program. */
final class Student {
    private static final Pattern NODE = Pattern.compile("(\\w) (\\d+) (\\d+)(?: (depot)| after (.*))?");

    final Map<String, List<Integer>> places = new LinkedHashMap<>();
    int ties;

    /** The sheet's row in the table of a class's answers, which {@link #answers} fills. */
    final List<String> digest = new ArrayList<>();

    private final List<List<List<String>>> subtours = new ArrayList<>();
    private final Map<String, List<String>> parents = new HashMap<>();
    private final Map<String, Integer> costs = new HashMap<>();
    private String depot = "";

    private record Option(String node, int edge, int in, int out, int old) {
        double ratio() {
            return (double) (in + out) / old;
        }

        int detour() {
            return in + out - old;
        }
    }

    Student(String sheet) {
        List<String> lines = sheet.lines().toList();
        for (String line : lines.subList(lines.indexOf("Node x y Notes") + 1, lines.size())) {
            Matcher node = NODE.matcher(line);
            if (!node.matches()) {
                break;
            }
            places.put(node.group(1), List.of(Integer.parseInt(node.group(2)), Integer.parseInt(node.group(3))));
            parents.put(
                    node.group(1),
                    node.group(5) == null ? List.of() : List.of(node.group(5).split(" ", -1)));
            depot = node.group(4) == null ? depot : node.group(1);
        }
        List<String> names = List.copyOf(places.keySet());
        int header = lines.indexOf("to " + String.join(" ", names));
        for (String line : lines.subList(header + 1, header + 1 + names.size())) {
            String[] cells = line.split(" ", -1);
            IntStream.range(0, names.size())
                    .forEach(to -> costs.put(cells[0] + names.get(to), Integer.parseInt(cells[to + 1])));
        }
    }

    /** The lines of the key, but for the answer to why. */
    List<String> answers() {
        List<String> answers = new ArrayList<>(List.of("Hull " + String.join(" ", hull())));
        digest.addAll(hull());
        List<String> clockwise = hull();
        Collections.reverse(clockwise);
        int first = cost(grow(hull(), answers));
        int second = cost(grow(clockwise, answers));
        int kept = Math.min(first, second);
        answers.add("Kept " + (first == kept ? "Counter-clockwise" : "Clockwise") + " cost " + kept);
        List<String> nn = new ArrayList<>(List.of(depot));
        while (nn.size() < places.size()) {
            nn.add(least(ready(nn), node -> costs.get(nn.get(nn.size() - 1) + node)));
        }
        answers.add("NN " + priced(nn));
        String verdict =
                (cost(nn) < kept ? "NN" : cost(nn) == kept ? "neither" : "ACHCI") + " by " + Math.abs(kept - cost(nn));
        answers.add("Cheaper " + verdict);
        digest.addAll(
                List.of((first == kept ? "CCW " : "CW ") + kept, priced(nn).replace("cost", "="), verdict));
        subtours.forEach(rings -> digest.add(parting(rings, nn)));
        return answers;
    }

    private static String parting(List<List<String>> rings, List<String> nn) {
        for (int at = 0; at < rings.size(); at++) {
            List<String> ring = rings.get(at);
            if (!nn.stream().filter(ring::contains).toList().equals(ring)) {
                List<String> added = new ArrayList<>(ring);
                added.removeAll(rings.get(Math.max(0, at - 1)));
                return at == 0 ? "at once" : "with " + added.get(0);
            }
        }
        return "never";
    }

    private List<String> grow(List<String> ring, List<String> answers) {
        List<String> insertions = new ArrayList<>();
        List<List<String>> rings = new ArrayList<>();
        while (true) {
            if (ring.contains(depot)) {
                Collections.rotate(ring, -ring.indexOf(depot));
                rings.add(List.copyOf(ring));
            }
            if (ring.size() == places.size()) {
                break;
            }
            insertions.add(insert(ring));
        }
        subtours.add(rings);
        int next = Math.min(5, insertions.size()) - 3;
        for (String caption : List.of("Last but two ", "Last but one ", "Last ")) {
            String insertion = insertions.get(next++);
            answers.add(caption + insertion);
            digest.add(insertion.replaceFirst("(\\S+) (\\S+ \\S+) .* = (\\S+) ", "$1: $2, $3, "));
        }
        answers.add("Tour " + priced(ring));
        digest.add(priced(ring).replace("cost", "="));
        return ring;
    }

    private String insert(List<String> ring) {
        List<Option> options = (ring.contains(depot) ? ready(ring) : Stream.of(depot))
                .flatMap(node -> IntStream.range(0, ring.size())
                        .mapToObj(edge -> new Option(
                                node,
                                edge,
                                costs.get(ring.get(edge) + node),
                                costs.get(node + after(ring, edge)),
                                costs.get(ring.get(edge) + after(ring, edge)))))
                .toList();
        Predicate<Option> valid =
                option -> parents.get(option.node()).stream().allMatch(parent -> ring.indexOf(parent) <= option.edge());
        Option best = least(options.stream().filter(valid), Option::ratio);
        String forbidden = options.stream()
                .filter(other -> other.node().equals(best.node())
                        && !valid.test(other)
                        && other.ratio() < best.ratio()
                        && other.detour() < best.detour())
                .min(Comparator.comparingDouble(Option::ratio).thenComparingInt(other -> -other.edge()))
                .map(other -> ring.get(other.edge()) + " → " + after(ring, other.edge()))
                .orElse("none");
        String answer = String.format(
                Locale.ROOT,
                "%s %s %s (%d + %d) / %d = %.3f %s",
                best.node(),
                ring.get(best.edge()),
                after(ring, best.edge()),
                best.in(),
                best.out(),
                best.old(),
                best.ratio(),
                forbidden);
        ring.add(best.edge() + 1, best.node());
        return answer;
    }

    private List<String> hull() {
        List<String> free = places.keySet().stream()
                .filter(node -> parents.get(node).isEmpty())
                .toList();
        List<String> ring = new ArrayList<>();
        String at = Collections.min(
                free,
                Comparator.comparingInt(node ->
                        1000 * places.get(node).get(0) + places.get(node).get(1)));
        while (!ring.contains(at)) {
            String from = at;
            ring.add(from);
            at = free.stream()
                    .filter(to -> !to.equals(from) && free.stream().allMatch(other -> turn(from, to, other) >= 0))
                    .findFirst()
                    .orElseThrow();
        }
        return ring;
    }

    private int turn(String... corners) {
        return IntStream.range(0, 3)
                .map(at -> places.get(corners[at]).get(0)
                        * (places.get(corners[(at + 1) % 3]).get(1)
                                - places.get(corners[(at + 2) % 3]).get(1)))
                .sum();
    }

    private Stream<String> ready(List<String> done) {
        return places.keySet().stream().filter(node -> !done.contains(node) && done.containsAll(parents.get(node)));
    }

    private <T> T least(Stream<T> options, ToDoubleFunction<T> score) {
        List<T> sorted = options.sorted(Comparator.comparingDouble(score)).toList();
        ties += sorted.size() > 1 && score.applyAsDouble(sorted.get(0)) == score.applyAsDouble(sorted.get(1)) ? 1 : 0;
        return sorted.get(0);
    }

    private String priced(List<String> ring) {
        return String.join(" ", ring) + " " + ring.get(0) + " cost " + cost(ring);
    }

    private int cost(List<String> ring) {
        return IntStream.range(0, ring.size())
                .map(edge -> costs.get(ring.get(edge) + after(ring, edge)))
                .sum();
    }

    private static String after(List<String> ring, int edge) {
        return ring.get((edge + 1) % ring.size());
    }
}
