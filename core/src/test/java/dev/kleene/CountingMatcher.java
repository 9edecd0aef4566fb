package dev.kleene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A plain backtracking matcher that counts its steps, written apart from the library. It reads the
 * small patterns of the tests, and follows Python's or JavaScript's rule for empty rounds.
 */
final class CountingMatcher {
  /** Matches from a place, and offers each end in turn until one is taken. */
  private interface Part {
    boolean match(int at, IntPredicate rest);
  }

  private static final class TooMany extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooMany() {
      super(null, null, false, false);
    }
  }

  static final long CAP = 1_000_000;

  private final String source;
  private final boolean javaScript;
  private final Part root;
  private int place;
  private String text = "";
  private long steps;

  CountingMatcher(String regex, Engine engine) {
    this.javaScript = engine == Engine.NODE;
    this.source = javaScript ? regex.substring(1, regex.lastIndexOf('/')) : regex;
    this.root = options(false);
  }

  /** Returns at most {@link #CAP}. */
  long steps(String subject, boolean search) {
    text = subject;
    steps = 0;
    try {
      int start = 0;
      while (!root.match(start, end -> search || step(end == text.length()))
          && search
          && step(start < text.length())) {
        start++;
      }
      return steps;
    } catch (TooMany e) {
      return CAP;
    }
  }

  private boolean step(boolean holds) {
    if (++steps >= CAP) {
      throw new TooMany();
    }
    return holds;
  }

  private boolean take(String expected) {
    boolean found = source.startsWith(expected, place);
    place += found ? expected.length() : 0;
    return found;
  }

  private Part options(boolean back) {
    List<Part> options = new ArrayList<>();
    do {
      Part row = (at, rest) -> rest.test(at);
      while (place < source.length() && "|)".indexOf(source.charAt(place)) < 0) {
        Part next = repeated(atom(back));
        Part first = back ? next : row;
        Part second = back ? row : next;
        row = (at, rest) -> first.match(at, middle -> second.match(middle, rest));
      }
      options.add(row);
    } while (take("|"));
    return (at, rest) -> {
      for (Part option : options) {
        if (option.match(at, rest)) {
          return true;
        }
      }
      return false;
    };
  }

  private Part bracketed(boolean back) {
    Part inside = options(back);
    place++;
    return inside;
  }

  private Part atom(boolean back) {
    for (String opening : List.of("(?=", "(?!", "(?<=", "(?<!")) {
      if (take(opening)) {
        Part body = bracketed(opening.contains("<"));
        boolean wanted = opening.endsWith("=");
        return (at, rest) -> step(true) && body.match(at, end -> true) == wanted && rest.test(at);
      }
    }
    if (take("(?>")) {
      return atomic(bracketed(back));
    } else if (take("(?:") || take("(")) {
      return bracketed(back);
    }
    IntPredicate anchor = anchor();
    if (anchor != null) {
      return (at, rest) -> step(anchor.test(at)) && rest.test(at);
    }
    IntPredicate letters = letters();
    return (at, rest) -> {
      int index = back ? at - 1 : at;
      return step(index >= 0 && index < text.length() && letters.test(text.charAt(index)))
          && rest.test(back ? at - 1 : at + 1);
    };
  }

  private IntPredicate anchor() {
    if (take("^")) {
      return at -> at == 0;
    } else if (take("$")) {
      return at -> at == text.length() || (!javaScript && text.substring(at).equals("\n"));
    } else if (take("\\b")) {
      return at -> isWord(at - 1) != isWord(at);
    }
    return take("\\B")
        ? at -> isWord(at - 1) == isWord(at) && (javaScript || !text.isEmpty())
        : null;
  }

  private boolean isWord(int index) {
    return index >= 0 && index < text.length() && Character.isLetterOrDigit(text.charAt(index));
  }

  private IntPredicate letters() {
    if (take(".")) {
      return letter -> letter != '\n' && !(javaScript && "\r\u2028\u2029".indexOf(letter) >= 0);
    }
    int end = take("[") ? source.indexOf(']', place) : place + 1;
    String listed = source.substring(place, end);
    place = listed.length() > 1 || source.charAt(Math.max(0, place - 1)) == '[' ? end + 1 : end;
    return letter -> listed.indexOf(letter) >= 0;
  }

  private static Part atomic(Part body) {
    return (at, rest) -> {
      int[] first = {-1};
      return body.match(at, end -> (first[0] = end) >= 0) && rest.test(first[0]);
    };
  }

  private Part repeated(Part body) {
    int min;
    int max = Integer.MAX_VALUE;
    if (take("{")) {
      String[] counts = source.substring(place, source.indexOf('}', place)).split(",", -1);
      place = source.indexOf('}', place) + 1;
      min = Integer.parseInt(counts[0]);
      max = counts.length == 1 ? min : counts[1].isEmpty() ? max : Integer.parseInt(counts[1]);
    } else if (take("?")) {
      min = 0;
      max = 1;
    } else if (take("*") || take("+")) {
      min = source.charAt(place - 1) == '+' ? 1 : 0;
    } else {
      return body;
    }
    boolean possessive = take("+");
    Loop loop = new Loop(possessive ? atomic(body) : body, min, max, !possessive && take("?"));
    Part part = (at, rest) -> loop.from(0, at, rest);
    return possessive ? atomic(part) : part;
  }

  private final class Loop {
    private final Part body;
    private final int min;
    private final int max;
    private final boolean lazy;

    Loop(Part body, int min, int max, boolean lazy) {
      this.body = body;
      this.min = min;
      this.max = max;
      this.lazy = lazy;
    }

    boolean from(int rounds, int at, IntPredicate rest) {
      if (rounds < min) {
        return body.match(at, end -> from(rounds + 1, end, rest));
      }
      IntPredicate again =
          end -> end != at ? from(rounds + 1, end, rest) : !javaScript && rest.test(end);
      return (lazy && rest.test(at))
          || (rounds < max && body.match(at, again))
          || (!lazy && rest.test(at));
    }
  }
}
