package dev.kleene.app.practicum;

import dev.kleene.Constraints;
import dev.kleene.Part;
import dev.kleene.app.request.Problems;
import dev.kleene.app.request.Request;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The twenty tasks in the order of their numbers, each a row over a general question. */
public enum Task {
  HAS_LENGTH_MOD(
      Ask.HAS, Form.LENGTH_MOD, Part.SUBSTRING, "whether a word has a length of l modulo k"),
  SHORTEST_LENGTH_MOD(
      Ask.SHORTEST, Form.LENGTH_MOD, Part.SUBSTRING, "the least length that is l modulo k"),
  HAS_PREFIX_RUN(Ask.HAS, Form.RUN, Part.PREFIX, "whether a word starts with x^k"),
  HAS_RUN(Ask.HAS, Form.RUN, Part.SUBSTRING, "whether a word contains x^k"),
  HAS_COUNT_MULTIPLE(
      Ask.HAS, Form.COUNT_MULTIPLE, Part.SUBSTRING, "whether k divides the number of x in a word"),
  HAS_COUNT(Ask.HAS, Form.COUNT, Part.SUBSTRING, "whether a word has exactly k letters x"),
  HAS_SUFFIX_RUN(Ask.HAS, Form.RUN, Part.SUFFIX, "whether a word ends with x^k"),
  SHORTEST_PREFIX_RUN(
      Ask.SHORTEST, Form.RUN, Part.PREFIX, "the least length of a word that starts with x^k"),
  SHORTEST_RUN(
      Ask.SHORTEST, Form.RUN, Part.SUBSTRING, "the least length of a word that contains x^k"),
  SHORTEST_SUFFIX_RUN(
      Ask.SHORTEST, Form.RUN, Part.SUFFIX, "the least length of a word that ends with x^k"),
  SHORTEST_COUNT(
      Ask.SHORTEST,
      Form.COUNT,
      Part.SUBSTRING,
      "the least length of a word with exactly k letters x"),
  LONGEST_PREFIX(
      Ask.LONGEST, Form.WORD, Part.PREFIX, "the length of the longest prefix of u that is a word"),
  LONGEST_SUBSTRING(
      Ask.LONGEST,
      Form.WORD,
      Part.SUBSTRING,
      "the length of the longest substring of u that is a word"),
  LONGEST_SUFFIX(
      Ask.LONGEST, Form.WORD, Part.SUFFIX, "the length of the longest suffix of u that is a word"),
  LONGEST_PARTIAL_PREFIX(
      Ask.LONGEST_PARTIAL,
      Form.WORD,
      Part.PREFIX,
      "the length of the longest prefix of u that starts a word"),
  LONGEST_PARTIAL_SUBSTRING(
      Ask.LONGEST_PARTIAL,
      Form.WORD,
      Part.SUBSTRING,
      "the length of the longest substring of u that is in a word"),
  LONGEST_PARTIAL_SUFFIX(
      Ask.LONGEST_PARTIAL,
      Form.WORD,
      Part.SUFFIX,
      "the length of the longest suffix of u that ends a word"),
  MAX_PREFIX_RUN(
      Ask.MAX_RUN, Form.LETTER, Part.PREFIX, "the greatest k for which a word starts with x^k"),
  MAX_SUFFIX_RUN(
      Ask.MAX_RUN, Form.LETTER, Part.SUFFIX, "the greatest k for which a word ends with x^k"),
  MAX_RUN(Ask.MAX_RUN, Form.LETTER, Part.SUBSTRING, "the greatest k for which a word contains x^k");

  /** The general question behind a task. */
  enum Ask {
    HAS,
    SHORTEST,
    LONGEST,
    LONGEST_PARTIAL,
    MAX_RUN
  }

  /** What follows the expression, and what it means. */
  public enum Form {
    LENGTH_MOD("k l"),
    RUN("x k"),
    COUNT_MULTIPLE("x k"),
    COUNT("x k"),
    WORD("u"),
    LETTER("x");

    private final String arguments;

    Form(String arguments) {
      this.arguments = arguments;
    }
  }

  final Ask ask;
  final Form form;
  final Part part;

  private final String summary;

  Task(Ask ask, Form form, Part part, String summary) {
    this.summary = summary;
    this.ask = ask;
    this.form = form;
    this.part = part;
  }

  /** Finds a task by its number or its name, in any letter case. */
  public static Task named(String text) {
    String wanted = text.strip().replace('_', '-');
    int zeros = 0;
    while (wanted.startsWith("0", zeros)) {
      zeros++;
    }
    wanted = wanted.substring(zeros);
    List<String> names = new ArrayList<>();
    for (Task task : values()) {
      if (wanted.equalsIgnoreCase(task.key()) || wanted.equals(String.valueOf(task.number()))) {
        return task;
      }
      names.add(task.number() + " " + task.key());
    }
    throw Problems.unknown("task", text, names);
  }

  @SuppressWarnings("EnumOrdinal") // The order of the rows is the numbering.
  public int number() {
    return ordinal() + 1;
  }

  public String key() {
    return Request.keyword(this);
  }

  /** Returns the names of what follows the expression. */
  public String arguments() {
    return form.arguments;
  }

  int argumentCount() {
    return form == Form.WORD || form == Form.LETTER ? 1 : 2;
  }

  /** Says what is computed, where a word is one of the expression's language. */
  public String summary() {
    return summary;
  }

  public Form form() {
    return form;
  }

  /** Tells whether {@code none} sets what is printed when nothing qualifies. */
  public boolean takesNone() {
    return form == Form.WORD || form == Form.LETTER;
  }

  /** Tells whether the answer is a least length, and so INF when no word qualifies. */
  public boolean isShortest() {
    return ask == Ask.SHORTEST;
  }

  /** Returns the constraints of a task whose arguments are x and k. */
  Constraints constraints(int x, BigInteger k) {
    return switch (form) {
      case COUNT_MULTIPLE -> Constraints.none().countMod(x, BigInteger.ZERO, k);
      case COUNT -> Constraints.none().count(x, k);
      default -> Constraints.none().run(part, x, k);
    };
  }
}
