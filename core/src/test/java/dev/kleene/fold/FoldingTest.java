package dev.kleene.fold;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kleene.BricsConstraints;
import dev.kleene.Constraints;
import dev.kleene.Dialect;
import dev.kleene.KleeneException;
import dev.kleene.Language;
import dev.kleene.Limits;
import dev.kleene.Part;
import dev.kleene.Plain;
import dev.kleene.Refused;
import dev.kleene.Samples;
import dev.kleene.Span;
import dev.kleene.Syntax;
import dev.kleene.Trials;
import dev.kleene.Word;
import dev.kleene.arithmetic.Demands;
import dev.kleene.arithmetic.LongestRun;
import dev.kleene.arithmetic.Solver;
import dev.kleene.automaton.Nfa;
import dev.kleene.fold.Folding.Method;
import dev.kleene.graph.Graph;
import dev.kleene.limit.Budget;
import dev.kleene.number.Numbers;
import dev.kleene.syntax.Source;
import dev.kleene.syntax.course.PostfixReader;
import dev.kleene.term.CodePointSet;
import dev.kleene.term.Postfix;
import dev.kleene.term.Regular;
import dev.kleene.text.Text;
import dev.kleene.word.Node;
import dev.kleene.word.family.WordLength;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import dk.brics.automaton.State;
import dk.brics.automaton.StatePair;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FoldingTest {
  private static final Constraints NONE = Constraints.none();

  private static Budget budget() {
    return Samples.budget(500_000_000);
  }

  private static Postfix read(String postfix) {
    return PostfixReader.read(new Source(postfix), null, budget());
  }

  private static Demands demands(Constraints constraints) {
    return new BricsConstraints(constraints, "").demands();
  }

  /** Returns the same words in enough symbols for tables to be remembered and parts pruned. */
  private static Postfix padded(Plain plain) {
    return read(plain.postfix() + "1.0+".repeat(Fold.SHORT / 4));
  }

  /** Returns the least length by the automaton, which shares nothing with a fold. */
  private static Optional<BigInteger> inAutomaton(Postfix expression, Demands demands) {
    Nfa nfa = Nfa.of(Regular.of(expression), demands.letters(), budget());
    Node word =
        nfa.isEmpty()
            ? null
            : Solver.shortest(nfa.spell(demands.letters(), budget()), demands, budget());
    return Optional.ofNullable(word).map(node -> WordLength.of(node, Numbers.exact(budget())));
  }

  @Test
  void everyMethodAgreesWithBricsAndSoDoesWhatIsLeftOfTheExpression() {
    Random random = new Random(19);
    Map<Method, Integer> found = new EnumMap<>(Method.class);
    for (int round = 0; round < Trials.of(4800); round++) {
      Plain plain = Plain.random(random, 1 + random.nextInt(14));
      BricsConstraints demand = BricsConstraints.NONE.and(random, 7);
      demand = round % 4 == 0 ? demand.and(random, 4) : demand;
      Demands demands = demand.demands();
      if (demands.isContradictory()) {
        continue;
      }
      String word = plain.automaton().intersection(demand.automaton()).getShortestExample(true);
      Optional<BigInteger> least =
          Optional.ofNullable(word).map(text -> BigInteger.valueOf(text.length()));
      Postfix expression = round % 2 == 0 ? padded(plain) : read(plain.postfix());
      for (Method method : Method.values()) {
        for (boolean shortest : new boolean[] {false, true}) {
          var answer = new Folding(expression, demands, shortest).by(method, budget());
          if (answer != null) {
            String what = plain.postfix() + " with " + demand.brics() + " by " + method;
            var inEssence = inAutomaton(answer.essence(budget()), demands);
            for (Optional<BigInteger> length :
                List.of(Optional.ofNullable(answer.length()), inEssence)) {
              assertThat(length.isPresent()).as(what).isEqualTo(least.isPresent());
              assertThat(shortest ? length : least).as(what).isEqualTo(least);
            }
            found.merge(method, word == null ? 0 : 1, Integer::sum);
          }
        }
      }
    }
    assertThat(found).hasSameSizeAs(Method.values());
    assertThat(found.values()).allMatch(count -> count > Trials.of(100));
  }

  @Test
  void periodicTablesAgreeWithTheAutomatonForAnyK() {
    Random random = new Random(20);
    int folded = 0;
    for (int round = 0; round < Trials.of(2400); round++) {
      Plain plain = Plain.random(random, 2 + random.nextInt(round % 10 == 0 ? 300 : 30));
      String postfix = round % 2 == 0 ? plain.postfix() : plain.postfix().replace('b', 'a');
      long k = 1 + (round % 3 == 0 ? random.nextInt(70) : random.nextLong(1L << 60));
      Constraints constraints =
          switch (random.nextInt(4)) {
            case 0 -> NONE.lengthMod(random.nextLong(k), k);
            case 1 -> NONE.length(k);
            default -> NONE.run(Part.values()[random.nextInt(3)], 'a', k);
          };
      var answer = Folding.find(read(postfix), demands(constraints), true, budget());
      if (answer != null) {
        folded++;
        assertThat(Optional.ofNullable(answer.length()))
            .as("%s with %s", postfix, demands(constraints))
            .isEqualTo(inAutomaton(read(postfix), demands(constraints)));
      }
    }
    assertThat(folded).isGreaterThan(Trials.of(2000));
  }

  @Test
  void wordsWithFewOtherLettersAgreeWithTheAutomatonForAnyCount() {
    Random random = new Random(26);
    Map<Method, Integer> settled = new EnumMap<>(Method.class);
    for (int round = 0; round < Trials.of(3000); round++) {
      Plain plain = Plain.random(random, 2 + random.nextInt(40));
      Postfix expression = padded(plain);
      long k = 1 + (round % 3 == 0 ? random.nextLong(1L << 60) : random.nextInt(60));
      Demands demands = demands(round % 2 == 0 ? NONE.count('a', k) : NONE.countMod('a', k, k + 2));
      for (Method method : List.of(Method.FEW_OTHERS, Method.MORE_OTHERS)) {
        var answer = new Folding(expression, demands, true).by(method, budget());
        if (answer != null) {
          settled.merge(method, 1, Integer::sum);
          assertThat(Optional.ofNullable(answer.length()))
              .as("%s with %s by %s", plain.postfix(), demands, method)
              .isEqualTo(inAutomaton(expression, demands))
              .isEqualTo(inAutomaton(answer.essence(budget()), demands));
        }
      }
    }
    assertThat(settled.get(Method.FEW_OTHERS)).isGreaterThan(Trials.of(300));
    assertThat(settled.get(Method.MORE_OTHERS)).isGreaterThan(settled.get(Method.FEW_OTHERS));
  }

  @Test
  void tablesOfManyEffectsAgreeWithTheAutomaton() {
    Random random = new Random(25);
    int found = 0;
    for (int round = 0; round < Trials.of(400); round++) {
      Plain plain = Plain.random(random, 2 + random.nextInt(20));
      Postfix expression = read(plain.postfix() + "*" + "1.".repeat(3000));
      int k = 40 + random.nextInt(60);
      Demands demands =
          demands(
              round % 2 == 0 ? NONE.count('a', k) : NONE.countMod('a', k / 2, k).lengthMod(1, 2));
      var answer = new Folding(expression, demands, true).by(Method.EFFECTS, budget());
      if (answer != null) {
        found += answer.length() == null ? 0 : 1;
        assertThat(Optional.ofNullable(answer.length()))
            .as("%s with %s", plain.postfix(), demands)
            .isEqualTo(inAutomaton(read(plain.postfix() + "*"), demands));
      }
    }
    assertThat(found).isGreaterThan(Trials.of(200));
  }

  @Test
  void countsAroundTheWidthOfALongAreExact() {
    for (int letters = 60; letters < 67; letters++) {
      String word = "a" + "a.".repeat(letters - 1);
      for (String postfix : List.of(word, word + "*", word + "1+a.", "aa.*" + word + ".")) {
        for (int k = 59; k < 68; k++) {
          for (Constraints each :
              List.of(NONE.length(k), NONE.lengthMod(1, k), NONE.lengthAtLeast(k))) {
            assertThat(Folding.find(read(postfix), demands(each), true, budget()).length())
                .as("%s with %s", postfix, demands(each))
                .isEqualTo(inAutomaton(read(postfix), demands(each)).orElse(null));
          }
        }
      }
    }
  }

  @Test
  void longestRunsAgreeWithTheAutomaton() {
    Random random = new Random(21);
    List<CodePointSet> named = List.of(CodePointSet.of('a'));
    for (int round = 0; round < Trials.of(2400); round++) {
      Plain plain = Plain.random(random, 1 + random.nextInt(20));
      Part part = Part.values()[round % 3];
      var answer = Folding.longestRun(padded(plain), part, 'a', budget());
      for (Postfix same : List.of(padded(plain), answer.essence(budget()))) {
        Nfa nfa = Nfa.of(Regular.of(same), named, budget());
        Graph graph = nfa.spell(named, budget());
        assertThat(answer.length() == null ? null : answer.length().intValue())
            .as("%s of %s", part, plain.postfix())
            .isEqualTo(nfa.isEmpty() ? null : new LongestRun(graph, part, 'a', budget()).length());
      }
    }
  }

  @Test
  void theLongestPartOfATextAgreesWithBrics() {
    Random random = new Random(22);
    int walked = 0;
    for (int round = 0; round < Trials.of(6000); round++) {
      Plain plain = Plain.random(random, 1 + random.nextInt(10));
      Part part = Part.values()[round % 3];
      boolean partial = random.nextBoolean();
      int length = random.nextInt(12);
      String text = Plain.text(random, "aaabbc", length);
      var answer = TextWalk.through(read(plain.postfix()), part, partial, Text.of(text), budget());
      if (answer != null) {
        walked++;
        Optional<Span> expected = longest(plain.automaton(), part, partial, text);
        assertThat(answer.longest())
            .as("%s of %s in %s, partial %s", part, text, plain.postfix(), partial)
            .isEqualTo(expected);
      }
    }
    assertThat(walked).isGreaterThan(Trials.of(5800));
  }

  private static Optional<Span> longest(Automaton words, Part part, boolean partial, String text) {
    words.expandSingleton();
    words.removeDeadTransitions();
    State anywhere = new State();
    List<StatePair> skips = new ArrayList<>();
    for (State state : partial ? words.getLiveStates() : List.<State>of()) {
      state.setAccept(state.isAccept() || part != Part.SUFFIX);
      skips.add(new StatePair(anywhere, state));
    }
    if (partial && part != Part.PREFIX) {
      words.setInitialState(anywhere);
      words.addEpsilons(skips);
    }
    words.determinize();
    for (int length = text.length(); length >= 0; length--) {
      for (int start = 0; start + length <= text.length(); start++) {
        boolean placed =
            part == Part.SUBSTRING || start == (part == Part.PREFIX ? 0 : text.length() - length);
        if (placed && words.run(text.substring(start, start + length))) {
          return Optional.of(
              new Span(BigInteger.valueOf(start), BigInteger.valueOf(start + length)));
        }
      }
    }
    return Optional.empty();
  }

  @Test
  void aLongTermOfAnySyntaxIsPackedAndGivesAWordOfItsOwn() {
    Random random = new Random(23);
    String[] pieces = {"[ab]", "[^a]", "c+", "(ab)?", "(a|bc){1,2}", "b{0}", "(ca){2,}", "a", "a"};
    for (int round = 0; round < Trials.of(600); round++) {
      StringBuilder regex = new StringBuilder();
      for (int i = 1 + random.nextInt(6); i > 0; i--) {
        regex.append(pieces[random.nextInt(pieces.length)]).append(i == 3 ? "|" : "");
      }
      BricsConstraints demand = BricsConstraints.NONE.and(random, 7);
      String brics = regex.toString().replace("b{0}", "()");
      Automaton referee = new RegExp(brics).toAutomaton().intersection(demand.automaton());
      String shortest = referee.getShortestExample(true);
      String padded = "(" + regex + ")" + "()".repeat(1000);
      assertThat(Packing.of(Samples.regular(padded, "abc"), List.of(), budget())).isNotNull();
      Optional<Word> word =
          Language.parse(padded, Dialect.of(Syntax.JAVA).withAlphabet("abc"))
              .findShortest(demand.constraints());
      assertThat(word.map(found -> found.length().intValue()))
          .as("%s with %s", regex, demand.brics())
          .isEqualTo(Optional.ofNullable(shortest).map(String::length));
      word.ifPresent(
          found -> assertThat(found.text()).hasSameSizeAs(shortest).matches(referee::run));
    }
  }

  @Test
  void aTermThatWouldGrowManyfoldIsNotPacked() {
    String padding = "()".repeat(1000);
    String doubling = "(".repeat(20) + "a" + "b)+".repeat(20);
    for (String regex : List.of("a{100000}" + padding, doubling + padding)) {
      assertThat(Packing.of(Samples.regular(regex, "abc"), List.of(), budget())).isNull();
    }
    assertThat(Language.parse(doubling + padding).findShortest(NONE.lengthMod(1, 2)).get().text())
        .isEqualTo("a" + "b".repeat(20));
  }

  @Test
  void aLongExpressionNeedsNeitherItsTreeNorMuchMemory() {
    StringBuilder postfix = new StringBuilder("a");
    Random random = new Random(24);
    while (postfix.length() < 200_000) {
      postfix.append(Plain.random(random, 12).postfix().replace('0', 'c')).append('+');
    }
    Limits small = Limits.defaults().withMaxMemory(5_000_000);
    Language language = Language.parse(postfix.toString(), Dialect.of(Syntax.POSTFIX), small);
    Refused.assertRefused(KleeneException.Kind.LIMIT, language::syntaxTree);
    Language roomy = Language.parse(postfix.toString(), Syntax.POSTFIX);
    Word word = language.findShortest(NONE.lengthMod(40, 101)).orElseThrow();
    assertThat(word.text()).hasSize(40).matches(roomy::matches);
    assertThat(language.findAny(NONE.run(Part.SUFFIX, 'b', 50)).orElseThrow().text())
        .endsWith("b".repeat(50))
        .matches(roomy::matches);
    assertThat(language.maxRun(Part.PREFIX, 'a').orElseThrow().witness()).isEmpty();
    assertThat(language.longestSuffix("dab").orElseThrow().length()).isEqualTo(2);
  }

  @Test
  void tablesAreForgottenWhenTheyOutgrowTheirRoom() {
    // Every prefix has a table of its own, and the b that waits on the stack must survive.
    Postfix literal = read("ba" + "a.".repeat(20_000) + ".");
    Budget tight = new Budget(Limits.defaults().withMaxMemory(400_000));
    assertThat(Folding.longestRun(literal, Part.SUFFIX, 'a', tight).length()).isEqualTo(20_001);
    assertThat(Folding.longestRun(literal, Part.PREFIX, 'a', tight).length()).isEqualTo(0);
  }

  @Test
  void whereTablesGrowTooLargeTheAutomatonAnswers() {
    String cycles = "a" + "a.".repeat(100) + "*a" + "a.".repeat(102) + "*+";
    Constraints far = NONE.lengthAtLeast(1_000_000);
    assertThat(Folding.find(read(cycles), demands(far), true, budget())).isNull();
    Language language = Language.parse(cycles, Syntax.POSTFIX);
    assertThat(language.findShortest(far).orElseThrow().length()).isEqualTo(1_000_001);
    String text = "a".repeat(3000);
    Postfix busy = read("a*" + "a*+".repeat(1000));
    for (Postfix expression : List.of(read(cycles), busy)) {
      assertThat(TextWalk.through(expression, Part.PREFIX, false, Text.of(text), budget()))
          .isNull();
    }
    assertThat(language.longestPrefix(text).orElseThrow().length()).isEqualTo(2987);
  }
}
