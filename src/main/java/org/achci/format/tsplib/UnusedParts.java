package org.achci.format.tsplib;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.achci.format.text.Line;
import org.achci.format.text.Remarks;
import org.achci.problem.Instance;

/**
 * The parts of a TSPLIB file that the instance leaves out. Each gets a note. A rule is also listed as unchecked, and a
 * part that may hold the nodes, the costs or the pairs is a doubt.
 */
final class UnusedParts {
    private static final Pattern OF_THE_INSTANCE =
            Pattern.compile("PRECED|PICKUP|DELIVER|PAIR|REQUEST|DEPOT|COORD|EDGE_WEIGHT|MATRIX");

    private UnusedParts() {}

    /** Takes account of what the file's TYPE adds to the instance. */
    static void addType(TsplibFile file, Instance instance, Remarks remarks) {
        String type = file.word("TYPE");
        if (TsplibTypes.promisesPairs(type) && !instance.constrained()) {
            remarks.doubts.add(
                    "TYPE " + type + " has pickups and deliveries, but no pairs were found. They belong in a "
                            + TsplibConstraints.PRECEDENCE + ", as rows of \"parent child\".");
        }
        TsplibTypes.rulesOf(type).ifPresent(rules -> {
            // A tour's cost includes its way back, which a path does not drive.
            boolean path = Set.of("OVRP", "HPP").contains(type) && !instance.open();
            (path ? remarks.doubts : remarks.notes)
                    .add("One vehicle makes one closed tour here, whatever TYPE " + type + " adds.");
            remarks.unchecked.add(rules);
        });
    }

    /** Takes account of the keys and sections that nothing has read, and of any text after EOF. */
    static void addUnread(TsplibFile file, Remarks remarks) {
        List<String> names = new ArrayList<>(file.unread());
        // Unread pairs have a remark of their own.
        names.remove(TsplibConstraints.PAIRS);
        if (!names.isEmpty()) {
            remarks.notes.add("Not used: " + String.join(", ", names) + ".");
        }
        names.forEach(name -> add(file, name, remarks));
        if (file.firstDataAfterEnd > 0) {
            remarks.doubts.add(
                    "The file goes on after EOF, on line " + file.firstDataAfterEnd + ", and that is not read.");
        } else if (file.firstLineAfterEnd > 0) {
            remarks.notes.add("Not used: everything after EOF, from line " + file.firstLineAfterEnd + ".");
        }
    }

    private static void add(TsplibFile file, String name, Remarks remarks) {
        String value = file.word(name);
        switch (name) {
            case "DISPLAY_DATA_SECTION", "TOUR_SECTION", "SERVICE_TIME_SECTION" -> {}
            case "FIXED_EDGES_SECTION" -> remarks.unchecked.add("fixed edges");
            case "EDGE_DATA_SECTION" -> remarks.unchecked.add("the allowed edges");
            case "TIME_WINDOW_SECTION" -> remarks.unchecked.add("time windows");
            case "DEMAND_SECTION" -> remarks.unchecked.add("demands");
            case "DISTANCE" -> remarks.unchecked.add("the limit on a route's length");
            case "VEHICLES", "SALESMEN" -> {
                if (!value.equals("1")) {
                    remarks.unchecked.add("further vehicles");
                }
            }
            case "CAPACITY" -> {
                // Files write 0 for no capacity.
                if (!value.matches("(0+(\\.0*)?)?")) {
                    remarks.doubts.add(
                            "The CAPACITY " + Line.quote(value) + " is no number above 0, and does not apply.");
                }
            }
            default -> {
                if (OF_THE_INSTANCE.matcher(name).find()) {
                    remarks.doubts.add(
                            name + " is not read, though it may change the nodes, the costs or the constraints.");
                } else if (file.has(name)) {
                    remarks.unchecked.add(name);
                }
            }
        }
    }
}
