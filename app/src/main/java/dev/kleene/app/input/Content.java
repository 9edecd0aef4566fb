package dev.kleene.app.input;

import dev.kleene.KleeneException;
import dev.kleene.Limits;
import dev.kleene.Utf8Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A stretch of bytes in memory or in a file. Outside this package they are always UTF-8. */
public final class Content implements Utf8Source {
  private sealed interface Store {
    void read(long position, byte[] buffer, int length) throws IOException;
  }

  private static final class InMemory implements Store {
    private final byte[] bytes;

    InMemory(byte[] bytes) {
      this.bytes = bytes;
    }

    @Override
    public void read(long position, byte[] buffer, int length) {
      System.arraycopy(bytes, (int) position, buffer, 0, length);
    }
  }

  private record InFile(String name, FileChannel file) implements Store {
    @Override
    public void read(long position, byte[] buffer, int length) throws IOException {
      ByteBuffer into = ByteBuffer.wrap(buffer, 0, length);
      while (into.hasRemaining()) {
        if (file.read(into, position + into.position()) < 0) {
          throw new IOException(name + " became shorter while it was read");
        }
      }
    }
  }

  private final String name;
  private final Store store;
  private final long from;
  private final long size;

  private Content(String name, Store store, long from, long size) {
    this.name = name;
    this.store = store;
    this.from = from;
    this.size = size;
  }

  public static Content of(String name, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return of(name, bytes, bytes.length);
  }

  static Content of(String name, byte[] bytes, int size) {
    return new Content(name, new InMemory(bytes), 0, size);
  }

  static Content of(String name, FileChannel file, long from) throws IOException {
    return new Content(name, new InFile(name, file), from, file.size() - from);
  }

  /** Returns the most bytes to hold as one string, which is copied a few times on its way. */
  static long longestString(Limits limits) {
    return Math.min(limits.maxMemory() / 6, 1 << 30);
  }

  static KleeneException tooLarge(String name) {
    return KleeneException.outOf(Limits.Resource.MEMORY, name + " is too large to hold in memory");
  }

  public String name() {
    return name;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public void read(long position, byte[] buffer, int length) throws IOException {
    store.read(from + position, buffer, length);
  }

  public Content slice(long start, long end) {
    return new Content(name, store, from + start, end - start);
  }

  byte[] bytes(long start, long end) throws IOException {
    byte[] bytes = new byte[(int) (end - start)];
    for (int done = 0; done < bytes.length; ) {
      // A file channel stages a read outside the heap, so large reads are made in parts.
      byte[] part = new byte[Math.min(1 << 16, bytes.length - done)];
      read(start + done, part, part.length);
      System.arraycopy(part, 0, bytes, done, part.length);
      done += part.length;
    }
    return bytes;
  }

  Content withoutFinalLineEnd() throws IOException {
    byte[] tail = bytes(Math.max(0, size - 2), size);
    int end = tail.length;
    end -= end > 0 && tail[end - 1] == '\n' ? 1 : 0;
    end -= end > 0 && tail[end - 1] == '\r' ? 1 : 0;
    return slice(0, size - (tail.length - end));
  }

  /** Returns the whole text. */
  public String string(Limits limits) throws IOException {
    if (size > longestString(limits)) {
      throw tooLarge(name);
    }
    byte[] bytes = bytes(0, size);
    String text = new String(bytes, StandardCharsets.UTF_8);
    if (text.indexOf('\uFFFD') >= 0
        && !Arrays.equals(bytes, text.getBytes(StandardCharsets.UTF_8))) {
      throw Decoder.undecodable(name);
    }
    return text;
  }

  /** Streams the text; bytes that do not decode end in a {@code CharacterCodingException}. */
  public Reader reader() {
    return reader(StandardCharsets.UTF_8);
  }

  Reader reader(Charset charset) {
    InputStream bytes =
        new InputStream() {
          private long position;

          @Override
          public int read() throws IOException {
            return position < size ? bytes(position, ++position)[0] & 0xFF : -1;
          }

          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = (int) Math.min(length, size - position);
            System.arraycopy(bytes(position, position + count), 0, buffer, offset, count);
            position += count;
            return count == 0 && length > 0 ? -1 : count;
          }
        };
    return new InputStreamReader(bytes, charset.newDecoder());
  }
}
