package dev.kleene.bench;

import dev.kleene.Part;
import dev.kleene.bench.Row.Contender;
import dev.kleene.bench.Row.Job;
import dk.brics.automaton.RunAutomaton;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Whole processes, from start to exit. */
final class ProcessRows {
  static final Path FILE = Path.of("bench/target/gigabyte.log");

  private static final String HEAP = "-Xmx64m";
  private static final String LITERAL = "23:59 POST";

  /** A program that reads a file and runs dk.brics over it. */
  public static final class Brics {
    private Brics() {}

    /** Prints the longest prefix of the file that is log lines. */
    public static void main(String[] arguments) throws IOException {
      RunAutomaton run = new RunAutomaton(ScanRows.brics(Part.PREFIX, ScanRows.LOG), true);
      char[] buffer = new char[1 << 16];
      int state = run.getInitialState();
      long position = 0;
      long longest = 0;
      try (Reader in = Files.newBufferedReader(Path.of(arguments[0]))) {
        for (int count = in.read(buffer); count > 0 && state >= 0; count = in.read(buffer)) {
          for (int i = 0; i < count && state >= 0; i++) {
            state = run.step(state, buffer[i]);
            longest = state >= 0 && run.isAccept(state) ? position + i + 1 : longest;
          }
          position += count;
        }
      }
      System.out.println(longest);
    }
  }

  /** A JVM that does next to nothing. */
  public static final class Bare {
    private Bare() {}

    /** Prints its argument. */
    public static void main(String[] arguments) {
      System.out.println(arguments[0]);
    }
  }

  private ProcessRows() {}

  static List<Row> all() {
    String file = FILE.toString();
    List<String> longest =
        List.of("./kleene", "longest", "prefix", ScanRows.LOG, "--raw", "--text-file", file);
    return List.of(
        new Row(
            "file",
            "`longest prefix` on 1 GB of log lines, `" + HEAP + "`",
            onFile("kleene", longest),
            onFile("dk.brics", java(System.getProperty("java.class.path"), Brics.class, file))),
        new Row(
            "file",
            "a literal in 1 GB of log lines, `" + HEAP + "`; ripgrep has one thread, kleene two",
            onFile(
                "kleene",
                List.of("./kleene", "occurrences", "--pattern", LITERAL, "--text-file", file)),
            onFile("ripgrep", List.of("rg", "--count-matches", "--fixed-strings", LITERAL, file))),
        startUp("2", "practicum", "14", "ab+c.aba.*.bac.+.+* babc"),
        startUp("true", "subset", "\\d{5}", "\\w+"));
  }

  private static Row startUp(String answer, String... arguments) {
    List<String> command = new ArrayList<>(List.of("./kleene"));
    command.addAll(List.of(arguments));
    return new Row(
        "start-up",
        "`kleene " + arguments[0] + "`, a small question",
        new Contender("kleene", () -> process(command)),
        new Contender("bare JVM", () -> process(java("bench/target/classes", Bare.class, answer))));
  }

  static List<String> java(String classPath, Class<?> main, String argument) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return List.of(
        java, main == Dz3.class ? "-Xmx6g" : HEAP, "-cp", classPath, main.getName(), argument);
  }

  private static Contender onFile(String name, List<String> command) {
    return new Contender(
        name,
        () -> {
          if (!Files.exists(FILE)) {
            byte[] tenth = Texts.of(Texts::log, 100_000_000).getBytes(StandardCharsets.UTF_8);
            try (OutputStream out = Files.newOutputStream(FILE)) {
              for (int i = 0; i < 10; i++) {
                out.write(tenth);
              }
            }
          }
          return process(command);
        });
  }

  private static Job<String> process(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("JAVA_OPTS", HEAP);
    return new Job<>(
        () -> {
          Process process = builder.start();
          String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
          process.waitFor();
          return out;
        },
        out -> out.lines().findFirst().orElse(""));
  }
}
