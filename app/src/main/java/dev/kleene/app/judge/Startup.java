package dev.kleene.app.judge;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells a command that could not start from a program that crashed. */
final class Startup {
  private static final int NOT_EXECUTABLE = 126;

  /** The statuses with which sh and cmd say that there is no such command. */
  private static final List<Integer> NOT_FOUND = List.of(127, 9009);

  private static final Pattern SCRIPT = Pattern.compile("[^-].*\\.(py|sh|jar|java|js|rb|pl|php)");

  private Startup() {}

  /** Returns why the command did not start, if this run shows that it did not. */
  static Optional<String> obstacle(String commandLine, Program.Result run) {
    if (run.end() != Program.End.CRASH) {
      return Optional.empty();
    }
    List<String> words = List.of(commandLine.strip().split("\\s+"));
    String said = Report.lastLine(run.errors().isBlank() ? run.output() : run.errors());
    String first = words.get(0);
    File file = new File(first);
    if (run.status() == NOT_EXECUTABLE) {
      boolean lacksRight = file.isFile() && !file.canExecute();
      return Optional.of(
          (said.isEmpty() ? "it is not executable (exit status 126)" : said)
              + (lacksRight ? "; run chmod +x " + first + ", or name its interpreter" : ""));
    } else if (NOT_FOUND.contains(run.status())) {
      boolean lacksFolder = file.isFile() && file.getParent() == null;
      return Optional.of(
          (said.isEmpty() ? "a command was not found (exit status " + run.status() + ")" : said)
              + (lacksFolder ? "; a file in this folder is run as ./" + first : ""));
    }
    // An interpreter that lacks its script has no status of its own for that, but it names the
    // file.
    boolean lacksScript =
        words.size() > 1
            && commandLine.matches("[\\p{L}\\p{N} ./_-]+")
            && words.stream()
                .anyMatch(
                    word ->
                        SCRIPT.matcher(word).matches()
                            && !new File(word).exists()
                            && run.errors().contains(word));
    boolean lacksClass =
        commandLine.strip().matches("java +\\w+") && !new File(words.get(1) + ".class").exists();
    return lacksScript || (lacksClass && run.errors().contains(words.get(1)))
        ? Optional.of(said)
        : Optional.empty();
  }
}
