package org.trackrecord.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.io.input.NullInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.input.SizeLimits;

class UploadTest {
    private static final String FILE = "name,value\r\na,1\r\n";
    private static final String PART =
            "--b\r\nContent-Disposition: form-data; name=\"upload\"; filename=\"a.csv\"\r\n\r\n" + FILE + "\r\n";

    @Test
    void aFileMayBePartOfAForm() {
        assertThat(form(PART + "--b--\r\n")).containsExactly("a", "1");
    }

    @Test
    void aDamagedFormGivesOnlyAResultOrARefusal() {
        Random random = new Random(2009);
        Set<Integer> statuses = new TreeSet<>();
        for (int round = 0; round < 400; round++) {
            StringBuilder body = new StringBuilder(PART + "--b--\r\n");
            body.setCharAt(random.nextInt(body.length()), (char) random.nextInt(256));
            body.setLength(random.nextInt(10) == 0 ? random.nextInt(body.length()) : body.length());
            try {
                form(body.toString());
                statuses.add(200);
            } catch (Refusal refusal) {
                statuses.add(Problem.of(refusal).status());
            }
        }
        assertThat(statuses).contains(200, 400, 422).isSubsetOf(200, 400, 413, 422);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                PART,
                PART + PART + "--b--\r\n",
                FILE,
                PART + "--b\r\nContent-Disposition: form-data; name=\"dryRun\"\r\n\r\ntrue\r\n--b--\r\n",
                PART + "--b\r\nContent-Disposition: form-data; name=\"dryrun\"\r\n\r\ntrue\r\n--b--\r\n",
                PART + "--b\r\nContent-Disposition: form-data; name=dry_run\r\n\r\ntrue\r\n--b--\r\n",
                PART + "--b\r\nContent-Disposition: form-data; name=\"asOf\"\r\n\r\n3\r\n--b--\r\n"
            })
    void aFormThatIsCutShortOrHoldsMoreThanItsFileIsRefused(String body) {
        assertThat(Problem.of(catchThrowableOfType(Refusal.class, () -> form(body)))
                        .status())
                .isEqualTo(400);
    }

    @Test
    void aBodyWithNoDeclaredLengthIsCutOffAtTheLimit() {
        InputStream endless = new NullInputStream(60L * SizeLimits.MEGABYTE);
        assertThat(Problem.of(catchThrowableOfType(Refusal.class, () -> cells(new Upload(null, null, null), endless)))
                        .status())
                .isEqualTo(413);
    }

    @Test
    void aStatedEncodingIsUsedAndAnUnknownOneIsRefused() {
        byte[] file = "name,value\nŽiar,1".getBytes(Charset.forName("iso-8859-2"));
        assertThat(cells(new Upload(null, null, "ISO-8859-2"), new ByteArrayInputStream(file)))
                .containsExactly("Žiar", "1");
        assertThatThrownBy(() -> cells(new Upload(null, null, "czech!"), new ByteArrayInputStream(file)))
                .hasMessageStartingWith("encoding: \"czech!\" is not an encoding");
    }

    private static List<String> cells(Upload upload, InputStream body) {
        return upload.read(body, file -> {
            List<String> cells = new ArrayList<>();
            file.readTables(
                    row -> row.text(0).equals("name"),
                    Message.of("required"),
                    table -> table.forEach(row -> cells.addAll(List.of(row.text(0), row.text(1)))));
            return cells;
        });
    }

    private static List<String> form(String body) {
        return cells(
                new Upload("multipart/form-data; boundary=b", null, null),
                new ByteArrayInputStream(body.getBytes(UTF_8)));
    }
}
