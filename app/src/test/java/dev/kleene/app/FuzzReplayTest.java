package dev.kleene.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays the fuzzer's seeds and the inputs that once broke a parser. */
class FuzzReplayTest {
  static Stream<Path> inputs() throws IOException {
    return Files.list(Path.of("src/test/resources/fuzz")).sorted();
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void anInputIsAnsweredOrRefusedAsItsNameSays(Path input) throws IOException {
    assertThat(ParserFuzzer.answers(Files.readAllBytes(input)))
        .isEqualTo(!input.getFileName().toString().startsWith("refused"));
  }
}
