package dev.kleene.cost;

import dev.kleene.limit.Budget;
import dev.kleene.limit.Refusals;
import dev.kleene.written.Written;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Runs a pattern in the JDK on a text that watches it. The text ends the run after a number of
 * reads, and the run has a thread of its own, so that the caller's stack is never at stake.
 */
final class JdkRun {
  /** What a run did until it ended, or was ended. */
  record Watch(long reads, int depth, boolean overflowed) {}

  /** Ends a run. */
  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1;

    Enough() {
      super(null, null, false, false);
    }
  }

  private static final long STACK_BYTES = 32L << 20;

  /**
   * The JDK can be ended only when it reads, so it must not have more ways than this between reads.
   */
  private static final double MOST_SILENT_WAYS = 1000;

  private final Pattern pattern;
  private final boolean search;
  private final Budget budget;

  JdkRun(String regex, Subject subject, Budget budget) {
    this.search = subject.use().search();
    this.budget = budget;
    if (silentWays(subject.root(), budget) > MOST_SILENT_WAYS) {
      throw Refusals.limit("the JDK is not run, since it could not be stopped on this pattern");
    }
    budget.work(200L * regex.length());
    this.pattern = inOwnThread(() -> Pattern.compile(regex));
  }

  /** Bounds the ways through any stretch of the pattern that read nothing, even at a text's end. */
  private static double silentWays(Written root, Budget budget) {
    record Ways(double through, double most) {}
    return root.<Ways>fold(
            budget,
            (part, below) -> {
              double through = part.kind() == Written.Kind.OPTIONS ? 0 : 1;
              double stretch = 1;
              double most = 1;
              for (Ways ways : below) {
                boolean isOption = part.kind() == Written.Kind.OPTIONS;
                through = isOption ? through + ways.through : through * ways.through;
                most = Math.max(most, (isOption ? 1 : stretch) * ways.most);
                stretch =
                    ways.through == 0 ? ways.most : Math.max(stretch * ways.through, ways.most);
              }
              through =
                  switch (part.kind()) {
                    case LETTERS -> 0;
                    case LOOK -> 1;
                    case REPEAT -> through + (part.counts().min() == 0 ? 1 : 0);
                    default -> through;
                  };
              boolean spins =
                  part.kind() == Written.Kind.REPEAT
                      && part.counts().min() > MOST_SILENT_WAYS
                      && part.body().term().mayBeEmpty();
              return new Ways(through, spins ? Double.MAX_VALUE : Math.max(most, through));
            })
        .most;
  }

  /** Runs on a text for at most that many reads; {@code deep} has it look at its stack too. */
  Watch on(String text, long mostReads, boolean deep) {
    budget.expectWork(2.0 * mostReads);
    Watched watched = new Watched(text, mostReads, deep);
    Watch watch = inOwnThread(() -> watched.run(pattern, search));
    budget.work(2 * watch.reads + (deep ? 20L * text.length() * watch.depth : 0));
    return watch;
  }

  private static <T> T inOwnThread(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = new Thread(null, task, "kleene-jdk-run", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Refusals.limit("interrupted");
    } catch (ExecutionException e) {
      throw Refusals.limit(
          e.getCause() instanceof PatternSyntaxException rejected
              ? "the running JDK rejects the pattern: " + rejected.getDescription()
              : "the running JDK fails on the pattern: " + e.getCause());
    }
  }

  private static final class Watched implements CharSequence {
    private final String text;
    private final long mostReads;
    private final int[] visits;
    private long reads;
    private int depth;

    Watched(String text, long mostReads, boolean deep) {
      this.text = text;
      this.mostReads = mostReads;
      this.visits = new int[deep ? Math.min(text.length(), 400) : 0];
    }

    Watch run(Pattern pattern, boolean search) {
      boolean overflowed = false;
      try {
        Matcher matcher = pattern.matcher(this);
        if (search) {
          matcher.find();
        } else {
          matcher.matches();
        }
      } catch (Enough ended) {
        reads = mostReads;
      } catch (StackOverflowError tooDeep) {
        overflowed = true;
      }
      return new Watch(reads, depth, overflowed);
    }

    @Override
    public char charAt(int index) {
      if (++reads >= mostReads) {
        throw new Enough();
      }
      // A look at the stack is slow, so it is taken near the end, and ever more seldom at one
      // place.
      int fromEnd = text.length() - 1 - index;
      if (fromEnd < visits.length && fromEnd >= 0 && Integer.bitCount(++visits[fromEnd]) == 1) {
        depth = Math.max(depth, StackWalker.getInstance().walk(frames -> (int) frames.count()));
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
