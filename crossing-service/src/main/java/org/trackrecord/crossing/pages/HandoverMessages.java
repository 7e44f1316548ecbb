package org.trackrecord.crossing.pages;

import io.quarkus.qute.i18n.MessageBundle;
import org.trackrecord.crossing.method.WeighedOption;
import org.trackrecord.crossing.sheets.SncfClasses;

/** The texts of the variants, the remarks, the crossing sheets and the workbook, from {@code messages/handover_*.properties}. */
@MessageBundle(value = "handover", locale = "en")
public interface HandoverMessages {
    // spotless:off
    String outcomeName(WeighedOption.Outcome constant);
    String groundName(WeighedOption.Ground constant);
    String protectionName(SncfClasses.Protection constant);
    String sheet();
    String sheetsApart(int most);
    String commune();
    String noCommune();
    String position();
    String crossingClass();
    String presentEquipment();
    String equipmentAfter();
    String criterion();
    String before();
    String after();
    String removed();
    String options();
    String option();
    String chosen();
    String riskHere();
    String lineRisk();
    String outcome();
    String why();
    String whereTrafficGoes();
    String trafficStays();
    String noTraffic();
    String receives(String vehicles, String crossing);
    String stayingOpen();
    String conditionCosts(String cost);
    String conditionUnpriced();
    String remarks();
    String remark();
    String open();
    String answer();
    String remarkOn();
    String yourRemark();
    String addRemark();
    String remarkAnswered();
    String yourAnswer();
    String saveAnswer();
    String sinceReturned(int revision);
    String variants();
    String variantSpeeds();
    String variantTrains();
    String compareVariants();
    String more();
    String workbook();
    String sheetOf();
    String openSheet();
    String lineSheet();
    String beforeSheet();
    String afterSheet();
    String diversionSheet();
    String worksSheet();
    String totalsSheet();
    String workbookHelp();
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
    String acceptable();
    String from();
    String to();
    String share();
    String riskProduct();
    String unacceptable();
    String saferPlans();
    // spotless:on
}
