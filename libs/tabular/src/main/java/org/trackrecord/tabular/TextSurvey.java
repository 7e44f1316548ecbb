package org.trackrecord.tabular;

import java.io.IOException;
import java.io.Reader;

/**
 * What one quick pass over a text shows, before it is parsed.
 *
 * @param accented how many characters are beyond ASCII, and readable
 * @param quoted whether it has any quotation mark
 * @param lineEnds those that are outside quotation marks. Each ends a row
 */
record TextSurvey(long accented, long unreadable, boolean quoted, long lineEnds) {
    static final char UNREADABLE = '\uFFFD';

    static TextSurvey of(Reader text) throws IOException {
        long beyondAscii = 0;
        long unreadable = 0;
        long quotes = 0;
        long lineEnds = 0;
        char[] buffer = new char[1 << 14];
        for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
            for (int at = 0; at < count; at++) {
                char next = buffer[at];
                if (next > 127) {
                    beyondAscii++;
                    unreadable += next == UNREADABLE ? 1 : 0;
                } else if (next <= '"') {
                    quotes += next == '"' ? 1 : 0;
                    lineEnds += next == '\n' && quotes % 2 == 0 ? 1 : 0;
                }
            }
        }
        return new TextSurvey(beyondAscii - unreadable, unreadable, quotes > 0, lineEnds);
    }
}
