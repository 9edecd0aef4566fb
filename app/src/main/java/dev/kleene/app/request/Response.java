package dev.kleene.app.request;

import dev.kleene.Amount;
import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.Span;
import dev.kleene.Word;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An answer and its evidence, in order. A value is null, a boolean, a string, a list or a map of
 * values; numbers become decimal strings, since they outgrow doubles. The answer may be a word, to
 * be streamed.
 */
public final class Response {
  public static final String ANSWER = "answer";
  public static final String WITNESS = "witness";
  public static final String WARNINGS = "warnings";
  public static final String FIXES = "fixes";

  private static final BigInteger LONGEST_WITNESS = BigInteger.valueOf(10_000);

  /** A larger number takes long to write in decimal, so that waits for {@link #inDecimal}. */
  private static final int QUICK_BITS = 1 << 12;

  /** A text, and a place in it in code points. */
  public record Caret(String text, int position) {}

  /** A text, and stretches of it to underline. */
  public record Underlined(String text, List<Span> spans) {}

  private final Map<String, Underlined> underlined = new HashMap<>();
  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

  private final Map<String, List<String>> shown = new HashMap<>();
  private @Nullable List<String> lines;
  private @Nullable Caret caret;
  private String closing = "";
  private boolean no;
  private boolean data;

  public static Response of(@Nullable Object answer) {
    return new Response().with(ANSWER, answer).asNo(Boolean.FALSE.equals(answer));
  }

  public Response with(String name, @Nullable Object value) {
    fields.put(name, plain(value));
    return this;
  }

  /**
   * Adds a fact that the answer can do without or, if it is past a limit, warns that it is missing.
   */
  public void withIfInReach(String name, Supplier<Object> fact, Request request) {
    Object value = ifInReach(name, fact, request);
    if (value != null) {
      with(name, value);
    }
  }

  /** Returns such a fact, or null after that warning. */
  public static <T> @Nullable T ifInReach(String name, Supplier<T> fact, Request request) {
    try {
      return fact.get();
    } catch (KleeneException e) {
      if (e.kind() != KleeneException.Kind.LIMIT || Thread.currentThread().isInterrupted()) {
        throw e;
      }
      Fix fix = Fix.of("left-out", name + " is left out: " + e.reason());
      request.warn(e.exhausted().isEmpty() ? fix : fix.in(e.fixes().get(0).field().orElseThrow()));
      return null;
    }
  }

  /** Adds stretches of a text as pairs of start and end; plain output underlines them in it. */
  public Response withSpansIn(String name, String text, List<Span> spans) {
    underlined.put(name, new Underlined(text, spans));
    String places =
        spans.stream()
            .map(span -> span.start() + ".." + span.end())
            .collect(Collectors.joining(", "));
    return with(name, spans.stream().map(span -> List.of(span.start(), span.end())).toList())
        .shownAs(name, List.of(places));
  }

  public @Nullable Underlined underlined(String name) {
    return underlined.get(name);
  }

  /** Adds a word as {@code witness} or, if it is long, as the expression {@code word}. */
  public Response withWitness(Word word) {
    return word.length().compareTo(LONGEST_WITNESS) <= 0
        ? with(WITNESS, word.text())
        : with("word", word.expression());
  }

  public boolean isStreamed() {
    return fields.get(ANSWER) instanceof Word;
  }

  /** Writes out an answer that is a word, for a door that cannot stream it. */
  public Response inMemory() {
    return fields.get(ANSWER) instanceof Word word ? with(ANSWER, word.text()) : this;
  }

  /** Writes the large numbers in decimal, within the time that the request has left. */
  public Response inDecimal(Request request) {
    for (var field : fields.entrySet()) {
      if (field.getValue() instanceof BigInteger large) {
        field.setValue(Timed.get(large::toString, request));
      } else if (field.getValue() instanceof List<?> items && hasLarge(items)) {
        field.setValue(Timed.get(() -> inDecimal(items), request));
      }
    }
    return this;
  }

  private static boolean hasLarge(List<?> items) {
    for (Object item : items) {
      if (item instanceof BigInteger) {
        return true;
      }
    }
    return false;
  }

  private static List<String> inDecimal(List<?> numbers) {
    return numbers.stream()
        .takeWhile(number -> !Thread.currentThread().isInterrupted())
        .map(Object::toString)
        .toList();
  }

  public Response withSpan(Span span) {
    return with("start", span.start()).with("end", span.end());
  }

  public Map<String, @Nullable Object> fields() {
    return fields;
  }

  /** Gives the plain output a form of its own. */
  public Response printedAs(List<String> text) {
    lines = text;
    return this;
  }

  /** Gives one field a form of its own in plain output: a line for each of these. */
  public Response shownAs(String name, List<String> items) {
    shown.put(name, items);
    return this;
  }

  /** Returns what plain output shows of a field, an item for each line. */
  public List<?> items(String name) {
    Object value = shown.containsKey(name) ? shown.get(name) : fields.get(name);
    return value instanceof List<?> list ? list : Collections.singletonList(value);
  }

  /** Returns the fields so far as plain lines, for a form of its own to start from. */
  public List<String> asLines() {
    List<String> text = new ArrayList<>();
    fields.forEach(
        (name, value) ->
            text.add((name.equals(ANSWER) ? "" : name + ": ") + (value == null ? "none" : value)));
    return text;
  }

  public @Nullable List<String> lines() {
    return lines;
  }

  /** Has plain output end with the text, and a caret under that place. */
  public Response pointingInto(String text, int position) {
    caret = new Caret(text, position);
    return this;
  }

  /** Has plain output end with a line on standard error, which is no part of the data. */
  public Response closingWith(String line) {
    closing = line;
    return this;
  }

  /** Returns that line; it is empty if there is none. */
  public String closing() {
    return closing;
  }

  public @Nullable Caret caret() {
    return caret;
  }

  /** Marks the answer as something to paste or pipe onward, with nothing else beside it. */
  public Response asData() {
    data = true;
    return this;
  }

  /** Tells whether it is so marked, or has many lines. */
  public boolean isData() {
    return data || fields.get(ANSWER) instanceof List;
  }

  public Response asNo(boolean isNo) {
    no = isNo;
    return this;
  }

  /** Tells whether a yes/no question was answered no, or a check found something. */
  public boolean isNo() {
    return no;
  }

  private static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof List<?> list) {
      List<@Nullable Object> items = new ArrayList<>();
      for (Object item : list) {
        items.add(plain(item));
      }
      return items;
    }
    if (value instanceof Response nested) {
      return nested.fields;
    }
    Object number = value instanceof Amount amount && !amount.isInfinite() ? amount.value() : value;
    if (number instanceof BigInteger large && large.bitLength() > QUICK_BITS) {
      return large;
    }
    return value instanceof Number || value instanceof Amount ? value.toString() : value;
  }
}
