package dev.kleene;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A slip as data: its code, the field at fault and, if there is one, a change of fields that mends
 * it. Fields have the names that they have on the command line. In the library {@code regex} is the
 * text that was read, or that item of a list; {@code syntax}, {@code search} and {@code alphabet}
 * belong to its {@link Dialect}; and {@code max-work} and the like are {@link Limits}.
 *
 * <pre>{@code
 * Language.parse("(0+1)*").warnings().get(0).fixes().get(0).set(); // {syntax=classroom}
 * }</pre>
 */
public final class Fix implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The kind of slip. */
  private final String code;

  /** The field at fault, if one is. */
  private final @Nullable String field;

  /** The item of a list, from 1, or 0. */
  private final int line;

  /** What is wrong. */
  private final String message;

  /** Never changed once the constructor has it. */
  private final LinkedHashMap<String, @Nullable Object> set;

  private Fix(
      String code,
      @Nullable String field,
      int line,
      String message,
      Map<String, @Nullable Object> set) {
    this.code = Objects.requireNonNull(code);
    this.field = field;
    this.line = line;
    this.message = Objects.requireNonNull(message);
    this.set = new LinkedHashMap<>(set);
  }

  /** Returns a slip with no field and no remedy. */
  public static Fix of(String code, String message) {
    return new Fix(code, null, 0, message, Map.of());
  }

  /** Returns this with that field at fault. */
  public Fix in(String faulty) {
    return new Fix(code, Objects.requireNonNull(faulty), line, message, set);
  }

  /** Returns this with that item of a list at fault, from 1; 0 is for none. */
  public Fix atLine(int item) {
    return new Fix(code, field, item, message, set);
  }

  /** Returns this with one more change in its remedy; {@link #set} says what the value may be. */
  public Fix setting(String name, @Nullable Object value) {
    boolean single = value == null || value instanceof String || value instanceof Boolean;
    if (!single
        && !(value instanceof List<?> items && items.stream().allMatch(String.class::isInstance))) {
      throw new IllegalArgumentException("no field takes the value " + value);
    }
    Map<String, @Nullable Object> more = new LinkedHashMap<>(set);
    more.put(
        Objects.requireNonNull(name), value instanceof List<?> list ? List.copyOf(list) : value);
    return new Fix(code, field, line, message, more);
  }

  /** Returns the same slip with no remedy. */
  public Fix withoutSet() {
    return new Fix(code, field, line, message, Map.of());
  }

  /** Returns the kind of slip, such as {@code needs-search}. A code keeps its meaning. */
  public String code() {
    return code;
  }

  /** Returns the field at fault; for a limit that was reached, the field that raises it. */
  public Optional<String> field() {
    return Optional.ofNullable(field);
  }

  /** Returns the item at fault, from 1, if the field is a list. */
  public OptionalInt line() {
    return line > 0 ? OptionalInt.of(line) : OptionalInt.empty();
  }

  /** Returns what is wrong, for people. It leaves to {@link #set} which options to change. */
  public String message() {
    return message;
  }

  /**
   * Returns the fields to change, all together; empty if no change is known to mend the slip. A
   * value is a string, a boolean, a list of strings, or null for a field to leave out.
   */
  public Map<String, @Nullable Object> set() {
    return Collections.unmodifiableMap(set);
  }

  /** Returns the end of a message that names the options which the fixes would set. */
  static String advice(List<Fix> fixes) {
    List<String> ways = new ArrayList<>();
    String named = "";
    for (Fix fix : fixes) {
      List<String> changes = new ArrayList<>();
      for (var change : fix.set.entrySet()) {
        Object value = change.getValue();
        if (value instanceof Boolean on) {
          changes.add((on ? "with " : "without ") + change.getKey());
        } else if (value != null && !change.getKey().equals(fix.field)) {
          boolean again = fix.set.size() == 1 && change.getKey().equals(named);
          changes.add((again ? "" : change.getKey() + " ") + value);
          named = change.getKey();
        }
      }
      if (!changes.isEmpty()) {
        ways.add(String.join(" and ", changes));
      }
    }
    return ways.isEmpty() ? "" : "; try " + String.join(" or ", ways);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Fix that
        && code.equals(that.code)
        && Objects.equals(field, that.field)
        && line == that.line
        && message.equals(that.message)
        && set.equals(that.set);
  }

  @Override
  public int hashCode() {
    return Objects.hash(code, field, line, message, set);
  }

  @Override
  public String toString() {
    return code + (field == null ? "" : " in " + field) + (set.isEmpty() ? "" : ": " + set);
  }
}
