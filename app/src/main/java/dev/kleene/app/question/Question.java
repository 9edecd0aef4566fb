package dev.kleene.app.question;

import static dev.kleene.app.request.Field.ALPHABET;
import static dev.kleene.app.request.Field.ANY;
import static dev.kleene.app.request.Field.EXPLAIN;
import static dev.kleene.app.request.Field.FORMAT;
import static dev.kleene.app.request.Field.FROM;
import static dev.kleene.app.request.Field.INPUT;
import static dev.kleene.app.request.Field.LETTER;
import static dev.kleene.app.request.Field.LIMIT;
import static dev.kleene.app.request.Field.MOD;
import static dev.kleene.app.request.Field.NONE;
import static dev.kleene.app.request.Field.NTH;
import static dev.kleene.app.request.Field.OTHER;
import static dev.kleene.app.request.Field.OUTPUT;
import static dev.kleene.app.request.Field.OVERLAPS;
import static dev.kleene.app.request.Field.PART;
import static dev.kleene.app.request.Field.PARTIAL;
import static dev.kleene.app.request.Field.PATTERN;
import static dev.kleene.app.request.Field.PATTERNS_FILE;
import static dev.kleene.app.request.Field.REGEX;
import static dev.kleene.app.request.Field.RULES;
import static dev.kleene.app.request.Field.SEED;
import static dev.kleene.app.request.Field.SKIP;
import static dev.kleene.app.request.Field.SPREAD;
import static dev.kleene.app.request.Field.TASK;
import static dev.kleene.app.request.Field.TEXT;
import static dev.kleene.app.request.Field.TO;
import static dev.kleene.app.request.Field.TO_SYNTAX;
import static dev.kleene.app.request.Field.VIEW;

