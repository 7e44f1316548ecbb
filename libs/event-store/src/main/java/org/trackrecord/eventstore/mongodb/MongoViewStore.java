package org.trackrecord.eventstore.mongodb;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.exists;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Filters.lt;

import com.mongodb.ErrorCategory;
import com.mongodb.MongoException;
import com.mongodb.MongoWriteException;
import com.mongodb.client.FindIterable;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.Indexes;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.ReplaceOneModel;
import com.mongodb.client.model.ReplaceOptions;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.bson.BSONException;
import org.bson.BsonDocument;
import org.bson.BsonInt64;
import org.bson.BsonString;
import org.bson.BsonValue;
import org.bson.Document;
import org.bson.RawBsonDocument;
import org.bson.codecs.configuration.CodecConfigurationException;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;
import org.trackrecord.eventstore.log.StoreUnavailable;
import org.trackrecord.eventstore.view.DocumentType;
import org.trackrecord.eventstore.view.Progress;
import org.trackrecord.eventstore.view.StoredRevision;
import org.trackrecord.eventstore.view.ViewHead;
import org.trackrecord.eventstore.view.ViewStore;

/** The views, in MongoDB. Each change of a head is conditional, since replicas share it. */
@Singleton
public final class MongoViewStore implements ViewStore {
    private static final String FINGERPRINT = "_fingerprint";
    private static final int SCAN_BATCH = 200;
    private static final long PATIENCE_SECONDS = 2;
    private static final ReplaceOptions UPSERT = new ReplaceOptions().upsert(true);

    @ApplicationScoped
    public static class Revisions implements PanacheMongoRepositoryBase<StoredRevision, String> {}

    private final Revisions revisions;

    MongoViewStore(Revisions revisions) {
        this.revisions = revisions;
    }

    @Override
    public List<Progress> progress(String view) {
        return ask(() -> collection(Progress.class).find(eq("view", view)).into(new ArrayList<>())).stream()
                .flatMap(found -> BsonDocuments.read(found, Progress.class).stream())
                .toList();
    }

    @Override
    public void raise(Progress progress) {
        raise(collection(Progress.class), progress);
    }

    @Override
    public void raiseAtOnce(Progress progress) {
        raise(impatient(Progress.class), progress);
    }

    private static void raise(MongoCollection<BsonDocument> collection, Progress progress) {
        upsertIf(
                collection,
                progress.view() + "/" + progress.partition(),
                lt("position", progress.position()),
                progress);
    }

    @Override
    public Optional<ViewHead> head(String view) {
        return find(collection(ViewHead.class), ViewHead.class, view);
    }

    @Override
    public boolean replaceHead(@Nullable ViewHead seen, ViewHead next) {
        if (seen != null) {
            Bson unchanged = and(eq("_id", seen.view()), eq("version", seen.version()));
            return ask(() -> collection(ViewHead.class).replaceOne(unchanged, BsonDocuments.write(next)))
                            .getMatchedCount()
                    == 1;
        }
        // A head that cannot be read counts as none.
        BsonDocument stored = ask(
                () -> collection(ViewHead.class).find(eq("_id", next.view())).first());
        if (stored != null && BsonDocuments.read(stored, ViewHead.class).isPresent()) {
            return false;
        }
        return upsertIf(
                collection(ViewHead.class),
                next.view(),
                stored == null ? exists("version", false) : eq("version", stored.get("version")),
                next);
    }

    @Override
    public void index(Class<?> type, List<String> indexes) {
        List<String> existing = ask(() -> collection(type)
                .listIndexes()
                .map(index -> String.join(" ", index.get("key", Document.class).keySet()))
                .into(new ArrayList<>()));
        indexes.stream()
                .filter(fields -> !existing.contains(fields))
                .forEach(fields -> ask(() -> collection(type).createIndex(Indexes.ascending(fields.split(" ")))));
    }

