package dev.kleene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Ways to write one intersection, and things to put around each of its conjuncts. */
final class Respellings {
  /** What stands before and after each conjunct, and the least that this adds to a word. */
  record Affixes(String before, String after, int letters) {
    String around(String regex) {
      return before + "(?:" + regex + ")" + after;
    }
  }

  /** None shares a letter with a conjunct that is not any letter, unless it has just one length. */
  static final List<Affixes> AFFIXES =
      List.of(
          new Affixes("", "b", 1),
          new Affixes("a", "", 1),
          new Affixes("id=", ";ok", 6),
          new Affixes("[a-z]", "[a-z]{2}", 3),
          new Affixes("(?:ab){2}", "(?:ab|cd)", 6),
          new Affixes("<?", ">?", 0),
          new Affixes("<*", ">+", 1),
          new Affixes("(?:<|=>)", "(?:>;)*", 1));

  /** How conjuncts, and regexes that must not match, become one language. */
  enum Joint {
    CALLS,
    OPERATORS,
    LOOKAHEADS,
    NESTED_LOOKAHEADS,
    DOUBLE_NEGATION,
    DE_MORGAN,
    SEARCH
  }

  private Respellings() {}

  static Language parse(String regex, Limits limits) {
    return Language.parse(regex, Dialect.of(Syntax.JAVA).withExtendedOperators(), limits);
  }

  static Language join(Joint joint, List<String> wanted, List<String> unwanted, Limits limits) {
    return switch (joint) {
      case CALLS -> {
        Language all = parse(wanted.get(0), limits);
        for (String regex : wanted.subList(1, wanted.size())) {
          all = all.intersect(parse(regex, limits));
        }
        for (String regex : unwanted) {
          all = all.minus(parse(regex, limits));
        }
        yield all;
      }
      case OPERATORS -> parse("(?s:.*)" + each(wanted, "&(%s)") + each(unwanted, "&~(%s)"), limits);
      case DE_MORGAN ->
          parse("~((?!)" + each(wanted, "|~(%s)") + each(unwanted, "|(%s)") + ")", limits);
      case LOOKAHEADS -> parse(lookaheads(wanted, unwanted, "(?=(?:%s)\\z)"), limits);
      case DOUBLE_NEGATION -> parse(lookaheads(wanted, unwanted, "(?!(?!(?:%s)\\z))"), limits);
      case NESTED_LOOKAHEADS -> {
        String all = each(unwanted, "(?!(?:%s)\\z)");
        for (String regex : wanted) {
          all = "(?=" + all + "(?:" + regex + ")\\z)";
        }
        yield parse(all + "(?s:.*)", limits);
      }
      case SEARCH ->
          Language.parse(
              "^" + lookaheads(wanted, unwanted, "(?=(?:%s)\\z)"),
              Dialect.of(Syntax.JAVA).withExtendedOperators().withSearch(),
              limits);
    };
  }

  private static String lookaheads(List<String> wanted, List<String> unwanted, String form) {
    return each(wanted, form) + each(unwanted, "(?!(?:%s)\\z)") + "(?s:.*)";
  }

  /** Fills the form with each item, and joins the results. */
  static String each(List<String> items, String form) {
    return String.join("", filled(items, form));
  }

  static List<String> filled(List<String> items, String form) {
    return mapped(items, item -> form.replace("%s", item).replace("%S", upper(item)));
  }

  private static String upper(String item) {
    return Character.toUpperCase(item.charAt(0)) + item.substring(1);
  }

  static List<String> mapped(List<String> items, UnaryOperator<String> change) {
    return items.stream().map(change).toList();
  }

  static List<String> plus(List<String> items, String... more) {
    List<String> all = new ArrayList<>(items);
    all.addAll(List.of(more));
    return all;
  }

  static List<String> numbered(int count, Function<Integer, String> item) {
    return IntStream.range(0, count).boxed().map(item).toList();
  }
}
