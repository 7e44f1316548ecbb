package org.trackrecord.standalone.process;

import de.bwaldvogel.mongo.MongoVersion;
import de.bwaldvogel.mongo.backend.QueryResult;
import de.bwaldvogel.mongo.backend.memory.MemoryBackend;
import de.bwaldvogel.mongo.bson.BinData;
import de.bwaldvogel.mongo.bson.Document;
import de.bwaldvogel.mongo.exception.MongoServerError;
import de.bwaldvogel.mongo.wire.message.MongoQuery;
import io.netty.channel.Channel;
import io.netty.util.AttributeKey;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.security.sasl.SaslException;
import javax.security.sasl.SaslServer;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.security.scram.internals.ScramSaslServer;

/** The in-memory database, behind MongoDB's usual sign-in by SCRAM-SHA-256. The library has none of its own. */
final class GuardedMemoryBackend extends MemoryBackend {
    private static final AttributeKey<SaslServer> SIGN_IN = AttributeKey.valueOf("sign-in");
    private static final int UNAUTHORIZED = 13;
    private static final int AUTHENTICATION_FAILED = 18;

    /** The library gives its 5.0 the wire version of 4.2, which current drivers refuse. */
    private static final class Version50 implements MongoVersion {
        @Override
        public List<Integer> getVersionArray() {
            return List.of(5, 0, 0);
        }

        @Override
        public int getWireVersion() {
            return 13;
        }
    }

    private final StoreSecret secret;

    GuardedMemoryBackend(StoreSecret secret) {
        this.secret = secret;
        version(new Version50());
    }

    @Override
    public Document handleCommand(Channel channel, String database, String command, Document query) {
        return switch (command.toLowerCase(Locale.ROOT)) {
            case "ismaster", "hello" ->
                super.handleCommand(channel, database, "ismaster", query)
                        .append("isWritablePrimary", true)
                        .append("saslSupportedMechs", List.of(StoreSecret.MECHANISM.mechanismName()));
            case "saslstart" -> signIn(channel, query, true);
            case "saslcontinue" -> signIn(channel, query, false);
            default -> {
                requireSignedIn(channel);
                yield super.handleCommand(channel, database, command, query);
            }
        };
    }

    @Override
    public QueryResult handleQuery(MongoQuery query) {
        requireSignedIn(query.getChannel());
        return super.handleQuery(query);
    }

    private Document signIn(Channel channel, Document query, boolean start) {
        try {
            if (start) {
                channel.attr(SIGN_IN).set(new ScramSaslServer(StoreSecret.MECHANISM, Map.of(), secret));
            }
            SaslServer exchange = channel.attr(SIGN_IN).get();
            if (exchange == null || !(query.get("payload") instanceof BinData payload)) {
                throw new SaslException("It is no step of a sign-in");
            }
            byte[] answer = exchange.isComplete() ? new byte[0] : exchange.evaluateResponse(payload.getData());
            return new Document("conversationId", 1)
                    .append("done", exchange.isComplete())
                    .append("payload", new BinData(answer))
                    .append("ok", 1.0);
        } catch (SaslException | AuthenticationException | NoSuchAlgorithmException e) {
            channel.attr(SIGN_IN).set(null);
            throw new MongoServerError(AUTHENTICATION_FAILED, "AuthenticationFailed", "Authentication failed.", e);
        }
    }

    private static void requireSignedIn(Channel channel) {
        SaslServer exchange = channel.attr(SIGN_IN).get();
        if (exchange == null || !exchange.isComplete()) {
            throw new MongoServerError(
                    UNAUTHORIZED,
                    "Unauthorized",
                    "This needs authentication. Use the address in the data folder's running.json.");
        }
    }
}