    @Override
    public Map<String, Long> fingerprints(Class<?> type) {
        Map<String, Long> fingerprints = new HashMap<>();
        forEach(
                collection(type).find().projection(Projections.include(FINGERPRINT)),
                (id, document) -> fingerprints.put(
                        id,
                        document.isInt64(FINGERPRINT)
                                ? document.getInt64(FINGERPRINT).getValue()
                                : 0));
        return fingerprints;
    }

    @Override
    public <D> void scan(Class<D> type, BiConsumer<String, Optional<D>> visitor) {
        forEach(
                collection(type).withDocumentClass(RawBsonDocument.class).find().batchSize(SCAN_BATCH),
                (id, document) -> visitor.accept(id, BsonDocuments.read(document, type)));
    }

    @Override
    public <D> Optional<D> find(Class<D> type, String id) {
        return find(impatient(type), type, id);
    }

    private static <D> Optional<D> find(MongoCollection<BsonDocument> collection, Class<D> type, String id) {
        return ask(() -> Optional.ofNullable(collection.find(eq("_id", id)).first()))
                .flatMap(found -> BsonDocuments.read(found, type));
    }

    @Override
    public void put(Class<?> type, List<Stored> documents) {
        List<ReplaceOneModel<BsonDocument>> writes = documents.stream()
                .map(stored -> new ReplaceOneModel<>(
                        eq("_id", stored.id()),
                        BsonDocuments.write(stored.document()).append(FINGERPRINT, new BsonInt64(stored.fingerprint())),
                        UPSERT))
                .toList();
        ask(() -> collection(type).bulkWrite(writes));
    }

    @Override
    public void remove(Class<?> type, Collection<String> ids) {
        List<BsonValue> values = ids.stream().map(MongoViewStore::idValue).toList();
        ask(() -> collection(type).deleteMany(in("_id", values)));
    }

    @Override
    public List<StoredRevision> revisions(List<String> ids) {
        try {
            return ask(() -> revisions
                    .mongoCollection()
                    .withTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                    .find(in("_id", ids))
                    .into(new ArrayList<>()));
        } catch (BSONException | CodecConfigurationException altered) {
            // The log then answers, and a replay writes them again.
            return List.of();
        }
    }

    @Override
    public void save(List<StoredRevision> some) {
        ask(() -> {
            revisions.persistOrUpdate(some);
            return true;
        });
    }

    /** Documents have the API's own words, which Panache's mapping would not give them. */
    private MongoCollection<BsonDocument> collection(Class<?> type) {
        return revisions.mongoDatabase().getCollection(DocumentType.collectionOf(type), BsonDocument.class);
    }

    /** One deadline covers finding a server, the operation and its retry. */
    private MongoCollection<BsonDocument> impatient(Class<?> type) {
        return collection(type).withTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    /** Our ids are text. Any other is given as JSON, so that a stranger's document can be named and removed too. */
    private static void forEach(FindIterable<? extends BsonDocument> found, BiConsumer<String, BsonDocument> visitor) {
        ask(() -> {
            found.forEach(document -> visitor.accept(
                    document.isString("_id")
                            ? document.getString("_id").getValue()
                            : new BsonDocument("_id", document.get("_id")).toJson(),
                    document));
            return true;
        });
    }

    private static BsonValue idValue(String id) {
        return id.startsWith("{\"_id\": ")
                ? Objects.requireNonNull(BsonDocument.parse(id).get("_id"))
                : new BsonString(id);
    }

    /** False if a document has this id and fails the condition. */
    private static boolean upsertIf(
            MongoCollection<BsonDocument> collection, String id, Bson condition, Object document) {
        return ask(() -> {
            try {
                collection.replaceOne(
                        and(eq("_id", id), condition),
                        BsonDocuments.write(document).append("_id", new BsonString(id)),
                        UPSERT);
                return true;
            } catch (MongoWriteException e) {
                if (e.getError().getCategory() != ErrorCategory.DUPLICATE_KEY) {
                    throw e;
                }
                return false;
            }
        });
    }

    static <T> T ask(Supplier<T> database) {
        try {
            return database.get();
        } catch (MongoException e) {
            throw new StoreUnavailable("The database is not available: " + e.getMessage(), e);
        }
    }
}
