package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WarningTest {
  private static List<String> messages(List<Warning> warnings) {
    return warnings.stream().map(Warning::toString).toList();
  }

  /** An empty last column means that there must be no warning. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
"""
TEXTBOOK  ¦ (0+1)*01            ¦ try syntax classroom
TEXTBOOK  ¦ a11                 ¦ try syntax classroom
TEXTBOOK  ¦ 1*                  ¦ try syntax classroom
TEXTBOOK  ¦ (1+2)3              ¦ try syntax classroom
TEXTBOOK  ¦ (a+1)b              ¦
TEXTBOOK  ¦ 1                   ¦
TEXTBOOK  ¦ (\\0+\\1)*(\\0+1)   ¦
TEXTBOOK  ¦ aUb                 ¦ for a union write +
TEXTBOOK  ¦ AUG                 ¦
TEXTBOOK  ¦ Σ*a                 ¦ syntax classroom
TEXTBOOK  ¦ a+φ                 ¦ syntax classroom
CLASSROOM ¦ (a)U(b)             ¦ for a union write +
CLASSROOM ¦ a+ɛ                 ¦ the empty word is ε
CLASSROOM ¦ Σ*1                 ¦ try alphabet 01
CLASSROOM ¦ Σ*01 U 1            ¦
ECMA      ¦ /^\\d+$/            ¦ try syntax js
JAVA      ¦ /[a-z]+/gi          ¦ try syntax js
PCRE      ¦ /^a/b$/             ¦ try syntax js
JS        ¦ /^a/b$/             ¦ this is no literal
JS        ¦ /a+/x               ¦ this is no literal
JS        ¦ /^a+$/i             ¦
JAVA      ¦ /users/[0-9]+/      ¦
JAVA      ¦ /blog/img           ¦
JAVA      ¦ [[:digit:]]         ¦ try syntax pcre
RE2       ¦ [:alpha:]+          ¦ write [[:alpha:]]
RE2       ¦ [[:alpha:][:digit:]] ¦
JAVA      ¦ \\\\d{3}            ¦ write \\d
PYTHON    ¦ a\\\\.com           ¦ write \\.
JAVA      ¦ "(\\\\.|[^"\\\\])*" ¦
JAVA      ¦ C:\\\\data\\\\sub   ¦
JAVA      ¦ \\\\d\\w            ¦
PYTHON    ¦ r'\\d+'             ¦ drop them
JAVA      ¦ /shop/:id           ¦ try syntax route
RE2       ¦ /a/*/b              ¦ try syntax route
JAVA      ¦ /a/(?:b)/*          ¦
JAVA      ¦ <structure></structure> ¦ looks like an automaton
JAVA      ¦ (0+1)*1             ¦ try syntax classroom
JAVA      ¦ (a|ε)b              ¦ try syntax classroom
JAVA      ¦ λόγος|a+b           ¦
JAVA      ¦ (0+10)*             ¦ try syntax classroom
PYTHON    ¦ (1+01*0)*           ¦ try syntax classroom
JAVA      ¦ Λ+aa∗               ¦ try syntax classroom
JAVA      ¦ (ab+ba)*a           ¦ try syntax classroom
JAVA      ¦ a*+b*               ¦ try syntax classroom
JAVA      ¦ (a+b)(a+b)          ¦ try syntax classroom
JAVA      ¦ (a+!)b*             ¦ try syntax classroom
JAVA      ¦ a(b+c)d             ¦ try syntax classroom
JAVA      ¦ ab+ba               ¦ try syntax classroom
JAVA      ¦ (0 U 1)*            ¦ try syntax classroom
JAVA      ¦ (a+b)^*             ¦ try syntax classroom
JAVA      ¦ ab+c                ¦
JAVA      ¦ a+a*                ¦
PCRE      ¦ {^a{2}$}i           ¦ delimiters
JAVA      ¦ ^(?=.*a)|(?=b)      ¦ try with search
JAVA      ¦ a+b*                ¦
JAVA      ¦ (a+)(b*)            ¦
JAVA      ¦ (a+a+)+b            ¦
JAVA      ¦ (go+d)*             ¦
JAVA      ¦ 0+1                 ¦
JAVA      ¦ a*+b                ¦
JAVA      ¦ [0-9]\\+            ¦ try syntax bre
ERE       ¦ \\(ab\\)\\{2\\}     ¦ try syntax bre
PCRE      ¦ cat\\|dog           ¦ try syntax bre
JAVA      ¦ \\(.*\\)            ¦
JAVA      ¦ c\\+\\+             ¦
JAVA      ¦ [a-z]\\|\\d         ¦
JAVA      ¦ ([0-9]\\+)          ¦
BRE       ¦ [0-9]+              ¦ try syntax ere
BRE       ¦ f(x)                ¦
ERE       ¦ \\d+                ¦ write a class
ERE       ¦ [\\w]               ¦ a backslash and the letter
ERE       ¦ a+?                 ¦ does not make it lazy
ERE       ¦ a*?                 ¦
RUST      ¦ a*+a                ¦ does not make it possessive
JAVA      ¦ src/*.js            ¦ try syntax glob
RE2       ¦ test_*.py           ¦ try syntax glob
JAVA      ¦ src/.*              ¦
JAVA      ¦ https?://*          ¦
JAVA      ¦ #^a+$#i             ¦ delimiters
PCRE      ¦ ~\\d+~              ¦ delimiters
JAVA      ¦ %\\w+%              ¦
JAVA      ¦ #[0-9a-f]{6}        ¦
JAVA      ¦ [a-z-[aeiou]]       ¦ .NET
RUST      ¦ [a-z--[aeiou]]      ¦
JAVA      ¦ [+-][0-9]           ¦
JAVA      ¦ docs/ @org/team     ¦ CODEOWNERS
GLOB      ¦ *.md ann@example.org ¦ CODEOWNERS
JAVA      ¦ .* @home            ¦
JAVA      ¦ "+"                 ¦ as in a lexer
JAVA      ¦ "if"|"else"         ¦ as in a lexer
JAVA      ¦ "//".*              ¦ as in a lexer
JAVA      ¦ "^a+$"              ¦ quotes of a string
JAVA      ¦ ".*"                ¦
JAVA      ¦ "[^"]*"             ¦
JAVA      ¦ "id": *\\d+         ¦
JAVA      ¦ GET /a/:id          ¦ try syntax route
JAVA      ¦ [A-z_]              ¦ write A-Za-z
JAVA      ¦ [\\x4A-z]           ¦
JAVA      ¦ [1-12]              ¦ not the numbers from 1 to 12
JAVA      ¦ [0-23]              ¦ not the numbers from 0 to 23
JAVA      ¦ [0-46][13-9][02-57] ¦
JAVA      ¦ ^(?!.*a)            ¦ try with search
JAVA      ¦ (?!)                ¦
JAVA      ¦ (?!a).*             ¦
JS        ¦ /\\p{L}/            ¦ write /.../u
JS        ¦ /\\u{61}/           ¦ write /.../u
JS        ¦ \\Aa                ¦ write ^ and $
PCRE      ¦ a{,3}               ¦ write {0,3}
PYTHON    ¦ a{,3}               ¦
RE2       ¦ a{1, 3}             ¦ drop the space
ROUTE     ¦ /a/:id?             ¦ write a second route
ROUTE     ¦ /a/<uuid:id>        ¦ write {id:REGEX}
ROUTE     ¦ /a/\\d+             ¦ a regex goes in
ROUTE     ¦ /a/*rest            ¦ write <path:rest>
AUTOMATON ¦ start: p; p a p     ¦ accept: q1
AUTOMATON ¦ start: p; accept: Q; p a q ¦ no move names the state Q
""")
  void aSlipDrawsAWarningThatSaysWhatToType(Syntax syntax, String regex, String advice) {
    List<String> messages = messages(Language.parse(regex, syntax).warnings());
    if (advice == null) {
      assertThat(messages).isEmpty();
    } else {
      assertThat(messages).anyMatch(message -> message.contains(advice));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "{0,1} ¦ 01",
        "a, b ¦ ab",
        "0 1 ¦ 01",
        "a-z,0-9 ¦ a-z0-9",
        "0-9,. ¦",
        "a-z 0-9 ¦",
        "{} ¦"
      })
  void anAlphabetIsNoSetInBraces(String typed, String meant) {
    List<String> messages =
        messages(
            Language.parse("a", Dialect.of(Syntax.JAVA).withAlphabet(typed).withSearch())
                .warnings());
    assertThat(messages)
        .hasSize(meant == null ? 0 : 1)
        .allMatch(message -> message.endsWith("write " + meant));
  }

  @Test
  void theRemedyForARangeOfNumbersHasJustThoseNumbers() {
    Random random = new Random(3);
    int warned = 0;
    for (int round = 0; round < 200; round++) {
      int low = random.nextInt(round % 2 == 0 ? 10 : 1200);
      int high = low + 1 + random.nextInt(1200);
      for (Warning warning : warningsOrFixes("[" + low + "-" + high + "]")) {
        Pattern numbers = Pattern.compile((String) warning.fixes().get(0).set().get("regex"));
        assertThat(IntStream.range(0, 2500).filter(n -> numbers.matcher("" + n).matches()))
            .containsExactlyElementsOf(IntStream.rangeClosed(low, high).boxed().toList());
        warned++;
      }
    }
    assertThat(warned).isGreaterThan(180);
  }

  private static List<Warning> warningsOrFixes(String regex) {
    try {
      return Language.parse(regex).warnings();
    } catch (KleeneException backwards) {
      return List.of(new Warning(backwards.fixes(), 0, 0));
    }
  }

  @Test
  void anOperandWithNoWordsIsNamedUnlessItSaysSo() {
    Language empty = Language.parse("a^b").withLimits(Limits.defaults());
    assertThat(empty.warnings()).isEmpty();
    assertThat(messages(empty.warningsAsOperand())).singleElement().asString().contains("no words");
    assertThat(Language.parse("∅", Syntax.CLASSROOM).warningsAsOperand()).isEmpty();
    assertThat(Language.parse("(?=a{99999})a*").warningsAsOperand()).isEmpty();
  }

  @Test
  void aSlipIsAlsoData() {
    List<Fix> fixes =
        Language.parse("/a+/").warnings().stream().flatMap(w -> w.fixes().stream()).toList();
    assertThat(fixes).extracting(Fix::code).containsOnly("pasted-literal");
    assertThat(fixes).extracting(Fix::field).containsOnly(Optional.of("regex"));
    assertThat(fixes)
        .extracting(Fix::set)
        .containsExactly(Map.of("syntax", "js"), Map.of("regex", "a+"));
    assertThat(fixes.get(0))
        .isNotEqualTo(fixes.get(1))
        .isEqualTo(fixes.get(1).withoutSet().setting("syntax", "js"));
    assertThatThrownBy(() -> fixes.get(0).set().clear())
        .isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(() -> fixes.get(0).setting("limit", 1))
        .isInstanceOf(IllegalArgumentException.class);
    assertThat(Language.parse("(?=a)").warningsAsOperand().get(0).fixes())
        .singleElement()
        .hasToString("needs-search in regex: {search=true}");
  }

  @Test
  void aRefusalKeepsItsFixesWhenItIsSerialized() throws Exception {
    KleeneException refusal =
        catchThrowableOfType(KleeneException.class, () -> Language.parse("a{,3}"));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(refusal);
    KleeneException copy =
        (KleeneException)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(copy.fixes())
        .isEqualTo(refusal.fixes())
        .singleElement()
        .hasToString("wrong-syntax in regex: {syntax=python}");
    assertThat(copy).hasMessage(refusal.reason() + "; try syntax python");
  }

  @Test
  void aRefusalMadeWithoutFixesHasTheCodeOfItsKindOrLimit() {
    assertThat(new KleeneException(KleeneException.Kind.IO, "gone").fixes())
        .containsExactly(Fix.of("io-failure", "gone"));
    assertThat(KleeneException.outOf(Limits.Resource.WORK, "long").in("regex").fixes())
        .containsExactly(Fix.of("out-of-work", "long").in("max-work"));
  }

  @Test
  void aListIsCheckedLineByLine() {
    List<String> rules =
        List.of("# shop", "/a ", "", "😀\\\\d", "#[0-9a-f]{6}", "a\\ ", "(", "a - ");
    Lint lint = Lint.of(Dialect.of(Syntax.JAVA));
    assertThat(lint.warnings(rules))
        .extracting(warning -> warning.line().orElseThrow() + ":" + warning.position())
        .containsExactly("1:0", "2:2", "4:1");
    assertThat(lint.warnings(rules).get(0).message()).endsWith("try with comments");
    assertThat(lint.withComments().warnings(rules)).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
"""
JAVA     ¦ (?P<n>a)   ¦ python or pcre or re2
JAVA     ¦ a{,3}      ¦ python
JAVA     ¦ /shop/{id} ¦ route
PYTHON   ¦ \\p{Lu}    ¦ pcre or re2 or java
RE2      ¦ (?=a)a     ¦ python or pcre or java
ECMA     ¦ \\Aa\\z    ¦ pcre or re2 or java
JAVA     ¦ /[^]/      ¦ js
TEXTBOOK ¦ a^+∪b      ¦ classroom
TEXTBOOK ¦ [ab]?      ¦ java
POSTFIX  ¦ (a+b)*     ¦ textbook
JAVA     ¦ **/*.js    ¦ glob or gitignore
ERE      ¦ (?:a)      ¦ python or pcre or re2
JAVA     ¦ a{2        ¦
JAVA     ¦ (a\\d      ¦
""")
  void anErrorNamesTheSyntaxesThatWouldReadIt(Syntax syntax, String regex, String others) {
    String message =
        catchThrowableOfType(KleeneException.class, () -> Language.parse(regex, syntax))
            .getMessage();
    assertThat(
            message.contains("; try syntax ") ? message.replaceFirst(".*; try syntax ", "") : null)
        .isEqualTo(others);
  }

  @ParameterizedTest
  @ValueSource(strings = {"[\\p{L}--[a-z]]", "[\\p{L}&&[a-z]]", "[\\w--\\p{Lu}]"})
  void ecmaGivesASetOperationNoMeaningOfItsOwn(String regex) {
    assertThatThrownBy(() -> Language.parse(regex, Syntax.ECMA)).hasMessageContaining("flag v");
  }
}
