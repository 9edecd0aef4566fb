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
  HAS_LENGTH_MOD(Goal.HAS, Form.LENGTH_MOD, Part.SUBSTRING),
  SHORTEST_LENGTH_MOD(Goal.SHORTEST, Form.LENGTH_MOD, Part.SUBSTRING),
  HAS_PREFIX_RUN(Goal.HAS, Form.RUN, Part.PREFIX),
  HAS_RUN(Goal.HAS, Form.RUN, Part.SUBSTRING),
  HAS_COUNT_MULTIPLE(Goal.HAS, Form.COUNT_MULTIPLE, Part.SUBSTRING),
  HAS_COUNT(Goal.HAS, Form.COUNT, Part.SUBSTRING),
  HAS_SUFFIX_RUN(Goal.HAS, Form.RUN, Part.SUFFIX),
  SHORTEST_PREFIX_RUN(Goal.SHORTEST, Form.RUN, Part.PREFIX),
  SHORTEST_RUN(Goal.SHORTEST, Form.RUN, Part.SUBSTRING),
  SHORTEST_SUFFIX_RUN(Goal.SHORTEST, Form.RUN, Part.SUFFIX),
  SHORTEST_COUNT(Goal.SHORTEST, Form.COUNT, Part.SUBSTRING),
  LONGEST_PREFIX(Goal.LONGEST, Form.WORD, Part.PREFIX),
  LONGEST_SUBSTRING(Goal.LONGEST, Form.WORD, Part.SUBSTRING),
  LONGEST_SUFFIX(Goal.LONGEST, Form.WORD, Part.SUFFIX),
  LONGEST_PARTIAL_PREFIX(Goal.LONGEST_PARTIAL, Form.WORD, Part.PREFIX),
  LONGEST_PARTIAL_SUBSTRING(Goal.LONGEST_PARTIAL, Form.WORD, Part.SUBSTRING),
  LONGEST_PARTIAL_SUFFIX(Goal.LONGEST_PARTIAL, Form.WORD, Part.SUFFIX),
  MAX_PREFIX_RUN(Goal.MAX_RUN, Form.LETTER, Part.PREFIX),
  MAX_SUFFIX_RUN(Goal.MAX_RUN, Form.LETTER, Part.SUFFIX),
  MAX_RUN(Goal.MAX_RUN, Form.LETTER, Part.SUBSTRING);

  /** The general question behind a task. */
  enum Goal {
    HAS,
    SHORTEST,
    LONGEST,
    LONGEST_PARTIAL,
    MAX_RUN
  }

  /** What follows the expression, and what it means. */
  enum Form {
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

  final Goal goal;
  final Form form;
  final Part part;

  Task(Goal goal, Form form, Part part) {
    this.goal = goal;
    this.form = form;
    this.part = part;
  }

  /** Finds a task by its number or its name, in any letter case. */
  static Task named(String text) {
    String wanted = text.strip().replace('_', '-').replaceFirst("^0+", "");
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

  /** Returns the constraints of a task whose arguments are x and k. */
  Constraints constraints(int x, BigInteger k) {
    return switch (form) {
      case COUNT_MULTIPLE -> Constraints.none().countMod(x, BigInteger.ZERO, k);
      case COUNT -> Constraints.none().count(x, k);
      default -> Constraints.none().run(part, x, k);
    };
  }
}
