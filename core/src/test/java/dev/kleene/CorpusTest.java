package dev.kleene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kleene.Engine.Case;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real patterns get a witness that their engine confirms, and hardly ever a warning. */
class CorpusTest {
  static final List<String> NAMES =
      List.of("uap-browsers", "uap-devices", "uap-systems", "grok", "schemastore");

  static Syntax syntax(String corpus) {
    return corpus.startsWith("uap")
        ? Syntax.RE2
        : corpus.equals("grok") ? Syntax.JAVA : Syntax.ECMA;
  }

  /** The corpora are not part of the repository; KLEENE_CORPORA names their folder. */
  static List<String> corpus(String name) throws IOException {
    String folder = System.getenv("KLEENE_CORPORA");
    assumeTrue(folder != null, "KLEENE_CORPORA is not set");
    return Files.readAllLines(Path.of(folder, name + ".txt")).stream()
        .filter(line -> !line.isEmpty())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"uap-browsers, RE2J", "uap-devices, RE2J", "uap-systems, RE2J", "grok, JDK"})
  void listsOfRulesGetWitnesses(String name, Engine engine) throws IOException {
    confirmWitnesses(name, corpus(name), engine);
  }

  @Test
  @EnabledIf(Trials.FULL)
  void thePatternsOfPythonsLibraryGetWitnesses() {
    String found =
        Engine.run(
            "",
            "python3",
            "-W",
            "ignore",
            "-c",
"""
import ast, pathlib, re, sysconfig
patterns = set()
for file in pathlib.Path(sysconfig.get_path('stdlib')).rglob('*.py'):
    if {'test', 'tests', 'site-packages'} & set(file.parts) or b're.' not in file.read_bytes():
        continue
    for call in ast.walk(ast.parse(file.read_bytes())):
        if (isinstance(call, ast.Call) and isinstance(call.func, ast.Attribute) and call.args
                and getattr(call.func.value, 'id', '') == 're' and call.func.attr != 'escape'
                and isinstance(getattr(call.args[0], 'value', None), str)):
            rest = ' '.join(map(ast.unparse, call.args[1:] + call.keywords))
            flags = ''.join(flag for flag, names in zip('aimsx', ('A|ASCII', 'I|IGNORECASE',
                'M|MULTILINE', 'S|DOTALL', 'X|VERBOSE')) if re.search(rf're\\.({names})\\b', rest))
            patterns.add((f'(?{flags})' if flags else '') + call.args[0].value)
for pattern in sorted(patterns):
    if 'GROUPREF' not in str(re._parser.parse(pattern)) and not re.search('[\\ud800-\\udfff]', pattern):
        print(pattern.encode().hex())
""");
    List<String> patterns =
        found
            .lines()
            .map(hex -> new String(HexFormat.of().parseHex(hex), StandardCharsets.UTF_8))
            .toList();
    assertThat(patterns).hasSizeGreaterThan(100);
    confirmWitnesses("Python's library", patterns, Engine.PYTHON);
  }

  @Test
  void hardlyAnyPatternDrawsAWarning() throws IOException {
    List<String> warned = new ArrayList<>();
    int all = 0;
    for (String name : NAMES) {
      List<String> patterns = corpus(name);
      all += patterns.size();
      for (Warning warning : Lint.of(Dialect.of(syntax(name)).withSearch()).warnings(patterns)) {
        warned.add(name + " " + warning);
      }
    }
    System.out.println(warned.size() + " warnings on " + all + " patterns");
    assertThat(warned).hasSizeLessThanOrEqualTo(all / 100);
  }

  private static void confirmWitnesses(String name, List<String> patterns, Engine engine) {
    Map<Case, String> claims = new LinkedHashMap<>();
    List<String> without = new ArrayList<>();
    int rejected = 0;
    for (String regex : patterns) {
      try {
        Word word =
            Language.parse(regex, engine.dialect(true)).findAny(Constraints.none()).orElseThrow();
        claims.put(new Case(regex, word.text(), true), "true");
      } catch (KleeneException | NoSuchElementException e) {
        if (e instanceof KleeneException refusal && refusal.kind() == KleeneException.Kind.SYNTAX) {
          claims.put(new Case(regex, "", true), "error");
          rejected++;
        } else {
          without.add(regex + ": " + e.getMessage());
        }
      }
    }
    engine.confirm(claims);
    System.out.println(
        name
            + ": "
            + (patterns.size() - without.size() - rejected)
            + " of "
            + patterns.size()
            + " confirmed, "
            + rejected
            + " rejected by the engine too");
    assertThat(without).hasSizeLessThanOrEqualTo(patterns.size() / 100);
  }
}
