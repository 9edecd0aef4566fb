package dev.kleene.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the rows, checks that their answers agree, and prints the table in Markdown. */
public final class Report {
  /** A median time in seconds, which is NaN for a time-out or a refusal, and the answer. */
  private record Result(double seconds, String answer) {}

  /** Huge pages and a small young generation keep a short trial from timing page faults. */
  private static final String[] JVM_OPTIONS = {
    "-Xms3g",
    "-Xmx6g",
    "-Xmn400m",
    "-XX:+UseParallelGC",
    "-XX:+IgnoreUnrecognizedVMOptions",
    "-XX:+UseTransparentHugePages",
    "-Dfile.encoding=UTF-8"
  };

  private final Map<String, DoubleSummaryStatistics> logRatios = new LinkedHashMap<>();
  private boolean agreed = true;

  private Report() {}

  /** Exits with 1 if kleene failed on a row or any answers differed. */
  public static void main(String[] arguments) throws Exception {
    Pattern picked = Pattern.compile(arguments.length == 0 ? "" : arguments[0]);
    Report report = new Report();
    System.out.println("| Group | Work | kleene | Against | Ratio |\n|---|---|---|---|---|");
    List<Row> rows = Row.all();
    for (int index = 0; index < rows.size(); index++) {
      if (picked.matcher(rows.get(index).group() + " " + rows.get(index).name()).find()) {
        report.run(index, rows.get(index));
      }
    }
    Files.deleteIfExists(ProcessRows.FILE);
    System.out.println("\n| Group | Geometric mean | Lowest |\n|---|---|---|");
    report.logRatios.forEach(
        (group, logs) ->
            System.out.printf(
                "| %s | %s | %s |%n",
                group, ratio(Math.exp(logs.getAverage())), ratio(Math.exp(logs.getMin()))));
    if (picked.matcher("practicum processes").find()) {
      report.agreed &= PracticumProcesses.report();
    }
    if (picked.matcher("dz3").find()) {
      report.agreed &= Dz3.report();
    }
    if (picked.matcher("rewriting").find()) {
      report.agreed &= Rewrites.report();
    }
    if (picked.matcher("backtracking").find()) {
      Recheck.report();
    }
    System.exit(report.agreed ? 0 : 1);
  }

  private void run(int index, Row row) throws IOException, RunnerException {
    Result ours = measure(index, row, 0);
    agreed &= !Double.isNaN(ours.seconds);
    List<String> peers = new ArrayList<>();
    double fastest = Double.POSITIVE_INFINITY;
    for (int contender = 1; contender < row.contenders().size(); contender++) {
      Result peer = measure(index, row, contender);
      boolean answered = !Double.isNaN(peer.seconds);
      boolean differs =
          answered && !row.group().equals(Row.GROWTH) && !peer.answer.equals(ours.answer);
      agreed &= !differs;
      fastest = answered ? Math.min(fastest, peer.seconds) : fastest;
      peers.add(
          row.contenders().get(contender).name()
              + " "
              + show(peer)
              + (differs ? " ANSWERS " + peer.answer + ", NOT " + ours.answer : ""));
    }
    double ratio = fastest / ours.seconds;
    if (Double.isFinite(ratio) && !row.group().equals(Row.GROWTH)) {
      logRatios
          .computeIfAbsent(row.group(), key -> new DoubleSummaryStatistics())
          .accept(Math.log(ratio));
    }
    System.out.printf(
        "| %s | %s | %s | %s | %s |%n",
        row.group(),
        row.name().replace("|", "\\|"),
        show(ours),
        String.join(", ", peers),
        ratio(ratio));
  }

  private static Result measure(int index, Row row, int contender)
      throws IOException, RunnerException {
    var options =
        new OptionsBuilder()
            .include(Trial.class.getName())
            .param("row", String.valueOf(index))
            .param("contender", String.valueOf(contender))
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.SECONDS)
            .forks(1)
            .jvmArgs(JVM_OPTIONS)
            .warmupIterations(row.group().equals(Row.SMALL) ? 8 : 2)
            .warmupTime(TimeValue.milliseconds(600))
            .measurementIterations(3)
            .measurementTime(TimeValue.milliseconds(300))
            .verbosity(VerboseMode.SILENT)
            .build();
    Files.writeString(Trial.ONLY_TIME, "NaN");
    Collection<RunResult> results = new Runner(options).run();
    double seconds = Double.parseDouble(Files.readString(Trial.ONLY_TIME));
    for (RunResult result : results) {
      seconds = result.getPrimaryResult().getStatistics().getPercentile(50);
    }
    return new Result(seconds, Files.readString(Trial.ANSWER));
  }

  private static String show(Result result) {
    boolean timedOut = result.answer.equals(Trial.TIME_OUT);
    return !Double.isNaN(result.seconds)
        ? time(result.seconds)
        : timedOut ? Trial.TIME_OUT : Trial.REFUSED;
  }

  static String time(double seconds) {
    return seconds < 1e-7
        ? digits(seconds * 1e9) + " ns"
        : seconds >= 1
            ? digits(seconds) + " s"
            : seconds >= 1e-3 ? digits(seconds * 1e3) + " ms" : digits(seconds * 1e6) + " µs";
  }

  static String ratio(double ratio) {
    return Double.isFinite(ratio) ? digits(ratio) + "x" : "none";
  }

  private static String digits(double value) {
    return String.format(Locale.ROOT, value >= 100 ? "%,.0f" : value >= 1 ? "%.1f" : "%.2f", value);
  }
}
