package dev.kleene.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;

/** One piece of work and those who do it. The first contender is kleene. */
record Row(String group, String name, List<Contender> contenders) {
  /** The group in which kleene races itself on other input, so that the answers differ. */
  static final String GROWTH = "growth";

  /** The group whose work has no hot loop, so that the JIT needs longer for every contender. */
  static final String SMALL = "small comparison";

  /** Work that is ready to be timed, and how to put its result in the form that is compared. */
  record Job<T>(Callable<T> work, Function<T, Object> answer) {
    static <T> Job<T> of(Callable<T> work) {
      return new Job<>(work, result -> result);
    }

    String answerOnce() throws Exception {
      return String.valueOf(answer.apply(work.call()));
    }
  }

  /** A name, and the set-up that stays outside the timing. */
  record Contender(String name, Callable<Job<?>> prepare) {}

  Row(String group, String name, Contender... contenders) {
    this(group, name, List.of(contenders));
  }

  static List<Row> all() {
    List<Row> rows = new ArrayList<>(PracticumRows.all());
    rows.addAll(ScanRows.all());
    rows.addAll(StringRows.all());
    rows.addAll(NaturalRows.all());
    rows.addAll(ComparisonRows.all());
    rows.addAll(CountingRows.all());
    rows.addAll(ProcessRows.all());
    rows.addAll(GrowthRows.all());
    return rows;
  }
}
