package org.trackrecord.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackrecord.input.DecimalMark;
import org.trackrecord.input.Fault;

class TextTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "windows-1252,false"
    })
    void everyUsualEncodingGivesTheSameText(String charset, boolean marked) {
        byte[] file = ((marked ? "\uFEFF" : "") + "name,value\r\nCœur d’Évry,1\r\n").getBytes(Charset.forName(charset));
        assertThat(Samples.read(file, Samples::names)).containsExactly("Cœur d’Évry");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,value\na,\"1,5\"",
                "name;value\ra;1,5\r",
                "name\tvalue\na\t1.5\n",
                "sep=;\nA title, with; \"signs\"\n\nname;value\n\n;\na; \"1,5\" \n"
            })
    void theHeaderSettlesTheSeparatorAndWhereTheTableStarts(String file) {
        assertThat(Samples.read(file.getBytes(UTF_8), Samples::values)).containsExactly(1.5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "6 465|6465",
                "6\u202F465,5|6465.5",
                "6\u00A0465|6465",
                "6’465|6465",
                "1,234,567|1234567",
                "1.234.567|1234567",
                "1.234,5|1234.5",
                "1,234.5|1234.5",
                "0,123|0.123",
                "1234,567|1234.567",
                "1,561E+08|156100000",
                "−2|-2"
            })
    void aNumberWithOneReadingIsRead(String text, double value) {
        assertThat(Samples.read(("name;value\na;" + text).getBytes(UTF_8), Samples::values))
                .containsExactly(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,234", "1.234", "12 34", "1,23,4", "1e999", "NaN", "0x10", "12%", "5d"})
    void anAmbiguousOrBrokenNumberIsRefusedByItsCell(String text) {
        Fault fault = Samples.refusal(("Title\n\nname;value\na;" + text).getBytes(UTF_8))
                .faults()
                .get(0);
        assertThat(fault.withPlace().toString()).startsWith("row 4, column value: \"" + text + "\" is");
    }

    @Test
    void oneStrayByteDoesNotGarbleTheAccentsOfUtf8() {
        byte[] file = "name,value\nÉvry,1\nSète,2?".getBytes(UTF_8);
        file[file.length - 1] = (byte) 0xE9;
        assertThat(Samples.read(file, Samples::names)).containsExactly("Évry", "Sète");
    }

    @Test
    void otherNumbersOrTheSenderSettleAnAmbiguousOne() {
        assertThat(Samples.read("name;value\na;1,234\nb;2,5".getBytes(UTF_8), Samples::values))
                .containsExactly(1.234, 2.5);
        assertThat(Samples.read("name;value\na;1,234\nb;2.5".getBytes(UTF_8), Samples::values))
                .containsExactly(1234.0, 2.5);
        assertThat(Samples.refusal("name;value\na;1,234\nb;2.5\nc;2,5".getBytes(UTF_8))
                        .detail())
                .contains("ambiguous");
        assertThat(Samples.read("name;value\na;1,234".getBytes(UTF_8), DecimalMark.POINT, Samples::values))
                .containsExactly(1234.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,value\na,156,1",
                "name,value,other\na,1",
                "name,value,other\nb,1,\na,156,1,",
                "name,value,note\na,1,\"open\nb,2,x\n",
                "name\tvalue\tnote\na\t1\t\"open\nb\t2\tx\n"
            })
    void aRowWhoseCellsMayHaveSlidOrSwallowedOthersIsRefused(String file) {
        assertThat(Samples.refusal(file.getBytes(UTF_8)).faults().get(0).row()).isGreaterThan(1);
    }

    @Test
    void anAccentFarDownAFileIsStillRead() {
        for (String charset : List.of("UTF-8", "windows-1252")) {
            for (int rows : List.of(4092, 4093, 50_000)) {
                byte[] file =
                        ("name,value\n" + "a,1\n".repeat(rows) + "Cœur d’Évry,1\n").getBytes(Charset.forName(charset));
                assertThat(Samples.read(file, Samples::names)).endsWith("Cœur d’Évry");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<?xml version=\"1.0\"?><m:Data/>",
                "\n<!DOCTYPE html>\n<p>name,value",
                "<html lang=\"en\">",
                "<table><tr><td>name"
            })
    void markupIsCalledWhatItIs(String file) {
        assertThat(Samples.refusal(file.getBytes(UTF_8)).why().code()).isEqualTo("markup-file");
    }

    /** The detector alone takes this for Chinese. */
    @Test
    void aFewFrenchNamesAreNotTakenForAnotherScript() {
        byte[] file = "name;value;PK\nChâlons;1;1,5\nÉpernay;2;2,5\n".getBytes(Charset.forName("windows-1252"));
        assertThat(Samples.read(file, Samples::names)).containsExactly("Châlons", "Épernay");
    }
}
