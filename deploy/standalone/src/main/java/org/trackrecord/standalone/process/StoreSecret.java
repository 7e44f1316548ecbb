package org.trackrecord.standalone.process;

import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import javax.security.auth.callback.Callback;
import javax.security.auth.callback.NameCallback;
import javax.security.auth.login.AppConfigurationEntry;
import org.apache.kafka.common.security.auth.AuthenticateCallbackHandler;
import org.apache.kafka.common.security.scram.ScramCredential;
import org.apache.kafka.common.security.scram.ScramCredentialCallback;
import org.apache.kafka.common.security.scram.ScramLoginModule;
import org.apache.kafka.common.security.scram.internals.ScramFormatter;
import org.apache.kafka.common.security.scram.internals.ScramMechanism;

/**
 * The password of an installation's broker and database, new at each start. Both ask for it by SCRAM, so it is never
 * sent, not even to a process that has taken a store's port. Processes get it by the environment, which other users cannot read.
 */
public final class StoreSecret implements AuthenticateCallbackHandler {
    public static final String VARIABLE = "TRACKRECORD_STORE_SECRET";

    static final ScramMechanism MECHANISM = ScramMechanism.SCRAM_SHA_256;

    private static final String USER = "trackrecord";
    private static final int ITERATIONS = 4096;

    private final String password;
    private final ScramCredential credential;

    /** This process's own. Kafka makes its handler of sign-ins in this way. */
    public StoreSecret() {
        this(Objects.requireNonNull(System.getenv(VARIABLE), VARIABLE));
    }

    private StoreSecret(String password) {
        this.password = password;
        try {
            credential = new ScramFormatter(MECHANISM).generateCredential(password, ITERATIONS);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JVM has SHA-256", e);
        }
    }

    static StoreSecret random() {
        byte[] bytes = new byte[24];
        new SecureRandom().nextBytes(bytes);
        return new StoreSecret(HexFormat.of().formatHex(bytes));
    }

    Map<String, String> environment() {
        return Map.of(VARIABLE, password);
    }

    Map<String, String> kafkaClient(String address) {
        return new TreeMap<>(Map.of(
                "bootstrap.servers",
                address,
                "security.protocol",
                "SASL_PLAINTEXT",
                "sasl.mechanism",
                MECHANISM.mechanismName(),
                "sasl.jaas.config",
                kafkaLogin()));
    }

    String kafkaLogin() {
        return "%s required username=\"%s\" password=\"%s\";"
                .formatted(ScramLoginModule.class.getName(), USER, password);
    }

    String mongoUri(String address) {
        return "mongodb://" + USER + ":" + password + "@" + address;
    }

    /** Gives a SCRAM server what it checks our one user against. */
    @Override
    public void handle(Callback[] callbacks) {
        boolean ours = false;
        for (Callback callback : callbacks) {
            if (callback instanceof NameCallback name) {
                ours = USER.equals(name.getDefaultName());
            } else if (ours && callback instanceof ScramCredentialCallback wanted) {
                wanted.scramCredential(credential);
            }
        }
    }

    @Override
    public void configure(Map<String, ?> settings, String mechanism, List<AppConfigurationEntry> logins) {}

    @Override
    public void close() {}
}
