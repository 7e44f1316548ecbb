package org.trackrecord.eventstore.kafka;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.InvalidConfigurationException;
import org.apache.kafka.common.errors.InvalidRequestException;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.trackrecord.eventstore.log.Log;
import org.trackrecord.eventstore.log.StoreUnavailable;

/** Creates and describes topics. It needs no framework, since restoring a backup creates the same topics. */
public final class TopicAdmin {
    private static final int MEBIBYTE = 1024 * 1024;
    private static final List<Integer> SIZES = List.of(Log.MAX_EVENT_BYTES, 8 * MEBIBYTE, 4 * MEBIBYTE, 2 * MEBIBYTE);
    private static final int LOOKS_FOR_A_NEW_TOPIC = 50;

    private final Admin admin;
    private final short replication;

    public TopicAdmin(Admin admin, short replication) {
        this.admin = admin;
        this.replication = replication;
    }

    /** Creates the topic unless it exists, and says how it is set up. */
    public TopicSetup ensure(String topic, int partitions) {
        if (!exists(topic)) {
            create(topic, partitions);
        }
        // Each broker hears of a new topic in its own time.
        for (int look = 1; ; look++) {
            try {
                return describe(topic);
            } catch (StoreUnavailable e) {
                if (look == LOOKS_FOR_A_NEW_TOPIC || !(e.getCause() instanceof UnknownTopicOrPartitionException)) {
                    throw e;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
            }
        }
    }

    boolean exists(String topic) {
        return await(admin.listTopics().names()).contains(topic);
    }

    TopicSetup describe(String topic) {
        TopicDescription description = Objects.requireNonNull(
                await(admin.describeTopics(List.of(topic)).allTopicNames()).get(topic));
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
        Config config = Objects.requireNonNull(
                await(admin.describeConfigs(List.of(resource)).all()).get(resource));
        Map<String, String> settings = new HashMap<>();
        config.entries().stream()
                .filter(entry -> entry.value() != null)
                .forEach(entry -> settings.put(entry.name(), entry.value()));
        int replicas = description.partitions().stream()
                .mapToInt(partition -> partition.replicas().size())
                .min()
                .orElse(0);
        return new TopicSetup(
                description.topicId().toString(), description.partitions().size(), replicas, settings);
    }

    /** Managed services cap some settings and forbid others, and no request asks which. So it tries them in turn. */
    private void create(String topic, int partitions) {
        var choices = choices().iterator();
        while (true) {
            try {
                NewTopic wanted = new NewTopic(topic, partitions, replication).configs(choices.next());
                await(admin.createTopics(List.of(wanted)).all());
                return;
            } catch (StoreUnavailable e) {
                Throwable cause = e.getCause();
                if (cause instanceof TopicExistsException) {
                    return;
                }
                boolean aboutTheSettings = cause instanceof PolicyViolationException
                        || cause instanceof InvalidConfigurationException
                        || cause instanceof InvalidRequestException;
                if (!aboutTheSettings || !choices.hasNext()) {
                    throw e;
                }
            }
        }
    }

    /** The best first: safety counts for more than size. What a choice leaves out is the cluster's to decide. */
    private List<Map<String, String>> choices() {
        String inSync = Integer.toString(Math.min(2, replication));
        List<Map<String, String>> choices = new ArrayList<>();
        for (Map<String, String> safety : List.<Map<String, String>>of(
                Map.of(TopicSetup.MIN_IN_SYNC, inSync, TopicSetup.UNCLEAN_ELECTION, "false"),
                Map.of(TopicSetup.MIN_IN_SYNC, inSync),
                Map.of())) {
            Map<String, String> anySize = new HashMap<>(TopicSetup.KEEP_FOR_EVER);
            anySize.putAll(safety);
            for (int size : SIZES) {
                Map<String, String> sized = new HashMap<>(anySize);
                sized.put(TopicSetup.MAX_BYTES, Integer.toString(size));
                choices.add(sized);
            }
            choices.add(anySize);
        }
        return choices;
    }

    static <T> T await(KafkaFuture<T> future) {
        try {
            return future.get();
        } catch (ExecutionException e) {
            throw KafkaFailures.unavailable(Objects.requireNonNullElse(e.getCause(), e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StoreUnavailable("The service is stopping", e);
        }
    }
}
