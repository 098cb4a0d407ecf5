package org.achci.format;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.achci.format.text.ByteSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a file's bytes become text. */
class EncodingTest {
    @ParameterizedTest
    @CsvSource({
        "Shift_JIS,ポート,ソース",
        "GBK,北京,上海",
        "EUC-KR,서울특별시,부산광역시",
        "windows-1250,Łódź,Kraków",
        "windows-1250,Plzeň,Győr",
        "windows-1251,Москва,Тула",
        "windows-1251,Центральный склад на улице Ленина,b",
        "windows-1252,Größe,Ærø",
        "windows-1252,Café Müller,b"
    })
    void namesInACodePageAreReadOnceItIsNamed(String charset, String one, String other) throws IOException {
        String table = "name,x,y,after\n" + one + ",1,2,\n" + other + ",3,4," + one;
        byte[] bytes = table.getBytes(charset);
        Hints named =
                new Hints(List.of(), Optional.of(Charset.forName(charset)), Optional.empty(), 0, Optional.empty());
        assertThat(((Reading) Inputs.read("in", ByteSource.of(bytes), named))
                        .instance()
                        .labels())
                .containsExactly(one, other);
        assertThat(Texts.instance(table).labels()).as("as UTF-8").containsExactly(one, other);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252,Café Müller,Besançon",
        "windows-1252,Zürich,b",
        "Shift_JIS,さいたまセンター,つくばの倉庫",
        "EUC-KR,서울특별시,부산광역시",
        "windows-1251,Центральный склад на улице Ленина,b"
    })
    void aSpreadsheetsCodePageIsDetected(String charset, String one, String other) throws IOException {
        Reading reading = (Reading) Texts.read(("name,x,y\n" + one + ",1,2\n" + other + ",3,4").getBytes(charset));
        assertThat(reading.instance().labels()).containsExactly(one, other);
        assertThat(reading.notes()).singleElement().asString().contains("--encoding");
    }

    @ParameterizedTest
    @CsvSource({"ö", "ç", "北"})
    void aSingleLetterInUtf8IsThatLetter(String name) {
        assertThat(Texts.instance("name,x,y/" + name + ",1,2").labels()).containsExactly(name);
    }

    @Test
    void utf16WithoutItsMarkIsRefused() {
        assertThatThrownBy(() -> Texts.read("x,y\n1,2\n3,4".getBytes(UTF_16LE))).hasMessageContaining("--encoding");
    }

    @Test
    void aDamagedByteFarDownIsRefusedAsSuch() {
        byte[] bytes = ("name,x,y\n" + "北京,1,2\n".repeat(3_000) + "a,3,4").getBytes(UTF_8);
        bytes[bytes.length - 5] = (byte) 0xFF;
        assertThatThrownBy(() -> Texts.read(bytes)).hasMessageContaining("--encoding");
    }

    @Test
    void aFileIsOpenedOnce() {
        byte[] bytes = "EDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4\nDEPOT_SECTION\n2".getBytes(UTF_8);
        AtomicInteger opened = new AtomicInteger();
        Inputs.read(
                "in",
                () -> {
                    opened.incrementAndGet();
                    return new ByteArrayInputStream(bytes);
                },
                Hints.NONE);
        assertThat(opened).hasValue(1);
    }
}
