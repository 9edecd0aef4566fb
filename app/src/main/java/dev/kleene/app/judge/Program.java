package dev.kleene.app.judge;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A command that is run once for each input, and of which nothing is left running afterwards. */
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
  record Result(End end, int status, String output, String errors) {}

  private final List<String> command = new ArrayList<>();
  private final Duration timeout;

  /** In a session of its own, the program's children can be ended even after it has gone. */
  private final boolean ownSession;

  private final Set<ProcessHandle> running = ConcurrentHashMap.newKeySet();
  private final Thread onExit = new Thread(this::killAll);
  private volatile long session;
  private volatile boolean exiting;

  Program(String commandLine, Duration timeout) {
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
    Process process = start();
    Drain output = new Drain(process.getInputStream());
    Drain errors = new Drain(process.getErrorStream());
    End end = End.FINISHED;
    try {
      feed(process, input);
      long started = System.nanoTime();
      while (end == End.FINISHED && !process.waitFor(LOOK_MILLIS, TimeUnit.MILLISECONDS)) {
        process.descendants().forEach(running::add);
        boolean late = Duration.ofNanos(System.nanoTime() - started).compareTo(timeout) > 0;
        end = output.isFull() ? End.FLOOD : late ? End.HANG : end;
      }
    } finally {
      killAll();
    }
    int status = process.waitFor();
    String text = output.text();
    end = output.isFull() ? End.FLOOD : end == End.FINISHED && status != 0 ? End.CRASH : end;
    return new Result(end, status, text, errors.text());
  }

  private synchronized Process start() throws IOException {
    if (exiting) {
      throw new InterruptedIOException("interrupted");
    }
    Process process = new ProcessBuilder(command).start();
    running.add(process.toHandle());
    session = ownSession ? process.pid() : 0;
    return process;
  }

  /** An input is far smaller than a pipe, so this does not wait for the program to read. */
  private static void feed(Process process, String input) {
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(StandardCharsets.UTF_8));
    } catch (IOException ended) {
      // A program that has ended without reading is judged by its output.
    }
  }

  private synchronized void killAll() {
    exiting |= Thread.currentThread().equals(onExit);
    for (ProcessHandle process : List.copyOf(running)) {
      process.descendants().forEach(running::add);
    }
    if (session != 0) {
      try {
        new ProcessBuilder("sh", "-c", "kill -s KILL -- -" + session)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start()
            .onExit()
            .join();
      } catch (IOException noShell) {
        // The processes that are known are still ended below.
      }
    }
    running.forEach(ProcessHandle::destroyForcibly);
    running.clear();
    session = 0;
  }

  @Override
  public void close() {
    if (!exiting) {
      Runtime.getRuntime().removeShutdownHook(onExit);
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
            full = true;
            kept.reset();
          }
          kept.write(buffer, 0, count);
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
