package dev.kleene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EcmaSyntaxTest {
  private static final Dialect SEARCH = Dialect.of(Syntax.ECMA).withSearch();

  /** Reads lines of flags, pattern and text in hexadecimal; without flag u if that is an error. */
  private static final String REFEREE =
      """
      for (const line of require('fs').readFileSync(0, 'utf8').split('\\n').slice(0, -1)) {
        const [flags, pattern, text] = line.split(' ').map((x) => Buffer.from(x, 'hex').toString());
        let answer = 'error';
        for (const mode of ['', 'u']) {
          try { answer = new RegExp(pattern, flags + mode).test(text); } catch {}
        }
        console.log(String(answer));
      }
      """;

  private record Case(String flags, String regex, String text, String answer) {}

  @TempDir private Path folder;

  @Test
  void membershipAndWitnessesAgreeWithNode() throws Exception {
    Random random = new Random(13);
    Patterns patterns = new Patterns(random, false);
    List<Case> cases = new ArrayList<>();
    for (int round = 0; round < Trials.of(1500); round++) {
      String regex = round % 2 == 0 ? patterns.next() : "^(?:" + patterns.next() + ")$";
      String flags = List.of("", "", "m", "s", "i", "ims").get(random.nextInt(6));
      // Node tries a match inside a surrogate pair, which the standard does not.
      String letters =
          "aaabbA \n\r1éÉſ\u2028" + (regex.matches(".*(\\\\B|\\(\\?<?!).*") ? "" : "😀");
      add(flags, regex, letters, random, cases);
    }
    agreeWithNode(cases);
  }

  @Test
  void symbolSoupIsReadOrRejectedAsByNode() throws Exception {
    String[] symbols =
        "a b - ^ $ [ ] [ ] [^ ( ) { } {2} {1, 2 , | * ? \\ \\d \\b \\x4 \\0 1 \\c \\u (?= (?<= (?<n> \\-"
            .split(" ");
    Random random = new Random(14);
    List<Case> cases = new ArrayList<>();
    for (int round = 0; round < Trials.of(6000); round++) {
      StringBuilder soup = new StringBuilder();
      for (int i = random.nextInt(7); i >= 0; i--) {
        soup.append(symbols[random.nextInt(symbols.length)]);
      }
      // Inline flags and a name used twice are newer than the oldest node in use.
      if (!soup.toString().matches(".*(\\(\\?[-)]|<n>.*<n>|\\\\u\\{).*")) {
        add("", soup.toString(), "ab-^[]{}12\\c", random, cases);
      }
    }
    agreeWithNode(cases);
  }

  private static void add(
      String flags, String regex, String letters, Random random, List<Case> cases) {
    Language language;
    try {
      language = Language.parse(flags.isEmpty() ? regex : "(?" + flags + ":" + regex + ")", SEARCH);
    } catch (KleeneException e) {
      if (e.kind() != KleeneException.Kind.UNSUPPORTED) {
        cases.add(new Case(flags, regex, "", "error"));
      }
      return;
    }
    language
        .findShortest(Constraints.none())
        .ifPresent(word -> cases.add(new Case(flags, regex, word.text(), "true")));
    for (int i = 0; i < 10; i++) {
      String text = Plain.text(random, letters, random.nextInt(6));
      cases.add(new Case(flags, regex, text, String.valueOf(language.matches(text))));
    }
  }

  private void agreeWithNode(List<Case> cases) throws IOException, InterruptedException {
    List<String> lines = new ArrayList<>();
    for (Case each : cases) {
      lines.add(hex(each.flags) + " " + hex(each.regex) + " " + hex(each.text));
    }
    Path input = Files.writeString(folder.resolve("cases"), String.join("\n", lines) + "\n");
    Process node;
    try {
      node = new ProcessBuilder("node", "-e", REFEREE).redirectInput(input.toFile()).start();
    } catch (IOException e) {
      System.err.println("Skipping the comparison with JavaScript: node is not on the PATH.");
      abort("node is not on the PATH");
      return;
    }
    List<String> answers = new String(node.getInputStream().readAllBytes(), UTF_8).lines().toList();
    assertThat(node.waitFor()).isZero();
    assertThat(answers).hasSameSizeAs(cases).contains("true", "false");
    for (int i = 0; i < cases.size(); i++) {
      assertThat(cases.get(i).answer).as(cases.get(i).toString()).isEqualTo(answers.get(i));
    }
  }

  private static String hex(String text) {
    return HexFormat.of().formatHex(text.getBytes(UTF_8));
  }
}
