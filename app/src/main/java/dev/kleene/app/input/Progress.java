package dev.kleene.app.input;

import java.io.Closeable;
import java.io.PrintWriter;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on a terminal. It appears only once the work has lasted, and leaves no trace. */
public final class Progress implements Closeable {
  private static final long QUIET_NANOS = 300_000_000;
  private static final int WIDTH = 78;

  private final String task;
  private final long total;
  private final long started = System.nanoTime();
  private @Nullable PrintWriter terminal;
  private @Nullable ProgressBar bar;
  private long done;

  Progress(String task, long total, @Nullable PrintWriter terminal) {
    this.task = task;
    this.total = total;
    this.terminal = terminal;
  }

  /** Counts more work as done. A second pass over the same input starts the bar again. */
  public synchronized void advance(long amount) {
    done = done >= total ? amount : done + amount;
    if (bar == null && terminal != null && System.nanoTime() - started > QUIET_NANOS) {
      bar = Bars.start(task, total, terminal);
    }
    if (bar != null) {
      bar.stepTo(Math.min(done, total));
    }
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
    }
    bar = null;
    terminal = null;
  }

  /** Apart, so that the library is loaded only when a bar is shown. */
  private static final class Bars {
    static ProgressBar start(String task, long total, PrintWriter terminal) {
      ProgressBarConsumer line =
          new ProgressBarConsumer() {
            private boolean closed;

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
          };
      ProgressBarBuilder builder =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(100)
              .setConsumer(line);
      return (total >= 1 << 24 ? builder.setUnit(" MiB", 1 << 20) : builder).build();
    }
  }
}
