package dev.kleene.app.input;

import dev.kleene.KleeneException;
import dev.kleene.KleeneException.Kind;
import dev.kleene.Utf8Source;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files that one request reads, open until it is answered. */
public final class Inputs implements Closeable {
  public static final String STANDARD_INPUT = "-";

  /** Work that is over sooner shows no progress. */
  private static final Duration QUIET = Duration.ofMillis(300);

  private static final Duration TICKER_QUIET = Duration.ofSeconds(1);

  private static final int LONGEST_PATH = 4096;

  private final Stopwatch stopwatch = new Stopwatch();
  private final @Nullable Ticker ticker;
  private final List<Closeable> open = new ArrayList<>();
  private final Set<String> recoded = new HashSet<>();
  private @Nullable InputStream standardInput;
  private boolean filesAllowed = true;

  private final @Nullable PrintWriter terminal;

  /**
   * Takes null where standard input is not the request's to read, and where there is no terminal to
   * show progress on.
   */
  public Inputs(@Nullable InputStream standardInput, @Nullable PrintWriter terminal) {
    this.terminal = terminal;
    this.ticker = terminal == null ? null : keep(new Ticker(terminal, stopwatch, TICKER_QUIET));
    this.standardInput = standardInput;
  }

  /** Returns inputs that open nothing, whatever a request says. */
  public static Inputs withoutFiles() {
    Inputs inputs = new Inputs(null, null);
    inputs.filesAllowed = false;
    return inputs;
  }

  /** Returns bytes in memory as text, decoded as a file would be. */
  public static String decode(byte[] bytes, @Nullable String encoding, String name)
      throws IOException {
    StringWriter text = new StringWriter();
    Decoder.reader(new ByteArrayInputStream(bytes), encoding, name).transferTo(text);
    Decoder.check(text.toString(), name);
    return text.toString();
  }

  public static String nameOf(String path) {
    return path.equals(STANDARD_INPUT) ? "standard input" : path;
  }

  /** Says in a few words why a file cannot be used. */
  public static KleeneException failure(String action, String name, IOException cause) {
    if (cause instanceof CharacterCodingException) {
      return Decoder.undecodable(name);
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "no such file or directory";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    }
    return new KleeneException(Kind.IO, "cannot " + action + " " + name + ": " + reason);
  }

  public static Path path(String path) {
    try {
      return Path.of(path);
    } catch (InvalidPathException e) {
      throw new KleeneException(Kind.IO, "'" + path + "' is not a path: " + e.getReason());
    }
  }

  /** Returns the time since these inputs were made. */
  public Stopwatch stopwatch() {
    return stopwatch;
  }

  /** Tells whether a text could have been meant as the name of a file that may be read. */
  public boolean isFile(String text) {
    return filesAllowed && text.length() < LONGEST_PATH && new File(text).isFile();
  }

  public boolean hasStandardInput() {
    return standardInput != null;
  }

  /** Returns a file as UTF-8 without a byte-order mark and, unless raw, one final line end. */
  public Content read(String path, @Nullable String encoding, boolean raw) throws IOException {
    if (!filesAllowed) {
      throw new KleeneException(Kind.ARGUMENT, "no file may be read here");
    }
    String name = nameOf(path);
    Content bytes = bytes(path);
    byte[] head = bytes.bytes(0, Math.min(Decoder.HEAD, bytes.size()));
    Decoder decoder = Decoder.of(head, encoding, name);
    Content text = bytes.slice(decoder.skip(), bytes.size());
    if (!decoder.charset().equals(StandardCharsets.UTF_8)) {
      Spool spool = spool();
      Writer utf8 = new OutputStreamWriter(spool, StandardCharsets.UTF_8);
      text.reader(decoder.charset()).transferTo(utf8);
      utf8.flush();
      text = spool.content(name);
      recoded.add(path);
    }
    return raw ? text : text.withoutFinalLineEnd();
  }

  /** Tells whether a file that has been read was in another encoding than UTF-8. */
  public boolean wasRecoded(String path) {
    return recoded.contains(path);
  }

  /** Opens a file to be read once from start to end. */
  public InputStream stream(String path) throws IOException {
    if (!path.equals(STANDARD_INPUT)) {
      return keep(Files.newInputStream(path(path)));
    }
    InputStream stream = standardInput;
    if (stream == null) {
      throw new KleeneException(
          Kind.ARGUMENT, "standard input ('-') is already in use; name a file instead");
    }
    standardInput = null;
    return stream;
  }

  /** Returns a progress bar that goes away when these inputs are closed. */
  public Progress progress(String task, long total) {
    return keep(new Progress(task, total, terminal, ticker, QUIET));
  }

  /** Returns the content with a progress bar that follows its reading. */
  public Utf8Source watched(Content content) {
    Progress progress = progress("reading", content.size());
    return new Utf8Source() {
      @Override
      public long size() {
        return content.size();
      }

      @Override
      public void read(long position, byte[] buffer, int length) throws IOException {
        content.read(position, buffer, length);
        progress.advance(length);
      }
    };
  }

  /** Clears the terminal for the answer. */
  public void endProgress() {
    if (ticker != null) {
      ticker.close();
    }
    for (Closeable resource : open) {
      if (resource instanceof Progress progress) {
        progress.close();
      }
    }
  }

  public Spool spool() {
    return keep(new Spool());
  }

  private Content bytes(String path) throws IOException {
    // Files of the kernel say that they are empty and still have content.
    if (!path.equals(STANDARD_INPUT)
        && Files.isRegularFile(path(path))
        && Files.size(path(path)) > 0) {
      return Content.of(path, keep(FileChannel.open(path(path))), 0);
    }
    Spool spool = spool();
    // A pipe or a keyboard takes its own time.
    stopwatch.pause();
    InputStream in = stream(path);
    byte[] buffer = new byte[1 << 16];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      spool.write(buffer, 0, count);
    }
    stopwatch.resume();
    return spool.content(nameOf(path));
  }

  private <T extends Closeable> T keep(T resource) {
    open.add(resource);
    return resource;
  }

  @Override
  public void close() throws IOException {
    for (Closeable resource : open) {
      resource.close();
    }
  }
}
