package dev.kleene.app.grade;

import dev.kleene.Automaton;
import dev.kleene.Constraints;
import dev.kleene.Dialect;
import dev.kleene.KleeneException;
import dev.kleene.Language;
import dev.kleene.Limits;
import dev.kleene.Syntax;
import dev.kleene.Word;
import dev.kleene.app.input.Inputs;
import dev.kleene.app.question.Regexes;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Problems;
import dev.kleene.app.request.Request;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Marks one file after another, each under limits of its own. */
final class Marker {
  /** About a second, so that a few exploding files do not hold up a class. */
  private static final long STEPS_PER_QUESTION = 200_000_000;

  private static final Pattern JFLAP =
      Pattern.compile("\\s*+<(?:\\?xml|!--|!DOCTYPE|structure[\\s>])");

  private final Language reference;
  private final Request request;
  private final Dialect ofJflap;
  private final Dialect ofOthers;

  Marker(Language reference, Request request) {
    this.reference = reference;
    this.request = request;
    this.ofJflap = Regexes.dialect(Syntax.AUTOMATON, request);
    this.ofOthers = Regexes.dialect(Regexes.syntax(Field.OTHER, request), request);
  }

  static boolean isJflap(String text) {
    return JFLAP.matcher(text).lookingAt();
  }

  /** Returns the text of a file, without the line ends at its end. */
  static String read(Path file, Request request) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException(
          Files.isDirectory(file) ? "the folder cannot be opened" : "it is not a plain file");
    }
    request.requireRoom(6 * Files.size(file));
    String text = Inputs.decode(Files.readAllBytes(file), request.encoding(), "the file");
    int end = text.length();
    while (end > 0 && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
      end--;
    }
    return text.substring(0, end);
  }

  Mark mark(Path file) {
    long start = System.nanoTime();
    Limits limits =
        request
            .limitsForEach(STEPS_PER_QUESTION)
            .withStopwatch(() -> Duration.ofNanos(System.nanoTime() - start));
    String name = file.toString();
    KleeneException refusal;
    try {
      String text = read(file, request);
      String lower = name.toLowerCase(Locale.ROOT);
      boolean isJflap = isJflap(text) || lower.endsWith(".jff") || lower.endsWith(".jflap");
      return text.isBlank()
          ? new Mark(name, Mark.Verdict.UNREADABLE, null, null, "the file is empty")
          : mark(name, Language.parse(text, isJflap ? ofJflap : ofOthers, limits), limits);
    } catch (IOException e) {
      refusal = Inputs.failure("read", "the file", e);
    } catch (KleeneException | OutOfMemoryError e) {
      refusal = Problems.asRefusal(e);
    }
    if (Thread.currentThread().isInterrupted()) {
      throw refusal;
    }
    // Advice on flags is for the teacher's own limits; a student's slip is told as it is.
    return refusal.kind() == KleeneException.Kind.LIMIT
        ? new Mark(name, Mark.Verdict.UNDECIDED, null, null, request.advice().message(refusal))
        : new Mark(name, Mark.Verdict.UNREADABLE, null, null, refusal.reason());
  }

  private Mark mark(String name, Language answer, Limits limits) {
    Language wanted = reference.withLimits(limits);
    List<String> notes = new ArrayList<>();
    String fault = request.has(Field.DFA) ? nondeterminism(answer) : null;
    if (fault != null) {
      notes.add(fault);
    }
    answer.warnings().stream()
        .limit(1)
        .forEach(warning -> notes.add(warning.fixes().get(0).message()));
    List<Mark.@Nullable Shown> words = new ArrayList<>();
    KleeneException refusal = null;
    for (Language difference : List.of(wanted.minus(answer), answer.minus(wanted))) {
      try {
        words.add(difference.findShortest(Constraints.none()).map(Mark.Shown::of).orElse(null));
      } catch (KleeneException e) {
        refusal = e;
        words.add(null);
      }
    }
    // One word is proof enough, even if the other direction is out of reach.
    boolean isWrong = words.get(0) != null || words.get(1) != null;
    if (refusal != null && !isWrong && fault == null) {
      throw refusal;
    } else if (refusal != null) {
      notes.add("the comparison is not complete: " + refusal.reason());
    }
    return new Mark(
        name,
        isWrong ? Mark.Verdict.WRONG : fault != null ? Mark.Verdict.NOT_DFA : Mark.Verdict.RIGHT,
        words.get(0),
        words.get(1),
        String.join("; ", notes));
  }

  /** Returns why the answer is no DFA, or null if it is one. A missing move is no fault. */
  private static @Nullable String nondeterminism(Language answer) {
    if (answer.patternTree().isPresent()) {
      return "this is a regular expression, and no automaton";
    }
    Automaton automaton = answer.automatonAsWritten();
    List<String> starts =
        IntStream.range(0, automaton.states())
            .filter(automaton::isInitial)
            .mapToObj(automaton::name)
            .toList();
    if (starts.size() > 1) {
      return "both " + starts.get(0) + " and " + starts.get(1) + " are start states";
    }
    Map<Integer, List<Automaton.Transition>> leaving = new HashMap<>();
    for (Automaton.Transition move : automaton.transitions()) {
      String state = "state " + automaton.name(move.from());
      if (move.isEmptyMove()) {
        return state + " has an empty move, to " + automaton.name(move.to());
      }
      List<Automaton.Transition> earlier =
          leaving.computeIfAbsent(move.from(), unseen -> new ArrayList<>());
      for (Automaton.Transition other : earlier) {
        int letter = sharedLetter(move, other);
        if (letter >= 0) {
          return "%s has two moves on %s, to %s and to %s"
              .formatted(
                  state,
                  Word.of(Character.toString(letter)).expression(),
                  automaton.name(other.to()),
                  automaton.name(move.to()));
        }
      }
      earlier.add(move);
    }
    return null;
  }

  private static int sharedLetter(Automaton.Transition one, Automaton.Transition other) {
    int letter = one.nextLetter(0);
    while (letter >= 0 && !other.reads(letter)) {
      int next = other.nextLetter(letter);
      letter = next < 0 ? next : one.nextLetter(next);
    }
    return letter;
  }
}
