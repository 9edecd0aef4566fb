package dev.kleene.app.request;

import dev.kleene.Amount;
import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.Limits;
import dev.kleene.app.input.Content;
import dev.kleene.app.input.Inputs;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The fields given to one question, read as the types it wants, from wherever they came. */
public final class Request {
  /** A fix holds a copy of the value, which for a longer one would bury the answer. */
  private static final int LONGEST_REWRITTEN = 100_000;

  private final Map<Field, Object> values;
  private final Map<Field, String> remembered = new HashMap<>();
  private final Inputs inputs;
  private Limits limits;
  private boolean capped;
  private Advice advice = Advice.NONE;
  private final Warnings warnings = new Warnings();

  /** A value is a string, a list of strings, or {@code true} for a flag. */
  public Request(Map<Field, Object> values, Inputs inputs, Limits defaults) {
    this.values = values;
    this.inputs = inputs;
    this.limits = LimitFields.apply(values, defaults);
  }

  /**
   * Lowers any limit that the request has set above these, and holds even a list to one timeout.
   */
  public Request cappedAt(Limits most) {
    limits =
        most.withMaxWork(Math.min(limits.maxWork(), most.maxWork()))
            .withTimeout(Collections.min(List.of(limits.timeout(), most.timeout())))
            .withMaxMemory(Math.min(limits.maxMemory(), most.maxMemory()))
            .withMaxDigits(Math.min(limits.maxDigits(), most.maxDigits()));
    capped = true;
    return this;
  }

  /** Says which fields its command has, so that fixes and advice keep to those. */
  public Request advisedBy(Advice ofCommand) {
    advice = ofCommand;
    return this;
  }

  public Advice advice() {
    return advice;
  }

  /** Returns this request as a fix would change it, to try that out. */
  public Request with(Fix fix) {
    Map<Field, Object> changed = new HashMap<>(values);
    for (var change : fix.set().entrySet()) {
      Field field = advice.field(change.getKey());
      Object value = change.getValue();
      if (value == null || value.equals(false)) {
        changed.remove(field);
      } else if (field != null) {
        changed.put(field, value);
      }
    }
    Request other = new Request(changed, inputs, limits).advisedBy(advice);
    return capped ? other.cappedAt(limits) : other;
  }

  /** Returns the fix giving a field a new text, in place of its file if it came from one. */
  public Fix replacing(Field field, String text, Fix fix) {
    Field file = field.file();
    Fix inline = fix.setting(field.key(), text);
    return file != null && inFile(field) ? inline.setting(file.key(), null) : inline;
  }

  /** Returns the fix of a text that was meant as the name of the file to read it from. */
  public Fix readingFile(Field field, String path, String message) {
    Fix fix = Fix.of("names-file", message).in(field.key());
    Field file = field.file();
    return file == null || (path.equals(Inputs.STANDARD_INPUT) && !inputs.hasStandardInput())
        ? fix
        : fix.setting(field.key(), null).setting(file.key(), path);
  }

  /** Returns the limits, with one timeout for the whole request. */
  public Limits limits() {
    return limits.withStopwatch(inputs.stopwatch());
  }

  /** Returns the limits as defaults for other requests. */
  public Limits asDefaults() {
    return limits;
  }

  /** Returns the limits with at most that many steps, unless the request sets the steps itself. */
  public Limits limitsWithWork(long steps) {
    return limitsForEach(steps).withStopwatch(inputs.stopwatch());
  }

  /** Returns the same for each item of a list, which has a timeout of its own unless capped. */
  public Limits limitsForEach(long steps) {
    Limits each = capped ? limits() : limits;
    return has(Field.MAX_WORK) ? each : each.withMaxWork(Math.min(each.maxWork(), steps));
  }

  /** Ends a request whose time is up, in a loop that makes no library call. */
  public void requireTime() {
    if (Thread.currentThread().isInterrupted()) {
      throw Problems.interrupted();
    }
    if (inputs.stopwatch().get().compareTo(limits.timeout()) > 0) {
      throw Problems.outOfTime(limits.timeout());
    }
  }

  /** Ends a request that would take more memory than it may, outside any library call. */
  public void requireRoom(long bytes) {
    if (bytes > limits.maxMemory()) {
      throw KleeneException.outOf(
          Limits.Resource.MEMORY, "the answer is too large to hold in memory");
    }
  }

  public Inputs inputs() {
    return inputs;
  }

