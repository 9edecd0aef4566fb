package dev.kleene;

import static dev.kleene.Respellings.AFFIXES;
import static dev.kleene.Respellings.each;
import static dev.kleene.Respellings.filled;
import static dev.kleene.Respellings.mapped;
import static dev.kleene.Respellings.numbered;
import static dev.kleene.Respellings.plus;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.Respellings.Affixes;
import dev.kleene.Respellings.Joint;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * Hard questions, each written in many ways. Every way must give the answer within a number of
 * steps that no search through the product of the conjuncts could keep to.
 */
class RespellingTest {
  /** One spelling in so many is tried; long rounds try all. */
  private static final int STRIDE = Trials.areFull() ? 1 : 7;

  private static final Limits LIMITS = Limits.defaults().withMaxWork(120_000_000);
  private static final long NO_WORD = -1;
  private static final List<String> LETTERS = List.of("abcdefghijklmnopqrst".split(""));
  private static final List<String> PRIMES = List.of("2", "3", "5", "7", "11", "13", "17", "19");
  private static final long PRODUCT = 9_699_690;

  private final Random random = new Random(19);
  private final List<String> failures = new ArrayList<>();
  private int spellings;

  @AfterEach
  void everySpellingGaveItsAnswer() {
    assertThat(failures).isEmpty();
  }

  private void expect(String name, Object answer, Supplier<Object> question) {
    if (spellings++ % STRIDE != 0) {
      return;
    }
    Object got;
    try {
      got = question.get();
    } catch (KleeneException refusal) {
      got = refusal.getMessage();
    }
    if (!answer.equals(got)) {
      failures.add(name + " gave " + got + " for " + answer);
    }
  }

  private void expectShortest(String name, long length, Language language) {
    expect(
        name,
        length,
        () -> {
          Optional<Word> word = language.findShortest(Constraints.none());
          assertThat(
                  word.isEmpty()
                      || word.get().length().bitLength() > 12
                      || language.matches(word.get()))
              .as(name)
              .isTrue();
          return word.map(found -> found.length().longValueExact()).orElse(NO_WORD);
        });
  }

  private static Language parse(String regex) {
    return Respellings.parse(regex, LIMITS);
  }

  private void expectShortest(long length, String regex) {
    expectShortest(regex, length, parse(regex));
  }

  private void expectShortest(
      long length, Joint joint, List<String> wanted, List<String> unwanted) {
    expectShortest(
        joint + " " + wanted + " not " + unwanted,
        length,
        Respellings.join(joint, wanted, unwanted, LIMITS));
  }

  private Joint anyJoint() {
    return Joint.values()[random.nextInt(Joint.values().length)];
  }

  /** Tries each joint, and each pair of affixes around every conjunct and around them all. */
  private void respell(long length, List<String> wanted, List<String> unwanted) {
    for (Joint joint : Joint.values()) {
      expectShortest(length, joint, wanted, unwanted);
    }
    for (Affixes affixes : AFFIXES) {
      long longer = length == NO_WORD ? length : length + affixes.letters();
      String all = "(?s:.*)" + each(wanted, "&(%s)") + each(unwanted, "&~(%s)");
      // A lookahead inside an intersection would see the suffix after it.
      if (!all.contains("(?=")) {
        expectShortest(longer, affixes.around(all));
      }
      expectShortest(
          longer, anyJoint(), mapped(wanted, affixes::around), mapped(unwanted, affixes::around));
    }
  }

  private String word() {
    return String.join("", numbered(6 + random.nextInt(3), i -> LETTERS.get(random.nextInt(20))));
  }

