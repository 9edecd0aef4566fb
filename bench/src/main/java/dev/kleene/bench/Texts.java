package dev.kleene.bench;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.function.Function;

/** Seeded random texts, made of pieces. */
final class Texts {
  /** A block this long is repeated; it is far more than a branch predictor can learn. */
  private static final int BLOCK = 4_000_000;

  private Texts() {}

  /** Returns whole pieces that make up at least about that many bytes of UTF-8. */
  static String of(Function<Random, String> piece, int bytes) {
    Random random = new Random(1);
    StringBuilder block = new StringBuilder();
    for (int size = 0; size < Math.min(bytes, BLOCK); ) {
      String next = piece.apply(random);
      block.append(next);
      size += next.getBytes(StandardCharsets.UTF_8).length;
    }
    return block.toString().repeat(Math.max(1, bytes / BLOCK));
  }

  static String letters(Random random, String letters, int least, int most) {
    StringBuilder word = new StringBuilder();
    for (int i = random.nextInt(least, most + 1); i > 0; i--) {
      word.append(letters.charAt(random.nextInt(letters.length())));
    }
    return word.toString();
  }

  static String ab(Random random) {
    return letters(random, "ab", 100, 100);
  }

  static String word(Random random) {
    return letters(random, "abcdefghijklmnopqrstuvwxyz", 1, 10);
  }

  static String csv(Random random) {
    return random.nextInt(100_000)
        + ","
        + word(random)
        + ",'"
        + word(random)
        + ", "
        + word(random)
        + "'\n";
  }

  static String log(Random random) {
    return "2026-%02d-%02d %02d:%02d %s %s@%s.org /%s/%s %d\n"
        .formatted(
            random.nextInt(1, 13),
            random.nextInt(1, 29),
            random.nextInt(24),
            random.nextInt(60),
            random.nextBoolean() ? "GET" : "POST",
            word(random),
            word(random),
            word(random),
            word(random),
            random.nextInt(200, 600));
  }

  static String russian(Random random) {
    return letters(random, "абвгдежзиклмнопрстуфхцчшыэюя", 1, 10)
        + (random.nextInt(8) == 0 ? ", " : " ");
  }

  static String chinese(Random random) {
    return letters(random, "的一是不了人我在有他这中大来上国个到说们", 2, 12) + "-" + random.nextInt(100) + ";";
  }
}
