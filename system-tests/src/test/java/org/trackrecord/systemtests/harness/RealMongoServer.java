package org.trackrecord.systemtests.harness;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trackrecord.standalone.process.PortReservations;
import org.trackrecord.testsupport.Waits;

/** A mongod of one installation's own, in place of the launcher's in-memory server. */
public final class RealMongoServer implements KafkaAndMongo, KafkaAndMongo.Container {
    private final String program;
    private final List<String> options;
    private final PortReservations ports = new PortReservations();
    private final int port;
    private final Path data;
    private Process process;

    public RealMongoServer(String program, String... options) {
        this.options = List.of(options);
        this.program = program;
        try {
            port = ports.reserve();
            data = Files.createTempDirectory(Path.of("target"), "mongod-");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> process.destroyForcibly()));
    }

    @Override
    public List<String> flags() {
        return List.of("--mongodb", "mongodb://" + address());
    }

    public String address() {
        return "127.0.0.1:" + port;
    }

    @Override
    public Optional<Container> container(String name) {
        return name.equals("mongodb") ? Optional.of(this) : Optional.empty();
    }

    @Override
    public void crash() {
        process.destroyForcibly().onExit().join();
        start();
    }

    @Override
    public AutoCloseable pause() {
        signal("STOP");
        return () -> signal("CONT");
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
        ports.close();
    }

    private void start() {
        try {
            List<String> command = new ArrayList<>(List.of(program, "--bind_ip", "127.0.0.1", "--port", "" + port));
            command.addAll(List.of("--dbpath", data.toString(), "--nounixsocket", "--wiredTigerCacheSizeGB", "0.25"));
            command.addAll(options);
            process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(data.resolve("mongod.log").toFile())
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        await().atMost(Waits.LIMIT)
                .until(() -> Files.readString(data.resolve("mongod.log")).contains("Waiting for connections"));
    }

    private void signal(String name) {
        try {
            new ProcessBuilder("kill", "-" + name, "" + process.pid())
                    .start()
                    .onExit()
                    .join();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
