package org.trackrecord.standalone.command;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.trackrecord.gateway.Gateway;
import org.trackrecord.gateway.Replica;
import org.trackrecord.standalone.CommandFailure;
import org.trackrecord.standalone.folder.DataFolder;
import org.trackrecord.standalone.folder.ProgramFolder;
import org.trackrecord.standalone.logfiles.KafkaFolder;
import org.trackrecord.standalone.process.PortReservations;
import org.trackrecord.standalone.process.ProcessPlan;
import org.trackrecord.standalone.process.Supervisor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "up",
        description = "Starts everything and stays in the foreground. Ctrl-C or SIGTERM stops all of it.",
        footer = {
            "%nEvery process listens on 127.0.0.1 alone, behind the gateway on a free port from 20000 to 32000. Heaps grow as they fill, up to 4 GB for the database, 1 GB for assessment-service, 256 MB for the launcher and 512 MB for the others.",
            "%nA process that dies is started again, unless it has failed within 30 s of its start three times in a row. At a stop, the services and then the stores each get 5 s. If the launcher is killed, they all exit.",
            "%nThe data folder holds:",
            "  kafka/                   Every event: the only copy of the data",
            "  progress/, kafka-created How far each log reaches, which shows damage",
            "  signing-key.json         The key that signs tokens",
            "  running.json, kafka-client.properties",
            "                           The addresses, the stores' password, the process ids",
            "  installation-id          Keeps two installations' cookies apart",
            "  demo, last-backup        Notes of the sample and of the last backup",
            "  logs/                    At a start, one over 10 MB becomes NAME.old.log",
            "  lock, setup.lock         They end with their process. Never delete them"
        })
final class UpCommand implements Callable<Integer> {
    private static final int LAST_PORT = 65_535;
    private static final int MOST_REPLICAS = 8;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            description = "The port on localhost; 0 takes a free one. Default: ${DEFAULT-VALUE}")
    int port = 8080;

    @Mixin
    DataOption data = new DataOption();

    @Option(
            names = "--demo",
            description =
                    "Loads an unofficial sample of Europe's figures, once for each data folder, and shows a notice from then on. It refuses a folder that holds other reports.")
    boolean withDemo;

    @Option(
            names = "--kafka",
            paramLabel = "HOST:PORT,...",
            description = "Uses this Kafka cluster and starts no broker.")
    @Nullable
    String kafka;

    @Option(
            names = "--mongodb",
            paramLabel = "URI",
            defaultValue = "${env:TRACKRECORD_MONGODB}",
            description =
                    "Keeps the views in this MongoDB, not in memory. Give a URI with a password in the variable TRACKRECORD_MONGODB, which other users cannot see.")
    @Nullable
    String mongodb;

    @Option(
            names = "--oidc",
            paramLabel = "URL",
            description =
                    "Signs users in through this OpenID provider, not with the data folder's key. Put the client's secret in QUARKUS_OIDC_CREDENTIALS_SECRET. Then token, replay and --demo cannot be used.")
    @Nullable
    String oidc;

    @Option(
            names = "--replicas",
            paramLabel = "N",
            description = "The processes of each service, up to " + MOST_REPLICAS + ". Default: ${DEFAULT-VALUE}")
    int replicas = 1;

    @Override
    public Integer call() throws Exception {
        checkOptions();
        DataFolder folder = data.folder();

        ProgramFolder programs = ProgramFolder.locate();
        Closeable lock = folder.lock();
        try (lock;
                PortReservations ports = new PortReservations()) {
            checkFolder(folder);
            DemoLoader demo = new DemoLoader(programs, folder, withDemo);
            ProcessPlan plan = new ProcessPlan(
                    programs,
                    folder,
                    ports,
                    new ProcessPlan.Choices(kafka, mongodb, oidc, replicas, demo.notice(), port));
            try (Gateway gateway = new Gateway(plan.replicas())) {
                gateway.demoPending(demo.isPending());
                String url = "http://localhost:" + gateway.listen(Replica.HOST, port);
                StartupSequence startup = new StartupSequence(folder, url, gateway, demo, oidc == null);
                new Supervisor(folder, plan, url).run(startup::run);
            }
        }
        return 0;
    }

    private void checkFolder(DataFolder folder) throws IOException {
        Optional<String> full = folder.lackOfRoom();
        if (full.isPresent()) {
            throw new CommandFailure(full.get());
        }
        if (folder.hasUnfinishedRestore()) {
            throw new CommandFailure("A restore into " + folder.root()
                    + " did not finish. Run it again: trackrecord restore FILE " + folder.asOption());
        }
        if (kafka == null) {
            new KafkaFolder(folder).prepareForABroker();
        }
    }

    private void checkOptions() {
        if (port < 0 || port > LAST_PORT) {
            throw new CommandFailure("--port must be from 0 to " + LAST_PORT + ".");
        }
        if (replicas < 1 || replicas > MOST_REPLICAS) {
            throw new CommandFailure("--replicas must be from 1 to " + MOST_REPLICAS + ".");
        }
        if (kafka != null) {
            ClusterOptions.checkAddress(kafka);
        }
        if (oidc != null && (withDemo || !oidc.matches("https?://.+"))) {
            throw new CommandFailure("--oidc takes the provider's issuer URL, and does not go with --demo.");
        }
        if (mongodb != null && !mongodb.matches("mongodb(\\+srv)?://.+")) {
            throw new CommandFailure("--mongodb takes a URI that starts with mongodb:// or mongodb+srv://.");
        }
    }
}
