package org.achci.lesson;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.achci.figure.text.Sentence;
import org.achci.problem.InputException;
import org.achci.problem.Instance;

/** The nodes of an instance that may not be moved, by their numbers. */
public record Locks(List<Integer> nodes) {
    public static final Locks NONE = new Locks(List.of());

    public Locks {
        nodes = nodes.stream().distinct().sorted().toList();
    }

    /** Locks every node of an instance except some. */
    public static Locks allBut(Instance instance, List<Integer> free) {
        Set<Integer> left = Set.copyOf(free);
        return new Locks(IntStream.range(0, instance.size())
                .boxed()
                .filter(node -> !left.contains(node))
                .toList());
    }

    /**
     * Checks an edit of the given instance.
     *
     * @throws InputException if a locked node has been moved, renamed or deleted
     */
    public void check(Instance given, Instance edited) {
        for (int node : nodes) {
            String label = given.label(node);
            int now = node < edited.size() && edited.label(node).equals(label)
                    ? node
                    : edited.labels().indexOf(label);
            if (now < 0 || !edited.position(now).equals(given.position(node))) {
                throw new InputException(label + " is locked in this scene");
            }
        }
    }

    /** Says what may be moved, by whichever list is shorter. It is empty if nothing is locked. */
    public String words(Instance given) {
        List<Integer> free = allBut(given, nodes).nodes;
        if (nodes.isEmpty() || free.isEmpty()) {
            return nodes.isEmpty() ? "" : "No node can be dragged.";
        }
        boolean fewFree = free.size() <= nodes.size();
        IntStream listed = (fewFree ? free : nodes).stream().mapToInt(Integer::intValue);
        String names = Sentence.names(given, listed).text();
        return fewFree ? "Only " + names + " can be dragged." : names + " cannot be dragged.";
    }
}
