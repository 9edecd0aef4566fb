package dev.kleene.app.judge;

import dev.kleene.app.input.Inputs;
import dev.kleene.app.input.Progress;
import dev.kleene.app.judge.Input.Kind;
import dev.kleene.app.judge.Marking.Attempt;
import dev.kleene.app.practicum.Task;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Problems;
import dev.kleene.app.request.Request;
import dev.kleene.app.request.Response;
import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;

/** The {@code judge} command: finds a smallest input on which a program for a task is wrong. */
public final class Judge {
  public static final List<Field> FIELDS =
      List.of(
          Field.TASK,
          Field.PROGRAM,
          Field.LAYOUT,
          Field.INPUT_TO,
          Field.OUTPUT_FROM,
          Field.CASES,
          Field.NO_EDGE_CASES,
          Field.SEED,
          Field.NONE,
          Field.TIMEOUT);
  public static final Duration USUAL_TIMEOUT = Duration.ofSeconds(5);

  private static final int MOST_CASES = 100_000;

  /** How far failures of other kinds are sought, while the user waits for one that is known. */
  private static final int CASES_AFTER_A_FAILURE = 200;

  /** More programs at once could run a laptop out of memory. */
  private static final int MOST_AT_ONCE = 4;

  /**
   * What shrinking may spend, in runs; counting them and not the time keeps a seed's result the
   * same.
   */
  private static final int SHRINKING_RUNS = 300;

  private static final int RUNS_FOR_A_HANG = 100;

  private final Task task;
  private final Solver solver;
  private final Program.Runner program;
  private final Fitting.Fit fit;
  private final Marking marking;
  private final Report report;

  /** A smallest failure of each kind of input, so that a slip in one cannot hide a worse one. */
  private final Map<Kind, Attempt> failures = new EnumMap<>(Kind.class);

  private Judge(Solver solver, Program.Runner program, Fitting.Fit fit, Report report) {
    this.task = solver.task();
    this.solver = solver;
    this.program = program;
    this.fit = fit;
    this.marking = new Marking(solver, fit.reading());
    this.report = report;
  }

