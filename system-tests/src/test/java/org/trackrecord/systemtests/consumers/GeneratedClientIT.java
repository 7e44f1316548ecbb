package org.trackrecord.systemtests.consumers;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.systemtests.harness.HungarysCorrection;
import org.trackrecord.systemtests.harness.Installation;
import org.trackrecord.systemtests.harness.SharedDemo;
import org.trackrecord.testsupport.Command;
import org.trackrecord.testsupport.Reads;

/** Clients that openapi-generator makes from the running demo's documents, compiled as they come. */
@ExtendWith(SharedDemo.class)
@Tag("slow")
class GeneratedClientIT {

    private static final Path GENERATOR = Path.of("target", "tools", "openapi-generator-cli.jar");

    @TempDir
    Path scratch;

    @Test
    void itFilesAReportReadsItsResultAndOptimisesAStudy(Installation demo) throws Exception {
        for (String service : List.of("ingest", "assessment", "crossing")) {
            generate(demo, service);
        }
        String classes = scratch.resolve("classes").toString();
        String classPath = classes + File.pathSeparator + System.getProperty("java.class.path");
        List<String> compile = new ArrayList<>(List.of("-nowarn", "-proc:none", "-d", classes, "-cp", classPath));
        try (Stream<Path> files = Files.walk(scratch)) {
            files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(compile::add);
        }
        compile.add(Reads.example("clients/GeneratedClient.java").toString());
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, compile.toArray(String[]::new)))
                .as("javac's status")
                .isZero();

        ProcessBuilder client = new ProcessBuilder(
                "java",
                "-cp",
                classPath,
                "GeneratedClient",
                demo.url(),
                Reads.example("study.json").toString());
        client.environment().put("AUTHORITY_TOKEN", demo.tokens().ofAuthority("HU"));
        client.environment().put("ENGINEER_TOKEN", demo.tokens().of(Role.ENGINEER));
        try (HungarysCorrection undoneAfterwards = new HungarysCorrection(demo)) {
            Command ran = Command.run(client);

            assertThat(ran.out().lines())
                    .as(ran.err())
                    .containsExactly("changed: true", "acceptable at step 1", "optimal: true, cost: 26930200");
        }
    }

    private void generate(Installation demo, String service) throws Exception {
        Command ran = Command.run(new ProcessBuilder(
                "java",
                "-XX:TieredStopAtLevel=1",
                "-jar",
                GENERATOR.toString(),
                "generate",
                "--input-spec",
                demo.url() + "/openapi/" + service,
                "--generator-name",
                "java",
                "--library",
                "native",
                "--output",
                scratch.resolve(service).toString(),
                "--global-property",
                "apis,models,supportingFiles,apiTests=false,modelTests=false,apiDocs=false,modelDocs=false",
                "--additional-properties",
                "invokerPackage=%1$s,apiPackage=%1$s.api,modelPackage=%1$s.model,useJakartaEe=true,openApiNullable=false"
                        .formatted(service)));
        assertThat(ran.status()).as("%s%n%s", ran.out(), ran.err()).isZero();
    }
}
