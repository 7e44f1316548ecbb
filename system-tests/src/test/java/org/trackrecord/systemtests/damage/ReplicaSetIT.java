package org.trackrecord.systemtests.damage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bson.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.ApiClient;
import org.trackrecord.gateway.Service;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.RealMongoServer;
import org.trackrecord.systemtests.harness.ReplayCalls;
import org.trackrecord.systemtests.harness.ServiceDatabase;
import org.trackrecord.testsupport.Tools;
import org.trackrecord.testsupport.Waits;

/** The views on a MongoDB replica set of three members. */
@Tag("slow")
class ReplicaSetIT {
    private static final int MOST_WRITES = 600;

    @Test
    void writesGoOnWhileThePrimaryIsFrozenAndTheDocumentsCatchUp() throws Exception {
        String mongod = Tools.require("mongod").toString();
        try (RealMongoServer one = new RealMongoServer(mongod, "--replSet", "views");
                RealMongoServer two = new RealMongoServer(mongod, "--replSet", "views");
                RealMongoServer three = new RealMongoServer(mongod, "--replSet", "views");
                Installation installation = Installation.standalone()) {
            List<RealMongoServer> members = List.of(one, two, three);
            installation.with("TRACKRECORD_MONGODB", initiate(members));
            ApiClient agency = installation.launch().awaitHealthy().as(Role.AGENCY);
            write(agency, 1);
            RealMongoServer primary = await().atMost(Waits.LIMIT)
                    .until(() -> primaryOf(members), Optional::isPresent)
                    .orElseThrow();
            List<RealMongoServer> others =
                    members.stream().filter(member -> member != primary).toList();

            int writes = 1;
            try (AutoCloseable frozen = primary.pause()) {
                do {
                    write(agency, ++writes);
                    Thread.sleep(200);
                } while (primaryOf(others).isEmpty() && writes < MOST_WRITES);
                assertThat(primaryOf(others)).as("a new primary").isPresent();
                write(agency, ++writes);
            }

            Document last = new Document("_id", "reports/LI/1990/csi").append("revision", writes);
            await().atMost(Waits.LIMIT)
                    .ignoreExceptions()
                    .until(() -> ServiceDatabase.of(
                                    installation,
                                    Service.INGEST,
                                    database ->
                                            database.getCollection("reports").countDocuments(last))
                            == 1);
            ReplayCalls.assertViewsEqualAFreshRebuild(installation.awaitHealthy());
        }
    }

    private static void write(ApiClient agency, int number) {
        assertThat(agency.put("/api/reports/LI/1990", "{\"trackKm\": " + number + "}")
                        .ok()
                        .get("revision")
                        .asInt())
                .isEqualTo(number);
    }

    /** Gives the set's address. */
    private static String initiate(List<RealMongoServer> members) {
        List<Document> listed = members.stream()
                .map(member -> new Document("_id", members.indexOf(member)).append("host", member.address()))
                .toList();
        command(
                members.get(0),
                new Document("replSetInitiate", new Document("_id", "views").append("members", listed)));
        return members.stream()
                .map(RealMongoServer::address)
                .collect(Collectors.joining(",", "mongodb://", "/?replicaSet=views"));
    }

    private static Optional<RealMongoServer> primaryOf(List<RealMongoServer> members) {
        return members.stream()
                .filter(member -> command(member, new Document("hello", 1)).getBoolean("isWritablePrimary"))
                .findFirst();
    }

    private static Document command(RealMongoServer member, Document command) {
        try (MongoClient client = MongoClients.create("mongodb://" + member.address() + "/?directConnection=true")) {
            return client.getDatabase("admin").runCommand(command);
        }
    }
}