import dev.kleene.Fix;
import dev.kleene.KleeneException;
import dev.kleene.Limits;
import dev.kleene.app.draw.Drawing;
import dev.kleene.app.practicum.Practicum;
import dev.kleene.app.request.Advice;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.LimitFields;
import dev.kleene.app.request.Problems;
import dev.kleene.app.request.Request;
import dev.kleene.app.request.Response;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The table of questions. Every door reads it, so a new row appears in all of them. */
@SuppressWarnings("ImmutableEnumChecker") // The lists are immutable copies.
public enum Question {
  PRACTICUM(
      "Solve one of the twenty practicum tasks.",
      "practicum longest-suffix 'ab+c.aba.*.bac.+.+* babc'",
      List.of(TASK, INPUT),
      List.of(List.of(NONE, ALPHABET, EXPLAIN))),
  FIND(
      "Find a shortest word of a language that meets constraints.",
      "find '[a-z0-9]{4,}' --and '.*[0-9].*' --length-mod 1:5",
      List.of(REGEX),
      List.of(Regexes.DIALECT, Regexes.CONSTRAINTS, List.of(ANY))),
  MAX_RUN(
      "Find the longest run of a letter in the words of a language.",
      "max-run substring '(aaba)*' a",
      List.of(PART, REGEX, LETTER),
      List.of(Regexes.DIALECT)),
  EQUAL(
      "Tell whether two regexes have the same words, matches or groups.",
      "equal --syntax textbook '(a+b)*' '(a*b*)*'",
      List.of(REGEX, OTHER),
      List.of(Regexes.DIALECT, List.of(Field.OTHER_SYNTAX, Field.SAME))),
  SUBSET(
      "Tell whether every word of a regex is a word of another.",
      "subset '[0-9]{5}' '[1-9][0-9]*'",
      List.of(REGEX, OTHER),
      List.of(Regexes.DIALECT, List.of(Field.OTHER_SYNTAX))),
  OVERLAP(
      "Tell whether two regexes share a word.",
      "overlap '/users/[^/]+' '/[a-z]+/new'",
      List.of(REGEX, OTHER),
      List.of(Regexes.DIALECT, List.of(Field.OTHER_SYNTAX))),
  COUNT(
      "Count the distinct words of a language.",
      "count '[ab]*' --not '.*aa.*' --length 1e18 --mod 1000000007",
      List.of(REGEX),
      List.of(Regexes.DIALECT, Regexes.CONSTRAINTS, List.of(MOD))),
  LIST(
      "List words by length, then by code point.",
      "list '(0|1[01]*)0' --limit 5",
      List.of(REGEX),
      List.of(Regexes.DIALECT, Regexes.CONSTRAINTS, List.of(LIMIT, SKIP))),
  SAMPLE(
      "Draw words of a language uniformly at random.",
      "sample '(?=.*[0-9])(?=.*[A-Z])[a-zA-Z0-9]{8}' --limit 3 --seed 1",
      List.of(REGEX),
      List.of(Regexes.DIALECT, Regexes.CONSTRAINTS, List.of(LIMIT, SEED, SPREAD, Field.DISTINCT))),
  EXAMPLES(
      "Give a few words that use every branch and bound, and near misses.",
      "examples '(GET|POST) /[a-z]{1,3}'",
      List.of(REGEX),
      List.of(Regexes.DIALECT, List.of(Field.AND, Field.NOT, LIMIT))),
  RANK(
      "Count the words that list gives before a text.",
      "rank '[ab]*' ba",
      List.of(REGEX, TEXT),
      List.of(Regexes.DIALECT, Regexes.CONSTRAINTS)),
  SEQUENCE(
      "Give counts by length or by index, and the recurrence that they obey.",
      "sequence '[ab]*' --not '.*aa.*'",
      List.of(REGEX),
      List.of(
          Regexes.DIALECT,
          Regexes.CONSTRAINTS,
          List.of(LIMIT, MOD, PATTERN),
          Subjects.FAMILY_FIELDS)),
  INFO(
      "Give the lengths, the number of words and the size of the minimal DFA.",
      "info '(aaa|aaaaa)*'",
      List.of(REGEX),
      List.of(Regexes.DIALECT)),
  LINT(
      "Find the rules of an ordered list that can never fire, or are slow.",
      "lint rules.txt --search",
      List.of(RULES),
      List.of(Regexes.DIALECT, List.of(OVERLAPS, Field.COMMENTS, Field.BACKTRACKING))),
  CONVERT(
      "Rewrite a regex: in another syntax, simpler, or without lookarounds.",
      "convert --syntax postfix 'ab+*c.' --to java",
      List.of(REGEX),
      List.of(
          List.of(
              TO_SYNTAX,
              Field.SIMPLIFY,
              Field.NO_LOOKAROUNDS,
              Field.NO_SHORTHANDS,
              Field.FOR_SEARCH,
              Field.SAME,
              Field.ASSUME,
              Field.AND,
              Field.NOT),
          Bounds.FIELDS,
          Regexes.DIALECT)),
  BACKTRACKING(
      "Tell whether a text can make a pattern hang, show why, and repair it.",
      "backtracking --syntax python '(\\w+\\s?)*!'",
      List.of(REGEX),
      List.of(Regexes.DIALECT)),
  STEPS(
      "Show a construction step by step, as a course does.",
      "steps subsets --syntax classroom '(a+b)*ab'",
      List.of(Field.CONSTRUCTION, REGEX),
      List.of(List.of(Field.DEAD, Field.MERGED, Field.ORDER), Regexes.DIALECT)),
  DRAW(
      "Draw an automaton, a railroad diagram, the expression tree, or which substrings of a text match.",
      "draw '(a|b)*abb' --text babb --format dot",
      List.of(REGEX),
      List.of(
          List.of(VIEW, FORMAT, TEXT, Field.DEAD, Field.MERGED, Field.ORDER, Field.STEP, OUTPUT),
          Regexes.DIALECT)),
  MATCHES(
      "Tell whether a word is in a language.",
      "matches '[a-z]+@[a-z]+' joe@host",
      List.of(REGEX, TEXT),
      List.of(Regexes.DIALECT, List.of(EXPLAIN, Field.AND, Field.NOT), Subjects.FIELDS)),
  LONGEST(
      "Find the longest prefix, suffix or substring of a word that is in a language.",
      "longest suffix --syntax postfix 'ab+c.aba.*.bac.+.+*' babc",
      List.of(PART, REGEX, TEXT),
      List.of(Regexes.DIALECT, List.of(PARTIAL), Subjects.FIELDS)),
  OCCURRENCES(
      "Count the occurrences of patterns or a regex in a word, overlaps included.",
      "occurrences --pattern meow --first eowm --second eowmeowasm --rule XYX --index 3",
      List.of(TEXT),
      List.of(
          List.of(PATTERN, PATTERNS_FILE, REGEX),
          Regexes.DIALECT,
          List.of(MOD, FROM, TO),
          Subjects.FIELDS)),
  LOCATE(
      "Find where the nth occurrence of a pattern starts.",
      "locate --pattern abba --nth 1e12 --morphism 'a->ab,b->ba' --start a --steps 60",
      List.of(TEXT),
      List.of(List.of(PATTERN, NTH), Subjects.FIELDS)),
  SLICE(
      "Print a stretch of a word.",
      "slice --word '(\"ab\"^1e9 \"c\")^1e9' --from 1999999997 --to 2000000004",
      List.of(TEXT),
      List.of(List.of(FROM, TO), Subjects.FIELDS)),
  LENGTH(
      "Give the length of a word.",
      "length --first 0 --second 1 --rule YX --index 1e18 --mod 1000000007",
      List.of(TEXT),
      List.of(List.of(MOD), Subjects.FIELDS));

