package dev.kleene.app.judge;

import dev.kleene.app.judge.Vocabulary.Mention;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * How the answer is picked out of a program's output. One reading serves for all inputs and never
 * sees the right answer, so an output that hedges between two answers gives neither.
 */
sealed interface Reading {
  Reading WHOLE = new Whole();

  /** More mentions than this are a trace, which only a label can get past. */
  int MOST_IN_PROMPTS = 24;

  /** Returns the answer, or the whole output if none stands out. */
  String answer(String output, Input input, Vocabulary vocabulary);

  /** The output is the answer and nothing else. */
  record Whole() implements Reading {
    @Override
    public String answer(String output, Input input, Vocabulary vocabulary) {
      return output.strip();
    }
  }

  /**
   * The answer is the one mention that is left when prompts and echoes are taken away. Where more
   * are left, as after a trace, it is the last, if that alone has the label.
   *
   * @param prompts the mentions that every output has, such as the 1 of "1) Enter x"
   * @param echoes the items that every output repeats, by their place in {@link Input#items}
   * @param label the word before the answer, or ""
   */
  record AmidText(List<String> prompts, List<Integer> echoes, String label) implements Reading {
    /** A shorter word may be an echo of x, or the name of an item in a prompt. */
    private static final int SHORTEST_LABEL = 3;

    @Override
    public String answer(String output, Input input, Vocabulary vocabulary) {
      List<Mention> mentions = vocabulary.mentions(output, input);
      List<Mention> left = new ArrayList<>(mentions);
      boolean framed = true;
      for (String prompt : prompts) {
        framed &= take(left, mention -> mention.amidText() && mention.word().equals(prompt));
      }
      for (int item : echoes) {
        String echo = input.items().get(item);
        framed &= !vocabulary.isAnswer(echo) || take(left, mention -> mention.word().equals(echo));
      }
      if (framed && left.size() == 1) {
        return left.get(0).word();
      }
      return endsWithLabelled(mentions) ? mentions.get(mentions.size() - 1).word() : output.strip();
    }

    private static boolean take(List<Mention> mentions, Predicate<Mention> wanted) {
      return mentions.stream().filter(wanted).findFirst().map(mentions::remove).orElse(false);
    }

    private boolean endsWithLabelled(List<Mention> mentions) {
      if (label.length() < SHORTEST_LABEL || mentions.isEmpty()) {
        return false;
      }
      Mention last = mentions.get(mentions.size() - 1);
      return last.label().equals(label)
          && last.sole()
          && mentions.subList(0, mentions.size() - 1).stream()
              .noneMatch(other -> other.label().equals(label) || isRival(other));
    }

    /** A trace may have bare numbers, but a bare YES or NO is a second answer. */
    private static boolean isRival(Mention other) {
      return !other.amidText() && other.word().matches("(?i)yes|no");
    }
  }

  /** Returns a reading for each mention that could be the answer in this output. */
  static List<Reading> suggestedBy(String output, Input input, Vocabulary vocabulary) {
    List<Mention> mentions = vocabulary.mentions(output, input);
    List<Reading> readings = new ArrayList<>();
    if (mentions.isEmpty()) {
      return readings;
    }
    for (int at = 0; mentions.size() <= MOST_IN_PROMPTS && at < mentions.size(); at++) {
      String label = mentions.get(at).label();
      List<String> prompts = new ArrayList<>();
      List<Integer> echoes = new ArrayList<>();
      Pattern.compile(input.expression(), Pattern.LITERAL)
          .matcher(output)
          .results()
          .forEach(echo -> echoes.add(0));
      boolean hedges = false;
      for (int other = 0; other < mentions.size(); other++) {
        Mention mention = mentions.get(other);
        int item = input.items().indexOf(mention.word());
        if (other != at && item >= 0) {
          echoes.add(item);
        } else if (other != at) {
          prompts.add(mention.word());
          hedges |= !label.isEmpty() && mention.sole() && mention.label().equals(label);
        }
      }
      if (!hedges) {
        readings.add(new AmidText(prompts, echoes, label));
      }
    }
    readings.add(new AmidText(List.of(), List.of(), mentions.get(mentions.size() - 1).label()));
    return readings;
  }
}
