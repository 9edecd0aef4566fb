package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The slips in routes, globs and ignore files, and what their fixes write. */
class PathWarningsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
"""
ROUTE ¦ /users/:id/:a-:b.:c/@:d ¦ ¦
ROUTE ¦ /u/{id:\\d+}/<path:p>/$x ¦ ¦
ROUTE ¦ /** ¦ ¦
ROUTE ¦ /a/*/b/*.png ¦ star-in-route ¦ /a/{name}/b/{name:[^/]*}.png ; /a/:rest(.*)/b/:rest(.*).png
ROUTE ¦ /a/** ¦ globstar-in-route ¦ /a:rest((/.*)?) ; /a/:rest(.*)
ROUTE ¦ /a** ¦ globstar-in-route ¦ /a:rest(.*) ; /a{name:[^/]*}
ROUTE ¦ /a/*b/{*c} ¦ named-star ¦ /a/<path:b>/<path:c>
ROUTE ¦ /books:get ¦ colon-in-segment ¦ /books{colon::}get ; /books{get}
ROUTE ¦ /{id}:get ¦ colon-in-segment ¦ /{id}{colon::}get ; /{id}{get}
ROUTE ¦ /{p:str}/{int:n} ¦ converter-as-regex ¦ /{p}/<int:n>
ROUTE ¦ /{id:guid} ¦ converter-as-regex ¦
ROUTE ¦ /<n:int>/<float:x> ¦ unknown-converter ¦ /<int:n>/{x:\\d+\\.\\d+}
ROUTE ¦ /{f:.+} ¦ slash-in-parameter ¦ /{f:[^/]+} ; /:f(.+)
ROUTE ¦ /{f:\\S+x} ¦ slash-in-parameter ¦ /{f:(?![^/]*/)(?:\\S+x)} ; /:f(\\S+x)
ROUTE ¦ /a?c ¦ plain-in-route ¦
ROUTE ¦ /:a* ¦ repeated-parameter ¦
GLOB ¦ {**,a}/\\[id\\]/a\\*/(x) y/~$*.{a,b} ¦ ¦
GLOB ¦ src/**.js ¦ partial-globstar ¦ src/**/*.js
GLOB ¦ src\\**\\*.js ¦ backslash-in-path ¦ src/**/*.js
GLOB ¦ *.{js, ts} ¦ space-in-pattern ¦ *.{js,ts}
GLOB ¦ *.{js} ¦ plain-braces ¦ *.js
GLOB ¦ '*.js' ¦ quoted-pattern ¦ *.js
GLOB ¦ !*.js ¦ plain-in-path ¦
GLOB ¦ ~/a ¦ plain-in-path ¦
GLOB ¦ $HOME/a ¦ plain-in-path ¦
GLOB ¦ *.(js|ts) ¦ plain-in-path ¦
GITIGNORE ¦ # {a,b} ./x⏎⏎\\#a\\  ⏎**.log⏎$RECYCLE.BIN/⏎Icon␍␍⏎*[␍]⏎\\!a␍⏎a\\ #b ¦ ¦
GITIGNORE ¦ a⏎!*.{js,ts}/ ¦ plain-braces ¦ a⏎!*.js/⏎!*.ts/
GITIGNORE ¦ ./a/./b ¦ dot-in-path ¦ /a/b
GITIGNORE ¦ ../a ¦ dot-in-path ¦
GITIGNORE ¦ bin\\Debug\\ ¦ backslash-in-path ¦ bin/Debug/
GITIGNORE ¦ a  # why ¦ inline-comment ¦ a
GITIGNORE ¦ a⏎ b ¦ space-in-pattern ¦ a⏎b
GITIGNORE ¦ a␍b ¦ lone-carriage-return ¦ a⏎b
GITIGNORE ¦ a[b ¦ broken-bracket ¦ a\\[b
GITIGNORE ¦ [éè] ¦ bytes-in-bracket ¦
GITIGNORE ¦ /a**/b ¦ partial-globstar ¦ /a*/**/b
GITIGNORE ¦ *.@(a) ¦ plain-in-path ¦
""")
  void aSlipHasFixesThatDrawNoWarning(Syntax syntax, String typed, String code, String mended) {
    List<Warning> warnings =
        Language.parse(typed.replace('⏎', '\n').replace('␍', '\r'), syntax).warnings();
    assertThat(warnings.stream().map(warning -> warning.fixes().get(0).code()).distinct())
        .isEqualTo(code == null ? List.of() : List.of(code));
    List<String> texts =
        warnings.stream()
            .flatMap(warning -> warning.fixes().stream())
            .map(fix -> (String) fix.set().get("regex"))
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    assertThat(texts.stream().collect(Collectors.joining(" ; ")).replace('\n', '⏎'))
        .isEqualTo(mended == null ? "" : mended);
    texts.forEach(text -> assertThat(Language.parse(text, syntax).warnings()).isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          ^a$|^b$          ¦ a|b
          (?!new$)[a-z]+   ¦ [a-z]+&~(new)
          (^a|b)+          ¦ ab*|b+
          (?<!/)a(?!/)     ¦ a
          a(?=/)           ¦ a&b
          \\ba\\b          ¦ a
          [ab]++           ¦ [ab]+
          ^a{99999999}$    ¦ a{99999999}
          """)
  void aRegexInARouteSeesOnlyItsParameter(String regex, String words) {
    Dialect extended = Dialect.of(Syntax.JAVA).withExtendedOperators();
    for (String around : List.of("/%s/", "a%sa")) {
      Language route = Language.parse(around.formatted("{p:" + regex + "}"), Syntax.ROUTE);
      Language expected = Language.parse(around.formatted("(" + words + ")"), extended);
      assertThat(route.wordInOnlyOne(expected)).isEmpty();
    }
  }
}
