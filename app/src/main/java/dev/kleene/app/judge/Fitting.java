package dev.kleene.app.judge;

import dev.kleene.app.practicum.Task;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds how a program wants its input and gives its answer, before anything is held against it. It
 * is tried in each layout on probes: inputs so plain that even a faulty program gets most of them.
 */
final class Fitting {
  /** How far the probes bear a layout out, the weakest first. */
  enum Evidence {
    /** No output has anything like an answer. */
    NO_ANSWER,
    /** There are answers, but they do not follow the input. */
    UNRELATED,
    /** The answers change with the expression and with an argument, but few are right. */
    RESPONSIVE,
    /** Two thirds are right, which no constant answer achieves. */
    MOSTLY_RIGHT
  }

  /**
   * A layout with the reading that suits it best.
   *
   * @param right how many probes were answered rightly
   * @param finished how many runs ended well
   */
  record Fit(Layout layout, Reading reading, Evidence evidence, int right, int finished) {
    boolean holds() {
      return evidence.compareTo(Evidence.RESPONSIVE) >= 0;
    }
  }

  static final int PROBES = 12;

  /** With so many right, no later layout is tried in full. */
  private static final int CONVINCING = 10;

  /** A layout is given up when so many runs in it have shown nothing like an answer. */
  private static final int PATIENCE = 4;

  /** Each costs a whole timeout. This many reach through the common layouts. */
  private static final int MOST_HANGS = 6;

  private static final Comparator<Fit> BY_MERIT =
      Comparator.comparing(Fit::evidence)
          .thenComparingInt(Fit::right)
          .thenComparingInt(Fit::finished);

  private final Solver solver;
  private final Vocabulary vocabulary;
  private final Program.Runner program;
  private final List<Input> probes;
  private final List<String> solved;

  /** For each layout, the runs on the first probes. */
  private final Map<Layout, List<Program.Result>> runs = new HashMap<>();

  private int hangs;

  Fitting(Solver solver, Program.Runner program) {
    this.solver = solver;
    this.vocabulary = new Vocabulary(solver);
    this.program = program;
    this.probes = probes(solver.task());
    this.solved = probes.stream().map(solver::solve).toList();
  }

  /**
   * Returns inputs without edge cases. For each item, two of them differ in it alone and have
   * different answers. Stars come last, so that a program that hangs on them has shown enough.
   */
  static List<Input> probes(Task task) {
    String lines =
        switch (task.form()) {
          case LENGTH_MOD ->
              "ab. 3 2,ab. 3 1,ab.c. 2 1,ab.c. 3 2,ab.c. 4 1,ab.c. 2 0,ab.c.a.b. 3 2,"
                  + "ab. 4 2,ab+ 4 1,ab+ 4 3,a* 5 4,ab.* 4 3";
          case RUN, COUNT ->
              "aa. a 2,aa. b 2,aa. a 3,bb. b 2,bb. a 2,aa.a. a 3,a a 1,"
                  + "bc. a 1,ab+ a 1,ab+ c 1,a* a 4,c* a 4";
          case COUNT_MULTIPLE ->
              "aa. a 2,aa. a 3,aa.a. a 3,aa.b. b 2,aa.b. a 2,bb. b 2,aa.a. a 2,"
                  + "ab. a 2,ab. a 1,ab.ba.+ a 5,aa*. a 4,ab*. a 3";
          case WORD ->
              "ab. ab,ab. cc,cc. cc,ab.c. abc,bc. bcbc,ab.c.a. abca,ab.a. ababa,"
                  + "ab+ b,ab+ aa,a* aaa,a* aaaa,b* aaa";
          case LETTER ->
              "aa. a,aa. b,bb. b,aa.a. a,ab.a. a,bb. a,aa.a.a. a,"
                  + "cb.c. c,ab+ a,aaa.+ a,a* a,c* a";
        };
    return Stream.of(lines.split(",")).map(Input::parse).toList();
  }

  /** Returns the first layout in which all is right, or else the best, or else the first. */
  Fit among(List<Layout> layouts) throws IOException, InterruptedException {
    for (Layout layout : layouts) {
      if (mentionsEveryAnswer(layout)) {
        Fit fit = fit(layout);
        if (fit.right == PROBES) {
          return fit;
        }
      }
    }
    Fit best = fit(layouts.get(0));
    for (int next = 1; next < layouts.size() && best.right < CONVINCING; next++) {
      Fit fit = fit(layouts.get(next));
      best = fit.holds() && BY_MERIT.compare(fit, best) > 0 ? fit : best;
    }
    return best;
  }

