package dev.kleene.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Practicum tasks as whole processes that read standard input, with their peak memory. */
final class PracticumProcesses {
  private static final Path INPUT = Path.of("bench/target/practicum.in");
  private static final Path OUTPUT = Path.of("bench/target/practicum.out");
  private static final Path PEAK = Path.of("bench/target/practicum.peak");
  private static final int RUNS = 7;
  private static final int LIMIT_SECONDS = 10;
  private static final int TWENTY_SIZE = 1_000_000;

  private record Run(double seconds, long megabytes, String answer) {
    @Override
    public String toString() {
      return Report.time(seconds) + " | " + megabytes + " MB";
    }
  }

  private PracticumProcesses() {}

  /** Prints two tables, and tells whether kleene answered all and the stack program agreed. */
  static boolean report() throws IOException, InterruptedException {
    boolean agreed = againstStackProgram();
    agreed &= allTwenty();
    for (Path file : List.of(INPUT, OUTPUT, PEAK)) {
      Files.deleteIfExists(file);
    }
    return agreed;
  }

  private static boolean againstStackProgram() throws IOException, InterruptedException {
    System.out.println("\n| Task | Input | kleene | Memory | Stack program | Memory | Ratio |");
    System.out.println("|---|---|---|---|---|---|---|");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    boolean agreed = true;
    for (PracticumRows.Task task : PracticumRows.tasks()) {
      for (int size : PracticumRows.SIZES) {
        write(size, task.arguments());
        Run ours = median("./kleene", "practicum", task.number());
        Run theirs =
            median(
                java, "-cp", "bench/target/classes", StackProgram.class.getName(), task.number());
        agreed &= ours != null && (theirs == null || theirs.answer.equals(ours.answer));
        System.out.printf(
            "| %s | %s | %s | %s | %s |%n",
            task.group(),
            PracticumRows.name(task, size),
            show(ours),
            show(theirs),
            Report.ratio(
                ours == null || theirs == null ? Double.NaN : theirs.seconds / ours.seconds));
      }
    }
    return agreed;
  }

  private static boolean allTwenty() throws IOException, InterruptedException {
    System.out.println("\n| Task | k = 7, u of 8 | Memory | k = 10^6, u of 100 | Memory |");
    System.out.println("|---|---|---|---|---|");
    boolean answered = true;
    for (int task = 1; task <= 20; task++) {
      write(TWENTY_SIZE, arguments(task, 7, 8));
      Run small = median("./kleene", "practicum", String.valueOf(task));
      write(TWENTY_SIZE, arguments(task, 1_000_000, 100));
      Run large = median("./kleene", "practicum", String.valueOf(task));
      answered &= small != null && large != null;
      System.out.printf("| %d | %s | %s |%n", task, show(small), show(large));
    }
    return answered;
  }

  private static String arguments(int task, int k, int letters) {
    if (task <= 11) {
      return task <= 2 ? k + " " + (k - 1) : "a " + k;
    }
    return task <= 17 ? PracticumRows.word(letters) : "a";
  }

  private static void write(int size, String arguments) throws IOException {
    Files.writeString(
        INPUT, PracticumRows.expression(size, new Random(size)) + " " + arguments + "\n");
  }

  private static String show(@Nullable Run run) {
    return run == null ? Trial.TIME_OUT + " | none" : run.toString();
  }

  /** Returns the run of median time, or null if one fails or takes too long. */
  private static @Nullable Run median(String... command) throws IOException, InterruptedException {
    List<String> timed = new ArrayList<>(List.of("time", "-f", "%M", "-o", PEAK.toString()));
    timed.addAll(List.of(command));
    List<Run> runs = new ArrayList<>();
    while (runs.size() < RUNS) {
      long started = System.nanoTime();
      Process process =
          new ProcessBuilder(timed)
              .redirectInput(INPUT.toFile())
              .redirectOutput(OUTPUT.toFile())
              .start();
      if (!process.waitFor(LIMIT_SECONDS, TimeUnit.SECONDS) || process.exitValue() != 0) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.waitFor();
        return null;
      }
      double seconds = (System.nanoTime() - started) / 1e9;
      long kilobytes = Long.parseLong(Files.readString(PEAK).strip());
      runs.add(new Run(seconds, kilobytes * 1024 / 1_000_000, Files.readString(OUTPUT)));
    }
    runs.sort(Comparator.comparingDouble(Run::seconds));
    return runs.get(RUNS / 2);
  }
}
