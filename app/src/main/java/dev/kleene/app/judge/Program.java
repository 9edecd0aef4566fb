package dev.kleene.app.judge;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A command that is run once for each input, and of which nothing is left running afterwards.
 * Several threads may run it at once, if it has no files.
 */
final class Program implements AutoCloseable {
  /** What answers an input, as a program does. */
  interface Runner {
    Result run(String input) throws IOException, InterruptedException;
  }

  private static final int MOST_OUTPUT = 1 << 16;
  private static final int LOOK_MILLIS = 20;
  private static final boolean WINDOWS = File.separatorChar == '\\';

  /** How a run ended. */
  enum End {
    FINISHED,
    CRASH,
    HANG,
    FLOOD
  }

  /** A run: its output, and the end of what it wrote to standard error. */
  record Result(End end, int status, String output, String errors) {
    /** Tells whether the judge ended it, so that its output is only a fragment. */
    boolean wasStopped() {
      return end == End.HANG || end == End.FLOOD;
    }
  }

  private final List<String> command = new ArrayList<>();
  private final Duration timeout;

  /** In a session of its own, the program's children can be ended even after it has gone. */
  private final boolean ownSession;

  private final Exchange files;
  private final Set<Family> running = ConcurrentHashMap.newKeySet();
  private final Thread onExit = new Thread(this::endOnExit);
  private boolean ended;

  Program(String commandLine, Duration timeout, Exchange files) {
    this.files = files;
    this.timeout = timeout;
    Optional<String> setsid =
        Stream.of("/usr/bin/setsid", "/bin/setsid")
            .filter(path -> new File(path).canExecute())
            .findFirst();
    this.ownSession = setsid.isPresent();
    setsid.ifPresent(command::add);
    command.addAll(WINDOWS ? List.of("cmd", "/c", commandLine) : List.of("sh", "-c", commandLine));
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  Result run(String input) throws IOException, InterruptedException {
    Family family = start(input);
    Process process = family.process;
    Drain output = new Drain(process.getInputStream());
    Drain errors = new Drain(process.getErrorStream());
    End end = End.FINISHED;
    try {
      long started = System.nanoTime();
      while (end == End.FINISHED && !process.waitFor(LOOK_MILLIS, TimeUnit.MILLISECONDS)) {
        process.descendants().forEach(family.known::add);
        boolean late = Duration.ofNanos(System.nanoTime() - started).compareTo(timeout) > 0;
        end = floods(output) ? End.FLOOD : late ? End.HANG : end;
      }
    } finally {
      family.kill();
      running.remove(family);
    }
    int status = process.waitFor();
    String printed = output.text();
    byte[] written = files.collect(MOST_OUTPUT);
    end = floods(output) ? End.FLOOD : end == End.FINISHED && status != 0 ? End.CRASH : end;
    String text = written == null ? printed : new String(written, StandardCharsets.UTF_8);
    return new Result(end, status, text, errors.text());
  }

  private boolean floods(Drain output) {
    return output.isFull() || files.written() > MOST_OUTPUT;
  }

  /** Shares a lock with {@link #end}, so that nothing is written over a file that is back. */
  private synchronized Family start(String input) throws IOException {
    if (ended) {
      throw new InterruptedIOException("interrupted");
    }
    String standardInput = files.offer(input);
    Family family = new Family(new ProcessBuilder(command).start(), ownSession);
    running.add(family);
    feed(family.process, standardInput);
    return family;
  }

  /** An input is far smaller than a pipe, so this does not wait for the program to read. */
  private static void feed(Process process, String input) {
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(StandardCharsets.UTF_8));
    } catch (IOException ended) {
      // A program that has ended without reading is judged by its output.
    }
  }

  private synchronized void end() throws IOException {
    ended = true;
    running.forEach(Family::kill);
    files.restore();
  }

  private void endOnExit() {
    try {
      end();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    end();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      // The hook is running or has run, and finds nothing left to do.
    }
  }

  /** The process of one run, and those of its descendants that have been seen. */
  private static final class Family {
    final Process process;
    final Set<ProcessHandle> known = ConcurrentHashMap.newKeySet();
    private boolean hasSession;

    Family(Process process, boolean hasSession) {
      this.process = process;
      this.hasSession = hasSession;
      known.add(process.toHandle());
    }

    synchronized void kill() {
      for (ProcessHandle member : List.copyOf(known)) {
        member.descendants().forEach(known::add);
      }
      if (hasSession) {
        try {
          new ProcessBuilder("sh", "-c", "kill -s KILL -- -" + process.pid())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start()
              .onExit()
              .join();
        } catch (IOException noShell) {
          // The processes that are known are still ended below.
        }
      }
      known.forEach(ProcessHandle::destroyForcibly);
      known.clear();
      hasSession = false;
    }
  }

  /** Reads a stream to its end on a thread of its own, and keeps the last of it. */
  private static final class Drain {
    private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
    private final Thread reader;
    private volatile boolean full;

    Drain(InputStream stream) {
      reader = new Thread(() -> read(stream), "kleene-judge-output");
      reader.setDaemon(true);
      reader.start();
    }

    private void read(InputStream stream) {
      byte[] buffer = new byte[8192];
      try (stream) {
        for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
          if (kept.size() > MOST_OUTPUT) {
            kept.reset();
          }
          kept.write(buffer, 0, count);
          if (kept.size() > MOST_OUTPUT) {
            full = true;
          }
        }
      } catch (IOException closed) {
        // The stream of a process that has been ended has nothing more to give.
      }
    }

    boolean isFull() {
      return full;
    }

    /** A process that escaped may hold the stream open, so the wait for its end is short. */
    String text() throws InterruptedException {
      reader.join(500);
      return kept.toString(StandardCharsets.UTF_8);
    }
  }
}
