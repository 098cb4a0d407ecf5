package org.achci.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlaceNotesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,-16,177/b,-15,179/c,-16,-178|longitude 180",
                "Tokyo,36,140/Honolulu,21,-158/Seattle,48,-122|longitude 180",
                "a,48.1,11.5/Cedar,0,0/c,48.2,11.6|\"Cedar\" is at",
                "a,48.1,11.5/Cedar,0,0/c,48.2,11.6/d,0,0|\"Cedar\" and 1 other place are"
            })
    void aMapThatWillSurpriseGetsANote(String rows, String words) {
        assertThat(Texts.meant("name,lat,lon/" + rows).notes()).anyMatch(note -> note.contains(words));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lat,lon/51,-1/52,1/50,2",
                "lat,lon/36,140/51,0/41,-74/34,-118",
                "lat,lon/-16,177/-15,179/-16,182",
                "lat,lon/0,0/1,1/1,2",
                "lat,lon/0,0/10,10/-20,30/40,-5",
                "x,y/0,0/177,50/-178,51"
            })
    void otherMapsGetNone(String table) {
        assertThat(Texts.reading(table).notes()).isEmpty();
    }
}
