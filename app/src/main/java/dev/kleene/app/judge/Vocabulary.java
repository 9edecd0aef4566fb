package dev.kleene.app.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words that can be an answer to a task, and where an output has them. */
final class Vocabulary {
  /**
   * A word in an output that could be the answer.
   *
   * @param label the word before it on its line, or ""
   * @param amidText whether its line has letters that belong to no such word
   * @param sole whether it is the only such word on its line
   */
  record Mention(String word, String label, boolean amidText, boolean sole) {}

  /** What programs print to say that nothing qualifies. */
  private static final Pattern WORD_FOR_NONE =
      Pattern.compile("0|-1|-?inf(inity)?|∞|no|none|null|error|impossible");

  /** A sentence to the same effect, such as "no such word". */
  private static final Pattern DENIAL = Pattern.compile("(\\D* )?(no|not|нет|не) \\D*");

  /** A word may be glued to a prompt if a capital starts it, as in "Enter kYES". */
  private static final String WORD_START = "(?:(?<!\\p{L})|(?<=\\p{Ll})(?=\\p{Lu}))";

  /** The "no" of "no such word" is prose. */
  private static final String NO = "(?![Nn]o\\h\\p{Ll})(?i:no)";

  /** Neither a part of a fraction nor a running time. */
  private static final String NUMBER =
      "(?<!\\d|\\d[.,eE]|\\d[eE][-+])-?\\d++(?!\\p{L}|[.,]\\d|\\h(?:[mnuµ]?s|sec|seconds)\\b)";

  private static final Pattern LAST_WORD = Pattern.compile("(?<!\\p{L})(\\p{L}++)\\P{L}*+$");
  private static final Pattern COLOUR = Pattern.compile("\\e\\[[\\d;]*+m");
  private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\uFEFF]+");

  /** A label is sought only this far back, so that a long line is not read again and again. */
  private static final int LABEL_REACH = 60;

  private static final int LONGEST_DENIAL = 100;

  private final Pattern answer;
  private final String none;

  Vocabulary(Solver solver) {
    none = normal(solver.none());
    String ownNone = none.matches("[-\\d]*|no") ? "" : "|" + Pattern.quote(none);
    answer =
        Pattern.compile(
            solver.asksYesOrNo()
                ? word("(?i:yes)|" + NO)
                : NUMBER
                    + "|∞|"
                    + word(
                        "(?iu:-?inf(?:inity)?|none|null|error|impossible" + ownNone + ")|" + NO));
  }

  private static String word(String choices) {
    return WORD_START + "(?<!(?i:not) )(?:" + choices + ")(?!\\p{L})";
  }

  /** White space and letter case in an answer do not matter. */
  static String normal(String text) {
    return SPACE.matcher(text).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
  }

  boolean isAnswer(String text) {
    return answer.matcher(normal(text)).matches();
  }

  boolean meansNone(String text) {
    String said = normal(text);
    return said.equals(none)
        || WORD_FOR_NONE.matcher(said).matches()
        || (said.length() <= LONGEST_DENIAL && DENIAL.matcher(said).matches());
  }

  /** Returns the mentions in order. The 1 in an echo of a longer expression is not one. */
  List<Mention> mentions(String output, Input input) {
    String text = COLOUR.matcher(output).replaceAll("");
    if (input.expression().length() > 1) {
      text = text.replace(input.expression(), " ");
    }
    List<Mention> mentions = new ArrayList<>();
    for (String line : text.lines().toList()) {
      Matcher found = answer.matcher(line);
      boolean amidText = found.replaceAll("").codePoints().anyMatch(Character::isLetter);
      boolean sole = found.reset().results().count() == 1;
      for (found.reset(); found.find(); ) {
        Matcher before =
            LAST_WORD.matcher(line).region(Math.max(0, found.start() - LABEL_REACH), found.start());
        mentions.add(
            new Mention(found.group(), before.find() ? before.group(1) : "", amidText, sole));
      }
    }
    return mentions;
  }
}
