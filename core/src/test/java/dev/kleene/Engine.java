package dev.kleene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The real engines of the dialects, as referees. Each reports "error", "false", or "true" and then
 * the groups as {@link Match} prints them.
 */
enum Engine {
  JDK(Syntax.JAVA) {
    @Override
    List<String> reports(List<Case> cases) {
      return inProcess(
          cases,
          each -> {
            var matcher = Pattern.compile(each.regex).matcher(each.text);
            boolean found = each.search ? matcher.find() : matcher.matches();
            return found
                ? inLetters(each.text, matcher.groupCount(), matcher::start, matcher::end)
                : "false";
          });
    }
  },
  RE2J(Syntax.RE2) {
    @Override
    List<String> reports(List<Case> cases) {
      return inProcess(
          cases,
          each -> {
            var matcher = com.google.re2j.Pattern.compile(each.regex).matcher(each.text);
            boolean found = each.search ? matcher.find() : matcher.matches();
            return found
                ? inLetters(each.text, matcher.groupCount(), matcher::start, matcher::end)
                : "false";
          });
    }
  },
  NODE(Syntax.JS) {
    @Override
    List<String> reports(List<Case> cases) {
      return run(
              inHex(cases),
              "node",
              "-e",
"""
for (const line of require('fs').readFileSync(0, 'utf8').split('\\n').slice(0, -1)) {
  const [search, literal, text] = line.split(' ').map((x) => Buffer.from(x, 'hex').toString());
  const slash = literal.lastIndexOf('/');
  const [source, flags] = [literal.slice(1, slash), literal.slice(slash + 1)];
  let answer = 'error';
  try {
    const regex = new RegExp(source, flags.replace('d', '') + 'd');
    const whole = () => new RegExp(`(?:${source})(?![\\\\s\\\\S])`, flags.replace(/[dy]/g, '') + 'dy');
    const found = (search === 'true' ? regex : whole()).exec(text);
    const before = (place) => [...text.slice(0, place)].length;
    const inside = (place) => place > 0 && text.codePointAt(place - 1) > 0xffff;
    const span = ([start, end]) => `${before(start)}..${Math.max(before(start), before(end) - inside(end))}`;
    answer = found ? 'true ' + found.indices.map((group) => group ? span(group) : 'unset').join(' ') : 'false';
  } catch {}
  console.log(String(answer));
}
""")
          .lines()
          .toList();
    }
  },
  PYTHON(Syntax.PYTHON) {
    @Override
    List<String> reports(List<Case> cases) {
      return run(
              inHex(cases),
              "python3",
              "-W",
              "ignore",
              "-c",
"""
import re, sys
assert sys.version_info[:2] == (3, 11), 'the referee is Python 3.11'
for line in sys.stdin:
    search, regex, text = (bytes.fromhex(x).decode() for x in line[:-1].split(' '))
    try:
        found = (re.search if search == 'true' else re.fullmatch)(regex, text)
        print('true ' + ' '.join('%d..%d' % span if span[0] >= 0 else 'unset' for span in found.regs) if found else 'false')
    except SystemError:
        print('true with a group that ends before it starts')
    except (re.error, OverflowError, ValueError):
        print('error')
""")
          .lines()
          .toList();
    }
  },
  PCRE2(Syntax.PCRE) {
    @Override
    List<String> reports(List<Case> cases) {
      StringBuilder input = new StringBuilder();
      for (Case each : cases) {
        input
            .append("/")
            .append(hex(each.regex))
            .append("/hex,utf,no_auto_possess,no_start_optimize,no_dotstar_anchor\n");
        each.text
            .codePoints()
            .forEach(
                letter -> input.append("\\x{").append(Integer.toHexString(letter)).append('}'));
        input
            .append("\\=ovector=99,allcaptures,allaftertext")
            .append(each.search ? "\n\n" : ",anchored,endanchored\n\n");
      }
      String[] blocks = run(input.toString(), "pcre2test", "-q").split("\n\n");
      return IntStream.range(0, blocks.length)
          .mapToObj(i -> fromPcre(blocks[i], cases.get(i).text))
          .toList();
    }
  };

