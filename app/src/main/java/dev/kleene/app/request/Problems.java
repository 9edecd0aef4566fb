package dev.kleene.app.request;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.KleeneException.Kind;
import dev.kleene.Limits;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Makes and rewords refusals. */
public final class Problems {
  private Problems() {}

  public static KleeneException argument(String message) {
    return new KleeneException(Kind.ARGUMENT, message);
  }

  public static KleeneException argument(Field faulty, String message) {
    return argument(message).in(faulty.key());
  }

  /** Returns a refusal that has a code of its own, given once for each way to mend it. */
  public static KleeneException of(Kind kind, Fix... fixes) {
    return new KleeneException(kind, fixes[0].message()).withFixes(List.of(fixes));
  }

  /** Refuses the fields of a request that have no meaning beside its others, if it has any. */
  public static void refuseMisplaced(List<Field> fields, String reason, Request request) {
    Fix fix = null;
    for (Field field : fields) {
      if (request.has(field)) {
        fix =
            fix == null
                ? Fix.of("misplaced-field", field.key() + " " + reason).in(field.key())
                : fix;
        Field file = field.file();
        fix = fix.setting((file != null && request.inFile(field) ? file : field).key(), null);
      }
    }
    if (fix != null) {
      throw of(Kind.ARGUMENT, fix);
    }
  }

  /** Returns the refusal with the name of the value at fault in front. */
  public static KleeneException within(String name, KleeneException cause) {
    String message = name + ": " + cause.reason();
    if (cause.exhausted().isPresent()) {
      return KleeneException.outOf(cause.exhausted().get(), message);
    }
    KleeneException named =
        cause.source().isPresent()
            ? new KleeneException(
                cause.kind(), message, cause.source().get(), cause.position().orElse(0))
            : new KleeneException(cause.kind(), message);
    return named.withFixes(cause.fixes()).in(name);
  }

  public static KleeneException outOfTime(Duration timeout) {
    String seconds = BigDecimal.valueOf(timeout.toNanos(), 9).stripTrailingZeros().toPlainString();
    return KleeneException.outOf(Limits.Resource.TIME, "this needs more than " + seconds + " s");
  }

  public static KleeneException interrupted() {
    return new KleeneException(KleeneException.Kind.LIMIT, "interrupted");
  }

  /** Refuses a name, and lists the ones that would do. */
  public static KleeneException unknown(String what, String name, Collection<String> known) {
    String shown = name.length() > 60 ? name.substring(0, 60) + "..." : name;
    String nearest = nearest(shown.toLowerCase(Locale.ROOT), known);
    String message =
        "unknown "
            + what
            + " '"
            + shown
            + "'; "
            + (nearest.isEmpty() ? "expected" : "did you mean " + nearest + "? Expected")
            + " one of: "
            + String.join(", ", known);
    Fix fix = Fix.of("unknown-name", message).in(what);
    return of(Kind.ARGUMENT, nearest.isEmpty() ? fix : fix.setting(what, nearest));
  }

  /** Returns the name that is a few slips of the hand away, or that starts alike; else "". */
  private static String nearest(String typed, Collection<String> known) {
    String nearest = "";
    int least = 1 + Math.max(1, typed.replace("--", "").length() / 3);
    for (String name : known) {
      String bare = name.substring(name.indexOf(' ') + 1);
      boolean startsAlike =
          typed.replace("--", "").length() > 2
              && (bare.startsWith(typed) || typed.startsWith(bare));
      int distance =
          Math.min(
              distance(typed, bare), startsAlike ? least - 1 + (nearest.isEmpty() ? 0 : 1) : least);
      if (distance < least) {
        least = distance;
        nearest = bare;
      }
    }
    return nearest;
  }

  /** Counts letters added, dropped, changed or swapped with a neighbour. */
  private static int distance(String one, String other) {
    int[][] costs = new int[one.length() + 1][other.length() + 1];
    for (int i = 0; i <= one.length(); i++) {
      for (int j = 0; j <= other.length(); j++) {
        int cost = i + j;
        if (i > 0 && j > 0) {
          cost =
              Math.min(
                  Math.min(costs[i - 1][j], costs[i][j - 1]) + 1,
                  costs[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1));
        }
        if (i > 1
            && j > 1
            && one.charAt(i - 1) == other.charAt(j - 2)
            && one.charAt(i - 2) == other.charAt(j - 1)) {
          cost = Math.min(cost, costs[i - 2][j - 2] + 1);
        }
        costs[i][j] = cost;
      }
    }
    return costs[one.length()][other.length()];
  }

  /** Returns any failure as a refusal, so that no door shows a stack trace. */
  public static KleeneException asRefusal(Throwable failure) {
    if (failure instanceof KleeneException refusal) {
      return refusal;
    }
    if (failure instanceof OutOfMemoryError) {
      return KleeneException.outOf(Limits.Resource.MEMORY, "out of memory");
    }
    return new KleeneException(Kind.UNSUPPORTED, "internal error, please report it: " + failure);
  }
}
