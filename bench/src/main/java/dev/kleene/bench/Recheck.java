package dev.kleene.bench;

import dev.kleene.Backtracking;
import dev.kleene.Dialect;
import dev.kleene.KleeneException;
import dev.kleene.Language;
import dev.kleene.Limits;
import dev.kleene.Syntax;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Asks kleene and npm's recheck how real patterns backtrack in a search, for two seconds each. */
final class Recheck {
  private static final Path CORPORA =
      Path.of(System.getenv().getOrDefault("KLEENE_CORPORA", "../shared/corpora"));
  private static final List<String> LISTS =
      List.of("schemastore.txt", "uap-browsers.txt", "uap-devices.txt", "uap-systems.txt");

  /** The share of the patterns that is taken, as one in so many. */
  private static final int STRIDE =
      Integer.parseInt(System.getenv().getOrDefault("BACKTRACKING_STRIDE", "5"));

  private static final Pattern ESCAPE_OR_SLASH = Pattern.compile("\\\\.|/");

  private record Verdict(String growth, boolean proved, double seconds) {}

  private Recheck() {}

  /** Prints the totals, and each pattern on which the two differ. */
  static void report() throws IOException {
    if (!Files.isDirectory(CORPORA)) {
      System.out.println("\nBacktracking is not compared, since there is no " + CORPORA);
      return;
    }
    List<String> all = new ArrayList<>();
    for (String list : LISTS) {
      all.addAll(Files.readAllLines(CORPORA.resolve(list)));
    }
    List<String> literals = new ArrayList<>();
    for (int i = 0; i < all.size(); i += STRIDE) {
      literals.add(literal(all.get(i)));
    }
    List<Verdict> theirs = recheck(literals);
    List<Verdict> ours = literals.stream().map(Recheck::kleene).toList();
    System.out.println("\n| Backtracking | Patterns | Proved | Total time |\n|---|---|---|---|");
    double ourTime = printTotals("kleene", ours);
    System.out.println("\nRatio: " + Report.ratio(printTotals("recheck", theirs) / ourTime));
    System.out.println("\n| Pattern | kleene | recheck | Proved by recheck |\n|---|---|---|---|");
    for (int i = 0; i < literals.size(); i++) {
      Verdict peer = theirs.get(i);
      if (!peer.growth.equals(ours.get(i).growth)) {
        System.out.printf(
            "| `%s` | %s | %s | %s |%n",
            literals.get(i).replace("|", "\\|"), ours.get(i).growth, peer.growth, peer.proved);
      }
    }
  }

  private static String literal(String pattern) {
    boolean folds = pattern.startsWith("(?i)");
    String source = pattern.substring(folds ? "(?i)".length() : 0);
    String escaped =
        ESCAPE_OR_SLASH
            .matcher(source)
            .replaceAll(found -> found.group().equals("/") ? "\\\\/" : "$0");
    return "/" + escaped + (folds ? "/i" : "/");
  }

  private static double printTotals(String name, List<Verdict> verdicts) {
    long proved = verdicts.stream().filter(Verdict::proved).count();
    double seconds = verdicts.stream().mapToDouble(Verdict::seconds).sum();
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %d (%.1f%%) | %s |%n",
        name,
        verdicts.size(),
        proved,
        100.0 * proved / verdicts.size(),
        Report.time(seconds));
    return seconds;
  }

  private static Verdict kleene(String literal) {
    long start = System.nanoTime();
    String growth;
    try {
      Limits limits = Limits.defaults().withTimeout(Duration.ofSeconds(2));
      Backtracking cost =
          Language.parse(literal, Dialect.of(Syntax.JS).withSearch(), limits).backtracking();
      growth =
          cost.degree().isPresent()
              ? "degree-" + cost.degree().getAsInt()
              : cost.growth().name().toLowerCase(Locale.ROOT);
    } catch (KleeneException refusal) {
      growth = "unknown";
    }
    return new Verdict(growth, !growth.equals("unknown"), (System.nanoTime() - start) / 1e9);
  }

  private static List<Verdict> recheck(List<String> literals) throws IOException {
    String script =
        "import('./bench/recheck.js').then((peer) => peer.report("
            + "require('fs').readFileSync(0, 'utf8').split('\\n').slice(0, -1)))";
    Process node =
        new ProcessBuilder("node", "-e", script)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (OutputStream in = node.getOutputStream()) {
      in.write((String.join("\n", literals) + "\n").getBytes(StandardCharsets.UTF_8));
    }
    List<Verdict> verdicts = new ArrayList<>();
    for (String line :
        new String(node.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
      String[] fields = line.split(" ", -1);
      verdicts.add(
          new Verdict(fields[0], Boolean.parseBoolean(fields[1]), Double.parseDouble(fields[2])));
    }
    if (verdicts.size() != literals.size()) {
      throw new IOException("recheck gave no result; it needs node and npm ci");
    }
    return verdicts;
  }
}
