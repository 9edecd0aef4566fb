package dev.kleene.app.request;

import dev.kleene.Amount;
import dev.kleene.KleeneException;
import dev.kleene.Limits;
import dev.kleene.Warning;
import dev.kleene.app.input.Content;
import dev.kleene.app.input.Inputs;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields given to one question, read as the types it wants, from wherever they came. */
public final class Request {
  private static final int MOST_OF_A_LIST = 10;

  private final Map<Field, Object> values;
  private final Inputs inputs;
  private Limits limits;
  private boolean capped;
  private final List<String> warnings = new ArrayList<>();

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
  public void warn(String warning) {
    if (has(Field.STRICT)) {
      throw Problems.argument(warning);
    }
    if (!warnings.contains(warning)) {
      warnings.add(warning);
    }
  }

  /** Notes the first slips of a list. */
  public void warn(String list, List<Warning> slips) {
    for (Warning slip : slips.subList(0, Math.min(slips.size(), MOST_OF_A_LIST))) {
      warn(slip.line().isPresent() ? list + ", " + slip : slip.message());
    }
    if (slips.size() > MOST_OF_A_LIST) {
      warn(list + " has " + (slips.size() - MOST_OF_A_LIST) + " more such lines");
    }
  }

  public List<String> warnings() {
    return warnings;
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
      throw Problems.argument(field.key() + (texts.isEmpty() ? " is missing" : " takes one value"));
    }
    return texts.get(0);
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
      throw Problems.argument(
          name
              + " has a blank line around the regex; remove it, or say --raw if it is to be matched");
    }
    String oddity = blankLine ? "starts or ends with a blank line" : oddity(text);
    if (!oddity.isEmpty()) {
      warn(name + " " + oddity + ", and " + field.key() + " is taken as it stands");
    }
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

  /** Returns the value without holding it in memory if it is in a file. */
  public Content content(Field field) {
    List<String> paths = paths(field);
    return paths.isEmpty() ? Content.of(field.key(), text(field)) : open(paths.get(0));
  }

  public Content open(String path) {
    try {
      return inputs.read(path, encoding(), has(Field.RAW));
    } catch (IOException e) {
      throw Inputs.failure("read", Inputs.nameOf(path), e);
    }
  }

  public String read(String path) {
    try {
      return open(path).string(limits);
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
      throw Problems.argument("mod must be at least 1");
    }
    return modulus;
  }

  public static int letter(String name, String text) {
    if (text.codePointCount(0, text.length()) != 1) {
      throw Problems.argument(name + " must be a single letter, not '" + text + "'");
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
      throw Problems.argument("give " + field.key() + " or " + field.key() + "-file, not both");
    }
    return paths;
  }

  private List<String> given(Field field) {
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
