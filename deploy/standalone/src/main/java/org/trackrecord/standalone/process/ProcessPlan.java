package org.trackrecord.standalone.process;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trackrecord.gateway.Replica;
import org.trackrecord.gateway.Service;
import org.trackrecord.standalone.folder.DataFolder;
import org.trackrecord.standalone.folder.ProgramFolder;
import org.trackrecord.standalone.signin.SigningKey;
import org.trackrecord.standalone.signin.TokenHolder;

/** The processes of one installation, and the settings by which they find each other. */
public final class ProcessPlan {
    /** At the limits on studies, accidents and sets together it holds 1.6 GB, and each correction adds about 2 KB. */
    private static final int MONGO_HEAP_MEGABYTES = 4096;
    /** A study takes eleven times its size in that heap. */
    private static final long STUDY_CONTENTS_BYTES = 32L << 20;

    private static final int SERVICE_HEAP_MEGABYTES = 512;
    /** Each of four reads of the past may hold every accident as it was. */
    private static final int ASSESSMENT_HEAP_MEGABYTES = 1024;

    private final List<JavaProgram> stores = new ArrayList<>();
    private final List<JavaProgram> services = new ArrayList<>();
    private final List<Replica> replicas = new ArrayList<>();
    private final Map<String, String> settings = new HashMap<>();
    private final StoreSecret secret = StoreSecret.random();
    private final ProgramFolder programs;
    private final String kafka;
    private final String mongodb;

    /**
     * What the user chose. Where no Kafka, MongoDB or OpenID provider is named, the installation stands alone.
     *
     * @param port the gateway's. Null for a copy that nobody opens, which must send no mail
     */
    public record Choices(
            @Nullable String kafka,
            @Nullable String mongodb,
            @Nullable String oidc,
            int replicas,
            @Nullable String notice,
            @Nullable Integer port) {}

    public ProcessPlan(ProgramFolder programs, DataFolder folder, PortReservations ports, Choices choices)
            throws IOException {
        this.programs = programs;
        Files.deleteIfExists(folder.kafkaClient());
        kafka = choices.kafka() != null ? choices.kafka() : ownBroker(folder, ports);
        mongodb = choices.mongodb() != null ? choices.mongodb() : ownMongoServer(ports);
        for (Service service : programs.services()) {
            for (int number = 1; number <= choices.replicas(); number++) {
                replicas.add(new Replica(service, number, ports.reserve()));
            }
        }
        settings.put("QUARKUS_HTTP_HOST", Replica.HOST);
        // Within the time that the supervisor gives it.
        settings.put("QUARKUS_SHUTDOWN_TIMEOUT", "2s");
        settings.put("KAFKA_BOOTSTRAP_SERVERS", kafka);
        settings.put("QUARKUS_MONGODB_CONNECTION_STRING", mongodb);
        if (choices.oidc() == null) {
            settings.put("QUARKUS_OIDC_PUBLIC_KEY", SigningKey.of(folder).publicKey());
            settings.put("QUARKUS_OIDC_TOKEN_ISSUER", TokenHolder.ISSUER);
            settings.put("TRACKRECORD_TICKET_SECRET", SigningKey.of(folder).ticketSecret());
        } else {
            settings.put("QUARKUS_OIDC_AUTH_SERVER_URL", choices.oidc());
            settings.put("QUARKUS_OIDC_APPLICATION_TYPE", "hybrid");
        }
        settings.put("TRACKRECORD_INSTALLATION", folder.installationId());
        settings.put(
                "TRACKRECORD_PARENT_PID", Long.toString(ProcessHandle.current().pid()));
        if (choices.port() == null) {
            settings.put("QUARKUS_MAILER_HOST", "none");
        } else {
            settings.put(
                    "TRACKRECORD_ADDRESS",
                    System.getenv().getOrDefault("TRACKRECORD_ADDRESS", "http://localhost:" + choices.port()));
        }
        if (choices.notice() != null) {
            settings.put("TRACKRECORD_NOTICE", choices.notice());
        }
        for (Replica replica : replicas) {
            services.add(service(replica));
        }
    }

    public String kafka() {
        return kafka;
    }

    public String mongodb() {
        return mongodb;
    }

    public List<Replica> replicas() {
        return List.copyOf(replicas);
    }

    public List<JavaProgram> stores() {
        return List.copyOf(stores);
    }

    public List<JavaProgram> services() {
        return List.copyOf(services);
    }

    private String ownBroker(DataFolder folder, PortReservations ports) throws IOException {
        int port = ports.reserve();
        stores.add(KafkaBroker.program(folder, secret, port, ports.reserve()));
        settings.put("TRACKRECORD_REPLICATION", "1");
        // Relative to the data folder, where the services run: Quarkus would expand a dollar in a full path.
        settings.put(
                "TRACKRECORD_PROGRESS_FOLDER",
                Files.createDirectories(folder.progress()).getFileName().toString());
        settings.put(
                "TRACKRECORD_LAST_BACKUP", folder.lastBackup().getFileName().toString());
        String address = Replica.HOST + ":" + port;
        List<String> lines = new ArrayList<>();
        secret.kafkaClient(address).forEach((name, value) -> {
            settings.put("KAFKA_" + name.toUpperCase(Locale.ROOT).replace('.', '_'), value);
            lines.add(name + "=" + value);
        });
        folder.write(folder.kafkaClient(), String.join("\n", lines));
        return address;
    }

    private String ownMongoServer(PortReservations ports) throws IOException {
        String port = Integer.toString(ports.reserve());
        stores.add(JavaProgram.server("mongodb", MONGO_HEAP_MEGABYTES, secret, InMemoryMongoServer.class, port));
        settings.put("TRACKRECORD_STUDY_CONTENTS_BYTES", Long.toString(STUDY_CONTENTS_BYTES));
        return secret.mongoUri(Replica.HOST + ":" + port);
    }

    public JavaProgram service(Replica replica) {
        Map<String, String> environment = new HashMap<>(settings);
        environment.put("QUARKUS_HTTP_PORT", Integer.toString(replica.port()));
        environment.put("TRACKRECORD_INSTANCE", Integer.toString(replica.number()));
        List<String> arguments = new ArrayList<>(
                replica.service() == Service.ASSESSMENT ? JavaProgram.OPTIMISE_HOT_CODE : JavaProgram.OPTIMISE_NOTHING);
        arguments.addAll(JavaProgram.ROOM_FOR_GARBAGE);
        String options =
                System.getenv().getOrDefault("TRACKRECORD_JAVA_OPTIONS", "").strip();
        if (!options.isEmpty()) {
            arguments.addAll(List.of(options.split("\\s+")));
        }
        arguments.addAll(List.of("-jar", programs.jar(replica.service()).toString()));
        return new JavaProgram(
                replica.name(),
                replica.service() == Service.ASSESSMENT ? ASSESSMENT_HEAP_MEGABYTES : SERVICE_HEAP_MEGABYTES,
                arguments,
                environment);
    }
}