  /** Notes a likely slip or, under {@code strict}, refuses it. */
  public void warn(Fix... fixes) {
    warn("", List.of(fixes));
  }

  /** Does the same with a heading before the message. */
  public void warn(String heading, List<Fix> fixes) {
    if (has(Field.STRICT)) {
      throw Problems.argument(heading + fixes.get(0).message()).withFixes(fixes);
    }
    warnings.add(heading, fixes, advice);
  }

  /** Returns the response with the warnings so far, and their fixes. */
  public Response withWarnings(Response response) {
    return warnings.addedTo(response, advice);
  }

  /** Tells whether the command has this field and the request leaves it out. */
  public boolean lacks(Field field) {
    return advice.fields().contains(field) && !has(field);
  }

  /** Tells whether the field is given, by value or in a file. */
  public boolean has(Field field) {
    return values.containsKey(field) || inFile(field);
  }

  public boolean inFile(Field field) {
    Field file = field.file();
    return file != null && values.containsKey(file);
  }

  /** Tells whether the field was given as a list, even one of a single text. */
  public boolean isList(Field field) {
    Field file = field.file();
    return values.get(field) instanceof List || (file != null && values.get(file) instanceof List);
  }

  public String text(Field field) {
    List<String> texts = texts(field);
    if (texts.size() != 1) {
      throw Problems.argument(
          field, field.key() + (texts.isEmpty() ? " is missing" : " takes one value"));
    }
    return texts.get(0);
  }

  /** Returns what the first reading of a field gave, since standard input can be read only once. */
  public String remembered(Field field, Supplier<String> reading) {
    return remembered.computeIfAbsent(field, unread -> reading.get());
  }

  public String text(Field field, String fallback) {
    return has(field) ? text(field) : fallback;
  }

  public List<String> texts(Field field) {
    List<String> texts = given(field);
    for (String path : paths(field)) {
      String text = read(path);
      if (!has(Field.RAW)) {
        checkEdges(field, text, Inputs.nameOf(path));
      }
      texts.add(text);
    }
    return texts;
  }

  /** Editors add white space unseen. It stays part of the value, but never without a word. */
  private void checkEdges(Field field, String text, String name) {
    List<String> lines = (text + "\n").lines().toList();
    boolean blankLine =
        lines.size() > 1 && (lines.get(0).isBlank() || lines.get(lines.size() - 1).isBlank());
    boolean isRegex = field == Field.REGEX || field == Field.OTHER;
    if (isRegex && text.startsWith("(?x")) {
      return;
    }
    if (isRegex && blankLine) {
      Fix fix =
          Fix.of(
                  "blank-line",
                  name + " has a blank line around the regex; remove it unless it is to be matched")
              .in(field.key());
      throw Problems.of(
          KleeneException.Kind.ARGUMENT,
          tidied(field, text, fix),
          fix.setting(Field.RAW.key(), true));
    }
    String oddity = blankLine ? "starts or ends with a blank line" : oddity(text);
    if (!oddity.isEmpty()) {
      String message = name + " " + oddity + ", and " + field.key() + " is taken as it stands";
      warn(tidied(field, text, Fix.of("space-in-file", message).in(field.key())));
    }
  }

  /** Returns the fix giving the value without that white space, if it is the field's only one. */
  private Fix tidied(Field field, String text, Fix fix) {
    String head = text.substring(0, text.length() - text.stripLeading().length());
    int start = Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r')) + 1;
    String tidy = text.substring(start).stripTrailing().replace("\r\n", "\n").replace('\r', '\n');
    // A final backslash may have lost the space that it escapes.
    return tidy.isEmpty()
            || tidy.endsWith("\\")
            || tidy.length() > LONGEST_REWRITTEN
            || isList(field)
        ? fix
        : replacing(field, tidy, fix);
  }

  private static String oddity(String text) {
    if (text.isEmpty()) {
      return "is empty";
    } else if (text.contains("\r")) {
      return "has carriage returns";
    }
    return text.equals(text.stripTrailing()) ? "" : "ends in white space";
  }

  /** Returns a value in which blank lines mean nothing; empty if it is not given. */
  public String document(Field field) {
    List<String> paths = paths(field);
    return paths.isEmpty() ? text(field, "") : read(paths.get(0));
  }

  /** Returns a value that is an ignore file of git. */
  public String ignoreFile(Field field) {
    List<String> paths = paths(field);
    return paths.isEmpty() ? text(field) : ignoreFile(field, paths.get(0));
  }

