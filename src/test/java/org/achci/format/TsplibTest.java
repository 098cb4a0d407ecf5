package org.achci.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.achci.Fixtures;
import org.achci.problem.Arc;
import org.achci.problem.Geometry;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Tour;
import org.achci.solve.Optimum;
import org.achci.solve.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TsplibTest {
    private static final String POINTS = "EDGE_WEIGHT_TYPE: EUC_2D/NODE_COORD_SECTION/1 0 0/2 3 4/3 6 0/";
    private static final String MATRIX =
            "DIMENSION: 2/EDGE_WEIGHT_TYPE: EXPLICIT/EDGE_WEIGHT_FORMAT: FULL_MATRIX/EDGE_WEIGHT_SECTION/";

    @ParameterizedTest
    @CsvSource({
        "FULL_MATRIX,9 1 2 3 1 9 4 5 2 4 9 6 3 5 6 9",
        "UPPER_ROW,1 2 3 4 5 6",
        "LOWER_COL,1 2 3 4 5 6",
        "LOWER_ROW,1 2 4 3 5 6",
        "UPPER_COL,1 2 4 3 5 6",
        "UPPER_DIAG_ROW,0 1 2 3 0 4 5 0 6 0",
        "LOWER_DIAG_COL,0 1 2 3 0 4 5 0 6 0",
        "LOWER_DIAG_ROW,0 1 0 2 4 0 3 5 6 0",
        "UPPER_DIAG_COL,0 1 0 2 4 0 3 5 6 0"
    })
    void readsEveryMatrixFormWithItsKeysAfterIt(String format, String numbers) {
        Geometry matrix = Texts.instance("EDGE_WEIGHT_SECTION/" + numbers
                        + "/DIMENSION 4/EDGE_WEIGHT_TYPE EXPLICIT/EDGE_WEIGHT_FORMAT " + format)
                .geometry();
        assertThat(IntStream.range(0, 16).map(at -> (int) matrix.between(at / 4, at % 4)))
                .containsExactly(0, 1, 2, 3, 1, 0, 4, 5, 2, 4, 0, 6, 3, 5, 6, 0);
    }

    @Test
    void displayDataGoesByItsIds() {
        assertThat(Texts.instance(MATRIX + "0 1 2 0/DISPLAY_DATA_SECTION/2 5 5/1 7 7")
                        .geometry()
                        .positions())
                .containsExactly(new Point(7, 7), new Point(5, 5));
    }

    @Test
    void readsThreeDimensionsAndPaddedIds() {
        Instance instance = Texts.instance("EDGE_WEIGHT_TYPE: EUC_3D/NODE_COORD_SECTION/001 0 0 0/002 2 3 6");
        assertThat(instance.labels()).containsExactly("1", "2");
        assertThat(instance.geometry().between(0, 1)).isEqualTo(7);
    }

    @Test
    void aVrpGivesItsPointsAndDepotWithANoteOnTheRest() {
        Reading reading = Texts.reading(
                "TYPE: CVRP/CAPACITY: 10/" + POINTS + "DEMAND_SECTION/1 0/2 3/3 4/DEPOT_SECTION/2/-1/EOF/trailing");
        assertThat(reading.instance().depot()).isEqualTo(1);
        assertThat(reading.instance().constrained()).isFalse();
        assertThat(reading.notes())
                .containsExactly(
                        "One vehicle makes one closed tour here, whatever TYPE CVRP adds.",
                        "Not used: the CAPACITY, as the file has no pairs.",
                        "Not used: DEMAND_SECTION.",
                        "Not used: everything after EOF, from line 16.");
        assertThat(reading.instance().cargo().limited()).isFalse();
        assertThat(reading.unchecked()).containsExactly("further vehicles", "capacity", "demands");
    }

    /** Two pairs on a line: the pickups 2 and 3 near the depot, and their deliveries 4 and 5 far from it. */
    private static Reading twoPairs(String keys, int firstDemand, int secondDemand) {
        return Texts.reading("TYPE: PDPTW/" + keys
                + "EDGE_WEIGHT_TYPE: EUC_2D/NODE_COORD_SECTION/1 0 0/2 1 0/3 2 0/4 20 0/5 21 0/"
                + "PICKUP_AND_DELIVERY_SECTION/1 0 0 0 0 0 0/2 %d 0 0 0 0 4/3 %d 0 0 0 0 5/4 %d 0 0 0 2 0/5 %d 0 0 0 3 0"
                        .formatted(firstDemand, secondDemand, -firstDemand, -secondDemand));
    }

    @Test
    void aDemandOfZeroTakesNoRoomInAFullVehicle() {
        Instance instance = twoPairs("CAPACITY: 10/", 10, 0).instance();
        assertThat(Optimum.solve(instance, Progress.NONE).cost()).isEqualTo(42);
    }

    @ParameterizedTest
    @CsvSource({"CAPACITY: 10/,10,0", "CAPACITY: 10/,0,0", "'',10,0", "'',0,1"})
    void aDemandOfZeroMeansTheDefaultLoadOnlyInAFileWithoutDemandsOrCapacity(String keys, int other, double load) {
        assertThat(twoPairs(keys, other, 0).instance().cargo().load(2)).isEqualTo(load);
    }

    @ParameterizedTest
    @CsvSource({"many", "1e999", "-3"})
    void aCapacityThatIsNoneIsADoubt(String capacity) {
        assertThatThrownBy(() -> twoPairs("CAPACITY: " + capacity + "/", 3, 4))
                .isInstanceOf(Doubt.class)
                .hasMessageContaining("CAPACITY");
    }

    @Test
    void aCapacityOfZeroIsNone() {
        assertThat(twoPairs("CAPACITY: 0/", 3, 4).instance().cargo().limited()).isFalse();
    }

    @Test
    void signedZerosAreTheEndsOfAPathAndMinusOneIsANode() {
        Instance instance = Texts.instance(
                "EDGE_WEIGHT_TYPE: EUC_2D/NODE_COORD_SECTION/+0 0 0/-0 9 0/+1 2 0/-1 5 0/PRECEDENCE_SECTION/+0 -0/+1"
                        + " -1");
        assertThat(instance.precedence().arcs()).containsExactly(new Arc(2, 3));
        Tour tour = ((TourFile) Texts.read("TOUR_SECTION/+0 +1 -1 -0 -1"))
                .resolve(instance)
                .tour();
        assertThat(tour).isEqualTo(Tour.of(0, 2, 3, 1));
        assertThat(instance.cost(tour)).isEqualTo(9);
    }

    @Test
    void aPairsFileGoesByRowsWhateverItsIdsSay() {
        Instance instance = Texts.instance("5/9 0 0/9 1 1 1 5/9 5 2 0 4/9 3 9 1 3/9 7 7 0 2/-999");
        assertThat(instance.precedence().arcs()).containsExactly(new Arc(2, 3), new Arc(4, 1));
    }

    @Test
    void saysWhenRoundingMakesMostDistancesZero() {
        assertThat(Inputs.instance(Fixtures.resource("cases/unit-square.tsp")).notes())
                .containsExactly(Inputs.ROUNDING_NOTE);
        assertThat(Inputs.instance(Fixtures.resource("cases/duplicate-points.tsp"))
                        .notes())
                .isEmpty();
    }

    @Test
    void aTourMayNameItsStopsOrNumberThem() {
        Instance named = Texts.instance("name,x,y/Old Mill,0,0/Pond,1,1/Gate,2,0");
        assertThat(((TourFile) Texts.read("TOUR_SECTION/Gate/Pond/Old Mill/-1"))
                        .resolve(named)
                        .tour())
                .isEqualTo(((TourFile) Texts.read("TOUR_SECTION/1 3 2"))
                        .resolve(named)
                        .tour())
                .isEqualTo(Tour.of(0, 2, 1));
        assertThatThrownBy(() -> ((TourFile) Texts.read("TOUR_SECTION/1/4"))
                        .resolve(named)
                        .tour())
                .hasMessage("in.txt, line 3: the id \"4\" is not a node of the instance");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            value = {
                POINTS + "3 1 1 # line 6: a second node is called \"3\"",
                POINTS + "4 1 # line 6: expected \"id x y\"",
                POINTS + "4 1,5 2 # line 6: the coordinate \"1,5\" is not a number; this format takes a decimal point",
                POINTS + "4 1e99 2 # line 6: the coordinate \"1e99\" is past the limit",
                "DIMENSION: 2/" + POINTS + " # line 6: more rows than DIMENSION",
                "DIMENSION: 3/" + POINTS + "DIMENSION: 4 # line 7: DIMENSION is \"4\" here, but \"3\" on line 1",
                "EDGE_WEIGHT_TYPE: XRAY1/NODE_COORD_SECTION/1 0 0 # line 1: EDGE_WEIGHT_TYPE \"XRAY1\" is not one of",
                "NAME: a/NODE_COORD_SECTION/1 0 0 # line 2: there is no EDGE_WEIGHT_TYPE",
                POINTS + "PRECEDENCE_SECTION/7 2 # line 7: the parent \"7\" is not a node",
                POINTS
                        + "PRECEDENCE_SECTION/2 3/3 2 # line 8: the constraints form a precedence cycle: 2 before 3"
                        + " before 2",
                POINTS + "PRECEDENCE_SECTION/2 1 # line 6: the depot 1 comes first, so it cannot follow 2",
                POINTS
                        + "PICKUP_AND_DELIVERY_SECTION/2 0 0 0 0 0 0/3 0 0 0 0 2 0 # line 8: this delivery names a"
                        + " pickup",
                POINTS + "ACHCI_FORMAT: 3 # line 6: the file is in a format that only a newer",
                MATRIX + "0 1 2 # line 4: a FULL_MATRIX of DIMENSION 2 has 4 numbers, but here are 3",
                MATRIX + "0 1/-1 0 # line 6: the cost -1 is negative",
                "3/1 0 0/2 1 1 0 3/3 2 2 0 2/-999 # line 3: a pickup (type 0) and its delivery",
                "4/1 0 0/2 1 1 0 3/3 2 2 1 2/-999 # line 1: the count says 4 nodes, but 3 follow"
            })
    void namesTheLineAndTheCause(String text, String message) {
        assertThatThrownBy(() -> Texts.read(text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("in.txt, " + message);
    }
}
