import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.serialization.StringDeserializer;

/**
 * Prints the classification events that its group has not yet had. Arguments: a file of Kafka's client settings, the
 * group, and at least how many.
 */
public final class KafkaClient {
    public static void main(String[] arguments) throws IOException {
        Properties settings = new Properties();
        try (InputStream file = Files.newInputStream(Path.of(arguments[0]))) {
            settings.load(file);
        }
        settings.putAll(Map.of(
                "group.id", arguments[1],
                "isolation.level", "read_committed",
                "auto.offset.reset", "earliest",
                "enable.auto.commit", false));
        try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            consumer.subscribe(List.of("trackrecord.assessments"));
            for (long wanted = Long.parseLong(arguments[2]); wanted > 0; ) {
                for (ConsumerRecord<String, String> event : consumer.poll(Duration.ofSeconds(1))) {
                    System.out.println(event.value());
                    wanted--;
                }
                consumer.commitSync(); // After handling: a crash repeats events, which their ids show, and loses none.
            }
        }
    }
}
