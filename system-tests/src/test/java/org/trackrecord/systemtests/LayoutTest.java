package org.trackrecord.systemtests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trackrecord.testsupport.Reads;

/** What each module must know nothing of, as docs/architecture.md lists it. */
class LayoutTest {
    private static final Map<String, List<String>> SUBJECTS = Map.ofEntries(
            Map.entry(
                    "HTTP",
                    List.of(
                            "jakarta.ws.rs..",
                            "io.vertx..",
                            "org.jboss.resteasy..",
                            "java.net.http..",
                            "org.trackrecord.web..")),
            Map.entry("railways", List.of("org.trackrecord.reports..")),
            Map.entry("Quarkus", List.of("io.quarkus..", "jakarta..", "org.eclipse.microprofile..")),
            Map.entry("Kafka", List.of("..kafka..", "..reactive.messaging..")),
            Map.entry("MongoDB", List.of("..mongodb..", "org.bson..")),
            // A service declares its Panache documents, and leaves reading and writing them to the event store.
            Map.entry(
                    "driver",
                    List.of("com.mongodb..", "org.bson..", "..eventstore.mongodb", "io.quarkus.mongodb.panache")),
            Map.entry("logs", List.of("org.trackrecord.eventstore..")),
            Map.entry("ingest", List.of("org.trackrecord.ingest..")),
            Map.entry("assessment", List.of("org.trackrecord.assessment..")),
            Map.entry("crossing", List.of("org.trackrecord.crossing..")),
            Map.entry("launcher", List.of("org.trackrecord.standalone..")));

    @ParameterizedTest
    @CsvSource({
        "libs/input, HTTP railways Quarkus logs",
        "libs/event-store, HTTP railways",
        "libs/reports, HTTP Quarkus Kafka MongoDB",
        "libs/tabular, HTTP railways Quarkus logs",
        "libs/web, Kafka MongoDB railways logs",
        "libs/operations, Kafka MongoDB railways",
        "ingest-service, assessment crossing Kafka driver",
        "assessment-service, ingest crossing Kafka driver",
        "crossing-service, ingest assessment Kafka driver",
        "deploy/standalone, ingest assessment crossing",
        "deploy/gateway, launcher ingest assessment crossing"
    })
    void aModuleKnowsNothingOf(String module, String subjects) {
        String[] packages = Stream.of(subjects.split(" "))
                .flatMap(subject -> SUBJECTS.get(subject).stream())
                .toArray(String[]::new);

        noClasses().should().dependOnClassesThat().resideInAnyPackage(packages).check(classesOf(module));
    }

    @Test
    void theEventStoreReachesKafkaAndMongoDbOnlyThroughItsPorts() {
        noClasses()
                .that()
                .resideInAnyPackage("..log", "..view")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAnyPackage(
                        "..kafka..", "com.mongodb..", "..eventstore.mongodb", "..panache"))
                .check(classesOf("libs/event-store"));
    }

    private static JavaClasses classesOf(String module) {
        return new ClassFileImporter().importPath(Reads.HOME.resolve(module).resolve("target/classes"));
    }
}
