package dev.kleene.bench;

import dk.brics.automaton.RegExp;
import dk.brics.automaton.RunAutomaton;
import org.apache.lucene.util.automaton.CharacterRunAutomaton;
import org.apache.lucene.util.automaton.MinimizationOperations;

/**
 * The table automata of dk.brics and Lucene, for patterns in the syntax that they share with Java.
 */
final class Peers {
  private Peers() {}

  static RunAutomaton brics(String regex) {
    return new RunAutomaton(new RegExp(regex, RegExp.NONE).toAutomaton(), true);
  }

  static CharacterRunAutomaton lucene(String regex) {
    var parsed = new org.apache.lucene.util.automaton.RegExp(regex, 0);
    return new CharacterRunAutomaton(
        MinimizationOperations.minimize(parsed.toAutomaton(Integer.MAX_VALUE), Integer.MAX_VALUE));
  }
}
