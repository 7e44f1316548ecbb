package org.trackrecord.crossing.pages;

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

/** The texts of the study pages and the dossier, from {@code messages/msg_*.properties}: {@code {msg:verdict}}. */
@MessageBundle(locale = "en")
public interface StudyMessages {
    // spotless:off
    String familyName(Family constant);
    String criterionName(Criterion constant);
    String levelName(ScoreLevel constant);
    String equipmentName(Equipment constant);
    String optionTypeName(Option.Type constant);
    String fateName(TreatedCrossing.Fate constant);
    String worksName(UsualTreatments.Works constant);
    String useName(LineScope.Use constant);
    String planKindName(ComparedPlan.Kind constant);
    String statusName(StudyStatus constant);
    String checkStatusName(CrossingCheck.Status constant);
    String measuresName(CrossingCheck.Measures constant);
    String actionName(HistoryEntry.Action constant);

    
// Pieces of sentences
    String labelled(String subject, String detail);
    String andMore(String named, int more);
    String annex();
    String euros(String amount);
    String percent(String amount);
    String yes();
    String no();
    String notGiven();

    // The verdict
    String dossier();
    String studyRevision(String id, int revision);
    String notValidated();
    String validatedBy(String name, String day);
    String validatedFor(String body, int revision);
    String verdict();
    String complies();
    String doesNotComply();
    String riskAgainst(String risk, String limit);
    String shareOfAllowance(String percent);
    String reasons();
    String warnings();
    String beforeValidation();

    // The line
    String line();
    String length();
    String tracks();
    String trains();
    String speed();
    String forecastYear();
    String presentUse();
    String freight(String trains, String kmh);
    String tramTrain();
    String lineEquipment();
    String validatingBody();
    String whyNotCloseAll();
    String note();
    String forecastBasis();
    String observedBasis();

    // The plan
    String treatments();
    String crossing();
    String family();
    String treatment();
    String cost();
    String total();
    String accidents();
    String equipment();
    String improved();
    String asItIs();
    String diverts(String vehicles, String crossing);
    String comparison();
    String comparedPlan();
    String unacceptable();
    String compliant();
    String incomplete();

    // The risks
    String ratings();
    String offTable();
    String vehicles();
    String moment();
    String score();
    String baseOccurrence();
    String adjustment();
    String severity();
    String risk();
    String formulaKey();
    String matrix();
    String occurrence();
    String severityAxis();
    String matrixNote();
    String beyondMatrix(String crossings);
    String robustness();
    String traffic();
    String road();
    String rail();
    String both();
    String holdsUpTo();
    String firstCrossing();
    String givesWayAt(String crossing, String growth);
    String overHundredfold();

    // After opening
    String checks();
    String opened(String day);
    String checkWindow(String from, String by);
    String stillComplies();
    String unobserved(int count, int all);
    String noLongerComplies();
    String speedLimit(String kmh);
    String noSpeedLimit();
    String behaviourStudy();
    String forecastRisk();
    String observedRisk();
    String measures();
    String acceptableKmh(String kmh);
    String compliantKmh(String kmh);
    String forecastKmh(String kmh);

    // The record
    String history();
    String revision();
    String date();
    String step();
    String by();
    String detail();
    String latestRevisions(int count);
    String method();
    String guide();
    String guideNote();
    String methodVersion(int version);
    String digest();

    // The list of studies
    String studies();
    String studiesTitle();
    String study();
    String status();
    String crossings();
    String allowance();
    String lastChange();
    String notCompliant();
    String riskUnit();
    String noStudy();
    String aNewStudy();
    String startFrom();
    String start();
    String shortName();
    String unfinished();
    String toDo();
    String nothingToDo();
    String nextStep(StudyStatus constant);

    // The editor
    String newStudySteps();
    String startFromFile();
    String chooseTreatments();
    String budget();
    String optimise();
    String saveStudy();
    String keepDraft();
    String discard();
    String tableHelp();
    String find();
    String previous();
    String next();
    String crossingTable();
    String addCrossing();
    String paste();
    String pasteHint();
    String scoreLegend();
    String usualTreatments();
    String pricesHelp();
    String offer();
    String dropFile();
    String sheetHolds();
    String optionsAndCosts();
    String lineNumber();
    String fromKm();
    String toKm();
    String decimalMark();
    String workItOut();
    String point();
    String comma();
    String readFile();
    String templates();
    String downloadCrossings();
    String downloadOptions();

    // The study page
    String validation();
    String checksLink();
    String frenchDossier();
    String englishDossier();
    String returned();
    String seeChecks();
    String forLength(String km);
    String advice();
    String ratingsWorked();
    String outlook();
    String outlookHelp();
    String calculate();
    String files();
    String savedStudy();
    String diversions();
    
    String sinceValidation();
    String ready();
    String notSubmitted();
    String submit();
    String awaits();
    String draftAgain();
    String yourComment();
    String validate();
    String sendBack();
    String validateAgain();
    String openingDay();
    String recordOpening();
    String eachCheck();
    String recordObservation();
    String crossingObserved();
    String choose();
    String recordMeasure();
    String crossingTreated();
    String measureDay();
    String whatWasDone();
    String saveMeasure();
    String late();
    String measuresTaken();

    String notDiverted(String vehicles);
    String mustStayOpen();
    String failing();
    String actAtOnce();
    String behaviourStudies();
    String trainCount(String count);
    String correct();
    String correctMeasure(int number);
    String correctObservation(int number);
    String undo();
    String fromRevision();
    String toRevision();
    String compare();
    String restore();

    // The dossier
    String slowedTo(String kmh);
    String newFamily();
    String signatures();
    String theAuthor();
    String placeAndDate();
    String theValidator();
    String lineAndAssumptions();
    String publicSummary();
    String purpose(String km, String count);
    String costOfWorks();
    String beforeAndAfter(String before, String after, String limit);
    String raisedAllowance();
    String afterOpening();
    String today();
    String riskBefore();
    String riskAfter();
    String vehicleCount(String count);
    String unused();
    String withAgreement();
    String withoutAgreement();
    String onlyAccess();
    String redRisks();
    String roadName();
    String diagnosis();
    String justification();
    String perYear(String risk);
    String trafficMargin();
    String informationCampaign();
    String checksCommitment();
    String appraisal();
    String besideTheGuide();
    String valueOfFatality();
    String discountRate();
    String years();
    String riskAvoided();
    String presentBenefit();
    String yearlyCost();
    String netPresentValue();
    String benefitCostRatio();
    String uncertainty();
    String trafficSpread();
    String trials();
    String seed();
    String probabilityCompliant();
    String fragile();
    // spotless:on
}
