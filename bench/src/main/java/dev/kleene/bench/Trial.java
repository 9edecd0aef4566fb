package dev.kleene.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.Callable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One contender on one row, in a JVM of its own. It leaves its answer in a file to be compared. */
@State(Scope.Benchmark)
public class Trial {
  static final Path ANSWER = Path.of("bench/target/answer");
  static final String TIME_OUT = "time-out";
  static final String REFUSED = "refused";

  static final Path ONLY_TIME = Path.of("bench/target/seconds");
  private static final long LIMIT_MILLIS = 10_000;

  /** A peer that takes longer is timed by its first run, in which the JIT has had time enough. */
  private static final double SLOW_SECONDS = 2;

  @Param("0")
  public int row;

  @Param("0")
  public int contender;

  private Callable<?> work = () -> "";

  /**
   * Prepares the work and does it once. Peers cannot be interrupted, so a time-out ends the JVM.
   */
  @Setup(Level.Trial)
  public void prepare() throws Exception {
    Files.writeString(ANSWER, REFUSED);
    Row.Job<?> job = Row.all().get(row).contenders().get(contender).prepare().call();
    Timer watchdog = new Timer(true);
    watchdog.schedule(halt(() -> Files.writeString(ANSWER, TIME_OUT)), LIMIT_MILLIS);
    long started = System.nanoTime();
    String answer = job.answerOnce();
    double seconds = (System.nanoTime() - started) / 1e9;
    watchdog.cancel();
    Files.writeString(ANSWER, answer);
    if (seconds > SLOW_SECONDS && contender > 0 && !Row.all().get(row).group().equals(Row.GROWTH)) {
      halt(() -> Files.writeString(ONLY_TIME, String.valueOf(seconds))).run();
    }
    work = job.work();
  }

  /** Does the work. */
  @Benchmark
  public Object run() throws Exception {
    return work.call();
  }

  /** What is done just before a halt. */
  interface LastWords {
    void say() throws IOException;
  }

  static TimerTask halt(LastWords lastWords) {
    return new TimerTask() {
      @Override
      public void run() {
        try {
          lastWords.say();
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        } finally {
          Runtime.getRuntime().halt(1);
        }
      }
    };
  }
}
