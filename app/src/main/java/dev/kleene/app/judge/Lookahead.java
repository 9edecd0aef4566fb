package dev.kleene.app.judge;

import dev.kleene.app.input.Progress;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** Runs a program on several inputs at once, and hands the runs out in the order of the inputs. */
final class Lookahead implements AutoCloseable {
  /**
   * A run that has ended.
   *
   * @param alone whether no other run can have disturbed it
   */
  record Done(Input input, Program.Result result, boolean alone) {}

  private record Started(Input input, Future<Program.Result> result, boolean alone) {}

  private final Iterator<Input> inputs;
  private final Predicate<Input> wanted;
  private final Layout layout;
  private final Program.Runner program;
  private final Progress progress;
  private final ExecutorService threads;
  private final Deque<Started> started = new ArrayDeque<>();
  private int width;

  /** Inputs that are not wanted when their turn comes are passed over. */
  Lookahead(
      Iterator<Input> inputs,
      Predicate<Input> wanted,
      Layout layout,
      Program.Runner program,
      int width,
      Progress progress) {
    this.progress = progress;
    this.inputs = inputs;
    this.wanted = wanted;
    this.layout = layout;
    this.program = program;
    this.width = width;
    this.threads = Executors.newFixedThreadPool(width);
  }

  boolean hasNext() {
    // One run more than there are threads keeps them busy while an answer is checked.
    while (started.size() < (width == 1 ? 1 : width + 1) && inputs.hasNext()) {
      Input input = inputs.next();
      progress.advance(1);
      if (wanted.test(input)) {
        String text = layout.text(input) + "\n";
        started.add(new Started(input, threads.submit(() -> program.run(text)), width == 1));
      }
    }
    return !started.isEmpty();
  }

  Done next() throws IOException, InterruptedException {
    Started first = started.remove();
    return new Done(first.input, await(first), first.alone);
  }

  /** Waits for the runs under way, so that the caller has the program to itself. */
  void settle() throws IOException, InterruptedException {
    for (Started run : started) {
      await(run);
    }
  }

  /** From now on, runs one input at a time. Tells whether that is a change. */
  boolean narrow() {
    boolean wasWide = width > 1;
    width = 1;
    return wasWide;
  }

  private static Program.Result await(Started run) throws IOException, InterruptedException {
    try {
      return run.result.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    }
  }

  /** An interrupted run ends its program, which has to be over before files are put back. */
  @Override
  public void close() {
    threads.shutdownNow();
    try {
      threads.awaitTermination(5, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
