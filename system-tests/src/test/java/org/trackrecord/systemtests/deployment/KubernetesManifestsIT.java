package org.trackrecord.systemtests.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPairGenerator;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trackrecord.standalone.process.PortReservations;
import org.trackrecord.testsupport.Command;
import org.trackrecord.testsupport.Reads;
import org.trackrecord.testsupport.Tools;
import org.trackrecord.testsupport.Waits;

/** The manifests as a real API server takes them in a dry run, in a namespace that demands restricted pods. No pod runs. */
@Tag("slow")
class KubernetesManifestsIT {
    private static final List<Process> SERVERS = new ArrayList<>();

    @TempDir
    static Path folder;

    private static List<JsonNode> objects;

    @BeforeAll
    static void applyThem() throws Exception {
        try (PortReservations ports = new PortReservations()) {
            Tools.require("kubectl");
            startAnApiServer(ports);
            await().atMost(Waits.LIMIT)
                    .pollInterval(Duration.ofSeconds(1))
                    .until(() -> kubectl("create", "namespace", "trackrecord").status() == 0);
            assertThat(kubectl("label", "namespace", "trackrecord", "pod-security.kubernetes.io/warn=restricted")
                            .status())
                    .isZero();
            Command applied = kubectl(
                    "apply",
                    "--kustomize",
                    Reads.HOME.resolve("deploy/kubernetes").toString(),
                    "--namespace=trackrecord",
                    "--dry-run=server",
                    "--validate=strict",
                    "--warnings-as-errors",
                    "--output=json");
            assertThat(applied.status()).as(applied.err()).isZero();
            objects = Reads.list(new ObjectMapper().readTree(applied.out()).get("items"));
        } finally {
            SERVERS.forEach(server -> server.destroyForcibly().onExit().join());
        }
    }

    @Test
    void everyPodOutlivesItsPlaceInTheServiceAndThenFinishesItsRequests() {
        assertThat(ofKind("StatefulSet", "Deployment")).hasSize(4).allSatisfy(workload -> {
            JsonNode pod = workload.at("/spec/template/spec");
            int sleep = pod.at("/containers/0/lifecycle/preStop/exec/command/1").asInt();
            assertThat(sleep).isPositive();
            assertThat(pod.get("terminationGracePeriodSeconds").asInt()).isGreaterThan(sleep + 20);
        });
    }

    @Test
    void everyServicesPodHasTheJobThatTheAlertRulesSelect() {
        assertThat(ofKind("StatefulSet"))
                .map(workload ->
                        workload.at("/spec/template/metadata/labels/job").asText())
                .containsExactly("trackrecord", "trackrecord", "trackrecord");
    }

    @Test
    void theIngressHasAClassAndTakesTheLargestUpload() {
        JsonNode ingress = ofKind("Ingress").get(0);

        assertThat(ingress.at("/spec/ingressClassName").asText()).isEqualTo("nginx");
        assertThat(ingress.at("/metadata/annotations/nginx.ingress.kubernetes.io~1proxy-body-size")
                        .asText())
                .isEqualTo("51m");
    }

    private static List<JsonNode> ofKind(String... kinds) {
        return objects.stream()
                .filter(object -> List.of(kinds).contains(object.get("kind").asText()))
                .toList();
    }

    private static void startAnApiServer(PortReservations ports) throws Exception {
        String etcd = "http://127.0.0.1:" + ports.reserve();
        String peer = "http://127.0.0.1:" + ports.reserve();
        int port = ports.reserve();
        String token = UUID.randomUUID().toString();
        Files.writeString(folder.resolve("tokens.csv"), token + ",tester,1,system:masters\n");
        byte[] key = KeyPairGenerator.getInstance("RSA")
                .generateKeyPair()
                .getPrivate()
                .getEncoded();
        Files.writeString(
                folder.resolve("accounts.key"),
                "-----BEGIN %1$s-----\n%2$s\n-----END %1$s-----\n"
                        .formatted("PRIVATE KEY", Base64.getMimeEncoder().encodeToString(key)));
        Files.writeString(folder.resolve("kubeconfig"), """
                current-context: test
                contexts: [{name: test, context: {cluster: test, user: test}}]
                clusters: [{name: test, cluster: {server: "https://127.0.0.1:%d", certificate-authority: certs/apiserver.crt}}]
                users: [{name: test, user: {token: "%s"}}]
                """.formatted(port, token));
        start(
                "etcd",
                "--data-dir=etcd --listen-client-urls=%1$s --advertise-client-urls=%1$s --listen-peer-urls=%2$s --initial-advertise-peer-urls=%2$s --initial-cluster=default=%2$s"
                        .formatted(etcd, peer));
        start("kube-apiserver", """
                --etcd-servers=%s --bind-address=127.0.0.1 --advertise-address=127.0.0.1 --secure-port=%d --cert-dir=certs
                --endpoint-reconciler-type=none --service-cluster-ip-range=10.0.0.0/24 --token-auth-file=tokens.csv
                --authorization-mode=RBAC --service-account-issuer=https://127.0.0.1 --service-account-key-file=accounts.key
                --service-account-signing-key-file=accounts.key""".formatted(etcd, port));
    }

    private static void start(String program, String options) throws IOException {
        ProcessBuilder server = new ProcessBuilder(Tools.require(program).toString());
        server.command().addAll(List.of(options.split("\\s+")));
        SERVERS.add(server.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(Path.of("target", program + ".log").toFile())
                .start());
    }

    /** Always with the test's own kubeconfig, so that it can reach no other cluster. */
    private static Command kubectl(String... arguments) throws IOException, InterruptedException {
        ProcessBuilder kubectl =
                new ProcessBuilder(Tools.require("kubectl").toString(), "--kubeconfig=kubeconfig", "--cache-dir=cache");
        kubectl.command().addAll(List.of(arguments));
        return Command.run(kubectl.directory(folder.toFile()));
    }
}