  /** Reads an ignore file with all its line ends, to which git has rules of its own. */
  public String ignoreFile(Field field, String path) {
    String text = read(path, true);
    if (encoding() == null && inputs.wasRecoded(path)) {
      String message =
          Inputs.nameOf(path)
              + " is not in UTF-8, so git cannot read its rules; the answer holds once it is saved as UTF-8";
      warn(Fix.of("not-utf-8", message).in(field.key()));
    }
    return text;
  }

  /** Returns the value without holding it in memory if it is in a file. */
  public Content content(Field field) {
    List<String> paths = paths(field);
    return paths.isEmpty() ? Content.of(field.key(), text(field)) : open(paths.get(0));
  }

  public Content open(String path) {
    return open(path, has(Field.RAW));
  }

  private Content open(String path, boolean raw) {
    try {
      return inputs.read(path, encoding(), raw);
    } catch (IOException e) {
      throw naming(path, Inputs.failure("read", Inputs.nameOf(path), e));
    } catch (KleeneException e) {
      throw naming(path, e);
    }
  }

  /** Puts at fault the field that names a file, unless the refusal has another. */
  private KleeneException naming(String path, KleeneException refusal) {
    for (Field field : values.keySet()) {
      if ((field.namesFile() || field == Field.RULES)
          && given(field).contains(path)
          && refusal.fixes().get(0).field().isEmpty()) {
        return refusal.in(field.key());
      }
    }
    return refusal;
  }

  public String read(String path) {
    return read(path, has(Field.RAW));
  }

  private String read(String path, boolean raw) {
    try {
      return open(path, raw).string(limits);
    } catch (IOException e) {
      throw Inputs.failure("read", Inputs.nameOf(path), e);
    }
  }

  public @Nullable String encoding() {
    return (String) values.get(Field.ENCODING);
  }

  public BigInteger number(Field field) {
    return number(field.key(), text(field));
  }

  public BigInteger number(Field field, long fallback) {
    return has(field) ? number(field) : BigInteger.valueOf(fallback);
  }

  /** Reads a number that may be negative. */
  public BigInteger signed(Field field, String fallback) {
    String given = text(field, fallback);
    return given.startsWith("-")
        ? number(field.key(), given.substring(1)).negate()
        : number(field.key(), given);
  }

  public static BigInteger number(String name, String text) {
    try {
      return Amount.parse(text).value();
    } catch (KleeneException e) {
      throw Problems.within(name, e);
    }
  }

  /** Reads a number of things to be held in memory. */
  public int size(Field field, int fallback) {
    return number(field, fallback).min(BigInteger.valueOf(Integer.MAX_VALUE - 8)).intValue();
  }

  public BigInteger modulus() {
    BigInteger modulus = number(Field.MOD);
    if (modulus.signum() == 0) {
      throw Problems.argument(Field.MOD, "mod must be at least 1");
    }
    return modulus;
  }

  public static int letter(String name, String text) {
    if (text.codePointCount(0, text.length()) != 1) {
      throw Problems.argument(name + " must be a single letter, not '" + text + "'").in(name);
    }
    return text.codePointAt(0);
  }

  /** Returns a constant as users write it: in lower case, with dashes. */
  public static String keyword(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Reads a keyword in any letter case. */
  public <E extends Enum<E>> E choice(Field field, E[] choices) {
    String text = text(field);
    List<String> names = new ArrayList<>();
    for (E choice : choices) {
      if (choice.name().equalsIgnoreCase(text.strip())) {
        return choice;
      }
      names.add(keyword(choice));
    }
    throw Problems.unknown(field.key(), text, names);
  }

  public <E extends Enum<E>> E choice(Field field, E[] choices, E fallback) {
    return has(field) ? choice(field, choices) : fallback;
  }

  private List<String> paths(Field field) {
    Field file = field.file();
    List<String> paths = file == null ? List.of() : given(file);
    if (!paths.isEmpty() && values.containsKey(field)) {
      throw Problems.argument(
          field, "give " + field.key() + " or " + field.key() + "-file, not both");
    }
    return paths;
  }

  /** Returns a copy of the values that stand in the request itself, and not in a file. */
  public List<String> given(Field field) {
    List<String> texts = new ArrayList<>();
    Object value = values.get(field);
    if (value instanceof List<?> list) {
      for (Object text : list) {
        texts.add((String) text);
      }
    } else if (value != null) {
      texts.add((String) value);
    }
    return texts;
  }
}
