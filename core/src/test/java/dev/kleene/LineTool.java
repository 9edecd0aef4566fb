package dev.kleene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The programs that referee a dialect by searching files, one process for each pattern. */
enum LineTool {
  /** Without the flag that ripgrep sets, and across lines, it shows the crate as it is. */
  RIPGREP(Syntax.RUST, "rg", "--no-config -j1 -U -a -E none --dfa-size-limit 1G", "(?-m)"),
  EGREP(Syntax.ERE, "grep", "-a -E", ""),
  GREP(Syntax.BRE, "grep", "-a -G", "");

  private static final String REJECTED = "rejected";

  final Syntax syntax;
  private final String program;
  private final String options;
  private final String prefix;

  LineTool(Syntax syntax, String program, String options, String prefix) {
    this.syntax = syntax;
    this.program = program;
    this.options = options;
    this.prefix = prefix;
  }

  /** Tells whether it is a ripgrep that lacks the forms which the crate has gained since. */
  boolean isRipgrep13() {
    return Engine.run("", program, "--version").startsWith("ripgrep 13");
  }

  /** ripgrep reports no match at the end of a file that is empty or ends in a newline. */
  boolean canSee(String text) {
    return this != RIPGREP || !(text.isEmpty() || text.endsWith("\n"));
  }

  /**
   * Tells whether the pattern may meet a known fault. ripgrep 13 misses a start that follows an
   * end, and grep's search for a fixed string forgets the inner anchor of the like of {@code ^$a$}.
   */
  boolean misreads(String pattern) {
    return pattern.matches(
        this == RIPGREP
            ? "(?s).*\\(\\?m:\\$.*(\\\\A|(?<!\\[)\\^).*"
            : "(?s).*\\^[\\\\()^]*\\$.+\\$.*");
  }

  /** Returns a pattern that is found in the same texts, and never only at the end of a file. */
  String visible(String pattern) {
    return this == RIPGREP ? "(?s:.*)(?:" + pattern + ")" : pattern;
  }

  /** Returns for each pattern the numbers of the texts in which it is found; null if rejected. */
  List<@Nullable Set<Integer>> find(List<String> patterns, List<String> texts, Path folder) {
    return outputs(patterns, texts, "-l", folder).stream()
        .map(lines -> lines.contains(REJECTED) ? null : numbers(lines))
        .toList();
  }

  private static Set<Integer> numbers(List<String> lines) {
    return lines.stream().map(Integer::valueOf).collect(Collectors.toCollection(TreeSet::new));
  }

  /** Returns the lines that each pattern prints with more options. Each text is a file. */
  List<List<String>> outputs(List<String> patterns, List<String> texts, String more, Path parent) {
    Engine.run("", program, "--version");
    Path folder = written(texts, parent);
    String script =
        """
        cd "$0" && export LC_ALL=C.UTF-8 && ulimit -t 5
        while IFS= read -r -d '' pattern; do
          %s %s %s -e "$pattern" -- * 2>/dev/null </dev/null
          (($? > 1)) && echo %s
          echo '<end>'
        done
        """
            .formatted(program, options, more, REJECTED);
    String input =
        patterns.stream().map(each -> prefix + each + "\0").collect(Collectors.joining());
    List<List<String>> outputs = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    for (String line : Engine.run(input, "bash", "-c", script, folder.toString()).split("\n")) {
      if (line.equals("<end>")) {
        outputs.add(List.copyOf(lines));
        lines.clear();
      } else {
        lines.add(line);
      }
    }
    assertThat(outputs).hasSameSizeAs(patterns);
    return outputs;
  }

  private Path written(List<String> texts, Path parent) {
    try {
      Path folder = Files.createTempDirectory(parent, "texts");
      for (int i = 0; i < texts.size(); i++) {
        String content = texts.get(i) + (this == RIPGREP ? "" : "\n");
        Files.writeString(folder.resolve(Integer.toString(i)), content, UTF_8);
      }
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
