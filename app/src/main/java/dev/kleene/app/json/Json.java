package dev.kleene.app.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.kleene.KleeneException;
import dev.kleene.app.request.Response;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes responses as single lines of JSON. */
public final class Json {
  /** Sizes are bounded where a line is read and where a number is parsed, with better messages. */
  static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNumberLength(Integer.MAX_VALUE)
                  .build())
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  private Json() {}

  /** Returns the response that reports a refusal. */
  public static Response error(KleeneException refusal) {
    Response error =
        new Response()
            .with("kind", refusal.kind().name().toLowerCase(Locale.ROOT))
            .with("message", refusal.getMessage())
            .with(
                "position", refusal.position().isPresent() ? refusal.position().getAsInt() : null);
    return new Response().with("error", error);
  }

  /** Writes the line and flushes it; the id is JSON already. */
  public static void write(@Nullable String id, Response response, Writer out) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      json.writeStartObject();
      if (id != null) {
        json.writeFieldName("id");
        json.writeRawValue(id);
      }
      writeMembers(response.fields(), json);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void writeMembers(Map<?, ?> members, JsonGenerator json) throws IOException {
    for (Map.Entry<?, ?> member : members.entrySet()) {
      json.writeFieldName((String) member.getKey());
      writeValue(member.getValue(), json);
    }
  }

  /** Responses nest as deep as the code that builds them, never as deep as the input. */
  private static void writeValue(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> members) {
      json.writeStartObject();
      writeMembers(members, json);
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        writeValue(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof Boolean truth) {
      json.writeBoolean(truth);
    } else {
      json.writeString((String) value);
    }
  }
}
