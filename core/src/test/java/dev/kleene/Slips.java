package dev.kleene;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The one-slip variants of a pattern, made on its text as a typist would make them. */
final class Slips {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\\\[pPux]\\{[^}]*}|\\\\u....|\\\\x..|\\\\.|\\(\\?(?:<?[=!]|P?<\\w+>|[a-z-]*:?)|\\{\\d+(?:,\\d*)?}|.");

  private final String regex;
  private final Set<String> variants = new LinkedHashSet<>();

  private Slips(String regex) {
    this.regex = regex;
  }

  /** Some of them are malformed, and some have the same words. */
  static List<String> of(String regex) {
    Slips slips = new Slips(regex);
    slips.collect();
    return List.copyOf(slips.variants);
  }

  private void collect() {
    Deque<Integer> branchStarts = new ArrayDeque<>(List.of(0));
    boolean inClass = false;
    for (MatchResult found : TOKEN.matcher(regex).results().toList()) {
      String token = found.group();
      int at = found.start();
      if (token.equals("\\d")) {
        replace(at, found.end(), "\\w");
      } else if (inClass) {
        inClass = !token.equals("]");
        if (token.equals("-") && regex.substring(at - 1).matches("[a-zA-Z0-9]-[a-zA-Z0-9].*")) {
          shiftLetter(at - 1);
          shiftLetter(at + 1);
        }
      } else if (token.startsWith("(")) {
        branchStarts.push(found.end());
      } else if (token.length() > 1 && token.startsWith("{")) {
        Pattern.compile("\\d+").matcher(token).results().forEach(bound -> shiftBound(at, bound));
      } else if (token.equals("|")) {
        replace(branchStarts.pop(), found.end(), "");
        branchStarts.push(found.end());
      } else if (token.equals(")") && branchStarts.size() > 1) {
        int start = branchStarts.pop();
        if (regex.charAt(start - 1) == '|') {
          replace(start - 1, at, "");
        }
      } else {
        inClass = token.equals("[");
        String slip = Map.of("+", "*", "*", "+", "?", "", "\\.", ".").get(token);
        if (slip != null) {
          replace(at, found.end(), slip);
        }
      }
    }
  }

  private void shiftLetter(int at) {
    for (int letter : new int[] {regex.charAt(at) - 1, regex.charAt(at) + 1}) {
      replace(at, at + 1, String.format("\\x%02X", letter));
    }
  }

  private void shiftBound(int offset, MatchResult bound) {
    long value = Long.parseLong(bound.group());
    for (long other : new long[] {Math.max(0, value - 1), value + 1}) {
      replace(offset + bound.start(), offset + bound.end(), String.valueOf(other));
    }
  }

  private void replace(int from, int to, String text) {
    variants.add(regex.substring(0, from) + text + regex.substring(to));
  }
}
