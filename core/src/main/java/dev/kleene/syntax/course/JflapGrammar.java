package dev.kleene.syntax.course;

import dev.kleene.syntax.Source;
import dev.kleene.term.Term;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/** Reads a right-linear or a left-linear grammar of JFLAP as an automaton on its variables. */
final class JflapGrammar {
  private record Rule(String left, String right, int place) {
    @Override
    public String toString() {
      return left + " → " + (right.isEmpty() ? "λ" : right);
    }
  }

  private static final String HARDLY_LETTERS = " |!" + Notation.CLASSROOM.emptyWords;

  private final List<Rule> rules;
  private final IntPredicate isVariable;
  private final Source source;

  private JflapGrammar(
      Element grammar, String left, String right, IntPredicate isVariable, Source source) {
    this.rules =
        grammar.named("production").stream()
            .map(rule -> new Rule(rule.textOf(left), rule.textOf(right), rule.place))
            .toList();
    this.isVariable = isVariable;
    this.source = source;
    if (rules.isEmpty()) {
      throw source.error(grammar.place, "the grammar has no rule");
    }
  }

  /** Capitals are variables, and that of the first rule starts. */
  static Term ofSeven(Element root, Source source, WordMoves automaton) {
    JflapGrammar grammar = new JflapGrammar(root, "left", "right", Character::isUpperCase, source);
    return grammar.term(grammar.rules.get(0).left, automaton);
  }

  static Term ofEight(Element structure, Source source, WordMoves automaton) {
    Set<String> variables =
        structure.inStructure("variable_alph", "symbol").stream()
            .map(Element::text)
            .collect(Collectors.toSet());
    List<Element> start = structure.inStructure("start_var", "value");
    if (start.isEmpty() || start.get(0).text().isEmpty()) {
      throw source.error(structure.place, "the grammar has no start variable; set one in JFLAP");
    }
    return new JflapGrammar(
            structure,
            "lhs",
            "rhs",
            letter -> variables.contains(Character.toString(letter)),
            source)
        .term(start.get(0).text(), automaton);
  }

  private Term term(String start, WordMoves automaton) {
    Rule odd = rules.stream().filter(rule -> !isLinear(rule, true)).findFirst().orElse(null);
    boolean toTheRight = odd == null;
    if (odd != null && !rules.stream().allMatch(rule -> isLinear(rule, false))) {
      throw source.unsupported(
          odd.place,
          "the grammar is not right-linear, as the rule "
              + odd
              + " shows, and so its language may not be regular");
    }
    Set<String> named = new HashSet<>();
    for (String text : rules.stream().map(rule -> start + rule.left + rule.right).toList()) {
      text.codePoints()
          .filter(isVariable)
          .mapToObj(Character::toString)
          .filter(named::add)
          .forEach(automaton::newState);
    }
    String other = automaton.newState(toTheRight ? "end" : "start");
    automaton.states.start(toTheRight ? start : other);
    automaton.states.accept(toTheRight ? other : start);
    boolean warned = false;
    for (Rule rule : rules) {
      String variable =
          rule.right
              .codePoints()
              .filter(isVariable)
              .mapToObj(Character::toString)
              .findAny()
              .orElse("");
      String word = rule.right.replace(variable, "");
      String next = variable.isEmpty() ? other : variable;
      warned =
          warned
              || JflapExpression.warnOfLetters(
                  word,
                  HARDLY_LETTERS,
                  "each choice is a rule of its own, and the empty word is an empty right side",
                  source,
                  rule.place);
      if (toTheRight && rule.right.isEmpty()) {
        automaton.states.accept(rule.left);
      } else {
        automaton.move(
            toTheRight ? rule.left : next, word, toTheRight ? next : rule.left, rule.place);
      }
    }
    return automaton.term();
  }

  /** Tells whether a rule is for one variable, and has none but perhaps one at that end. */
  private boolean isLinear(Rule rule, boolean toTheRight) {
    int[] left = rule.left.codePoints().toArray();
    int[] right = rule.right.codePoints().toArray();
    boolean linear = left.length == 1 && isVariable.test(left[0]);
    for (int i = 0; i < right.length; i++) {
      linear &= !isVariable.test(right[i]) || i == (toTheRight ? right.length - 1 : 0);
    }
    return linear;
  }
}
