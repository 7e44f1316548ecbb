import assessment.api.ResultsApi;
import assessment.model.Category;
import crossing.api.CalculationsApi;
import crossing.model.Study;
import ingest.api.ReportsApi;
import ingest.model.Figures;
import java.io.File;

/**
 * Files a report, reads its result and optimises a study, through clients that openapi-generator made (see docs/api.md).
 * It takes the address and a study's file, and an authority's and an engineer's token from the environment.
 */
public class GeneratedClient {

    public static void main(String[] arguments) throws Exception {
        String authority = "Bearer " + System.getenv("AUTHORITY_TOKEN");
        String engineer = "Bearer " + System.getenv("ENGINEER_TOKEN");

        var ingestClient = new ingest.ApiClient().setRequestInterceptor(request -> request.header("Authorization", authority));
        ingestClient.updateBaseUri(arguments[0]);
        var reports = new ReportsApi(ingestClient);
        // A PUT replaces the whole report, so a correction starts from what is on record.
        var onRecord = reports.readReport("HU", 2016, null);
        Figures corrected = ingestClient.getObjectMapper().convertValue(onRecord.getFigures(), Figures.class)
                .employeesKilled(0)
                .employeesSeriouslyInjured(0);
        var receipt = reports.fileReport("HU", 2016, corrected, null, "\"" + onRecord.getRevision() + "\"", null, null);
        System.out.println("changed: " + receipt.getChanged());

        var assessmentClient =
                new assessment.ApiClient().setRequestInterceptor(request -> request.header("Authorization", authority));
        assessmentClient.updateBaseUri(arguments[0]);
        var result = new ResultsApi(assessmentClient)
                .readResult(2018, "HU", Category.EMPLOYEES, null, receipt.getPosition(), null);
        System.out.println(result.getClassification() + " at step " + result.getDecidedAtStep());

        var crossingClient = new crossing.ApiClient().setRequestInterceptor(request -> request.header("Authorization", engineer));
        crossingClient.updateBaseUri(arguments[0]);
        Study study = crossingClient.getObjectMapper().readValue(new File(arguments[1]), Study.class);
        var best = new CalculationsApi(crossingClient).optimiseStudy(study, null, null, null, null, null);
        System.out.println("optimal: " + best.getOptimal() + ", cost: " + best.getCost());
    }
}
