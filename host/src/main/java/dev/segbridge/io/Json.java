package dev.segbridge.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds a JSON object. The output is ASCII, so that it is correct on any console. */
public final class Json {
  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

  /** Takes a string, number, boolean, null, {@code Json}, or a collection or map of them. */
  public Json put(String name, @Nullable Object value) {
    fields.put(name, value);
    return this;
  }

  /** A generator for output that is too large for memory. Closing it leaves {@code out} open. */
  public static JsonGenerator generator(Writer out) throws IOException {
    return JsonFactory.builder()
        .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
        .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
        .build()
        .createGenerator(out);
  }

  /** Writes the fields into an object that is already open. */
  public void writeFields(JsonGenerator out) throws IOException {
    writeFields(out, fields);
  }

  private static void writeFields(JsonGenerator out, Map<?, ?> map) throws IOException {
    for (Map.Entry<?, ?> field : map.entrySet()) {
      out.writeFieldName(String.valueOf(field.getKey()));
      write(out, field.getValue());
    }
  }

  /** Adds one item to an open list. */
  public static void append(JsonGenerator out, Json item) {
    try {
      write(out, item);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static void write(JsonGenerator out, @Nullable Object value) throws IOException {
    if (value instanceof Json json) {
      write(out, json.fields);
    } else if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      writeFields(out, map);
      out.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(out, item);
      }
      out.writeEndArray();
    } else {
      out.writeObject(value);
    }
  }

  @Override
  public String toString() {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = generator(text)) {
      write(out, this);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }
}
