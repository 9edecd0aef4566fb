package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kleene.Engine.Case;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the level that a conversion claims to the two real engines. */
class PortingTest {
  private static final int[] ASCII = "aaabbbAk \n\r1".codePoints().toArray();
  private static final int[] LETTERS = "aaabbbAk \n\r1é\u212A😀𐐀".codePoints().toArray();

  @ParameterizedTest
  @EnumSource
  void theEnginesAgreeAsFarAsIsClaimed(Engine target) {
    Random random = new Random(70 + target.ordinal());
    Map<Sameness, Integer> claimed = new EnumMap<>(Sameness.class);
    for (Engine from : Engine.values()) {
      Twins twins = new Twins(from, target);
      for (int round = 0; round < Trials.of(80); round++) {
        String regex =
            round % 2 == 0
                ? new OrderedPatterns(random, from).next()
                : new DialectPatterns(random, from).wellFormed();
        Sameness level = port(regex, from, target, twins, random);
        if (level != null) {
          claimed.merge(level, 1, Integer::sum);
        }
      }
      twins.confirm();
    }
    assertThat(claimed.get(Sameness.GROUPS)).isGreaterThan(Trials.of(160));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          PCRE   ; "(.*?)"                         ; RE2    ; "(.*?)"                               ; GROUPS
          ECMA   ; ^(?!0)(\\d{1,9})-(?!_)(\\w+)$   ; RE2    ; ^([1-9]\\d{0,8})-([\\dA-Za-z]\\w*)$   ; GROUPS
          ECMA   ; ^(?!-)[a-z-]{1,63}(?<!-)$       ; RE2    ; ^[a-z](?:[a-z-]{0,61}[a-z])?$         ; GROUPS
          ECMA   ; ^(?:(?!-)[a-z-]{1,63}\\.)+z$     ; RE2    ; ^(?:[a-z][a-z-]{0,62}\\.)+z$           ; GROUPS
          PCRE   ; ^(\\w+)$                        ; RE2    ; ^(\\w+)\\n?$                          ; WORDS
          PCRE   ; (a++)b                          ; JS     ; /(a+)b/                               ; GROUPS
          PCRE   ; (?>(a+))a?                      ; ECMA   ; (a+)a?                                ; GROUPS
          PCRE   ; a(?i)b(?-i:c)                   ; RE2    ; a(?i)b(?-i:c)                         ; GROUPS
          PYTHON ; (?x) a (?P<first_one> b ) # c   ; JAVA   ; a(?<firstOne>b)                       ; GROUPS
          PYTHON ; (?i)a(\\d+)                     ; JAVA   ; (?i)a(\\p{Nd}+)                       ; GROUPS
          PYTHON ; (?m)^$                          ; JS     ; /(?<=^|\\n)(?=\\n|$)/                 ; GROUPS
          PYTHON ; (?<![^a])(?![^b])                ; JS     ; /(?<=^|[\\s\\S])(?:(?<![^a])(?![^b]))/u ; GROUPS
          JS     ; /a😀(b)/i                       ; PYTHON ; (?i)a😀(b)                            ; GROUPS
          ECMA   ; (?<=^|ab)c                      ; PYTHON ; (?:(?<=^)|(?<=ab))c                   ; GROUPS
          """)
  void whatWasWrittenIsKept(Syntax from, String regex, Syntax to, String expected, Sameness level) {
    Converted result =
        Language.parse(regex, Dialect.of(from).withSearch()).convert(Conversion.to(to).forSearch());
    assertThat(result.regex()).isEqualTo(expected);
    assertThat(result.sameness()).isEqualTo(level);
  }

  @Test
  void aLiteralThatReplacesEveryMatchStillDoes() {
    assertThat(
            Language.parse("/(?!a)[ab]/gi", Syntax.JS)
                .toRegex(Conversion.to(Syntax.JS).withoutLookarounds()))
        .isEqualTo("/b/gi");
  }

  @Test
  void aRefusalOffersTheLettersThatBringItInReach() {
    Language source =
        Language.parse("/^.{1,2000}$/", Syntax.JS)
            .withLimits(Limits.defaults().withMaxWork(20_000_000));
    assertThatThrownBy(() -> source.convert(Conversion.to(Syntax.PYTHON)))
        .isInstanceOfSatisfying(
            KleeneException.class,
            refusal -> assertThat(refusal.fixes().get(0).set()).containsKey("assume"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "(?i)(get|GOT) (x|y); (?i)(g[eo]t) (x|y)",
        "(?i:get|GOT) X; (?i:g[eo]t) X",
        "(a|ab)(?:b?|b?); (a|ab)b?"
      })
  void simplifyingKeepsFlagsAndTheLevelAskedFor(String regex, String expected) {
    Conversion conversion = Conversion.to(Syntax.JAVA).simplified().keeping(Sameness.GROUPS);
    assertThat(Language.parse(regex).toRegex(conversion)).isEqualTo(expected);
  }

  @Test
  void anchorsStayWhereOnlyTheWholeMatchesCanBeKept() {
    Converted result = Language.parse("^((?!ab).)*$").convert(Conversion.to(Syntax.RE2));
    assertThat(result.regex()).startsWith("^").endsWith("$");
    assertThat(codes(result)).contains("search-differs", "groups-lost");
    assertThat(Language.parse("^a+$").minus(Language.parse("aa")).toRegex(Syntax.RE2))
        .startsWith("^")
        .endsWith("$");
  }

  @Test
  void aGuessThatCannotBeProvedStandsIfARouteGivesItToo() {
    Language source =
        Language.parse("[ab]*a((a|b)?){2000}[ab]{30}c")
            .withLimits(Limits.defaults().withMaxWork(5_000_000));
    assertThat(source.toRegex(Conversion.to(Syntax.RE2).simplified().forSearch()))
        .isEqualTo("^[ab]*a[ab]{30,1000}[ab]{0,1000}[ab]{0,30}c$");
  }

  @Test
  void aResultStandsIfItsCheckOutrunsItsShare() {
    Language source =
        Language.parse("(.{40})a++b", Syntax.PCRE)
            .withLimits(Limits.defaults().withMaxWork(20_000_000));
    Converted result = source.convert(Conversion.to(Syntax.ECMA));
    assertThat(result.regex()).startsWith("([^\\n]{40})a");
    assertThat(result.sameness()).isEqualTo(Sameness.WORDS);
    assertThatThrownBy(() -> source.convert(Conversion.to(Syntax.ECMA).keeping(Sameness.SPAN)))
        .hasMessageContaining("outran");
  }

  @ParameterizedTest
  @CsvSource({"(?m)^ERROR, ERROR", "\\bgzip\\b, gzip", "(?<=[^\\W\\d]x)y, xy"})
  void theJdkSearchesALongTextAndSeesWholeLettersBehind(String regex, String found) {
    Language source = Language.parse(regex, Engine.PYTHON.dialect(true));
    String result = source.toRegex(Conversion.to(Syntax.JAVA).forSearch());
    Map<Case, String> claims = new LinkedHashMap<>();
    for (String before : List.of("", "\n", "𐐀", "😀", "a😀", "𐐀 ")) {
      String text = "some line\n".repeat(20_000) + before + found;
      claims.put(new Case(result, text, true), String.valueOf(source.matches(text)));
    }
    assertThat(claims).containsValues("true", "false");
    Engine.JDK.confirm(claims);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "^(ab|c){1,%d}$; 2500; 3000",
        "(?:[a-z]+\\.){1,%d}; 1200; 1500",
        "([\\p{L}_]+ ){%d,}; 1100; 1500"
      })
  void whatPcreRejectsAsTooLargeDrawsAWarning(String form, int fits, int tooMany) {
    for (int count : new int[] {fits, tooMany}) {
      Converted result =
          Language.parse(form.formatted(count), Syntax.PCRE).convert(Conversion.to(Syntax.PCRE));
      assertThat(codes(result))
          .isEqualTo(count == fits ? List.of() : List.of("too-large-for-engine"));
      Engine.PCRE2.confirm(
          Map.of(new Case(result.regex(), "!", true), count == fits ? "false" : "error"));
    }
  }

  /** RE2/J has no such limit. RE2 itself takes this class up to 404 times. */
  @Test
  void whatRe2RejectsAsTooLargeDrawsAWarning() {
    for (int count : new int[] {300, 405}) {
      Language source = Language.parse("^[\\p{L}\\p{N}_]{1," + count + "}$", Syntax.RE2);
      assertThat(codes(source.convert(Conversion.to(Syntax.RE2))).contains("too-large-for-engine"))
          .isEqualTo(count > 404);
    }
  }

  private static List<String> codes(Converted result) {
    return result.warnings().stream().map(warning -> warning.fixes().get(0).code()).toList();
  }

  /** Returns null if the source is refused. */
  private static Sameness port(
      String regex, Engine from, Engine target, Twins twins, Random random) {
    boolean search = random.nextBoolean();
    boolean forSearch = search || random.nextInt(3) == 0;
    // The JDK of the tests has an older \b, and misreads lookbehinds on letters that take two
    // chars.
    boolean ascii =
        random.nextInt(3) == 0
            || (from == Engine.JDK && regex.matches("(?s).*(\\\\[bB]|\\(\\?<[=!]).*"));
    if ((from == Engine.RE2J || target == Engine.RE2J) && regex.contains("{0}")) {
      return null; // RE2/J reports a group that is repeated no times as set.
    }
    Language source;
    try {
      source = Language.parse(regex, from.dialect(search));
    } catch (KleeneException malformed) {
      return null;
    }
    Conversion conversion = Conversion.to(target.syntax);
    conversion = forSearch ? conversion.forSearch() : conversion;
    conversion = ascii ? conversion.assuming("\\x00-\\x7f") : conversion;
    conversion = random.nextInt(5) == 0 ? conversion.withoutLookarounds() : conversion;
    conversion = random.nextInt(5) == 0 ? conversion.withoutShorthands() : conversion;
    conversion = random.nextInt(5) == 0 ? conversion.simplified() : conversion;
    Converted result = source.convert(conversion);
    boolean warnsOfSearch = codes(result).contains("search-differs");
    int[] letters =
        ascii || (target == Engine.JDK && result.regex().matches("(?s).*\\\\[bB].*"))
            ? ASCII
            : LETTERS;
    for (int i = 0; i < 30; i++) {
      int[] chosen =
          random
              .ints(random.nextInt(6), 0, i % 2 == 0 ? 6 : letters.length)
              .map(at -> letters[at])
              .toArray();
      String text = new String(chosen, 0, chosen.length);
      twins.add(
          new Case(regex, text, search),
          new Case(result.regex(), text, forSearch),
          result.sameness());
      if (!forSearch && !warnsOfSearch) {
        // Whatever a search would do otherwise must have drawn a warning.
        Sameness level = result.warnings().isEmpty() ? Sameness.GROUPS : result.sameness();
        twins.add(new Case(regex, text, true), new Case(result.regex(), text, true), level);
      }
    }
    return result.sameness();
  }
}
