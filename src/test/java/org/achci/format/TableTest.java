package org.achci.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.achci.Fixtures;
import org.achci.problem.Arc;
import org.achci.problem.InputException;
import org.achci.problem.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y/1.5,2/-3,4000.25",
                "Y\tX/2\t1.5/4000.25\t-3",
                "Plot of x and y/;;/note;X (m);Y (m);/a;1,5;2;/;;/b;-3;4.000,25;",
                "sep=;/x;y/1,5;2/-3;4 000,25",
                "\"x\",\"y\",\"note\"/\"1,5\",2,\"two/lines\"/-3,\"4000,25\",",
                "x,y/1.5,2/−3,\"4,000.25\"",
                "\tx\ty/0\t1.5\t2/1\t-3\t4000.25",
                "x|y/1.5|2/-3|4000.25",
                "# made by me, today/1.5,2/-3,4000.25",
                "x y load after/1.5 2 7/-3 4000.25 7",
                "Title/Old Mill 1\t1.5\t2/Old Mill 2\t-3\t4000.25",
                "x and y of stops/1 1.5 2/2 -3 4000.25",
                "x y load time after/1.5 2 1 1/-3 4000.25 1 1 1",
                "x  y/1.5  2/-3  4000.25",
                "1.5 2/-3 4000.25",
                "1,5 2/-3 4000,25",
                "1.5, 2/-3, 4000.25",
                "# points/a 1.5 2/b -3 4.00025e3/EOF"
            })
    void readsTheSamePointsFromAnySpreadsheet(String text) {
        assertThat(Texts.instance(text).geometry())
                .isEqualTo(Fixtures.points(1.5, 2, -3, 4000.25).geometry());
    }

    @Test
    void afterNamesTheParentsAndMakesTheFirstRowTheDepot() {
        Reading reading = Texts.reading(
                "after,LAT,Longitude,Name,kg/,48.1,11.5,Depot,0/,48.2,11.6,Mill,1/Depot,48.3,11.4,Dairy,1/Mill |"
                        + " Dairy,48,11,Shop,2");
        assertThat(reading.instance().precedence().arcs()).containsExactly(new Arc(1, 3), new Arc(2, 3));
        assertThat(reading.instance().position(1)).isEqualTo(new Point(11.6, 48.2));
        assertThat(reading.instance().geometry().metricName()).isEqualTo("GREAT_CIRCLE");
        assertThat(reading.notes()).containsExactly("Columns not used: kg.");
    }

    @Test
    void aRowOfTotalsIsNoNodeAndAParentMayBeInAnotherCase() {
        Reading reading = Texts.reading("name,x,y,after/a,0,0,/Mill,1,1,/c,2,0,MILL/Total,3,1,");
        assertThat(reading.instance().labels()).containsExactly("a", "Mill", "c");
        assertThat(reading.instance().precedence().arcs()).containsExactly(new Arc(1, 2));
        assertThat(reading.notes()).containsExactly("Not used: the row of totals on line 5.");
    }

    @Test
    void aParentMayBeCalledByItsIdWhereThereAreNamesToo() {
        assertThat(Texts.instance("id,name,x,y,after/7,a,0,0,/8,b,1,1,/9,c,2,0,8")
                        .precedence()
                        .arcs())
                .containsExactly(new Arc(1, 2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            value = {
                "x;y/1,234;5/2;3 # line 2: \"1,234\" is ambiguous",
                "x;y/1,5;2/2.5;3 # line 3: \"2.5\" has another decimal mark",
                "x,y/1,5,2,5 # line 2: this row has 4 cells, but the table has 2 columns; decimal commas need quotes",
                "x,y/1,2//3 # line 4: a coordinate is missing",
                "x,y/1,2/NaN,3 # line 3: the coordinate \"NaN\" is not a number",
                "1 NaN 5/2 3 4 # line 1: \"1 NaN 5\" is neither a title nor a row",
                "x,y,X/1,2,3 # line 1: more than one pair of columns",
                "x,y,lat,lon/1,2,3,4 # line 1: more than one pair of columns",
                "lat,lon/120,45 # line 2: the latitude 120 is past",
                "name,x,y/a,1,2/\"b,3,4 # line 3: a quote opens here",
                "name,x,y,after/a,1,2,/b,3,4,Mil # line 3: the parent \"Mil\" is not a node",
                "name,x,y,after/a,0,0,/b,1,2,c/c,3,4,b # line 4: the constraints form a precedence cycle: b before c"
                        + " before b",
                "Dear reader,/this is a letter. # line 1: this is no format that we read"
            })
    void namesTheLineAndTheCause(String text, String message) {
        assertThatThrownBy(() -> Texts.read(text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("in.txt, " + message);
    }
}
