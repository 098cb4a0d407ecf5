package org.achci.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.method.Methods;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Point;
import org.achci.solve.Progress;
import org.achci.solve.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Places on both sides of the line where longitudes start again. */
class PlacesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        lat,lon/-16,177/-15,179/-16,-178         # 177 179 182
        lat,lon/36,140/21,-158/48,-122           # 140 202 238
        lat,lon/51,359/52,1/50,2                 # -1 1 2
        lat,lon/51,-1/52,1/50,2                  # -1 1 2
        lat,lon/36,140/51,0/41,-74/34,-118       # 140 0 -74 -118
        lat,lon/-16,177/-15,179/-16,182          # 177 179 182
        x,y/0,0/177,50/-178,51                   # 0 177 -178
        EDGE_WEIGHT_TYPE: GEO/NODE_COORD_SECTION/1 -16 177/2 -15 -179/3 -16 -178 # 177 181 182
        lat1,lon1,lat2,lon2/1,179,2,-177         # 181 179 183
        name,lat,lon/p1,1,179/d1,2,-177          # 179 183 181
        """)
    void placesInOneHalfOfTheGlobeLieTogether(String table, String longitudes) {
        assertThat(Texts.instance(table).geometry().positions().stream().map(Point::x))
                .containsExactlyElementsOf(
                        Stream.of(longitudes.split(" ")).map(Double::valueOf).toList());
    }

    @Test
    void theTourIsThatOfTheSamePlacesElsewhere() {
        for (int seed = 0; seed < 20; seed++) {
            Instance across = around(180, seed);
            Instance away = around(140, seed);
            for (Layout layout : List.of(Layout.CENTRAL_CHILDREN, Layout.NONE)) {
                assertThat(solved(across, layout).tour())
                        .isEqualTo(solved(away, layout).tour());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"places.tsp", "places.csv"})
    void aSaveKeepsTheLongitudesAsTheyWereGiven(String name, @TempDir Path folder) {
        Instance instance = around(180, 1);
        Outputs.write(folder.resolve(name), instance);
        assertThat(Inputs.instance(folder.resolve(name)).instance().geometry()).isEqualTo(instance.geometry());
    }

    @Test
    void aPlaceThatIsMovedStaysWhereItWasPutAndSoDoTheOthers() {
        Instance moved = Edits.move(Texts.instance("lat,lon/-16,177/-15,179/-16,-178"), Map.of(1, new Point(181, -15)));
        assertThat(moved.geometry().positions().stream().map(Point::x)).containsExactly(177.0, 181.0, 182.0);
    }

    private static Result solved(Instance instance, Layout layout) {
        return Methods.ACHCI.solve(layout.apply(instance, 1), Progress.NONE);
    }

    private static Instance around(int longitude, int seed) {
        Random random = new Random(seed);
        return Texts.instance(IntStream.range(0, 15)
                .mapToObj(row -> (10 + 8 * random.nextDouble()) + ","
                        + Math.IEEEremainder(longitude - 4 + 8 * random.nextDouble(), 360))
                .collect(Collectors.joining("/", "lat,lon/", "")));
    }
}
