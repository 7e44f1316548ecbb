package org.trackrecord.crossing.downloads;

import io.quarkus.qute.i18n.MessageBundle;
import org.trackrecord.crossing.history.HistoryEntry;
import org.trackrecord.crossing.history.StudyStatus;
import org.trackrecord.crossing.method.ComparedPlan;
import org.trackrecord.crossing.method.CrossingCheck;
import org.trackrecord.crossing.method.UsualTreatments;
import org.trackrecord.crossing.study.Criterion;
import org.trackrecord.crossing.study.Equipment;
import org.trackrecord.crossing.study.Family;
import org.trackrecord.crossing.study.LineScope;
import org.trackrecord.crossing.study.Option;
import org.trackrecord.crossing.study.ScoreLevel;
import io.quarkus.qute.i18n.MessageBundle;
import org.trackrecord.crossing.method.WeighedOption;
import org.trackrecord.crossing.sheets.SncfClasses;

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
