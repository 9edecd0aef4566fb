package dev.kleene.app.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every reader, on files as people save them. */
class FilesTest {
  @TempDir private Path folder;

  static Stream<Arguments> readers() {
    return Stream.of(
        Arguments.of("practicum 14 --alphabet aé --input-file", "aé+*\naéé\n", "3"),
        Arguments.of("matches --text éa --regex-file", "é[a-z]\n", "true"),
        Arguments.of("length --text-file", "aé\n", "2"),
        Arguments.of("occurrences --text ééé --pattern-file", "éé\n", "2"),
        Arguments.of("occurrences --text ééé --patterns-file", "\néé\n\n", "2"),
        Arguments.of("length --word B --define-file", "A = \"é\" # x\n\nB\u00A0= A A\n", "2"),
        Arguments.of(
            "lint --json",
            "é.*\n\néb\n",
            "{\"answer\":[{\"line\":\"3\",\"kind\":\"shadowed\",\"by\":[\"1\"]}]}"),
        Arguments.of("batch", "\n{\"ASK\":\"Length\",\"text\":\"é\"}\n\n", "{\"answer\":\"1\"}"));
  }

  private Run run(String command, byte[] content) throws IOException {
    return CommandLineTest.run(command + " '" + Files.write(folder.resolve("file"), content) + "'");
  }

  @ParameterizedTest
  @MethodSource("readers")
  void aSavedFileGivesTheResultOfTheCleanOne(String command, String clean, String answer)
      throws IOException {
    String unended = clean.substring(0, clean.length() - 1);
    for (String text :
        List.of(clean, unended, clean.replace("\n", "\r\n"), clean.replace("\n", "\r"))) {
      assertThat(run(command, text.getBytes(UTF_8)).answer()).isEqualTo(answer);
      for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE, Charset.forName("UTF-32LE"))) {
        assertThat(run(command, ("\uFEFF" + text).getBytes(charset)).answer()).isEqualTo(answer);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("readers")
  void anUnmarkedEncodingMustBeNamed(String command, String clean, String answer)
      throws IOException {
    for (Charset charset : List.of(ISO_8859_1, UTF_16LE)) {
      Run refused = run(command, clean.getBytes(charset));
      assertThat(refused.status()).isEqualTo(2);
      assertThat(refused.out() + refused.err()).contains("--encoding");
      String named = command.replaceFirst(" |$", " --encoding " + charset + " ");
      assertThat(run(named, clean.getBytes(charset)).answer()).isEqualTo(answer);
    }
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "only there is a device always full")
  void aReaderThatLeavesIsNoErrorAndAFullDeviceIsOne() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    Process reader = new ProcessBuilder("head", "-c", "1", pipe.toString()).start();
    for (Path output : List.of(pipe, Path.of("/dev/full"))) {
      ByteArrayOutputStream err = new ByteArrayOutputStream();
      try (FileOutputStream out = new FileOutputStream(output.toFile())) {
        int status =
            Main.run(
                List.of("slice", "--word", "\"ab\"^1e7"),
                Streams.of(InputStream.nullInputStream(), out, err, ""));
        assertThat(status).isEqualTo(output.equals(pipe) ? 0 : 2);
        assertThat(err.size() == 0).isEqualTo(status == 0);
      }
    }
    assertThat(reader.waitFor()).isZero();
  }

  @Test
  void whiteSpaceThatIsDataIsKeptAndNamed() throws IOException {
    assertThat(run("length --text-file", "a\r\n\r\n".getBytes(UTF_8)).answer()).isEqualTo("3");
    assertThat(run("length --raw --text-file", "a\n".getBytes(UTF_8)).answer()).isEqualTo("2");
    assertThat(run("list --regex-file", "a\n \n".getBytes(UTF_8)).err()).contains("blank line");
    assertThat(run("list --regex-file", "a \n".getBytes(UTF_8)).err())
        .contains("ends in white space");
    assertThat(run("list --syntax postfix --regex-file", "\na \n\n".getBytes(UTF_8)))
        .isEqualTo(new Run(0, "a\n", ""));
  }

  @Test
  void curlyQuotesOpenALiteralButAreLettersInsideOne() {
    assertThat(Run.of("slice", "--word", "“a” \"“b”\"").out()).isEqualTo("a“b”\n");
  }

  @Test
  void aBatchGoesOnAfterALineThatIsTooLongOrUndecodable() {
    String good = "{\"ask\":\"length\",\"text\":\"a\"}\n";
    byte[] lines =
        (good.replace("\"a\"", '"' + "a".repeat(100_000) + '"') + "é\n" + good)
            .getBytes(ISO_8859_1);
    assertThat(Run.of(lines, "", List.of("batch", "--max-memory", "1m")).out().lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("\"limit\"", "--max-memory"),
            line -> assertThat(line).contains("\"io\"", "line 2"),
            line -> assertThat(line).isEqualTo("{\"answer\":\"1\"}"));
  }

  @Test
  void controlCharactersAreEscapedOnATerminalAlone() {
    List<String> find = List.of("find", "a\\e\\n");
    assertThat(Run.of(new byte[0], "out", find).out()).endsWith("witness: \"a\\u{1b}\\n\"\n");
    assertThat(Run.of(new byte[0], "", find).out()).contains("witness: a\033\n\n");
    assertThat(Run.of(new byte[0], "out", List.of("slice", "a\033\nb")).out())
        .isEqualTo("a\\u{1b}\nb\n");
  }
}
