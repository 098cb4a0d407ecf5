package org.achci.worksheet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.achci.figure.task.Task;
import org.achci.figure.task.TaskTable;
import org.achci.figure.task.TaskWording;
import org.achci.figure.text.Rounding;
import org.achci.format.text.Numbers;
import org.achci.method.Contest;
import org.achci.method.MethodName;
import org.achci.method.MethodRun;
import org.achci.method.Methods;
import org.achci.method.nearest.NearestTasks;

/** The method against its yardstick, and the question why, which is asked whoever wins. */
record ComparisonTasks(Contest contest, boolean secondGiven) {
    List<Task> tasks() {
        MethodRun chosen = contest.chosen();
        MethodRun yardstick = contest.yardstick();
        double lead =
                Rounding.difference(chosen.result().cost(), yardstick.result().cost());
        String winner =
                lead == 0 ? "neither" : (lead > 0 ? yardstick : chosen).name().noun();
        TaskTable verdict = TaskTable.result(true, "Cheaper", winner, "by", Math.abs(lead));
        String question = "Which is cheaper, " + chosen.name().noun() + " or "
                + yardstick.name().noun() + ", and by how much?";
        List<Task> tasks = new ArrayList<>();
        boolean worked = yardstick.method().equals(Methods.NN);
        if (worked) {
            tasks.add(NearestTasks.asYardstick(contest.instance()));
        }
        Task compare = worked ? new Task("Compare", question, verdict) : withGivenTour(question, verdict);
        // The key's title has the variant, so the narrow column leaves out the brackets that name it.
        Stream<String> name = Stream.of(winner.split(" ", -1)).takeWhile(word -> !word.startsWith("("));
        tasks.add(compare.withShortAnswer(
                "",
                Stream.concat(name, Stream.of("by " + Numbers.cost(Math.abs(lead))))
                        .toList()));
        tasks.add(chosen.method()
                .tasks()
                .orElseThrow()
                .why(chosen.run(), yardstick.result(), yardstick.name().noun(), secondGiven));
        return tasks;
    }

    private Task withGivenTour(String question, TaskTable verdict) {
        MethodName name = contest.yardstick().name();
        TaskTable given = new TaskWording(contest.instance())
                .tour(name.noun(), contest.yardstick().result(), false);
        return new Task(
                "Compare", name.subject() + " is another method, whose tour is given. " + question, given, verdict);
    }
}
