package org.achci.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.achci.Fixtures;
import org.achci.format.table.WorkbookSheet;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
    private static final String STOPS = "name,x,y/a,0,0/b,1,5/c,4,2";

    @ParameterizedTest
    @ValueSource(strings = {"filled-down", "iso-date", "strict"})
    void aValidWorkbookGivesAllItsRows(String name) throws IOException {
        assertThat(read(sample(name)).instance().geometry())
                .isEqualTo(Texts.instance("x,y/0,0/10,0/10,10/0,10/5,17/3,4").geometry());
    }

    @Test
    void hiddenRowsAreADoubtIfTheyHoldAnythingAndHiddenColumnsAreRead() throws IOException {
        assertThat(doubtOn(sample("filtered")).reason()).contains("Hidden or filtered out", "row 4");
        assertThat(doubtOn(sample("filtered")).reading().instance().size()).isEqualTo(6);
        byte[] book = edited(
                book(STOPS + "/"),
                "<sheetData>",
                "<cols><col min='3' max='16384' hidden='true'/></cols><sheetData>",
                "<row r='5'",
                "<row r='5' hidden='1'");
        assertThat(read(book)).isEqualTo(read(book(STOPS)));
    }

    @Test
    void mergedCellsGiveTheirValueToEachOfTheirRowsAndNoOther() throws IOException {
        Reading reading = read(merged("name,x,y,after/a,0,0/b,1,5/c,4,2,b/d,7,7/e,9,1", "D4:D5"));
        assertThat(reading.instance().precedence().arcs())
                .containsExactlyElementsOf(Texts.instance("name,x,y,after/a,0,0/b,1,5/c,4,2,b/d,7,7,b/e,9,1")
                        .precedence()
                        .arcs()
                        .toList());

        assertThat(read(sample("merged-after")).instance().precedence().arcCount())
                .isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"Stops//0,0/1,5/4,2|A1:B2", "Stops/,,draft/0,0/1,5/4,2|A1:B2", "x,y//0,0/1,5/4,2|A1:A2"})
    void aMergedTitleOrHeadingChangesNothing(String rows, String range) throws IOException {
        assertThat(read(merged(rows, range))).isEqualTo(read(book(rows)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<f>2*2</f>", "<f>2*2</f><v/>"})
    void aFormulaWithoutAValueIsNoEmptyCell(String formula) {
        assertThatThrownBy(() -> read(edited(book(STOPS), "<v>4</v>", formula)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("line 4", "formula");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y/10.125,4.875/20.5,77/3,1.25",
                "lat,lon/10.125,4.875/20.375,77",
                ",a,b,c/a,0,1.125,2.375/b,1.125,0,77/c,2.375,3,0",
                "x,y,after,load/0,0/1,1,,1.125/2,5,2/3,3,,77/4,1,4"
            })
    void aTextCellsDecimalCommaLeavesTheStoredNumbersAlone(String rows) throws IOException {
        assertThat(read(withText(book(rows), "12,5"))).isEqualTo(read(book(rows.replace("77", "12.5"))));
    }

    @Test
    void storedNumbersDoNotTellTheMarkOfATextCell() {
        assertThatThrownBy(() -> read(withText(book("x,y/10.5,4/20,77"), "1,234")))
                .hasMessageContaining("ambiguous");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x,y/1,77/2,77/5,77", "a,1,77,9/b,2,77,8/c,5,77,1", ",a,b,c/a,0,77,77/b,77,0,77/c,77,77,0"})
    void zerosThatStandInForFormulasAreRefused(String rows) {
        assertThatThrownBy(() -> read(toRecalculate(edited(book(rows), "<v>77</v>", "<f>A1</f><v>0</v>"))))
                .hasMessageContainingAll("formula", "recalculate");
    }

    @Test
    void formulasThatMayHaveBeenCalculatedAreReadWithANote() throws IOException {
        byte[] someValues = toRecalculate(edited(book(STOPS), "<v>", "<f>A1</f><v>"));
        byte[] onlyZeros = edited(book(STOPS), "<v>0", "<f>A1</f><v>0");
        assertThat(read(someValues).instance()).isEqualTo(read(book(STOPS)).instance());
        assertThat(read(someValues).notes()).singleElement().asString().contains("stored values");
        assertThat(doubtOn(onlyZeros).reason()).contains("all 0");
        assertThat(read(toRecalculate(book(STOPS))).notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "164|[h]:mm|true",
                "164|d-mmm|true",
                "20|0|true",
                "14|0|true",
                "2|h:mm|false",
                "164|0.0 &quot;hours&quot;|false",
                "164|[Red]0.0\\\\m|false",
                "164|General|false"
            })
    void aCostThatIsShownAsATimeOrADateGetsANote(String id, String code, boolean noted) throws IOException {
        byte[] book = edited(
                Files.readAllBytes(Fixtures.resource("cases/odd/times.xlsx")),
                "h:mm",
                code,
                "<xf numFmtId=\"164",
                "<xf numFmtId=\"" + id);
        assertThat(read(book).notes().stream().anyMatch(note -> note.contains("days")))
                .isEqualTo(noted);
    }

    @Test
    void aCostThatBecameADateIsADoubt() throws IOException {
        byte[] times = Files.readAllBytes(Fixtures.resource("cases/odd/times.xlsx"));
        assertThat(doubtOn(edited(times, "<v>0.0083[0-9]*</v>", "<v>46154</v>")).reason())
                .contains("date", "46154");
    }

    @Test
    void twoSheetsThatDoEquallyWellAreADoubt() throws IOException {
        byte[] book = book(STOPS, "x,y/0,0/1,1/2,5/3,3");
        assertThat(doubtOn(book).reason()).contains("\"S2\"", "--sheet");
        assertThat(onSheet(book, "S2", 0).size()).isEqualTo(4);
    }

    private static Doubt doubtOn(byte[] book) {
        return catchThrowableOfType(Doubt.class, () -> read(book));
    }

    private static byte[] withText(byte[] book, String text) throws IOException {
        return edited(book, "><v>77</v>", " t='inlineStr'><is><t>" + text + "</t></is>");
    }

    private static byte[] toRecalculate(byte[] book) throws IOException {
        return edited(book, "</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>");
    }

    @Test
    void aFormulaMayGiveAnEmptyText() throws IOException {
        byte[] book = edited(book(STOPS + "/9"), "><v>9</v>", " t='str'><f>\"\"</f><v></v>");
        assertThat(read(book)).isEqualTo(read(book(STOPS)));
    }

    @Test
    void aTextIsJoinedAndUnescapedWithoutItsPronunciation() throws IOException {
        byte[] book = edited(
                book("name,x,y/Old_x000D_\nMill,0,0/_x005F_x0041_,1,5/c,4,2"),
                "<t>c</t>",
                "<r><t>Elm </t></r><r><rPr><b/></rPr><t>&amp; Co</t></r><rPh><t>erumu</t></rPh>");
        assertThat(read(book).instance().labels()).containsExactly("Old Mill", "_x0041_", "Elm & Co");
    }

    @Test
    void aNumberIsWrittenPlainly() throws IOException {
        assertThat(read(book("name,x,y/1.1000000000000001,0,0/2.0,1,5/3E1,4,2/4.5,3,3"))
                        .instance()
                        .labels())
                .containsExactly("1.1", "2", "30", "4.5");
    }

    @Test
    void rowsAndCellsNeedNoAddresses() throws IOException {
        assertThat(read(edited(book(STOPS), " r='\\w+'", ""))).isEqualTo(read(book(STOPS)));
    }

    @Test
    void theNoteNamesOtherVisibleSheetsThatHoldATable() throws IOException {
        byte[] book = edited(book("Read me", STOPS, "1,2/3,4/5,7", STOPS), "name='S4'", "name='S4' state='hidden'");
        assertThat(read(book).notes().get(0))
                .contains("only \"S2\"", "\"S3\"", "--sheet")
                .doesNotContain("S1", "S4");
    }

    @Test
    void aFaultInALaterSheetDoesNotMatter() throws IOException {
        assertThat(read(edited(book(STOPS, "77"), "<v>77</v>", "<v>"))
                        .instance()
                        .size())
                .isEqualTo(3);
    }

    @Test
    void aSheetIsChosenByNameEvenIfHiddenAndRowsAreSkippedByNumber() throws IOException {
        byte[] book = edited(book(STOPS, "x,y//8,8/x,y/0,0/1,1/2,5/3,3"), "name='S2'", "name='S2' state='hidden'");
        assertThat(WorkbookSheet.sheetNames(() -> new ByteArrayInputStream(book)))
                .containsExactly("S1", "S2");
        assertThat(onSheet(book, "s2", 3).size()).isEqualTo(4);
        assertThatThrownBy(() -> onSheet(book, "Costs", 0))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("\"Costs\"", "\"S1\", \"S2\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "</sheetData></worksheet>||damaged",
                "sheet1.xml|sheet9.xml|damaged",
                "><v>4</v>| t='s'><v>4</v>|damaged",
                "r='C4'|r='ZZZZZZZZ4'|16,384",
                "(<worksheet>.*)<t>a</t>|<!DOCTYPE worksheet [<!ENTITY e 'a'>]>$1<t>&e;</t>|damaged"
            })
    void damageAndEntitiesAreRefused(String pattern, String replacement, String word) {
        assertThatThrownBy(() -> read(edited(book(STOPS), pattern, replacement == null ? "" : replacement)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(word);
    }

    private static Instance onSheet(byte[] book, String sheet, int skip) throws IOException {
        Hints hints = new Hints(List.of(), Optional.empty(), Optional.empty(), skip, Optional.of(sheet));
        return ((Reading) Inputs.read("in", () -> new ByteArrayInputStream(book), hints)).instance();
    }

    private static Reading read(byte[] book) {
        return (Reading) Texts.read(book);
    }

    private static byte[] sample(String name) throws IOException {
        return Files.readAllBytes(Fixtures.resource("cases/course/" + name + ".xlsx"));
    }

    private static byte[] book(String... sheets) throws IOException {
        return Workbooks.of(Stream.of(sheets).map(Workbooks::sheet).toList());
    }

    private static byte[] merged(String rows, String range) throws IOException {
        return edited(
                book(rows), "</sheetData>", "</sheetData><mergeCells><mergeCell ref='" + range + "'/></mergeCells>");
    }

    /** Rewrites the XML of every part, by pairs of a pattern and its replacement. */
    private static byte[] edited(byte[] book, String... pairs) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(book));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String xml = new String(in.readAllBytes(), UTF_8);
                for (int at = 0; at < pairs.length; at += 2) {
                    xml = xml.replaceAll(pairs[at], pairs[at + 1]);
                }
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(xml.getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
