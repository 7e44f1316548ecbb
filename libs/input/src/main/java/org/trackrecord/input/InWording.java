package org.trackrecord.input;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** On the English text of an {@link Owner}: it is written in the {@link Wording} that the JSON writer has as an attribute. */
@Retention(RetentionPolicy.RUNTIME)
@JacksonAnnotationsInside
@JsonSerialize(using = InWording.Serializer.class)
public @interface InWording {

    /** What has such a text. */
    interface Owner {
        Message what();
    }

    /** Jackson calls it. */
    final class Serializer extends JsonSerializer<String> {
        @Override
        public void serialize(String english, JsonGenerator out, SerializerProvider writer) throws IOException {
            out.writeString(
                    writer.getAttribute(Wording.class) instanceof Wording wording
                                    && out.currentValue() instanceof Owner owner
                            ? wording.of(owner.what())
                            : english);
        }
    }
}