  /** A pattern and a text, to be searched or matched whole. For node the pattern is a literal. */
  record Case(String regex, String text, boolean search) {
    @Override
    public String toString() {
      return regex.replace("\n", "\\n")
          + (search ? "  in  " : "  on  ")
          + (text.length() > 200 ? "a long text" : Word.of(text).expression());
    }
  }

  final Syntax syntax;

  Engine(Syntax syntax) {
    this.syntax = syntax;
  }

  abstract List<String> reports(List<Case> cases);

  /** Returns the reports without their groups. */
  List<String> answers(List<Case> cases) {
    return reports(cases).stream().map(report -> report.split(" ", 2)[0]).toList();
  }

  Dialect dialect(boolean search) {
    return search ? Dialect.of(syntax).withSearch() : Dialect.of(syntax);
  }

  /** Fails with the first cases on which the engine's report does not start as is claimed. */
  void confirm(Map<Case, String> claims) {
    List<Case> cases = List.copyOf(claims.keySet());
    List<String> answers = reports(cases);
    assertThat(answers).hasSameSizeAs(cases).isNotEmpty();
    Map<String, String> faults = new LinkedHashMap<>();
    for (int i = 0; i < cases.size() && faults.size() < 12; i++) {
      if (!(answers.get(i) + " ").startsWith(claims.get(cases.get(i)) + " ")) {
        faults.putIfAbsent(
            cases.get(i).regex,
            cases.get(i) + "  is " + answers.get(i) + ", not " + claims.get(cases.get(i)));
      }
    }
    assertThat(String.join("\n", faults.values())).isEmpty();
  }

  private static List<String> inProcess(List<Case> cases, Function<Case, String> report) {
    List<String> answers = new ArrayList<>();
    for (Case each : cases) {
      try {
        answers.add(report.apply(each));
      } catch (PatternSyntaxException | com.google.re2j.PatternSyntaxException e) {
        answers.add("error");
      }
    }
    return answers;
  }

  private static String inLetters(
      String text, int groups, IntUnaryOperator start, IntUnaryOperator end) {
    StringBuilder report = new StringBuilder("true");
    for (int group = 0; group <= groups; group++) {
      int first = start.applyAsInt(group);
      report.append(
          first < 0
              ? " unset"
              : " "
                  + text.codePointCount(0, first)
                  + ".."
                  + text.codePointCount(0, end.applyAsInt(group)));
    }
    return report.toString();
  }

  /** pcre2test prints each group and the text after it, which together give its place. */
  private static String fromPcre(String block, String text) {
    if (block.contains("\nFailed: error") || block.contains("\nNo match")) {
      return block.contains("\nFailed: error") ? "error" : "false";
    }
    StringBuilder report = new StringBuilder("true");
    var groups =
        Pattern.compile("(?d)\n ?\\d+: (.*)(?:\n ?\\d+\\+ (.*))?")
            .matcher(block.replaceAll("\\\\x\\{\\p{XDigit}+}", "?"));
    while (groups.find()) {
      int end =
          groups.group(2) == null
              ? -1
              : text.codePointCount(0, text.length()) - groups.group(2).length();
      report.append(end < 0 ? " unset" : " " + (end - groups.group(1).length()) + ".." + end);
    }
    return report.toString();
  }

  private static String inHex(List<Case> cases) {
    return cases.stream()
        .map(each -> hex("" + each.search) + " " + hex(each.regex) + " " + hex(each.text) + "\n")
        .collect(Collectors.joining());
  }

  private static String hex(String text) {
    return HexFormat.of().formatHex(text.getBytes(UTF_8));
  }

  /** Skips the test if the program is absent or unfit, unless KLEENE_REQUIRE_ENGINES is set. */
  static String run(String input, String... command) {
    try {
      Path file = Files.writeString(Files.createTempFile("kleene", ".cases"), input);
      try {
        Process process =
            new ProcessBuilder(command)
                .redirectInput(file.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
          throw new IOException(output.substring(Math.max(0, output.length() - 300)));
        }
        return output;
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      String reason = "Skipping the comparison with " + command[0] + ": " + e.getMessage();
      assertThat(System.getenv("KLEENE_REQUIRE_ENGINES")).as(reason).isNull();
      System.err.println(reason);
      return abort(reason);
    }
  }
}
