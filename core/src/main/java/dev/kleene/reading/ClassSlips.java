package dev.kleene.reading;

import dev.kleene.Fix;
import dev.kleene.Syntax;
import dev.kleene.syntax.Edit;
import dev.kleene.syntax.Source;
import dev.kleene.syntax.pattern.Flavor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The classes that are valid and were hardly meant. */
final class ClassSlips {
  private static final int LONGEST_CLASS = 1000;

  /** Compiled only once a text has passed a cheaper test, since most commands need none. */
  private static final class Signs {
    static final Pattern NUMBERS = Pattern.compile("\\[(\\d{1,18})-(\\d{1,18})]");

    /** A class of .NET or XML Schema that ends in another, which is taken away. */
    static final Pattern SUBTRACTION =
        Pattern.compile("\\[([^\\[]*[^\\[\\\\^-])-\\[([^\\[:][^\\[]*)]");
  }

  private ClassSlips() {}

  static void review(Source source, Syntax syntax) {
    String text = source.text();
    reviewPosixClasses(
        source, syntax != Syntax.JAVA && Flavor.valueOf(syntax.name()).hasPosixClasses());
    for (Skeleton.Bracket bracket :
        text.indexOf('-') < 0 ? List.<Skeleton.Bracket>of() : Skeleton.brackets(text)) {
      String typed = text.substring(bracket.start(), bracket.end());
      if (typed.length() <= LONGEST_CLASS && typed.indexOf('-') > 0) {
        reviewNumbers(source, typed, bracket.start(), syntax);
        reviewCases(source, typed, bracket.start());
        reviewSubtraction(source, typed, bracket.start(), syntax);
      }
    }
  }

  private static void reviewNumbers(Source source, String typed, int place, Syntax syntax) {
    Matcher numbers =
        typed.length() > "[0-9]".length()
                && Character.isDigit(typed.charAt(1))
                && Character.isDigit(typed.charAt(typed.length() - 2))
            ? Signs.NUMBERS.matcher(typed)
            : null;
    if (numbers == null || !numbers.matches()) {
      return;
    }
    String low = numbers.group(1);
    String high = numbers.group(2);
    boolean padded = low.length() > 1 && low.startsWith("0");
    if (Long.parseLong(low) < Long.parseLong(high)
        && (!padded || low.length() == high.length())
        && !isTidy(low, high)) {
      String options =
          numerals(Long.parseLong(low), Long.parseLong(high), padded ? low.length() : 1);
      String group = Readers.isOfLines(syntax) ? "(" + options + ")" : "(?:" + options + ")";
      source.warn(
          place,
          Fix.of(
              "number-range",
              typed
                  + " is a class of single digits, and not the numbers from "
                  + low
                  + " to "
                  + high
                  + "; convert with min and max writes a pattern for those"),
          new Edit(
              place,
              place + typed.length(),
              syntax == Syntax.BRE ? group.replaceAll("[(|)]", "\\\\$0") : group));
    }
  }

  /** Tells whether a person might write these digits as a class: in order, and none needlessly. */
  private static boolean isTidy(String low, String high) {
    String digits = low + high;
    for (int at = 1; at < digits.length(); at++) {
      int gap = digits.charAt(at) - digits.charAt(at - 1);
      if (gap < (Math.abs(at - low.length()) == 1 ? 2 : 1)) {
        return false;
      }
    }
    return true;
  }

  /** Returns options for the numbers of a range, the largest first, so that a search takes all. */
  private static String numerals(long low, long high, int width) {
    List<String> options = new ArrayList<>();
    for (long first = low; first <= high; ) {
      long block = 1;
      while (first > 0 && first % (10 * block) == 0 && first + 10 * block - 1 <= high) {
        block *= 10;
      }
      long digit = first / block % 10;
      long last = Math.min(9, digit + (high - first + 1) / block - 1);
      String numeral = String.format(Locale.ROOT, "%0" + width + "d", first);
      int free = Long.toString(block).length() - 1;
      options.add(
          0,
          numeral.substring(0, numeral.length() - free - 1)
              + (last == digit
                  ? "" + digit
                  : "[" + digit + (last > digit + 1 ? "-" : "") + last + "]")
              + "[0-9]".repeat(free));
      first += (last - digit + 1) * block;
    }
    return String.join("|", options);
  }

