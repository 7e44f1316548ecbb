package org.trackrecord.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.trackrecord.input.Fault;
import org.trackrecord.input.JsonFiles;
import org.trackrecord.input.JsonInput;
import org.trackrecord.input.Refusal;
import org.trackrecord.input.SizeLimits;
import org.trackrecord.json.Json;

/** Reads request bodies within their limits. */
public final class Bodies {

    private static final ObjectReader STRICT = Json.MAPPER
            .reader()
            .with(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    public static byte[] bytes(InputStream body, int maxMegabytes) {
        try {
            byte[] bytes = body.readNBytes(maxMegabytes * SizeLimits.MEGABYTE + 1);
            if (bytes.length > maxMegabytes * SizeLimits.MEGABYTE) {
                throw tooLarge(maxMegabytes);
            }
            return bytes;
        } catch (IOException e) {
            throw cutShort();
        }
    }

    /** A JSON object of at most 1 MB. */
    public static JsonInput json(InputStream body) {
        return json(body, 1);
    }

    public static JsonInput json(InputStream body, int maxMegabytes) {
        JsonNode node;
        try {
            node = STRICT.readTree(bytes(body, maxMegabytes));
        } catch (JsonProcessingException e) {
            Fault fault = JsonFiles.fault(e);
            throw Refusal.malformed("The body is not valid JSON: " + fault.describe())
                    .with(List.of(fault));
        } catch (IOException e) {
            throw Refusal.malformed("The body is not valid JSON: it is not in UTF-8.");
        }
        if (node == null || !node.isObject()) {
            throw Refusal.malformed("The body must be a JSON object.");
        }
        return JsonInput.of(node);
    }

    public static Refusal cutShort() {
        return Refusal.malformed("The body did not arrive whole. Send it again.");
    }

    public static Refusal tooLarge(int maxMegabytes) {
        return Refusal.tooLarge("The body is over this route's limit of " + maxMegabytes + " MB.");
    }
}
