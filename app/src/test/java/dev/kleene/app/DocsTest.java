package dev.kleene.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the examples of the README and the docs. In a console block a line that starts with "$ " is
 * a command, and what follows is its output and errors. A java block is a program, and the text
 * block after it is what it prints.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the examples are for a POSIX shell")
class DocsTest {
  private static final Pattern CONSOLE = Pattern.compile("(?s)```console\n(.*?)```");
  private static final Pattern PROGRAM =
      Pattern.compile("```java\n([^`]*)```\n\n```text\n([^`]*)```");
  private static final Pattern LINK = Pattern.compile("]\\(([\\w./-]+)[#)]");
  private static final String JAVA = "\"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1";

  @TempDir private Path folder;

  static Stream<Path> pages() throws IOException {
    return Stream.concat(
            Stream.of(Path.of("../README.md")), Files.list(Path.of("../docs")).sorted())
        .filter(page -> page.toString().endsWith(".md"));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesPrintWhatThePageSaysAndLinksLeadSomewhere(Path page) throws Exception {
    String text = Files.readString(page);
    Path launcher = folder.resolve("kleene");
    Files.writeString(launcher, "#!/bin/sh\nexec " + JAVA + " dev.kleene.app.cli.Main \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    for (Matcher block = CONSOLE.matcher(text); block.find(); ) {
      for (String example : block.group(1).substring(2).split("(?m)^\\$ ")) {
        String[] commandAndOutput = example.split("(?<!\\\\)\n", 2);
        assertThat(shell(commandAndOutput[0]))
            .as(commandAndOutput[0])
            .isEqualTo(commandAndOutput[1]);
      }
    }
    for (Matcher program = PROGRAM.matcher(text); program.find(); ) {
      Files.writeString(folder.resolve("Example.java"), program.group(1));
      assertThat(shell(JAVA + " Example.java")).isEqualTo(program.group(2));
    }
    for (Matcher link = LINK.matcher(text); link.find(); ) {
      assertThat(page.resolveSibling(link.group(1))).exists();
    }
  }

  private String shell(String command) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("command"), command);
    ProcessBuilder builder = new ProcessBuilder("sh", "command");
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    Process process = builder.directory(folder.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    return output;
  }
}
