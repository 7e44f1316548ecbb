package org.trackrecord.crossing.downloads;

import io.quarkus.qute.i18n.MessageBundle;

/** The texts that only the results workbook has, from {@code messages/workbook_*.properties}. */
@MessageBundle(value = "workbook", locale = "en")
public interface WorkbookMessages {
    // spotless:off
    String noCommune();
    String groupOf(String subject);
    String lineSheet();
    String beforeSheet();
    String afterSheet();
    String diversionSheet();
    String worksSheet();
    String totalsSheet();
    String help();
    String leastTrains();
    String limitPerKm();
    String misdirected();
    String wronglyClosed();
    String ownVehicles();
    String divertedVehicles();
    String ratedTrains();
    String collisions();
    String breaks();
    String ofConcern();
    String from();
    String to();
    String share();
    // spotless:on
}
