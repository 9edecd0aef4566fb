package dev.kleene.app.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.kleene.KleeneException;
import dev.kleene.app.request.Advice;
import dev.kleene.app.request.Request;
import dev.kleene.app.request.Response;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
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
  public static Response error(KleeneException refusal, Advice advice) {
    return report(describe(refusal, advice), refusal, advice);
  }

  /** Returns the response that reports the refusal of a line of a batch. */
  static Response error(KleeneException refusal, Advice advice, long line) {
    return report(describe(refusal, advice).with("line", line), refusal, advice);
  }

  private static Response report(Response error, KleeneException refusal, Advice advice) {
    return new Response()
        .with("error", error)
        .with(Response.FIXES, advice.entries(refusal.fixes()));
  }

  private static Response describe(KleeneException refusal, Advice advice) {
    return new Response()
        .with("kind", Request.keyword(refusal.kind()))
        .with("message", advice.message(refusal))
        .with("position", refusal.position().isPresent() ? refusal.position().getAsInt() : null);
  }

  /** Writes the line and flushes it; the id is JSON already. */
  public static void write(@Nullable String id, Response response, Writer out) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(withoutLineEnds(out))) {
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

  /** JSON allows three line ends inside a string, and many readers of lines split at them. */
  private static Writer withoutLineEnds(Writer out) {
    return new FilterWriter(out) {
      @Override
      public void write(char[] text, int offset, int length) throws IOException {
        int done = offset;
        for (int at = offset; at < offset + length; at++) {
          if (text[at] == 0x85 || text[at] == 0x2028 || text[at] == 0x2029) {
            this.out.write(text, done, at - done);
            this.out.write(String.format("\\u%04X", (int) text[at]));
            done = at + 1;
          }
        }
        this.out.write(text, done, offset + length - done);
      }

      @Override
      public void write(String text, int offset, int length) throws IOException {
        write(text.substring(offset, offset + length).toCharArray(), 0, length);
      }
    };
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