  @Test
  void twentyLettersNeedTwentyPlaces() {
    for (String form :
        List.of(
            "(?=.*[%s%S])",
            "(?=.*%s|.*%S)",
            "(?=.*(?:%s|%S))",
            "(?:(?=.*%s)|(?=.*%S))",
            "(?!(?!.*%s)(?!.*%S))",
            "(?!(?!.*%s))",
            "(?![^%s]*$)",
            "(?![^%s%S]*\\z)",
            "(?=[^%s]*%s)",
            "(?=.*?%s+.*$)",
            "(?=%s|.+%s)",
            "(?=.{0,30}%s)",
            "(?=(?:..)*.?%s)",
            "(?=.*(?=%s))",
            "(?=.*(?<=%s))",
            "(?=.*%s|.*%S%S)",
            "(?i:(?=((.)*(%s))))")) {
      String policy = each(LETTERS, form);
      expectShortest(NO_WORD, policy + ".{0,19}");
      expectShortest(NO_WORD, "^(?!.{20})" + policy + "[!-~]+$");
      expectShortest(21, "x" + policy + "[!-~]{8,40}");
      expectShortest(
          "search " + form,
          NO_WORD,
          Language.parse("^" + policy + ".{8,19}$", Dialect.of(Syntax.JAVA).withSearch(), LIMITS));
    }
    Dialect search = Dialect.of(Syntax.JAVA).withSearch();
    String loose = "\\b" + each(LETTERS, "(?=.*%s)") + ".{8,19}$";
    expectShortest(loose, NO_WORD, Language.parse(loose, search, LIMITS));
    String behind = ".{0,19}" + each(LETTERS, "(?<=%s.*)");
    expectShortest(behind, NO_WORD, Language.parse(behind, Dialect.of(Syntax.ECMA), LIMITS));
    respell(NO_WORD, plus(filled(LETTERS, ".*%s.*|.*%S.*"), "[!-~]{8,19}"), List.of());
    respell(20, List.of("[!-~]{0,40}"), filled(LETTERS, "[^%s]*"));
  }

  @Test
  void cyclesMeetAtTheirCommonMultiple() {
    for (String form :
        List.of(
            "(?:a{%s})+",
            "a{%s}(?:a{%s})*",
            "(?:(?:a|b){%s})+",
            "(?:a{%s})+|(?:b{%s})+",
            "(?:(?:b*a){%s})+b*",
            "(?=a)(?:a{%s})*")) {
      expectShortest(PRODUCT, anyJoint(), filled(PRIMES, form), List.of());
    }
    String all = each(PRIMES, "(?:a{%s})+b&") + ".*";
    expect("equal " + all, true, () -> parse(all).isEquivalentTo(parse("(?:a{9699690})+b")));
    List<String> written = mapped(PRIMES, p -> "(?:" + "ab".repeat(Integer.parseInt(p)) + ")+");
    respell(2 * PRODUCT, written, List.of());
    respell(PRODUCT, filled(PRIMES, "(?:a{%s})+"), List.of());
    expectShortest(3 * PRODUCT, anyJoint(), filled(PRIMES, "(?:(?:a[bc]d){%s})+"), List.of());
    expectShortest(2 * PRODUCT, anyJoint(), filled(PRIMES, "(?:(?:ab|cd){%s})+"), List.of());
    expectShortest(2 * PRODUCT + 1, anyJoint(), filled(PRIMES, "(?:a{%s})+-(?:b{%s})+"), List.of());
    expectShortest(PRODUCT + 1, anyJoint(), filled(PRIMES, "(?:a{%s})+b"), List.of("(?:a{23})*b"));
    expectShortest(PRODUCT + 1, anyJoint(), filled(PRIMES, "(?:a{%s})+[b-z]{1,%s}"), List.of());
    expectShortest(PRODUCT + 1, anyJoint(), filled(PRIMES, "c{0,%s}(?:a{%s})+b.*"), List.of());
    expectShortest(NO_WORD, anyJoint(), filled(PRIMES, "(?:a{%s})+b"), List.of("(?:a{6})*b"));
    expectShortest(
        NO_WORD, anyJoint(), filled(PRIMES, "(?:(?:ab){%s})+"), List.of("(?:(?:ab){6})*"));
    expectShortest(
        NO_WORD, anyJoint(), plus(filled(PRIMES, "(?:a{%s})+b*"), "a(?:aa)*b*"), List.of());
  }

