package dev.kleene.app.input;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How some bytes are to be decoded: as their byte-order mark says, else as the user says, else as
 * UTF-8. Nothing is guessed and nothing is replaced silently.
 *
 * @param skip the length of the byte-order mark
 */
public record Decoder(Charset charset, int skip) {
  /** Stands for bytes that do not decode. No valid input has half a surrogate pair. */
  private static final char UNDECODABLE = '\uDFFF';

  private static final String ENCODING = "encoding";

  static final int HEAD = 4;

  /** Looks at the first {@link #HEAD} bytes, or all if there are fewer. */
  static Decoder of(byte[] head, @Nullable String encoding, String name) {
    Charset named = encoding == null ? null : charset(encoding);
    if (startsWith(head, 0xEF, 0xBB, 0xBF)) {
      return new Decoder(StandardCharsets.UTF_8, 3);
    } else if (startsWith(head, 0xFF, 0xFE, 0, 0)) {
      return new Decoder(charset("UTF-32LE"), 4);
    } else if (startsWith(head, 0, 0, 0xFE, 0xFF)) {
      return new Decoder(charset("UTF-32BE"), 4);
    } else if (startsWith(head, 0xFF, 0xFE)) {
      return new Decoder(StandardCharsets.UTF_16LE, 2);
    } else if (startsWith(head, 0xFE, 0xFF)) {
      return new Decoder(StandardCharsets.UTF_16BE, 2);
    } else if (named != null) {
      return new Decoder(named, 0);
    }
    for (int high = 0; high < 2 && head.length >= 2 && head.length % 2 == 0; high++) {
      if (isHighByte(head[high])
          && isHighByte(head[head.length - 2 + high])
          && !isHighByte(head[1 - high])) {
        Fix fix =
            Fix.of(
                "looks-like-utf-16",
                name
                    + " looks like UTF-16 without a byte-order mark, unless its control characters are data");
        throw new KleeneException(KleeneException.Kind.IO, fix.message())
            .withFixes(
                List.of(
                    fix.setting(ENCODING, high == 0 ? "UTF-16BE" : "UTF-16LE"),
                    fix.setting(ENCODING, "UTF-8")));
      }
    }
    return new Decoder(StandardCharsets.UTF_8, 0);
  }

  /** In UTF-16 the high byte of a Latin, Greek or Cyrillic letter is at most 4. */
  private static boolean isHighByte(byte value) {
    return value >= 0 && value <= 4;
  }

  private static boolean startsWith(byte[] head, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == head.length || head[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name.strip());
    } catch (IllegalArgumentException e) {
      throw new KleeneException(
              KleeneException.Kind.ARGUMENT,
              "unknown encoding '" + name + "'; some known ones: UTF-8, UTF-16LE, windows-1251")
          .in(ENCODING);
    }
  }

  /** Reads a stream as it arrives. What comes out has yet to pass {@link #check}. */
  static Reader reader(InputStream bytes, @Nullable String encoding, String name)
      throws IOException {
    PushbackInputStream in = new PushbackInputStream(bytes, HEAD);
    byte[] head = new byte[HEAD];
    int count = 0;
    // A short first line must be answered without waiting for more.
    while (count < HEAD && (count == 0 || head[count - 1] != '\n' || in.available() > 0)) {
      if (in.read(head, count, 1) < 0) {
        break;
      }
      count++;
    }
    Decoder decoder = of(Arrays.copyOf(head, count), encoding, name);
    in.unread(head, decoder.skip, count - decoder.skip);
    return new InputStreamReader(
        in,
        decoder
            .charset
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .onUnmappableCharacter(CodingErrorAction.REPLACE)
            .replaceWith(String.valueOf(UNDECODABLE)));
  }

  /** Refuses decoded text in which some bytes did not decode. */
  static void check(String decoded, String name) {
    for (int at = decoded.indexOf(UNDECODABLE);
        at >= 0;
        at = decoded.indexOf(UNDECODABLE, at + 1)) {
      if (at == 0 || !Character.isHighSurrogate(decoded.charAt(at - 1))) {
        throw undecodable(name);
      }
    }
  }

  static KleeneException undecodable(String name) {
    String message = name + " has bytes that are not valid in its encoding (UTF-8 by default)";
    return new KleeneException(KleeneException.Kind.IO, message)
        .withFixes(List.of(Fix.of("undecodable", message).in(ENCODING)));
  }
}
