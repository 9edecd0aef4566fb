package dev.kleene.bench;

import com.fasterxml.jackson.jr.ob.JSON;
import dev.kleene.Constraints;
import dev.kleene.Dialect;
import dev.kleene.Language;
import dev.kleene.Syntax;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Timer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The Boolean benchmarks of the dZ3 paper, each timed on its own in a worker JVM. The worker goes
 * over them in passes and the last counts; one that runs out of time ends it, and is left out of
 * the rest.
 */
public final class Dz3 {
  private static final Path CASES =
      Path.of(Objects.requireNonNullElse(System.getenv("DZ3_CASES"), "../shared/cases/dz3.jsonl"));
  private static final long LIMIT_MILLIS = 6000;
  private static final int PASSES = 5;

  /** A case this slow warms itself up, and runs only in the first pass and the last. */
  private static final long SLOW_NANOS = 200_000_000;

  private static final String KLEENE = "kleene";

  private Dz3() {}

  /** Prints the result, and tells whether kleene solved every case and no answer was wrong. */
  static boolean report() throws IOException {
    if (!Files.exists(CASES)) {
      System.out.println(
          "\ndZ3: skipped; set DZ3_CASES to the file of its cases as batch requests.");
      return true;
    }
    int count = Files.readAllLines(CASES).size();
    double[] ours = times(KLEENE, count);
    double[] minimising = times("minimising", count);
    double[] plain = times("plain", count);
    double ourTotal = 0;
    double theirTotal = 0;
    int theySolved = 0;
    for (int i = 0; i < count; i++) {
      double theirs = Math.min(minimising[i], plain[i]);
      if (Double.isFinite(theirs)) {
        theySolved++;
        ourTotal += ours[i];
        theirTotal += theirs;
      }
    }
    long weSolved = Arrays.stream(ours).filter(Double::isFinite).count();
    System.out.printf(
        "%ndZ3, %d cases: kleene solves %d, the slowest in %s. dk.brics solves %d within 6 s each;"
            + " on those it takes %s and kleene %s: %s.%n",
        count,
        weSolved,
        Report.time(Arrays.stream(ours).max().orElseThrow()),
        theySolved,
        Report.time(theirTotal),
        Report.time(ourTotal),
        Report.ratio(theirTotal / ourTotal));
    return weSolved == count;
  }

  private static double[] times(String solver, int count) throws IOException {
    double[] seconds = new double[count];
    List<Integer> queue = new ArrayList<>();
    for (int i = 0; i < PASSES * count; i++) {
      queue.add(i % count);
    }
    while (!queue.isEmpty()) {
      String work = solver + queue.stream().map(i -> "," + i).collect(Collectors.joining());
      Process worker =
          new ProcessBuilder(
                  ProcessRows.java(System.getProperty("java.class.path"), Dz3.class, work))
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      try (BufferedReader lines = worker.inputReader(StandardCharsets.UTF_8)) {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
          if (line.equals("wrong")) {
            throw new IllegalStateException(solver + " is wrong on line " + (queue.get(0) + 1));
          }
          seconds[queue.remove(0)] = Long.parseLong(line) / 1e9;
        }
      }
      if (!queue.isEmpty()) {
        int failed = queue.get(0);
        seconds[failed] = Double.POSITIVE_INFINITY;
        queue.removeIf(index -> index == failed);
      }
    }
    return seconds;
  }

  /** The worker: takes a solver and indexes, joined by commas, and prints nanoseconds for each. */
  public static void main(String[] arguments) throws IOException {
    String[] work = arguments[0].split(",", -1);
    List<String> lines = Files.readAllLines(CASES);
    Timer watchdog = new Timer(true);
    Map<String, Long> slow = new HashMap<>();
    for (int i = 1; i < work.length; i++) {
      if (slow.containsKey(work[i]) && Arrays.asList(work).lastIndexOf(work[i]) > i) {
        System.out.println(slow.get(work[i]));
        continue;
      }
      Map<String, Object> request = JSON.std.mapFrom(lines.get(Integer.parseInt(work[i])));
      boolean ours = work[0].equals(KLEENE);
      List<String> all = regexes(request, "and", ours);
      all.addAll(0, regexes(request, "regex", ours));
      List<String> none = regexes(request, "not", ours);
      var alarm = Trial.halt(System.out::flush);
      watchdog.schedule(alarm, LIMIT_MILLIS);
      long started = System.nanoTime();
      boolean found =
          ours
              ? kleene(all, none, request.containsKey("extended"))
              : brics(all, none, work[0].equals("minimising"));
      long nanos = System.nanoTime() - started;
      alarm.cancel();
      if (nanos > SLOW_NANOS) {
        slow.put(work[i], nanos);
      }
      boolean right = Map.of("answer", found).equals(request.get("expect"));
      System.out.println(right ? String.valueOf(nanos) : "wrong");
    }
  }

  private static List<String> regexes(Map<String, Object> request, String field, boolean ours) {
    Object value = request.getOrDefault(field, List.of());
    List<String> regexes = new ArrayList<>();
    for (Object regex : value instanceof List<?> list ? list : List.of(value)) {
      regexes.add(ours ? (String) regex : forBrics((String) regex));
    }
    return regexes;
  }

  private static String forBrics(String regex) {
    String plain = regex.replace("[\\s\\S]", ".").replace("[^\\s\\S]", "#").replace("(?:", "(");
    return Pattern.compile("\\\\x(\\p{XDigit}{2})|\\\\.")
        .matcher(plain)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    escape.group(1) == null
                        ? escape.group()
                        : "\\" + (char) Integer.parseInt(escape.group(1), 16)));
  }

  private static boolean kleene(List<String> all, List<String> none, boolean extended) {
    Dialect java = Dialect.of(Syntax.JAVA);
    Dialect dialect = extended ? java.withExtendedOperators() : java;
    Language language = Language.parse(all.get(0), dialect);
    for (String regex : all.subList(1, all.size())) {
      language = language.intersect(Language.parse(regex, dialect));
    }
    for (String regex : none) {
      language = language.minus(Language.parse(regex, dialect));
    }
    return language.findAny(Constraints.none()).isPresent();
  }

  private static boolean brics(List<String> all, List<String> none, boolean minimise) {
    Automaton language = new RegExp(all.get(0)).toAutomaton(minimise);
    for (String regex : all.subList(1, all.size())) {
      language = language.intersection(new RegExp(regex).toAutomaton(minimise));
    }
    for (String regex : none) {
      language = language.minus(new RegExp(regex).toAutomaton(minimise));
    }
    return language.getShortestExample(true) != null;
  }
}