  public static Response answer(Request request) {
    String command = request.text(Field.PROGRAM);
    if (command.isBlank()) {
      throw Problems.argument(Field.PROGRAM, "program is empty; give the command that runs it");
    }
    Exchange files = Exchange.of(request);
    int atOnce =
        files.isShared() ? 1 : Math.min(MOST_AT_ONCE, Runtime.getRuntime().availableProcessors());
    try (Program program = new Program(command, request.asDefaults().timeout(), files)) {
      return judge(request, refusedUnlessItStarts(program, command), atOnce);
    } catch (IOException e) {
      throw Inputs.failure("run", "the program", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Problems.interrupted();
    }
  }

  /** Only the first run counts: a later one that looks the same is a crash on that input. */
  private static Program.Runner refusedUnlessItStarts(Program program, String command) {
    AtomicBoolean started = new AtomicBoolean();
    return input -> {
      Program.Result result = program.run(input);
      Optional<String> obstacle =
          started.getAndSet(true) ? Optional.empty() : Startup.obstacle(command, result);
      if (obstacle.isPresent()) {
        throw Problems.argument(
            Field.PROGRAM, "the program could not be started: " + obstacle.get());
      }
      return result;
    };
  }

  static Response judge(Request request, Program.Runner program, int atOnce)
      throws IOException, InterruptedException {
    Task task = Task.named(request.text(Field.TASK));
    int cases = request.size(Field.CASES, 200);
    if (cases < 1 || cases > MOST_CASES) {
      throw Problems.argument(Field.CASES, "cases must be from 1 to " + MOST_CASES);
    }
    BigInteger seed = request.signed(Field.SEED, "1");
    List<Layout> layouts =
        request.has(Field.LAYOUT)
            ? List.of(Layout.parse(request.text(Field.LAYOUT), task))
            : Layout.all(task);
    Solver solver = new Solver(task, request.text(Field.NONE, "0"));
    Fitting.Fit fit = new Fitting(solver, program).among(layouts);
    Report report = new Report(solver, fit, request.asDefaults().timeout(), seed);
    Judge judge = new Judge(solver, program, fit, report);
    if (!fit.holds()) {
      return judge.unread();
    }
    Generator inputs =
        new Generator(solver, seed.longValue(), cases, !request.has(Field.NO_EDGE_CASES));
    return judge.verdict(inputs, cases, atOnce, request.inputs().progress("judging", cases));
  }

  private Response unread() throws IOException, InterruptedException {
    for (Input probe : Fitting.probes(task)) {
      Attempt failure = marking.failure(attempt(probe));
      if (failure != null) {
        return report.unread(failure.result().wasStopped() ? failure : shrunk(failure));
      }
    }
    // The probes that failed a moment ago have all passed now.
    throw Problems.argument(
        Field.PROGRAM, "the program cannot be judged: its answers to the same inputs change");
  }

  private Response verdict(Generator inputs, int cases, int atOnce, Progress progress)
      throws IOException, InterruptedException {
    int passed = 0;
    try (Lookahead runs =
        new Lookahead(inputs, this::isOpen, fit.layout(), program, atOnce, progress)) {
      while (runs.hasNext()) {
        Lookahead.Done done = runs.next();
        Attempt failure = isOpen(done.input()) ? marking.failure(trusted(done, runs)) : null;
        if (failure != null) {
          inputs.stopAt(passed + CASES_AFTER_A_FAILURE);
          runs.settle();
          keep(failure);
        }
        passed += failures.isEmpty() ? 1 : 0;
      }
    }
    // A small number of cases must not pass a program that has already failed a probe.
    if (fit.right() < Fitting.PROBES || fit.finished() < Fitting.PROBES) {
      for (Input probe : Fitting.probes(task)) {
        Attempt failure = isOpen(probe) ? marking.failure(attempt(probe)) : null;
        if (failure != null) {
          keep(failure);
        }
      }
    }
    Attempt convention = marking.otherConvention();
    if (convention != null) {
      report.noteConvention(convention, failures.isEmpty());
    }
    if (!failures.isEmpty()) {
      return report.failures(List.copyOf(failures.values()), passed);
    }
    return convention == null ? report.allRight(cases) : report.onlyConvention(convention, cases);
  }

  /** Tells whether a failure on this input would be news. */
  private boolean isOpen(Input input) {
    Kind kind = input.kind(task);
    return !failures.containsKey(kind) && !(kind == Kind.BOTH_EDGES && bothEdgesAreExplained());
  }

  /** A failure with both edges says nothing new once an input with fewer has failed. */
  private boolean bothEdgesAreExplained() {
    return failures.keySet().stream().anyMatch(kind -> kind != Kind.BOTH_EDGES);
  }

  private void keep(Attempt failure) throws IOException, InterruptedException {
    Attempt smallest = shrunk(failure);
    failures.putIfAbsent(smallest.input().kind(task), smallest);
    if (bothEdgesAreExplained()) {
      failures.remove(Kind.BOTH_EDGES);
    }
  }

  /**
   * A command may use a file that the judge was not told of, so nothing that happened beside
   * another run is held against it until it has happened alone.
   */
  private Attempt trusted(Lookahead.Done done, Lookahead runs)
      throws IOException, InterruptedException {
    Attempt first = marking.read(done.input(), done.result());
    if (done.alone() || marking.isPlainlyRight(first)) {
      return first;
    }
    runs.settle();
    Attempt alone = attempt(done.input());
    boolean mended = marking.isPlainlyRight(alone) || alone.says(solver.expected(done.input()));
    if (mended && !first.says(alone.said()) && runs.narrow()) {
      report.noteUnsteady(done.input());
    }
    return alone;
  }

  private Attempt attempt(Input input) throws IOException, InterruptedException {
    return marking.read(input, program.run(fit.layout().text(input) + "\n"));
  }

  /** Stays within the kind of the input, or every fault would end up shown on an edge case. */
  private Attempt shrunk(Attempt found) throws IOException, InterruptedException {
    Kind kind = found.input().kind(task);
    Attempt smallest = found;
    Set<Input> tried = new HashSet<>();
    int runs = SHRINKING_RUNS;
    for (Iterator<Input> smaller = found.input().smaller(task).iterator();
        smaller.hasNext() && runs > 0; ) {
      Input input = smaller.next();
      if (input.kind(task) == kind && tried.add(input)) {
        Attempt failure = marking.failure(attempt(input));
        runs -= failure != null && failure.result().end() == Program.End.HANG ? RUNS_FOR_A_HANG : 1;
        if (failure != null && Input.BY_SIZE.compare(failure.input(), smallest.input()) < 0) {
          smallest = failure;
          smaller = failure.input().smaller(task).iterator();
        }
      }
    }
    return smallest;
  }
}