  private static void reviewCases(Source source, String typed, int place) {
    for (int at = 1; at + 2 < typed.length(); at++) {
      char first = typed.charAt(at);
      char last = typed.charAt(at + 2);
      boolean across =
          typed.charAt(at + 1) == '-'
              && first >= 'A'
              && last <= 'z'
              && last - 'a' >= first - 'A'
              && first <= 'Z';
      // The capital may be the end of an escape, or of another range.
      if (across
          && !typed
              .substring(Math.max(0, at - 5), at)
              .matches("(?s).*(\\\\([xu]\\p{XDigit}+|c)?|[^\\[\\\\]-)")) {
        String meant =
            first + "-" + Character.toUpperCase(last) + Character.toLowerCase(first) + "-" + last;
        source.warn(
            place + at,
            Fix.of(
                "range-across-cases",
                first
                    + "-"
                    + last
                    + " also takes [ \\ ] ^ _ and `, which lie between the capitals and the small letters; write "
                    + meant),
            new Edit(place + at, place + at + 3, meant));
      }
    }
  }

  private static void reviewSubtraction(Source source, String typed, int place, Syntax syntax) {
    int end = place + typed.length() + 1;
    Matcher parts =
        source.text().startsWith("]", end - 1) ? Signs.SUBTRACTION.matcher(typed) : null;
    if (parts != null && parts.matches()) {
      String kept = "[" + parts.group(1) + "]";
      String dropped = "[" + parts.group(2) + "]";
      String opposite =
          dropped.startsWith("[^") ? "[" + dropped.substring(2) : "[^" + dropped.substring(1);
      boolean nests = syntax == Syntax.JAVA || syntax == Syntax.RUST;
      source.warn(
          place,
          Fix.of(
              "class-subtraction",
              "-[...] takes letters out of a class only in .NET and XML Schema, and here the dash is a letter"),
          new Edit(
              place,
              end,
              nests ? "[" + kept + "&&" + opposite + "]" : "(?:(?!" + dropped + ")" + kept + ")"));
    }
  }

  /** Warns of the like of [:digit:] wherever it is not read as such. */
  private static void reviewPosixClasses(Source source, boolean knownInClass) {
    String text = source.text();
    Fix fix = null;
    boolean inClass = false;
    for (int at = 0; at < text.length(); at++) {
      if (text.startsWith("[:", at)) {
        String name = text.substring(at + 2, Math.min(text.length(), at + 11));
        if (name.matches(
            "(?s)\\^?(alnum|alpha|ascii|blank|cntrl|digit|graph|lower|print|punct|space|upper|word|xdigit):].*")) {
          int end = text.indexOf(":]", at + 2) + 2;
          String written = text.substring(at, end);
          if (!inClass || !knownInClass) {
            fix = fix == null ? posixClass(written, knownInClass) : fix;
            source.warn(
                at,
                fix,
                inClass ? new Edit[0] : new Edit[] {new Edit(at, end, "[" + written + "]")});
          }
          at = end - 1;
          continue;
        }
      }
      char symbol = text.charAt(at);
      at += symbol == '\\' ? 1 : 0;
      inClass = symbol == '[' || (inClass && symbol != ']');
    }
  }

  private static Fix posixClass(String name, boolean knownInClass) {
    String reading = name + " is read as a class of those very characters";
    return knownInClass
        ? Fix.of("posix-class", reading + "; write [" + name + "]")
        : Fix.of("posix-class", reading + ", not as a range such as [0-9]")
            .setting("syntax", "pcre");
  }
}
