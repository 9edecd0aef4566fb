package dev.kleene.app.input;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Collects bytes in memory and, once they are many, in a temporary file that closing removes. */
public final class Spool extends OutputStream {
  private static final int MOST_IN_MEMORY = 2 << 20;

  private byte[] memory = new byte[256];
  private int size;
  private @Nullable FileChannel file;

  Spool() {}

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (file == null && size + (long) length > MOST_IN_MEMORY) {
      file =
          FileChannel.open(
              Files.createTempFile("kleene", ".spool"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
      write(memory, 0, size);
      memory = new byte[0];
    }
    if (file != null) {
      for (ByteBuffer rest = ByteBuffer.wrap(bytes, offset, length); rest.hasRemaining(); ) {
        file.write(rest);
      }
      return;
    }
    if (size + length > memory.length) {
      memory = Arrays.copyOf(memory, Math.min(MOST_IN_MEMORY, 2 * (size + length)));
    }
    System.arraycopy(bytes, offset, memory, size, length);
    size += length;
  }

  /** Returns what was written, which can be read until this is closed. */
  public Content content(String name) throws IOException {
    return file == null ? Content.of(name, memory, size) : Content.of(name, file, 0);
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
