package org.trackrecord.standalone.command;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.trackrecord.gateway.Gateway;
import org.trackrecord.gateway.Replica;
import org.trackrecord.gateway.Service;
import org.trackrecord.standalone.CommandFailure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "gateway",
        description = "Runs the gateway alone, in front of services that run elsewhere.",
        footer = {
            "%nEach path goes to the ready replicas of its service in turn. With none running, the answer is 503. It is 504 if a replica shows no sign of life for 20 s, or has not begun to answer 3 minutes after it had the request. A read then goes to the next replica first. A write is never repeated, and may still have taken effect."
        })
final class GatewayCommand implements Callable<Integer> {
    private static final Duration DRAIN = Duration.ofSeconds(20);

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on. Default: ${DEFAULT-VALUE}")
    String host = Replica.HOST;

    @Option(names = "--port", paramLabel = "PORT", description = "Default: ${DEFAULT-VALUE}")
    int port = 8080;

    @Option(
            names = "--ingest",
            required = true,
            split = ",",
            paramLabel = "HOST:PORT",
            description = "Its replicas, or a balancer over them.")
    List<String> ingest = new ArrayList<>();

    @Option(names = "--assessment", required = true, split = ",", paramLabel = "HOST:PORT")
    List<String> assessment = new ArrayList<>();

    @Option(names = "--crossing", required = true, split = ",", paramLabel = "HOST:PORT")
    List<String> crossing = new ArrayList<>();

    @Override
    public Integer call() throws InterruptedException {
        List<Replica> replicas = new ArrayList<>();
        add(replicas, Service.INGEST, ingest);
        add(replicas, Service.ASSESSMENT, assessment);
        add(replicas, Service.CROSSING, crossing);
        try (Gateway gateway = new Gateway(replicas)) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> gateway.drain(DRAIN)));
            System.out.println("The gateway listens on " + host + ":" + gateway.listen(host, port));
            new CountDownLatch(1).await();
        }
        return 0;
    }

    private static void add(List<Replica> replicas, Service service, List<String> addresses) {
        for (int i = 0; i < addresses.size(); i++) {
            String address = addresses.get(i);
            if (!address.matches("[\\w.-]+:\\d{1,5}")) {
                throw new CommandFailure("--" + service.id() + " takes HOST:PORT, not '" + address + "'.");
            }
            int colon = address.indexOf(':');
            replicas.add(new Replica(
                    service, i + 1, address.substring(0, colon), Integer.parseInt(address.substring(colon + 1))));
        }
    }
}
