package dev.kleene;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import java.util.Random;

/** A random expression over a, b and c, in our two small syntaxes and in that of dk.brics. */
public record Plain(String postfix, String textbook, String brics) {
  /** Returns an expression with that many operands. */
  public static Plain random(Random random, int operands) {
    Plain plain;
    if (operands == 1) {
      String symbol = "aaaaaaabbbbbcc110".substring(random.nextInt(17)).substring(0, 1);
      plain = new Plain(symbol, symbol, symbol.replace("1", "()").replace("0", "#"));
    } else {
      int split = 1 + random.nextInt(operands - 1);
      Plain left = random(random, split);
      Plain right = random(random, operands - split);
      boolean union = random.nextInt(4) == 0;
      plain =
          new Plain(
              left.postfix + right.postfix + (union ? "+" : "."),
              "(" + left.textbook + (union ? "+" : "") + right.textbook + ")",
              "(" + left.brics + (union ? "|" : "") + right.brics + ")");
    }
    return random.nextInt(operands == 1 ? 12 : 4) == 0
        ? new Plain(plain.postfix + "*", plain.textbook + "*", "(" + plain.brics + "*)")
        : plain;
  }

  /** Returns a text of that many letters. */
  public static String text(Random random, String letters, int length) {
    int[] choices = letters.codePoints().toArray();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < length; i++) {
      text.appendCodePoint(choices[random.nextInt(choices.length)]);
    }
    return text.toString();
  }

  /** Returns the automaton of dk.brics. */
  public Automaton automaton() {
    return new RegExp(brics).toAutomaton();
  }
}
