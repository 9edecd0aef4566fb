package dev.kleene.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kleene.Language;
import dev.kleene.Part;
import dev.kleene.Plain;
import dev.kleene.Samples;
import dev.kleene.Word;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TextTest {

  @Test
  void bytesAreValidJustWhenTheJdkSaysSo() {
    int[] edges = {
      0x41, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC1, 0xC2, 0xE0, 0xED, 0xEF, 0xF0, 0xF4, 0xF5
    };
    Random random = new Random(25);
    for (int round = 0; round < 50_000; round++) {
      byte[] bytes = new byte[1 + random.nextInt(5)];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) edges[random.nextInt(edges.length)];
      }
      assertThat(Utf8.firstError(bytes, 0, bytes.length) < 0)
          .isEqualTo(Arrays.equals(bytes, new String(bytes, UTF_8).getBytes(UTF_8)));
    }
  }

  @Test
  void aLargeSourceIsReadAheadFromEitherEnd() {
    String block = Plain.text(new Random(26), "aé€😀", 1001);
    byte[] bytes = (block.repeat(3000) + "x" + block.repeat(5000)).getBytes(UTF_8);
    Language language = Language.parse("[^x]*");
    assertThat(
            language.longest(Part.PREFIX, Word.ofUtf8(Samples.source(bytes))).orElseThrow().end())
        .isEqualTo(3000 * 1001);
    assertThat(
            language.longest(Part.SUFFIX, Word.ofUtf8(Samples.source(bytes))).orElseThrow().start())
        .isEqualTo(3000 * 1001 + 1);
    bytes[bytes.length - 100] = (byte) 0xFF;
    assertThatThrownBy(() -> language.longest(Part.PREFIX, Word.ofUtf8(Samples.source(bytes))))
        .hasMessageContaining("is not UTF-8");
  }
}
