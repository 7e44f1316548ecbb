package org.trackrecord.standalone.command;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import org.trackrecord.client.ApiClient;
import org.trackrecord.client.ApiFailure;
import org.trackrecord.gateway.Replica;
import org.trackrecord.gateway.Service;
import org.trackrecord.standalone.CommandFailure;
import org.trackrecord.standalone.backup.KafkaCluster;
import org.trackrecord.standalone.backup.KafkaToBackup;
import org.trackrecord.standalone.backup.Reclassifications;
import org.trackrecord.standalone.folder.DataFolder;
import org.trackrecord.standalone.folder.ProgramFolder;
import org.trackrecord.standalone.process.JavaProgram;
import org.trackrecord.standalone.process.PortReservations;
import org.trackrecord.standalone.process.ProcessPlan;
import org.trackrecord.standalone.signin.Role;
import org.trackrecord.standalone.signin.SigningKey;
import org.trackrecord.standalone.signin.TokenHolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** It runs the real publisher on a copy, so it shows exactly what an upgrade would send out. */
@Command(
        name = "preview",
        description =
                "Lists the results and cases that this version would change in the data of a backup. It publishes nothing.")
final class PreviewCommand implements Callable<Integer> {
    private static final Duration LONGEST_STANDSTILL = Duration.ofMinutes(5);
    private static final long POLL_MILLIS = 300;

    @Parameters(paramLabel = "FILE", description = "A backup of the installation that is to be upgraded.")
    Path file = Path.of("");

    private final List<Process> started = new CopyOnWriteArrayList<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        DataFolder copy = new DataFolder(Files.createTempDirectory("trackrecord-preview-"));
        Runtime.getRuntime().addShutdownHook(new Thread(() -> discard(copy)));
        try (PortReservations ports = new PortReservations()) {
            RestoreCommand.restore(file, copy);
            ProcessPlan plan = new ProcessPlan(
                    ProgramFolder.locate(), copy, ports, new ProcessPlan.Choices(null, null, null, 1, null, null));
            Replica assessment = plan.replicas().stream()
                    .filter(replica -> replica.service() == Service.ASSESSMENT)
                    .findFirst()
                    .orElseThrow();
            for (JavaProgram program : plan.stores()) {
                started.add(program.start(copy));
            }
            started.add(plan.service(assessment).start(copy));
            awaitPublished(ApiClient.at("http://" + assessment.host() + ":" + assessment.port())
                    .withToken(SigningKey.of(copy).token(TokenHolder.of(Role.OPERATOR))));

            Path after = copy.root().resolve("after.backup");
            try (OutputStream out = Files.newOutputStream(after)) {
                KafkaToBackup.save(
                        new KafkaCluster(KafkaCluster.read(copy.kafkaClient())),
                        false,
                        topic -> List.of(),
                        out,
                        event -> {});
            }
            Reclassifications.between(file, after).forEach(System.out::println);
        }
        return 0;
    }

    private void awaitPublished(ApiClient service) throws InterruptedException {
        String last = "";
        String trouble = "it did not start";
        for (Instant moved = Instant.now();
                Instant.now().isBefore(moved.plus(LONGEST_STANDSTILL))
                        && started.stream().allMatch(Process::isAlive); ) {
            Thread.sleep(POLL_MILLIS);
            try {
                JsonNode consumers = service.get("/api/status/assessment").ok().path("consumers");
                Map<String, Long> positions = new HashMap<>();
                consumers.forEach(consumer -> positions.put(
                        consumer.path("name").asText(),
                        consumer.path("position").asLong()));
                boolean following = consumers.findValues("trouble").stream().allMatch(JsonNode::isNull);
                if (following
                        && positions.containsKey("reports")
                        && Objects.equals(positions.get("publisher"), positions.get("reports"))) {
                    return;
                }
                String now = positions + " " + consumers.findValues("lag");
                moved = now.equals(last) ? moved : Instant.now();
                last = now;
                trouble = consumers.toString();
            } catch (ApiFailure starting) {
                trouble = String.valueOf(starting.getMessage());
            }
        }
        throw new CommandFailure("This version could not assess the backup: " + trouble);
    }

    private void discard(DataFolder copy) {
        ProcessHandle.current().children().toList().forEach(child -> {
            child.destroyForcibly();
            child.onExit().join();
        });
        try {
            copy.delete();
        } catch (IOException e) {
            System.err.println("trackrecord: The copy in " + copy.root() + " could not be deleted: " + e.getMessage());
        }
    }
}
