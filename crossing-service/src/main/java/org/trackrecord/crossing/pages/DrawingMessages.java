package org.trackrecord.crossing.pages;

import io.quarkus.qute.i18n.MessageBundle;

/** The texts of the diagram and the location drawing, from {@code messages/drawings_*.properties}. */
@MessageBundle(value = "drawings", locale = "en")
public interface DrawingMessages {
    String diagram();

    String diagramKey();

    String crossingCount(int count);

    String location();

    String locationSheets();

    String north();

    String mapKey();

    String straightKey();

    String sheetsKey();

    String unplaced(String crossings);

    String sheet(int number);

    String sheetOf(int number, int count);
}