  private static final String USUAL_MODULUS = "1000000007";

  private final String summary;
  private final String example;
  private final List<Field> positional;
  private final List<List<Field>> options;

  Question(String summary, String example, List<Field> positional, List<List<Field>> options) {
    this.summary = summary;
    this.example = example;
    this.positional = positional;
    this.options = options;
  }

  /** Answers a request that has none but this question's fields. */
  public Response answer(Request request) {
    try {
      return request.withWarnings(dispatch(request.advisedBy(advice())).inDecimal(request));
    } catch (KleeneException refusal) {
      throw restated(refusal, request);
    }
  }

  /** Returns what keeps fixes and advice to the fields of this question. */
  public Advice advice() {
    return new Advice(fields());
  }

  /** Adds to a refusal what only the table knows. */
  private KleeneException restated(KleeneException refusal, Request request) {
    Fix fix = refusal.fixes().get(0);
    if (refusal.exhausted().orElse(null) == Limits.Resource.DIGITS && request.lacks(MOD)) {
      return refusal.withFixes(List.of(fix.setting(MOD.key(), USUAL_MODULUS), fix));
    }
    // The expression and the arguments of a task are all in its one field.
    boolean inInput = this == PRACTICUM && request.advice().field(fix.field().orElse(null)) == null;
    return inInput ? refusal.in(INPUT.key()) : refusal;
  }

  private Response dispatch(Request request) {
    // A switch, not a function in each row, so that only the code of one question is loaded.
    return switch (this) {
      case PRACTICUM -> Practicum.answer(request);
      case FIND -> LanguageAnswers.find(request);
      case MAX_RUN -> LanguageAnswers.maxRun(request);
      case EQUAL -> LanguageAnswers.equal(request);
      case SUBSET -> LanguageAnswers.subset(request);
      case OVERLAP -> LanguageAnswers.overlap(request);
      case COUNT -> LanguageAnswers.count(request);
      case LIST -> LanguageAnswers.list(request);
      case SAMPLE -> LanguageAnswers.sample(request);
      case EXAMPLES -> LanguageAnswers.examples(request);
      case RANK -> LanguageAnswers.rank(request);
      case SEQUENCE -> SequenceAnswer.of(request);
      case INFO -> InfoAnswer.of(request);
      case LINT -> LintAnswer.of(request);
      case CONVERT -> ConvertAnswer.of(request);
      case BACKTRACKING -> BacktrackingAnswer.of(request);
      case STEPS -> StepsAnswer.of(request);
      case DRAW -> Drawing.answer(Regexes.language(request), request);
      case MATCHES -> MatchAnswers.matches(request);
      case LONGEST -> WordAnswers.longest(request);
      case OCCURRENCES -> OccurrencesAnswer.of(request);
      case LOCATE -> WordAnswers.locate(request);
      case SLICE -> WordAnswers.slice(request);
      case LENGTH -> WordAnswers.length(request);
    };
  }

  /** Finds a question by its name, in any letter case. */
  public static @Nullable Question find(String name) {
    for (Question question : values()) {
      if (question.key().equalsIgnoreCase(name.strip())) {
        return question;
      }
    }
    return null;
  }

  public static List<String> keys() {
    List<String> keys = new ArrayList<>();
    for (Question question : values()) {
      keys.add(question.key());
    }
    return keys;
  }

  public String key() {
    return Request.keyword(this);
  }

  public String summary() {
    return summary;
  }

  /** Returns the arguments of a command line that works. */
  public String example() {
    return example;
  }

  /** Returns the fields that may be given without their names on the command line, in order. */
  public List<Field> positional() {
    return positional;
  }

  /** Returns all the fields, each followed by its file form if it has one. */
  public List<Field> fields() {
    List<Field> reading = List.of(Field.STRICT, Field.ENCODING, Field.RAW);
    Set<Field> fields = new LinkedHashSet<>();
    for (Field field :
        Field.join(List.of(positional, Field.join(options), reading, LimitFields.ALL))) {
      fields.add(field);
      Field file = field.file();
      if (file != null) {
        fields.add(file);
      }
    }
    return List.copyOf(fields);
  }

  /** Finds one of this question's fields by its name, in any letter case. */
  public Field field(String name) {
    List<String> names = new ArrayList<>();
    for (Field field : fields()) {
      if (field.key().equalsIgnoreCase(name)) {
        return field;
      }
      names.add(field.key());
    }
    throw Problems.unknown("field of " + key(), name, names);
  }
}