  @Test
  void factorsAreFoundInAnyDress() {
    List<String> words = numbered(14, i -> LETTERS.get(i) + word() + "z");
    long length = String.join("", words).length();
    for (String form :
        List.of(
            "(?=.*%s)",
            "(?=.*?(%s).*$)",
            "(?=.*%s|.*%S)",
            "(?=%s|.+%s)",
            "(?!(?:(?!%s).)*$)",
            "(?i)(?=.*%s)",
            "(?=.*(?:%s)+)")) {
      expectShortest(length, each(words, form) + ".*");
      expectShortest(NO_WORD, each(words, form) + "(?!.*" + words.get(9).substring(1) + ").*");
      expectShortest(NO_WORD, each(words, form) + "(?=.*\\d)[ a-z]*");
    }
    List<String> wanted = filled(words, "[\\s\\S]*%s[\\s\\S]*");
    respell(length, wanted, List.of());
    respell(NO_WORD, wanted, List.of("[\\s\\S]*" + words.get(9).substring(1) + "[\\s\\S]*"));
    respell(NO_WORD, plus(wanted, "(?s).*[0-9].*", "[ a-z]*"), List.of());
  }

  @Test
  void aStrictPolicyIsWithinALaxOne() {
    List<String> kinds = List.of("[a-z]", "[A-Z]", "\\d", "[!@#$%]");
    List<String> banned = numbered(100, i -> word());
    String triples = "(?!.*(?:" + String.join("|", filled(LETTERS, "%s%s%s")) + "))";
    List<String> thrice =
        List.of(
            each(kinds, "(?=.*%s.*%s.*%s)"),
            each(kinds, "(?=(?:.*%s){3})"),
            each(kinds, "(?=(?:(?:(?!%s).)*%s){3,})"),
            each(kinds, "(?!(?:(?!%s).)*(?:%s(?:(?!%s).)*){0,2}$)"));
    List<String> twice = List.of(each(kinds, "(?=.*%s.*%s)"), each(kinds, "(?=(?:.*?%s){2,})"));
    List<List<String>> bans = new ArrayList<>();
    for (List<String> some : List.of(banned, banned.subList(0, 60))) {
      bans.add(
          List.of(
              each(some, "(?!.*%s)"),
              "(?!.*(?:" + String.join("|", some) + "))",
              "(?!" + String.join("|", filled(some, ".*%s.*")) + ")",
              "(?=(?:(?!" + String.join("|", some) + ").)*$)"));
    }
    for (int i = 0; i < 16; i++) {
      String rules = thrice.get((i + i / 4) % 4) + triples + bans.get(0).get(i % 4);
      String strict = rules + "[!-~]{16,64}";
      String lax = twice.get(i % 2) + bans.get(1).get(i / 4) + "[!-~]{12,128}";
      expect("subset " + i, true, () -> parse(strict).isSubsetOf(parse(lax)));
      if (i < 4) {
        expectShortest(16, strict);
        expectShortest(NO_WORD, rules + "[!-~]{8,11}");
        expect("superset " + i, false, () -> parse(lax).isSubsetOf(parse(strict)));
        expect("equal " + i, true, () -> parse(strict + "|" + lax).isEquivalentTo(parse(lax)));
      }
    }
    String rules = thrice.get(0) + triples + bans.get(0).get(0);
    respell(
        NO_WORD,
        List.of("(?:" + rules + "[!-~]{16,64})"),
        List.of(twice.get(0) + bans.get(1).get(0) + "[!-~]{12,128}"));
    respell(
        NO_WORD,
        plus(filled(kinds, "(?:.*%s){3}.*"), "[!-~]{8,11}"),
        filled(banned.subList(0, 20), ".*%s.*"));
  }

  @Test
  void nestedCountersAreCompared() {
    List<String> forms =
        List.of(
            "(?:\\w{1,N} ?){1,M}",
            "(?:\\w\\w{0,n}(?: |)){1,M}",
            "(?:\\w{1,N}|\\w{1,N} ){1,M}",
            "\\w{1,N} ?(?:\\w{1,N} ?){0,m}",
            "\\w{1,N}(?: ?\\w{1,N}){0,m} ?",
            "(((\\w|\\d){1,N}?[ ]{0,1})){1,M}");
    for (String one : forms) {
      for (String other : forms) {
        expectShortest(
            NO_WORD, anyJoint(), List.of(counted(one, 20, 50)), List.of(counted(other, 30, 60)));
      }
    }
    respell(
        NO_WORD, List.of(counted(forms.get(0), 20, 50)), List.of(counted(forms.get(0), 30, 60)));
    respell(NO_WORD, List.of("(?: ?\\w{1,20}){1,50}"), List.of("(?: ?\\w{1,30}){1,60}"));
  }

