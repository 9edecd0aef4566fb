package dev.kleene.app.request;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A named input of some question. Its JSON name is that of its long option. */
public enum Field {
  TASK(Type.TEXT, "TASK", "The task, by name or number."),
  INPUT(Type.TEXT, "INPUT", "The expression and the task's arguments (default: standard input)."),
  INPUT_FILE(INPUT),
  EXPLAIN(
      Type.FLAG,
      "",
      "Also show why: the groups of a match, where a text goes wrong, or a task's steps."),
  NONE(Type.TEXT, "TEXT", "What tasks 12-20 print when nothing qualifies (default: 0)."),

  REGEX(Type.TEXT, "REGEX", "The regular expression."),
  REGEX_FILE(REGEX),
  OTHER(Type.TEXT, "OTHER", "The regular expression to compare it with."),
  OTHER_FILE(OTHER),
  SYNTAX(
      Type.TEXT,
      "SYNTAX",
      "java (default), js, ecma, python, pcre, re2, rust, ere, bre; glob, gitignore, route; classroom, textbook, postfix, automaton."),
  OTHER_SYNTAX(Type.TEXT, "SYNTAX", "The syntax of OTHER, if it differs."),
  SAME(Type.TEXT, "LEVEL", "What must be the same in every text: words (default), span or groups."),
  STRICT(Type.FLAG, "", "Make every warning an error."),
  SEARCH(Type.FLAG, "", "The language is every text in which the pattern is found."),
  EXTENDED(Type.FLAG, "", "Read & as intersection and ~ as complement."),
  ALPHABET(Type.TEXT, "CLASS", "The letters of words, as the inside of a class: a-z0-9."),

  AND(Type.LIST, "REGEX", "The word also matches this; repeatable."),
  NOT(Type.LIST, "REGEX", "The word does not match this; repeatable."),
  LENGTH(Type.LIST, "N|A..B|A..", "The length of the word."),
  LENGTH_MOD(Type.LIST, "L:K", "The length is L modulo K."),
  COUNT(
      Type.LIST, "x=K|x=A..B", "The word has that many letters x; x may be a class such as [GC]."),
  COUNT_MOD(Type.LIST, "x=L:K", "The number of letters x, or of a class, is L modulo K."),
  PREFIX_RUN(Type.LIST, "x=K", "The word starts with K letters x."),
  SUFFIX_RUN(Type.LIST, "x=K", "The word ends with K letters x."),
  RUN(Type.LIST, "x=K", "The word contains K letters x in a row."),
  MIN(Type.TEXT, "TEXT", "The least word, by length and then by code point; numerals go by value."),
  MIN_FILE(MIN),
  MAX(Type.TEXT, "TEXT", "The greatest word, in the same order."),
  MAX_FILE(MAX),
  ANY(Type.FLAG, "", "Any word will do, not only a shortest one."),
  LIMIT(
      Type.TEXT, "N", "How many to give (default: list 20, sample 1, examples 100, sequence 10)."),
  SKIP(Type.TEXT, "N", "How many words to pass over first."),
  SEED(Type.TEXT, "N", "The same seed gives the same words (default: a random one)."),
  SPREAD(Type.FLAG, "", "Draw a length first, then a word of that length."),

  DISTINCT(Type.FLAG, "", "Draw no word twice."),
  RULES(Type.LIST, "RULES", "A file with one regex a line; - is standard input."),
  OVERLAPS(Type.FLAG, "", "Also report every two rules that share a word."),

  COMMENTS(Type.FLAG, "", "Pass over lines that start with #."),
  BACKTRACKING(Type.FLAG, "", "Also report the rules on which a backtracking matcher can be slow."),
  TO_SYNTAX(
      Type.TEXT,
      "SYNTAX",
      "The syntax to write: any but glob, gitignore and route (default: that of REGEX)."),
  SIMPLIFY(Type.FLAG, "", "Try several routes to a shorter result."),
  NO_LOOKAROUNDS(Type.FLAG, "", "Write no lookahead or lookbehind."),
  NO_SHORTHANDS(Type.FLAG, "", "Write ranges in place of \\d, \\w, \\s and the like."),
  ASSUME(Type.TEXT, "CLASS", "Texts have no other letters, as the inside of a class: \\x00-\\x7f."),
  FOR_SEARCH(
      Type.FLAG, "", "The result will be searched for, as in a schema, and not matched whole."),
  CONSTRUCTION(Type.TEXT, "CONSTRUCTION", "thompson, subsets, minimize, pairs or eliminate."),
  MERGED(Type.FLAG, "", "In Thompson's automaton, make one state of an end and the next start."),
  ORDER(Type.LIST, "STATES", "The states to eliminate first, as in q2,q0."),
  DEAD(Type.FLAG, "", "Show the dead state, so that a DFA has a move on every letter."),
  VIEW(
      Type.TEXT,
      "VIEW",
      "dfa (default), nfa, written, railroad, tree, spans, or a construction of the steps command."),
  STEP(Type.TEXT, "N", "Which step of a construction to draw, from 1 (default: the last)."),
  FORMAT(
      Type.TEXT,
      "FORMAT",
      "svg, dot, mermaid, jff or table (default: as the output's name ends, else svg)."),
  OUTPUT(Type.TEXT, "FILE", "Write the picture to a file."),

  PART(Type.TEXT, "PART", "prefix, suffix or substring."),
  LETTER(Type.TEXT, "LETTER", "The letter of the run."),
  PARTIAL(Type.FLAG, "", "The part need only be such a part of some word of the language."),

