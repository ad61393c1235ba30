package org.talik.model.store;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import org.talik.model.catalogue.Formats;
import org.talik.model.catalogue.Studies;

/** How the records of a project become JSON. */
final class ProjectJson {
  static final ObjectMapper MANIFEST = recordsOnly();

  /**
   * Writes float arrays, which hold the bulk of stored data, as Base64 of their big-endian bytes.
   */
  static final ObjectMapper DATA =
      recordsOnly()
          .registerModule(
              new SimpleModule()
                  .addSerializer(float[].class, new FloatsOut())
                  .addDeserializer(float[].class, new FloatsIn()));

  private ProjectJson() {}

  private static ObjectMapper recordsOnly() {
    JsonFactory factory =
        JsonFactory.builder()
            .streamReadConstraints(
                StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
            .build();
    ObjectMapper mapper =
        new ObjectMapper(factory)
            .setVisibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE);
    Formats.recipes().forEach(mapper::registerSubtypes);
    Studies.types().forEach(mapper::registerSubtypes);
    return mapper;
  }

  private static final class FloatsOut extends JsonSerializer<float[]> {
    @Override
    public void serialize(float[] values, JsonGenerator out, SerializerProvider provider)
        throws IOException {
      byte[] bytes = new byte[values.length * Float.BYTES];
      ByteBuffer.wrap(bytes).asFloatBuffer().put(values);
      out.writeBinary(bytes);
    }
  }

  private static final class FloatsIn extends JsonDeserializer<float[]> {
    @Override
    public float[] deserialize(JsonParser in, DeserializationContext context) throws IOException {
      FloatBuffer buffer = ByteBuffer.wrap(in.getBinaryValue()).asFloatBuffer();
      float[] values = new float[buffer.remaining()];
      buffer.get(values);
      return values;
    }
  }
}
