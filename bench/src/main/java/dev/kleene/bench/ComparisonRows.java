package dev.kleene.bench;

import dev.kleene.Dialect;
import dev.kleene.Language;
import dev.kleene.Syntax;
import dev.kleene.bench.Row.Contender;
import dev.kleene.bench.Row.Job;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.apache.lucene.util.automaton.Operations;

/** Equivalence and inclusion, from the text of two patterns to the answer. */
final class ComparisonRows {
  private static final String OCTET = "(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])";

  private static final List<List<String>> EVERYDAY =
      List.of(
          List.of("[0-9]{4}-[0-9]{2}-[0-9]{2}", "[0-9][0-9][0-9][0-9](-[0-9][0-9]){2}"),
          List.of("[a-z0-9._]+[@][a-z0-9]+\\.(com|org)", "[a-z0-9._]+[@][a-z0-9.]+\\.[a-z]{2,4}"),
          List.of(OCTET + "(\\." + OCTET + "){3}", "[0-9]{1,3}(\\.[0-9]{1,3}){3}"),
          List.of("[a-zA-Z_][a-zA-Z0-9_]*", "([a-z]|[A-Z]|_)([a-zA-Z_]|[0-9])*"),
          List.of("-?(0|[1-9][0-9]*)(\\.[0-9]+)?", "-?[0-9]+(\\.[0-9]*)?([eE]-?[0-9]+)?"),
          List.of("/users/[0-9]+(/posts/[0-9]+)?", "/users/[^/]+(/[a-z]+/[^/]+)*"),
          List.of("(a|b)*", "(a*b*)*"),
          List.of("(xy)*x(xy)*x", "x(yx)*x(yx)*"));

  private static final List<String> WORDS =
      List.of(
          "anchor", "bridge", "candle", "dragon", "engine", "forest", "garden", "harbor", "island",
          "jungle", "kitten", "lemon", "meadow", "needle");

  private ComparisonRows() {}

  static List<Row> all() {
    String exploding = "exploding comparison";
    return List.of(
        family(exploding, true, "[ab]*a[ab]{14}", "(a*b*)*a(a|b){7}[ab]{7}"),
        family(exploding, false, "[ab]*aa[ab]{14}", "[ab]*a[abc]{15}"),
        family(exploding, false, "[ab]*a[ab]{15}", "[ab]*a[ab]{14}"),
        family(exploding, true, "[ab]*a[ab]{100}", "(a*b*)*a(a|b){50}[ab]{50}"),
        family(exploding, false, "([a-z]{1,8} ?){1,12}", "([a-z]{1,10} ?){1,15}"),
        family(exploding, false, "([a-z]{1,20} ?){1,50}", "([a-z]{1,30} ?){1,60}"),
        conjunction(
            exploding, "a strict password policy ⊆ a lax one", policy(4, 16), policy(2, 12)),
        conjunction(
            exploding, "contains 14 words ⊆ contains their ends", containing(0), containing(1)),
        row(Row.SMALL, "equivalence, 8 everyday pairs", true, EVERYDAY),
        row(Row.SMALL, "inclusion, 8 everyday pairs", false, EVERYDAY));
  }

  private static List<String> policy(int each, int length) {
    List<String> parts = new ArrayList<>(List.of("[!-z]{" + length + ",64}"));
    for (String letters : List.of("[a-z]", "[A-Z]", "[0-9]", "[!$%]")) {
      parts.add("([!-z]*" + letters + "){" + each + "}[!-z]*");
    }
    return parts;
  }

  private static List<String> containing(int skipped) {
    return WORDS.stream().map(word -> "[a-z]*" + word.substring(skipped) + "[a-z]*").toList();
  }

  /** All three read {@code &} as intersection. */
  private static Row conjunction(String group, String name, List<String> one, List<String> other) {
    List<List<String>> pair = List.of(List.of(String.join("&", one), String.join("&", other)));
    Dialect extended = Dialect.of(Syntax.JAVA).withExtendedOperators();
    return new Row(
        group,
        name,
        contender(
            "kleene",
            pair,
            (a, b) -> kleene(false, Language.parse(a, extended), Language.parse(b, extended))),
        contender("dk.brics", pair, (a, b) -> brics(false, a, b)),
        contender("Lucene", pair, (a, b) -> lucene(false, a, b)));
  }

  private static Row family(String group, boolean equal, String one, String other) {
    String name = "`" + one + (equal ? "` = `" : "` ⊆ `") + other + "`";
    return row(group, name, equal, List.of(List.of(one, other)));
  }

  private static Row row(String group, String name, boolean equal, List<List<String>> pairs) {
    return new Row(
        group,
        name,
        contender("kleene", pairs, (a, b) -> kleene(equal, Language.parse(a), Language.parse(b))),
        contender("dk.brics", pairs, (a, b) -> brics(equal, a, b)),
        contender("Lucene", pairs, (a, b) -> lucene(equal, a, b)));
  }

  private static Contender contender(
      String name, List<List<String>> pairs, BiPredicate<String, String> holds) {
    return new Contender(
        name, () -> Job.of(() -> pairs.stream().map(p -> holds.test(p.get(0), p.get(1))).toList()));
  }

  private static boolean kleene(boolean equal, Language one, Language other) {
    return equal ? one.isEquivalentTo(other) : one.isSubsetOf(other);
  }

  private static boolean brics(boolean equal, String one, String other) {
    Automaton left = new RegExp(one).toAutomaton(false);
    Automaton right = new RegExp(other).toAutomaton(false);
    return left.subsetOf(right) && (!equal || right.subsetOf(left));
  }

  private static boolean lucene(boolean equal, String one, String other) {
    var left = determinised(one);
    var right = determinised(other);
    return equal ? Operations.sameLanguage(left, right) : Operations.subsetOf(left, right);
  }

  private static org.apache.lucene.util.automaton.Automaton determinised(String regex) {
    int most = Integer.MAX_VALUE;
    return Operations.determinize(
        new org.apache.lucene.util.automaton.RegExp(regex).toAutomaton(most), most);
  }
}