  TEXT(Type.TEXT, "TEXT", "The text, written out."),
  TEXT_FILE(TEXT),
  FIRST(Type.TEXT, "TEXT", "Term 1 of a recurrence."),
  FIRST_FILE(FIRST),
  SECOND(Type.TEXT, "TEXT", "Term 2 of a recurrence."),
  SECOND_FILE(SECOND),
  RULE(Type.TEXT, "RULE", "Term n, written with X for term n-2 and Y for term n-1."),
  INDEX(Type.TEXT, "N", "Which term is the subject, from 1."),
  MORPHISM(Type.TEXT, "RULES", "Rules such as a->ab,b->a; a letter without a rule stays."),
  START(Type.TEXT, "TEXT", "The text that the morphism is applied to."),
  STEPS(Type.TEXT, "N", "How often the morphism is applied."),
  WORD(Type.TEXT, "EXPRESSION", "The subject as a word expression, such as F(90) \"ab\"^1e18."),
  DEFINE(Type.TEXT, "DEFINITIONS", "Names for word, such as F(0) = \"0\"; F(n) = F(n-1) \"1\"."),
  DEFINE_FILE(DEFINE),
  PATTERN(Type.LIST, "TEXT", "The text to look for; repeatable in occurrences."),
  PATTERN_FILE(PATTERN),
  PATTERNS_FILE(Type.TEXT, "FILE", "Read many patterns, one a line; - is standard input."),
  FROM(Type.TEXT, "N", "The first position, from 0 (default: 0)."),
  TO(Type.TEXT, "N", "The position after the last (default: the end)."),
  NTH(Type.TEXT, "N", "Which occurrence, from 1 (default: 1)."),
  MOD(Type.TEXT, "M", "Answer modulo M, which is any number from 1 up."),

  PATH(Type.LIST, "PATH", "The files to grade, and folders of them."),
  DFA(Type.FLAG, "", "Each answer must also be a deterministic automaton."),
  FILE(Type.TEXT, "FILE", "The requests, one a line (default: standard input)."),
  PROGRAM(
      Type.TEXT, "COMMAND", "The shell command that runs the program, such as 'python3 mine.py'."),
  CASES(Type.TEXT, "N", "How many inputs to try (default: 200)."),
  LAYOUT(
      Type.TEXT,
      "TEMPLATE",
      "How the program wants its input, such as '{x} {k}\\n{regex}' (default: found by trying)."),
  INPUT_TO(Type.TEXT, "NAME", "The file that the program reads, in place of standard input."),
  OUTPUT_FROM(Type.TEXT, "NAME", "The file that the program writes, in place of standard output."),
  NO_EDGE_CASES(Type.FLAG, "", "Give no expression with 1, and no k = 0."),
  FAIL_ON_FALSE(
      Type.FLAG,
      "",
      "Exit with 1 if some answer is false or not linear, or some lint has findings."),
  PORT(Type.TEXT, "N", "The port, or 0 for a free one (default: 8420)."),
  ENCODING(Type.TEXT, "NAME", "The encoding of files with no byte-order mark (default: UTF-8)."),
  RAW(Type.FLAG, "", "Keep the final line end of a file as part of the value."),
  MAX_WORK(Type.TEXT, "STEPS", "The most steps of work (default: 2e9)."),
  TIMEOUT(Type.TEXT, "SECONDS", "The most time (default: 60)."),
  MAX_MEMORY(Type.TEXT, "BYTES", "The most memory, as in 512m (default: 5/8 of the heap, to 2g)."),
  MAX_DIGITS(Type.TEXT, "N", "The most digits of an exact number (default: 1e6).");

  /** The shape of a value. Numbers are texts until a question reads them. */
  public enum Type {
    TEXT,
    FLAG,
    /** One text or several. */
    LIST
  }

  private static final Map<Field, Field> FILES = files();

  private final Type type;
  private final String label;
  private final String help;
  private final @Nullable Field fileOf;

  /** Two fields are called "to", in different questions: a position, and a syntax. */
  private final String key =
      name().toLowerCase(Locale.ROOT).replace("to_syntax", "to").replace('_', '-');

  Field(Type type, String label, String help) {
    this.type = type;
    this.label = label;
    this.help = help;
    this.fileOf = null;
  }

  Field(Field value) {
    this.type = value.type;
    this.label = "FILE";
    this.help = "Read " + value.key + " from a file; - is standard input.";
    this.fileOf = value;
  }

  public static List<Field> join(List<List<Field>> groups) {
    List<Field> fields = new ArrayList<>();
    for (List<Field> group : groups) {
      fields.addAll(group);
    }
    return List.copyOf(fields);
  }

  private static Map<Field, Field> files() {
    Map<Field, Field> files = new HashMap<>();
    for (Field field : values()) {
      if (field.fileOf != null) {
        files.put(field.fileOf, field);
      }
    }
    return Map.copyOf(files);
  }

  public String key() {
    return key;
  }

  /** Returns the name as it is typed on the command line. */
  public String flag() {
    return "--" + key;
  }

  public Type type() {
    return type;
  }

  public boolean namesFile() {
    return label.equals("FILE");
  }

  /** Returns what stands for the value in help. */
  public String label() {
    return label;
  }

  public String help() {
    return help;
  }

  /** Returns the field that names a file with this one's value, if there is one. */
  public @Nullable Field file() {
    return FILES.get(this);
  }
}
