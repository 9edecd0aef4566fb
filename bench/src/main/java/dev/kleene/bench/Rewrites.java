package dev.kleene.bench;

import dev.kleene.Conversion;
import dev.kleene.Language;
import dev.kleene.Syntax;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Compares the length of rewritten patterns with that of npm's refa, which runs under node. */
final class Rewrites {
  /** On each line a pattern, an operator and another pattern. */
  private static final String CASES =
      """
      [a-z_][a-z0-9_]* not if|else|for|while
      [a-z0-9-]{1,12} not -.*|.*-
      [a-z0-9.]+ not .*\\.\\..*
      \\d{1,3} not 0\\d+
      \\d\\d:\\d\\d not ([01]\\d|2[0-3]):[0-5]\\d
      [ab]* not .*abb.*
      [01]* not .*(000|111).*
      /[a-z/]* not /(api|admin)(/.*)?
      \\w+\\.\\w+ not .*\\.(exe|bat)
      \\w+ and .*\\d.*
      \\w{4,8} and .*[A-Z].*
      (a|b)*a(a|b) and (b*ab*a)*b*
      (0|1(01*0)*1)* and [01]*0
      [a-z]+@[a-z]+\\.[a-z]+ and .*\\.(com|org)
      .*cat.* and [a-z]*dog[a-z]*
      \\d+ or \\d+\\.\\d*|\\.\\d+
      https://[a-z]+ or http://[a-z]+
      (Mon|Tues|Wednes)day or (Thurs|Fri|Satur|Sun)day
      [a-z][a-z]* or [a-z]+(-[a-z]+)+
      v\\d+\\.\\d+ or v\\d+\\.\\d+\\.\\d+
      (a*b*)*abb or (a|b)*bbb
      """;

  private Rewrites() {}

  /** Prints the table, and tells whether both sides wrote the same languages. */
  static boolean report() throws IOException {
    System.out.println("\n| Rewriting | kleene | refa | Ratio |\n|---|---|---|---|");
    List<Double> ratios = new ArrayList<>();
    boolean agreed = true;
    for (String line : CASES.lines().toList()) {
      String[] parts = line.split(" ", -1);
      Language first = Language.parse(parts[0], Syntax.ECMA);
      Language second = Language.parse(parts[2], Syntax.ECMA);
      Language both =
          switch (parts[1]) {
            case "and" -> first.intersect(second);
            case "not" -> first.minus(second);
            default -> first.union(second);
          };
      String ours = both.toRegex(Conversion.to(Syntax.ECMA).withoutLookarounds().simplified());
      String theirs = refa(parts);
      agreed &=
          Language.parse(ours, Syntax.ECMA).isEquivalentTo(Language.parse(theirs, Syntax.ECMA));
      double ratio = (double) theirs.length() / ours.length();
      ratios.add(ratio);
      System.out.printf(
          "| `%s` | %d | %d | %s |%n",
          line.replace("|", "\\|"), ours.length(), theirs.length(), Report.ratio(ratio));
    }
    Collections.sort(ratios);
    System.out.println("\nMedian: " + Report.ratio(ratios.get(ratios.size() / 2)));
    return agreed;
  }

  private static String refa(String[] parts) throws IOException {
    String script =
        "import('./bench/refa.js').then((refa) => console.log(refa.shortest(...process.argv.slice(1))))";
    Process node =
        new ProcessBuilder("node", "-e", script, "--", parts[0], parts[1], parts[2])
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String result =
        new String(node.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    if (result.isEmpty()) {
      throw new IOException("refa gave no result; it needs node and npm ci");
    }
    return result;
  }
}
