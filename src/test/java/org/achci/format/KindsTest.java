package org.achci.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.achci.Fixtures;
import org.achci.problem.Arc;
import org.achci.problem.Coordinates;
import org.achci.problem.Geometry;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Matrix;
import org.achci.problem.Point;
import org.achci.problem.Tour;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Orders, costs, workbooks, routing benchmarks and tours, beyond their samples. */
class KindsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "x1 y1 x2 y2/0 0 4 0/0 2 4 2",
                "dest_y,dest_x,origin_y,origin_x/0,4,0,0/2,4,2,0",
                "Start X;Start Y;End X;End Y/0;0;4;0/0;2;4;2",
                "pickup x pickup y dropoff x dropoff y/0 0 4 0/0 2 4 2",
                "x (from),y (from),x (to),y (to)/0,0,4,0/0,2,4,2",
                "pickupx,pickupy,deliveryx,deliveryy/0,0,4,0/0,2,4,2/,,2,1"
            })
    void ordersAreADepotAndPairs(String text) {
        Instance instance = Texts.instance(text);
        assertThat(instance.geometry())
                .isEqualTo(Fixtures.points(2, 1, 0, 0, 4, 0, 0, 2, 4, 2).geometry());
        assertThat(instance.labels()).containsExactly("Depot", "P1", "D1", "P2", "D2");
        assertThat(instance.precedence().arcs()).containsExactly(new Arc(1, 2), new Arc(3, 4));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",a,b,c/a,0,1,2/b,3,0,4/c,5,6,0",
                "km;c;a;b/a;2;-;1/b;4;3;x/c;;5;6",
                "a b c/a 0 1 2/b 3 0 4/c 5 6 0",
                "Distances/\tx\ty\tz/x\t\t1\t2/y\t3\t\t4/z\t5\t6",
                ",1,2/3,,4/5,6,",
                "3/0 1 2/3 0 4/5 6 0",
                "a,b,c/0,1,2/3,0,4/5,6,0",
                "a,0,1,2/b,3,0,4/c,5,6,0",
                ",0,1,2/0,0,1,2/1,3,0,4/2,5,6,0",
                "0;1,0;2/3;0;4/5;6;0,0"
            })
    void aRowOfAMatrixIsFromAndAColumnIsTo(String text) {
        Geometry costs = Texts.instance(text).geometry();
        assertThat(costs).isInstanceOf(Matrix.class);
        assertThat(IntStream.range(0, 9).mapToObj(at -> costs.between(at / 3, at % 3)))
                .containsExactly(0.0, 1.0, 2.0, 3.0, 0.0, 4.0, 5.0, 6.0, 0.0);
    }

    @Test
    void aTriangleIsMirroredAndMinusOnesMakeASop() {
        assertThat(Texts.instance(",a,b,c/a/b,3/c,5,6").geometry().between(1, 2))
                .isEqualTo(6);
        Instance path = Texts.instance("0,1,2,99/-1,0,-1,4/-1,5,0,6/-1,-1,-1,0");
        assertThat(path.end()).isEqualTo(3);
        assertThat(path.precedence().arcs()).containsExactly(new Arc(2, 1));
        assertThat(Texts.instance("0 0 5/1 0 7/2 3 0").geometry())
                .as("a first column that counts")
                .isInstanceOf(Coordinates.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lat,lon/47.5° S,1.25° W",
                "Lon (deg);Lat (deg)/W 1,25°;S 47,5°",
                "gps_latitude\tgps_longitude/47°30'S\t1°15'0\"W",
                "1.25W,47.5S",
                "Breite,Länge/-47.5°,-1.25°"
            })
    void anAngleMayBeDressed(String text) {
        assertThat(Texts.instance(text).position(0)).isEqualTo(new Point(-1.25, -47.5));
    }

    @Test
    void aWorkbookGivesItsFirstSheetWithATable() throws IOException {
        Reading reading = (Reading) Texts.read(Workbooks.of(List.of(
                Workbooks.sheet("Read me/Made in,2024"),
                Workbooks.sheet("Stops//,name,x,y,after/,a,0,0/,b,1.5,2/,c,3,4,b"))));
        assertThat(reading.instance().geometry())
                .isEqualTo(Fixtures.points(0, 0, 1.5, 2, 3, 4).geometry());
        assertThat(reading.instance().precedence().arcCount()).isOne();
        assertThat(reading.notes().get(0)).contains("\"S2\"");
        assertThat(((Reading) Texts.read(Workbooks.of(List.of(Workbooks.sheet("/,,a,b/,a,0,1/,b,2,0")))))
                        .instance()
                        .geometry()
                        .between(1, 0))
                .isEqualTo(2);
    }

    @Test
    void aDamagedWorkbookIsRefusedOrReadsAsBefore() throws IOException {
        byte[] whole = Files.readAllBytes(Fixtures.resource("cases/more/stops.xlsx"));
        Content right = Texts.read(whole);
        int refused = 0;
        for (int at = 0; at < whole.length; at += 23) {
            byte[] damaged = whole.clone();
            damaged[at] ^= 4;
            try {
                assertThat(Texts.read(damaged)).isEqualTo(right);
            } catch (InputException e) {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"2 2 480 3 30", "2 4 480 3 30"})
    void cordeauCountsStopsOrRequestsAndMayRepeatTheDepot(String first) {
        String rows = "/0 0 0 0 0 0 9/1 1 0 3 1 0 9/2 2 0 3 2 0 9/3 3 0 3 -1 0 9/4 4 0 3 -2 0 9";
        assertThat(Texts.instance(first + rows + "/5 0 0 0 0 0 9")).isEqualTo(Texts.instance(first + rows));
        assertThat(Texts.instance(first + rows).precedence().arcs()).containsExactly(new Arc(1, 3), new Arc(2, 4));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "5/0 3 2/1 4",
                "Route #1: 3 2 1 4/Cost 140",
                "{/\"routes\": [[0, 3, 2, 1, 4, 0]]/}",
                "TOUR_SECTION/3 2 5 1 4 3",
                "TOUR_SECTION/1 4 3 2 5 6 -1"
            })
    void toursComeInManyForms(String text) {
        assertThat(((TourFile) Texts.read(text)).resolve(Fixtures.rectangle()).tour())
                .isEqualTo(Tour.of(0, 3, 2, 1, 4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            value = {
                "name,x,y,after/d,0,0/a,1,2/a,3,4/b,5,6,a # line 5: the parent \"a\" is ambiguous",
                "x1,y1,x2,y2/0,0/1,1/2,2,3,3 # line 3: this order has only one place",
                "my stop x y unit price/1 2 3 4/2 5 6 7 # line 1: the words of the header cannot be matched",
                ",a,b,c/a,0,1,2/b,3,0,4 # line 2: the costs have 3 columns, but 2 rows",
                ",a,b/a,0,-2/b,3,0 # line 2: the cost -2 is negative",
                "lat,lon/7.5° E,47.5° N # line 2: the longitude 47.5° N points along the other axis",
                "2 50 1/0 0 0 0 0 9 0 0 0/1 1 1 1 0 9 0 0 2/2 2 2 -1 0 9 0 0 0 # line 3: the delivery 2 does not name"
                        + " this node back",
                "2 6 480 3 30/0 0 0 0 0 0 9/1 1 0 3 1 0 9/2 2 0 3 -1 0 9 # line 1: the count says 6",
                "SIZE: 2/NODES/0 1 1 0 0 9 0 0 0/1 2 2 0 0 9 0 0 0/EDGES/0 1 # line 1: the EDGES of 2 nodes are 4"
                        + " numbers",
                "{\"route\": [0,/1, # line 2: this JSON is damaged",
                "<?xml version='1.0'?>/<gpx> # this is GPX",
                "<kml> # this is KML"
            })
    void namesTheCause(String text, String message) {
        assertThatThrownBy(() -> Texts.read(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
