package dev.kleene.app.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.kleene.KleeneException;
import dev.kleene.app.question.Question;
import dev.kleene.app.request.Advice;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Problems;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One JSON object read as a request. It keeps the id even if the rest turns out to be wrong. */
public final class JsonRequest {
  /** Stands for a value that no field takes: an object, or an array with more than texts. */
  private static final Object UNUSABLE = new Object();

  private final Map<String, @Nullable Object> members = new LinkedHashMap<>();
  private @Nullable String id;

  /** Returns the id as JSON, if one has been read. */
  public @Nullable String id() {
    return id;
  }

  public void read(String json) {
    try (JsonParser parser = Json.FACTORY.createParser(json)) {
      if (parser.nextToken() == JsonToken.START_ARRAY) {
        throw malformed(
            "this is a JSON array; give one request a line, with no brackets around them and no commas between, as jq -c '.[]' writes them",
            json,
            0);
      } else if (parser.currentToken() != JsonToken.START_OBJECT) {
        throw malformed("a request is one JSON object on one line", json, 0);
      }
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String name = parser.currentName().strip().toLowerCase(Locale.ROOT);
        parser.nextToken();
        if (members.containsKey(name) || (name.equals("id") && id != null)) {
          throw Problems.argument("the field '" + name + "' is given twice");
        } else if (name.equals("id")) {
          id = copy(parser);
        } else {
          members.put(name, value(parser));
        }
      }
      if (parser.nextToken() != null) {
        long place = parser.currentTokenLocation().getCharOffset();
        throw malformed("there is more after the object; give one request a line", json, place);
      }
    } catch (JsonProcessingException e) {
      boolean curly = json.indexOf('“') >= 0 || json.indexOf('”') >= 0;
      throw malformed(
          "not JSON: "
              + reason(e, json)
              + (curly ? "; the line has curly quotes, and JSON needs straight ones" : "")
              + (json.indexOf('\u00A0') >= 0 ? "; the line has a no-break space" : ""),
          json,
          e.getLocation() == null ? 0 : e.getLocation().getCharOffset());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Says what is wrong from the place at which Jackson stopped. Its own messages name its settings,
   * which a user of kleene cannot change.
   */
  private static String reason(JsonProcessingException fault, String json) {
    if (fault instanceof StreamConstraintsException) {
      return "it nests too deeply, or has too long a name";
    }
    long offset = fault.getLocation() == null ? 0 : fault.getLocation().getCharOffset();
    int at = (int) Math.max(0, Math.min(offset, json.length()));
    int depth = 0;
    boolean inString = false;
    boolean escaped = false;
    for (int i = 0; i < at; i++) {
      char symbol = json.charAt(i);
      inString ^= symbol == '"' && !escaped;
      escaped = inString && !escaped && symbol == '\\';
      depth += inString ? 0 : symbol == '{' ? 1 : symbol == '}' ? -1 : 0;
    }
    if (at == json.length() && (inString || depth > 0)) {
      return "the line ends inside the object; give one whole request a line";
    }
    char symbol = at < json.length() ? json.charAt(at) : ' ';
    if (inString) {
      return symbol < ' ' && !escaped
          ? "a control character in a string is written as an escape, such as \\t"
          : "a backslash in a string is written twice, as in \"\\\\d\"";
    }
    return switch (symbol) {
      case '/', '#' -> "JSON has no comments";
      case '\'' -> "names and strings take double quotes";
      default -> "an object is written as {\"name\":\"text\",\"number\":1,\"flag\":true}";
    };
  }

  /** Returns the advice of its question or, if it names none, that one. */
  public Advice advice(Advice otherwise) {
    Question question = members.get("ask") instanceof String name ? Question.find(name) : null;
    return question == null ? otherwise : question.advice();
  }

  public Question question() {
    if (!(members.get("ask") instanceof String name)) {
      throw Problems.argument("ask must name a question: " + String.join(", ", Question.keys()));
    }
    Question question = Question.find(name);
    if (question == null) {
      throw Problems.unknown("question", name, Question.keys());
    }
    return question;
  }

  /** Returns the fields, checked against the question. Null, and false for a flag, mean absent. */
  public Map<Field, Object> values() {
    Question question = question();
    Map<Field, Object> values = new EnumMap<>(Field.class);
    for (var member : members.entrySet()) {
      Object value = member.getValue();
      Field field = member.getKey().equals("ask") ? null : question.field(member.getKey());
      if (field != null && value != null) {
        requireType(field, value);
        if (!value.equals(false)) {
          values.put(field, value);
        }
      }
    }
    return values;
  }

  private static void requireType(Field field, Object value) {
    String wanted =
        switch (field.type()) {
          case FLAG -> value instanceof Boolean ? null : "true or false";
          case TEXT -> value instanceof String ? null : "a string or a number";
          case LIST ->
              value instanceof String || value instanceof List
                  ? null
                  : "a string or an array of strings";
        };
    if (wanted != null) {
      throw Problems.argument(field, field.key() + " must be " + wanted);
    }
  }

  private static @Nullable Object value(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_ARRAY) {
      List<String> texts = new ArrayList<>();
      boolean usable = true;
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        usable &= isText(parser.currentToken());
        texts.add(parser.getText());
        parser.skipChildren();
      }
      return usable ? texts : UNUSABLE;
    }
    if (token.isBoolean()) {
      return parser.getBooleanValue();
    }
    parser.skipChildren();
    return isText(token) ? parser.getText() : token == JsonToken.VALUE_NULL ? null : UNUSABLE;
  }

  /** A number is kept as it was typed, so that nothing is rounded. */
  private static boolean isText(JsonToken token) {
    return token == JsonToken.VALUE_STRING || token.isNumeric();
  }

  private static String copy(JsonParser parser) throws IOException {
    StringWriter json = new StringWriter();
    try (JsonGenerator out = Json.FACTORY.createGenerator(json)) {
      out.setHighestNonEscapedChar(0xD7FF);
      int depth = 0;
      do {
        JsonToken token = parser.currentToken();
        depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        if (token.isNumeric()) {
          out.writeNumber(parser.getText());
        } else {
          out.copyCurrentEvent(parser);
        }
      } while (depth > 0 && parser.nextToken() != null);
    }
    return json.toString();
  }

  private static KleeneException malformed(String message, String json, long offset) {
    int place = (int) Math.max(0, Math.min(offset, json.length()));
    return new KleeneException(
        KleeneException.Kind.SYNTAX, message, json, json.codePointCount(0, place));
  }
}