  /** Stops at the first miss, so that a layout that is not the program's costs a run or two. */
  private boolean mentionsEveryAnswer(Layout layout) throws IOException, InterruptedException {
    List<Program.Result> results = runsIn(layout);
    while (runNext(layout)) {
      int probe = results.size() - 1;
      if (results.get(probe).end() != Program.End.FINISHED
          || mentions(results, probe).noneMatch(word -> isRight(word, probe))) {
        return false;
      }
    }
    return results.size() == PROBES;
  }

  private List<Program.Result> runsIn(Layout layout) {
    return runs.computeIfAbsent(layout, unseen -> new ArrayList<>());
  }

  private Stream<String> mentions(List<Program.Result> results, int probe) {
    return results.get(probe).wasStopped()
        ? Stream.of()
        : vocabulary.mentions(results.get(probe).output(), probes.get(probe)).stream()
            .map(Vocabulary.Mention::word);
  }

  /** Runs the next probe, unless none is left or the layout is hopeless. */
  private boolean runNext(Layout layout) throws IOException, InterruptedException {
    List<Program.Result> results = runsIn(layout);
    int done = results.size();
    if (done == PROBES
        || hangs == MOST_HANGS
        || (done > 0 && results.get(done - 1).wasStopped())
        || (done == PATIENCE
            && IntStream.range(0, done)
                .allMatch(at -> mentions(results, at).findAny().isEmpty()))) {
      return false;
    }
    Program.Result result = program.run(layout.text(probes.get(done)) + "\n");
    hangs += result.end() == Program.End.HANG ? 1 : 0;
    results.add(result);
    return true;
  }

  private Fit fit(Layout layout) throws IOException, InterruptedException {
    boolean more = true;
    while (more) {
      more = runNext(layout);
    }
    List<Program.Result> results = runsIn(layout).stream().filter(r -> !r.wasStopped()).toList();
    Set<Reading> readings = new LinkedHashSet<>(List.of(Reading.WHOLE));
    for (int probe = 0; probe < results.size(); probe++) {
      readings.addAll(
          Reading.suggestedBy(results.get(probe).output(), probes.get(probe), vocabulary));
    }
    // Of equals the first is kept, so an output is read whole unless that loses something.
    return readings.stream()
        .map(reading -> fit(layout, reading, results))
        .reduce((best, fit) -> BY_MERIT.compare(fit, best) > 0 ? fit : best)
        .orElseThrow();
  }

  private Fit fit(Layout layout, Reading reading, List<Program.Result> results) {
    List<String> answers = new ArrayList<>();
    int right = 0;
    for (int probe = 0; probe < results.size(); probe++) {
      String answer = reading.answer(results.get(probe).output(), probes.get(probe), vocabulary);
      answers.add(vocabulary.isAnswer(answer) ? Vocabulary.normal(answer) : "");
      right += isRight(answer, probe) ? 1 : 0;
    }
    Evidence evidence;
    if (3 * right >= 2 * PROBES) {
      evidence = Evidence.MOSTLY_RIGHT;
    } else if (changesWith(0, answers) && (changesWith(1, answers) || changesWith(2, answers))) {
      evidence = Evidence.RESPONSIVE;
    } else {
      evidence =
          answers.stream().allMatch(String::isEmpty) ? Evidence.NO_ANSWER : Evidence.UNRELATED;
    }
    long finished = results.stream().filter(run -> run.end() == Program.End.FINISHED).count();
    return new Fit(layout, reading, evidence, right, (int) finished);
  }

  private boolean isRight(String answer, int probe) {
    return solver.isNone(solved.get(probe))
        ? vocabulary.meansNone(answer)
        : Vocabulary.normal(answer).equals(Vocabulary.normal(solved.get(probe)));
  }

  /**
   * Tells whether the answer is right, and not one that a program gives when it has read nothing.
   */
  private boolean findsAWord(List<String> answers, int probe) {
    return isRight(answers.get(probe), probe) && !vocabulary.meansNone(answers.get(probe));
  }

  /**
   * Tells whether two probes that differ only in that item got different answers. The lack of an
   * answer, "", counts only beside a word found: some programs fail whenever there is none.
   */
  private boolean changesWith(int item, List<String> answers) {
    for (int one = 0; one < answers.size(); one++) {
      for (int other = 0; other < one; other++) {
        if (probes.get(one).differsOnlyIn(item, probes.get(other))
            && (!answers.get(one).isEmpty() || findsAWord(answers, other))
            && (!answers.get(other).isEmpty() || findsAWord(answers, one))
            && !answers.get(one).equals(answers.get(other))) {
          return true;
        }
      }
    }
    return false;
  }
}
