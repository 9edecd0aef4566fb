package dev.kleene.app.input;

import java.io.Closeable;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;

/** Counts the seconds on a terminal while work of unknown size goes on, and leaves no trace. */
final class Ticker implements Closeable {
  private static final int PERIOD_MILLIS = 200;

  private final PrintWriter terminal;
  private final Timer timer = new Timer("kleene-ticker", true);
  private int shown;
  private int ticks;
  private boolean closed;

  Ticker(PrintWriter terminal, Stopwatch stopwatch, Duration quiet) {
    this.terminal = terminal;
    TimerTask tick =
        new TimerTask() {
          @Override
          public void run() {
            if (stopwatch.isRunning() && stopwatch.get().compareTo(quiet) >= 0) {
              show(stopwatch.get());
            }
          }
        };
    timer.schedule(tick, quiet.toMillis(), PERIOD_MILLIS);
  }

  private synchronized void show(Duration elapsed) {
    if (!closed) {
      String line = "|/-\\".charAt(ticks++ % 4) + " working, " + elapsed.toSeconds() + " s";
      shown = line.length();
      terminal.print("\r" + line);
      terminal.flush();
    }
  }

  @Override
  public synchronized void close() {
    timer.cancel();
    terminal.print(shown == 0 ? "" : "\r" + " ".repeat(shown) + "\r");
    terminal.flush();
    shown = 0;
    closed = true;
  }
}
