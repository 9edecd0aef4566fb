package dev.kleene.app.input;

import java.io.Closeable;
import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on a terminal. It appears only once the work has lasted, and leaves no trace. */
public final class Progress implements Closeable {
  private static final int WIDTH = 78;

  private final String task;
  private final long total;
  private final long showAt;

  /** Gives up the line when the bar appears. */
  private final @Nullable Ticker ticker;

  private @Nullable PrintWriter terminal;
  private @Nullable Bar bar;
  private long done;

  Progress(
      String task,
      long total,
      @Nullable PrintWriter terminal,
      @Nullable Ticker ticker,
      Duration quiet) {
    this.ticker = ticker;
    this.task = task;
    this.total = total;
    this.terminal = terminal;
    this.showAt = System.nanoTime() + quiet.toNanos();
  }

  /** Counts more work as done. A second pass over the same input starts the bar again. */
  public synchronized void advance(long amount) {
    done = done >= total ? amount : done + amount;
    if (bar == null && terminal != null && System.nanoTime() - showAt >= 0) {
      if (ticker != null) {
        ticker.close();
      }
      bar = new Bar(task, total, terminal);
    }
    if (bar != null) {
      bar.drawn.stepTo(Math.min(done, total));
    }
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.wipe();
    }
    bar = null;
    terminal = null;
  }

  /** A class apart, so that the library is loaded only when a bar is shown. */
  private static final class Bar {
    private final Line line;
    private final ProgressBar drawn;

    Bar(String task, long total, PrintWriter terminal) {
      line = new Line(terminal);
      ProgressBarBuilder builder =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(100)
              .setConsumer(line);
      drawn = (total >= 1 << 24 ? builder.setUnit(" MiB", 1 << 20) : builder).build();
    }

    /** The library leaves the line open if it is closed before its first timed update. */
    void wipe() {
      drawn.close();
      line.close();
    }
  }

  private static final class Line implements ProgressBarConsumer {
    private final PrintWriter terminal;
    private boolean closed;

    Line(PrintWriter terminal) {
      this.terminal = terminal;
    }

    @Override
    public int getMaxRenderedLength() {
      return WIDTH;
    }

    @Override
    public synchronized void accept(String text) {
      terminal.print(closed ? "" : "\r" + text);
      terminal.flush();
    }

    @Override
    public synchronized void close() {
      accept(" ".repeat(WIDTH) + "\r");
      closed = true;
    }
  }
}