  private static String counted(String form, int letters, int words) {
    return form.replace("N", "" + letters)
        .replace("n", "" + (letters - 1))
        .replace("M", "" + words)
        .replace("m", "" + (words - 1));
  }

  @Test
  void hugeCountersAreNotSteppedThrough() {
    List<String> huge =
        List.of(
            "[ab]{10000000}",
            "(?:a|b)[ab]{9999999}",
            "(?:(?:[ab][ab]){1000}){5000}",
            "(?:aa|ab|ba|bb){5000000}");
    for (String one : plus(huge, "(?:ab){5000000}", "a(?:ba){4999999}b", "(?:ab|bbaa){5000000}")) {
      for (String even : List.of("(?:[ab]{2})*", "(?:aa|ab|ba|bb)+", "~([ab](?:[ab][ab])*)")) {
        expectShortest(NO_WORD, anyJoint(), List.of(one), List.of(even));
      }
      expectShortest(10_000_000, anyJoint(), List.of(one), List.of("(?:[ab]{3})*"));
    }
    for (String one : huge) {
      expect("equal " + one, true, () -> parse(one).isEquivalentTo(parse("[ab]{10000000}")));
    }
    respell(NO_WORD, List.of("[ab]{10000000}"), List.of("(?:[ab]{2})*"));
    respell(NO_WORD, List.of("(?:ab){5000000}"), List.of("(?:abab)*"));
  }

  @Test
  void independentChoicesAreMadeOneAfterAnother() {
    for (String form :
        List.of(
            "[01]{I}0[01]{29}0[01]{J}a|[01]{I}1[01]{29}1[01]{J}a",
            "[01]{I}(?:0.{29}0|1.{29}1)[01]{J}a")) {
      respell(
          61, numbered(30, i -> form.replace("I", "" + i).replace("J", "" + (29 - i))), List.of());
    }
  }

  private void expectCount(Amount count, String regex, Constraints constraints) {
    expect("count " + count + " " + regex, count, () -> parse(regex).count(constraints));
  }

  @Test
  void noWordsAndEndlessWordsNeedNoAutomaton() {
    String tangle = "a?[abc](ca[abc]+){1000,}";
    for (String regex :
        List.of(
            tangle,
            "^" + tangle + "$",
            "(?=.*b)" + tangle,
            "[abc]{1,2}(?:ca[abc][abc]*){1000}",
            "(?:ca[abc]{1,5}){1000,}",
            "(?:a|ab|b){100000000}c*",
            "[ab]*a[ab]{40}b[ab]*a[ab]{40}",
            each(LETTERS, "(?=.*%s)") + ".*",
            each(numbered(14, i -> word()), "(?=.*%s)") + "[a-z]+",
            each(PRIMES, "(?:a{%s})+b&") + ".*",
            each(PRIMES, "(?:(?:ab){%s})+&") + ".*")) {
      expectCount(Amount.INFINITE, regex, Constraints.none());
    }
    Amount zero = Amount.of(BigInteger.ZERO);
    expectCount(Amount.INFINITE, tangle, Constraints.none().lengthAtLeast(1_000_000_000));
    expectCount(Amount.INFINITE, tangle, Constraints.none().lengthMod(3, 7).countMod('b', 1, 2));
    expectCount(zero, tangle, Constraints.none().lengthBetween(0, 3000));
    expectCount(zero, tangle, Constraints.none().count('d', 1));
    expectCount(zero, tangle + "&.*d.*", Constraints.none());
    expectCount(zero, each(LETTERS, "(?=.*%s|.*%S)") + ".{0,19}", Constraints.none());
    expectCount(zero, each(LETTERS, "(?=.*%s)") + ".*", Constraints.none().length(19));
  }
}
