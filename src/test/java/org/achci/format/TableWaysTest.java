package org.achci.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.format.table.Column;
import org.achci.format.text.Numbers;
import org.achci.problem.InputException;
import org.achci.problem.Point;
import org.junit.jupiter.api.Test;

/** One table, written in many ways. */
class TableWaysTest {
    private static final List<List<String>> AXES = List.of(
            List.of("x", "y"),
            List.of("X (m)", "Y (m)"),
            List.of("XCOORD.", "YCOORD."),
            List.of("easting", "northing"),
            List.of("pos_x", "pos_y"),
            List.of("x coord", "y coord"),
            List.of("stopX", "stopY"),
            List.of("alpha", "beta"),
            List.of("map x", "map y"));
    private static final List<String> NAMES = List.of("name", "id", "Stop no", "CUST NO.", "#", "what it is");
    private static final List<String> FURTHER = List.of("load", "ready time", "x_error", "unit price", "z", "due date");
    private static final List<String> TITLES =
            List.of("", "", "Our stops", "Plot of x and y", "# made on Monday", "COUNT");

    private record Written(String text, boolean headed, boolean delimited, List<Column> roles) {}

    @Test
    void eachWayReadsRightOrIsRefusedOrNoted() {
        int right = 0;
        for (int seed = 0; seed < 3_000; seed++) {
            Random random = new Random(seed);
            List<Point> points = Stream.generate(() -> new Point(random.nextInt(2_000) / 4.0, random.nextInt(500)))
                    .limit(2 + random.nextInt(6))
                    .toList();
            Written table = write(points, random);
            try {
                Reading reading = read(table, Hints.NONE);
                boolean isRight = reading.instance().geometry().positions().equals(points);
                right += isRight ? 1 : 0;
                if (!isRight) {
                    assertThat(String.join(" ", reading.notes()))
                            .as(table.text())
                            .contains("--columns");
                    assertThat(table.headed() && table.delimited())
                            .as("a header is no title:%n%s", table.text())
                            .isFalse();
                }
            } catch (InputException e) {
                assertThat(e).as(table.text()).hasMessageMatching("(?i).*(line|column) .*");
            }
            assertThat(read(table, new Hints(table.roles(), Optional.empty(), Optional.empty(), 0, Optional.empty()))
                            .instance()
                            .geometry()
                            .positions())
                    .as(table.text())
                    .isEqualTo(points);
        }
        assertThat(right).isGreaterThan(2_100);
    }

    private static Reading read(Written table, Hints hints) {
        return (Reading) Inputs.read(
                "in.txt", () -> new ByteArrayInputStream(table.text().getBytes(UTF_8)), hints);
    }

    private static Written write(List<Point> points, Random random) {
        record Field(Column role, String heading, IntFunction<String> cell) {}
        String separator = pick(List.of(",", ";", "\t", " ", "   ", ", ", "|"), random);
        List<String> axes = pick(AXES, random);
        List<Field> fields = new ArrayList<>();
        boolean words = random.nextBoolean();
        if (random.nextBoolean()) {
            fields.add(new Field(Column.NAME, pick(NAMES, random), row -> (words ? "Stop" : "") + (row + 1)));
        }
        fields.add(new Field(
                Column.X, axes.get(0), row -> Numbers.exact(points.get(row).x())));
        fields.add(new Field(
                Column.Y, axes.get(1), row -> Numbers.exact(points.get(row).y())));
        FURTHER.stream()
                .filter(heading -> random.nextInt(5) == 0)
                .forEach(heading ->
                        fields.add(new Field(Column.UNUSED, heading, row -> Integer.toString(1 + random.nextInt(40)))));
        if (random.nextInt(3) == 0) {
            Collections.shuffle(fields, random);
        }
        boolean headed = random.nextInt(5) > 0;
        StringBuilder text =
                new StringBuilder(pick(TITLES, random).replace("COUNT", Integer.toString(points.size())) + "\n");
        if (headed) {
            text.append(random.nextInt(6) == 0 ? "# " : "")
                    .append(fields.stream().map(Field::heading).collect(joining(separator)))
                    .append('\n');
        }
        IntStream.range(0, points.size())
                .forEach(row -> text.append(fields.stream()
                                .map(field -> field.cell().apply(row))
                                .collect(joining(separator)))
                        .append('\n'));
        return new Written(
                text.toString(),
                headed,
                !separator.matches(" +"),
                fields.stream().map(Field::role).toList());
    }

    private static <T> T pick(List<T> list, Random random) {
        return list.get(random.nextInt(list.size()));
    }
}
