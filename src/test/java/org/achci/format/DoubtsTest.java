package org.achci.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.achci.format.table.TableShape;
import org.achci.problem.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that are refused until the user says that their reading is meant, and their look-alikes that are clear. */
class DoubtsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '~', textBlock = """
        x,y,note/0,0,"a/1,1,b"/2,2,c                                @ POINTS @ quote on line 2
        name,x,y,after,load/S,0,0/"Joe,1,0/Mill",5,5/E,7,2          @ POINTS @ quote on line 3
        name;x;y/S;0;0/"Joe;1,5;0/Mill";5;5                         @ POINTS @ quote on line 3
        6/1 2/3 4/5 9                                               @ POINTS @ says 6
        1/1 2/3 4/5 9/7 7                                           @ POINTS @ says 1
        n = 6/x,y/1,2/3,4/5,9                                       @ POINTS @ says 6
        ~# 12 cities/1 2/3 4/5 9~                                   @ POINTS @ says 12
        6/0/1 0/2 3 0/4 5 6 0                                       @ MATRIX @ says 6
        8 2 40/1 2/3 4/5 9                                          @ POINTS @ --skip 1
        50 50/1.5 2 7/3 4 7/5 9 8                                   @ POINTS @ Line 1
        640 480/10 20/300 40/50 90/70 400                           @ POINTS @ --skip 1
        4 100/10 20/300 40/50 90/70 400                             @ POINTS @ --skip 1
        Depot: 5, 5/x,y/1,2/3,4                                     @ POINTS @ depot
        35 20 7/41 49 3/12 17 9/55 45 4                             @ POINTS @ start in column 1
        7 1.5 2.5/3 4.5 9.5/7 8.5 1.5                               @ POINTS @ start in column 2
        name x y load/S 0 0 0/A 5 3/B 1 2 3                         @ POINTS @ Line 3 lacks a cell
        name,x,y,after,/S,0,0,,/A,1,1,,/B,2,0,,/C,3,3,A,B           @ POINTS @ separated by |
        x;y/10.125;4.875/30.625;12,5                                @ POINTS @ "10.125" on line 2
        x y/1,250 4.5/3 7                                           @ POINTS @ "1,250" on line 2
        ;a;b;c/a;0;1,5;2.125/b;1,5;0;4/c;2;4;0                      @ MATRIX @ "2.125"
        name,x,y,after,load/S,0,0/A,1,1,,3 kg/B,2,0,A               @ POINTS @ loads
        id,x1,y1,x2,y2/1,0,0,1,1/2,2,2/3,4,4,5,5                    @ ORDERS @ Line 3 has only one place
        id,x1,y1,x2,y2/1,0,0,1,1/2,4,4,5,5/3,2,2                    @ ORDERS @ Line 4 has only one place
        name,lat,lon/a,48.1,11.5/Cedar,0,0/c,48.2,11.6/d,0,0        @ PLACES @ "Cedar" and 1 other place
        name,lat,lon/a,35.7,139.7/b,0.0,0.0/c,51.5,-0.1/d,40.7,-74  @ PLACES @ "b" is at
        lat1,lon1,lat2,lon2/48.1,11.5,0,0/48.2,11.6,48.3,11.1       @ ORDERS @ "D1" is at
        EDGE_WEIGHT_TYPE: GEO/NODE_COORD_SECTION/1 48.1 11.5/2 0 0/3 48.2 11.4 @ PLACES @ "2" is at
        ,a,b,Total/a,0,1,7/b,1,0,8/Total,7,8,0                      @ MATRIX @ not the sums
        0 1 2 3/1 0 1 2/2 1 0 1/3 2 1 0                             @ MATRIX @ as costs
        0 5 2 4/5 0 3 5/2 3 0 6/4 5 6 0/1 3/2 4                     @ MATRIX @ pairs
        name,x,y,tag/S,0,0,/A,1,1,p1/B,2,0,d1/C,3,3,/E,4,1,         @ POINTS @ seems to hold pairs
        name,x,y/S,0,0/p1,1,1/d1,2,0/p2,3,3                         @ POINTS @ line 5 has no partner
        name,x,y/p1,1,1/p2,3,3/d2,2,0/p3,4,1/d3,0,0                 @ POINTS @ line 2 has no partner
        x,y,load/0,0,0/1,1,1/2,0,1/3,3,-1/4,1,-1                    @ POINTS @ 2 possible partners
        name,x,y,before/S,0,0/A,1,1,B/B,2,0                         @ POINTS @ "before"
        name,x,y,Depends on/S,0,0/A,1,1,B/B,2,0                     @ POINTS @ "Depends on"
        name,x,y,nach/S,0,0/A,1,1,B/B,2,0                           @ POINTS @ "nach"
        id,x,y,delivery_id/1,0,0,0/2,1,1,3/3,2,0,0                  @ POINTS @ "delivery_id"
        id,x,y,pickup,delivery/1,0,0/2,1,1,,3/3,2,0                 @ POINTS @ "delivery"
        x,y,type/0,0,depot/1,1,P/2,0,D/3,3,P/4,1,D                  @ POINTS @ "type"
        x,y,type/0,0,depot/1,1,pickup/2,0,delivery                  @ POINTS @ "type"
            x,y,pickup,delivery/0,0,0,0/1,1,5,0/2,2,0,5                 @ POINTS @ "pickup"
            ,S,p1,d1/S,0,1,2/p1,1,0,4/d1,2,4,0                          @ MATRIX @ suggest pairs
            Mill 103 10 10/Farm 101 40 10/Quay 102 40 50                @ POINTS @ start in column 3
            x,y,request/0,0/1,1,a/2,0,a/3,3,b/4,1,b                     @ POINTS @ "request"
        """)
    void aDoubtIsRefusedUntilTheShapeThatItNamesIsGiven(String text, TableShape shape, String cause) {
        Doubt doubt = catchThrowableOfType(Doubt.class, () -> Texts.read(text));
        assertThat(doubt).hasMessageContainingAll(cause, "--as " + shape);
        Hints hints = new Hints(List.of(), Optional.empty(), Optional.of(shape), 0, Optional.empty());
        byte[] bytes = text.replace('/', '\n').getBytes(UTF_8);
        Reading meant = (Reading) Inputs.read("in.txt", () -> new ByteArrayInputStream(bytes), hints);
        assertThat(meant.instance()).isEqualTo(doubt.reading().instance());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '~', textBlock = """
        name,x,y/"12, Mill Lane,/Ely, Cambs",0,0/b,1,1          @ 2
        3/1 2/3 4/5 9                                           @ 3
        2/50 50/3 4/5 9                                         @ 3
        3 40/0 1 2/1 3 4/2 5 9/3 7 7                            @ 4
        2 customers/x,y/1,2/3,4/5,9                             @ 3
        0 0/1.5 2.5/3.5 4.5/5.5 9.5/7.5 1.5                     @ 5
        101 5 5/102 1 7/104 3 9                                 @ 3
        17 1.5 2.5/345 4.5 9.5/90 8.5 1.5                       @ 3
        name x y load/S 0 0/A 5 3 1/B 1 2 3                     @ 3
        name x y note/S 0 0 yard/A 5 3/B 1 2 late               @ 3
        x;y/10.125;4.875/30.625;12.5                            @ 2
        x;y/1.250;4.000,25/3;7                                  @ 2
        id,x1,y1,x2,y2/1,0,0,1,1/Depot,2,2/3,4,4,5,5            @ 5
        lat,lon/0,0/1,1/1,2                                     @ 3
        lat,lon/0,0/10,10/-20,30/40,-5                          @ 4
        name,x,y/D1,0,0/P1,1,1/P2,2,0                           @ 3
        name,x,y/West End,0,0/Del Mar,1,1/Pick Street,2,0       @ 3
        x,y,demand/0,0,0/1,1,5/4,4,-3                           @ 3
        x,y,delivery/0,0,0/1,1,2/4,4,3/5,1,1                    @ 4
        name,x,y,children,after hours/S,0,0,2,yes/A,1,1,3,no    @ 2
        name,x,y,order/S,0,0,1/A,1,1,2/B,2,0,3                  @ 3
        ```/0 1 2/1 0 4/2 4 0/```                               @ 3
        ```text/1 2/3 4/```                                     @ 2
        """)
    void aClearTableOpensWithNoQuestion(String text, int nodes) {
        assertThat(Texts.instance(text).size()).isEqualTo(nodes);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,x,y/A1,0,0/B1,4,1/C1,5,6/D1,1,5/P1,2,2",
                "name,x,y/A-1,0,0/B-2,4,1/C-1,5,6/D-1,1,5/D-2,7,7/P-1,2,2",
                "name,x,y,notes/S,0,0,/Ann,4,1,pickup Monday/Bo,5,6,dog/Cy,1,5,delivery Monday/Di,2,2,",
                "name,x,y,zone/S,0,0,/Ann,4,1,D1/Bo,5,6,D2/Cy,1,5,P1/Di,2,2,N4/Ed,7,7,E2/Flo,8,1,W1"
            })
    void codesAndNotesThatOnlyLookLikePairsAreNone(String text) {
        assertThat(Texts.instance(text).constrained()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
        name,x,y/d1,1,1/P1,2,0/Depot,0,0/p2,3,3/D2,4,1                     @ Depot @ P1>d1 p2>D2
        name,x,y/S,0,0/pickup_1,1,1/delivery_1,2,0/other,3,3               @ S     @ pickup_1>delivery_1
        name,x,y/S,0,0/Drop-off Ann,1,1/Pick up Ann,2,0                    @ S     @ Pick up Ann>Drop-off Ann
        name,x,y/S,0,0/Ann (pickup),1,1/Ann (delivery),2,0                 @ S     @ Ann (pickup)>Ann (delivery)
        name,x,y/0,0,0/1+,1,1/1-,2,0                                       @ 0     @ 1+>1-
        name,x,y/D0,0,0/P1,1,1/D1,2,0/P2,3,3/D2,4,1                        @ D0    @ P1>D1 P2>D2
        name,x,y,code/S,0,0,/Ann,1,1,p1/Bo,2,0,d1                          @ S     @ Ann>Bo
        name,x,y/p1,0,0/d1,4,4                                             @ Depot @ p1>d1
        S 0 0/p1 1 1/d1 2 0                                                @ S     @ p1>d1
        name;x;y;qty/A;1;1;-2,5/B;2;0;2,5/S;0;0;0/C;3;3;+1/D;4;1;-1        @ S     @ B>A C>D
        name,x,y,type,demand/S,0,0,depot,0/A,1,1,P,4/B,2,0,D,-4            @ S     @ A>B
        name,x,y,Predecessors/S,0,0,-/A,1,1,-/B,2,0,none/C,3,3,A|B         @ S     @ A>C B>C
        id,x,y,parent_id/1,0,0/2,1,1,3/3,2,0                               @ 1     @ 3>2
        """)
    void pairsThatArePlainAreRead(String text, String depot, String arcs) {
        Instance instance = Texts.instance(text);
        assertThat(instance.label(instance.depot())).isEqualTo(depot);
        assertThat(instance.precedence()
                        .arcs()
                        .map(arc -> instance.label(arc.parent()) + ">" + instance.label(arc.child()))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(arcs);
    }

    @Test
    void suchPairsKeepTheirLoads() {
        assertThat(Texts.instance("x,y,demand/0,0,0/1,1,-5/4,4,5").cargo().load(2))
                .isEqualTo(5);
        assertThat(Texts.instance("name,x,y,load/S,0,0/p1,1,1,7/d1,4,4,7")
                        .cargo()
                        .load(1))
                .isEqualTo(7);
    }

    @Test
    void idsThatCountAfterANameAreNoCoordinate() {
        assertThat(Texts.instance("Mill 0 7 3/Farm 1 4 9/Quay 2 8 8").geometry())
                .isEqualTo(Texts.instance("x y/7 3/4 9/8 8").geometry());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
        4/0 1 2/3 1 0/4 5 2/4 0 6/3 5 6/0      @ line 2: the table has a matrix whose rows wrap
        4/0 1 2 3 1 0 4 5/2 4 0 6 3 5 6 0      @ line 2: the table has a matrix whose rows wrap
        0 3 8 6/5 0 4 7/9 4 0 2/6 -1 2 0       @ line 4: a cost is -1
        """)
    void aFaultyMatrixIsRefusedAtItsLine(String text, String message) {
        assertThatThrownBy(() -> Texts.read(text)).hasMessageContaining(message);
    }

    @Test
    void whatWasSavedAfterADoubtOpensWithoutOne() {
        String table = "name,lat,lon\na,48.1,11.5\nCedar,0,0\nc,48.2,11.6\n";
        Instance meant = Texts.meant(table).instance();
        assertThat(InstanceText.read("saved", InstanceText.of(meant)).instance())
                .isEqualTo(meant);
        assertThat(InstanceText.readBlock("block", table, 0).instance().geometry())
                .isEqualTo(meant.geometry());
        assertThatThrownBy(() -> InstanceText.read("linked.csv", table.getBytes(UTF_8)))
                .isInstanceOf(Doubt.class);
    }
}
