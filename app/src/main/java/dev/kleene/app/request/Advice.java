package dev.kleene.app.request;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Puts fixes into words and into JSON for one command. Flags are named nowhere else, and here only
 * from the fields of that command, so no advice can name one that it lacks.
 */
public record Advice(List<Field> fields) {
  /** For a failure that belongs to no command. */
  public static final Advice NONE = new Advice(List.of());

  /**
   * What to do with the field at fault, by code, where no value is known to work; %s is its flag.
   */
  private static @Nullable String standing(String code, Field field) {
    return switch (code) {
      case "out-of-work",
          "out-of-time",
          "out-of-memory",
          "out-of-digits",
          "left-out",
          "large-dfa" ->
          field == Field.MAX_MEMORY
              ? "raise %s (and the heap, as in JAVA_OPTS=-Xmx8g)"
              : "raise %s";
      case "undecodable" -> "name the file's encoding, as in %s windows-1252 or %<s windows-1251";
      case "port-refused" -> "pick another with %s";
      default -> null;
    };
  }

  /** Returns the command's field of that name, if it has one. */
  public @Nullable Field field(@Nullable String name) {
    for (Field field : fields) {
      if (field.key().equals(name)) {
        return field;
      }
    }
    return null;
  }

  /** Returns the message of a refusal with the flags that would help. */
  public String message(KleeneException refusal) {
    return refusal.reason() + words(refusal.fixes());
  }

  /** Returns what follows a message: the ways to mend one slip, or nothing. */
  public String words(List<Fix> fixes) {
    List<String> tries = new ArrayList<>();
    List<String> ways = new ArrayList<>();
    for (Fix fix : usable(fixes)) {
      Field faulty = field(fix.field().orElse(null));
      String standing = faulty != null && fix.set().isEmpty() ? standing(fix.code(), faulty) : null;
      String flags = flags(fix);
      if (faulty != null && standing != null) {
        ways.add(standing.formatted(faulty.flag()));
      } else if (!flags.isEmpty()) {
        tries.add(flags);
      }
    }
    if (!tries.isEmpty()) {
      ways.add(0, "try " + String.join(" or ", tries));
    }
    return ways.isEmpty() ? "" : "; " + String.join(", or ", ways);
  }

  /** A new value for the field at fault is not spelled out: the message says what to write. */
  private String flags(Fix fix) {
    List<String> given = new ArrayList<>();
    List<String> leftOut = new ArrayList<>();
    for (Map.Entry<String, @Nullable Object> change : fix.set().entrySet()) {
      Field field = field(change.getKey());
      Object value = change.getValue();
      if (field == null) {
        throw new IllegalStateException("the command has no field " + change.getKey());
      } else if (value == null || value.equals(false)) {
        leftOut.add(field.flag());
      } else if (value.equals(true)) {
        given.add(field.flag());
      } else if (value instanceof String text && !field.key().equals(fix.field().orElse(null))) {
        given.add(field.flag() + " " + quoted(text));
      }
    }
    return !leftOut.isEmpty() && leftOut.size() == fix.set().size()
        ? "without " + String.join(" and ", leftOut)
        : String.join(" ", given);
  }

  private static String quoted(String text) {
    return text.matches("[\\w./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  /** Returns the entries of {@code fixes} in a response. */
  public List<Response> entries(List<Fix> fixes) {
    List<Response> entries = new ArrayList<>();
    for (Fix fix : usable(fixes)) {
      Field faulty = field(fix.field().orElse(null));
      Response entry =
          new Response()
              .with("code", fix.code())
              .with("field", faulty == null ? null : faulty.key());
      fix.line().ifPresent(line -> entry.with("line", line));
      if (!fix.set().isEmpty()) {
        Response set = new Response();
        fix.set().forEach(set::with);
        entry.with("set", set);
      }
      entries.add(entry.with("message", fix.message()));
    }
    return entries;
  }

  /** Leaves out the remedies that set a field which the command lacks; the slip itself stays. */
  private List<Fix> usable(List<Fix> fixes) {
    List<Fix> usable = new ArrayList<>();
    for (Fix fix : fixes) {
      if (fix.set().keySet().stream().allMatch(name -> field(name) != null)) {
        usable.add(fix);
      }
    }
    return usable.isEmpty() ? List.of(fixes.get(0).withoutSet()) : usable;
  }
}
