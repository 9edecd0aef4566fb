package dev.kleene.syntax.course;

/** How the notations of courses differ, one row for each. */
public enum Notation {
  /** The practicum's, infix and postfix alike: 1 and 0 are no letters. */
  PRACTICUM("1ελϵ", "0∅", "", "+|", ".·⋅"),
  /** That of Hopcroft and of Sipser. */
  CLASSROOM("εϵλΛ", "∅Øφϕ", "Σ∑", "+|∪", ".·⋅∘◦");

  final String emptyWords;
  final String emptyLanguages;
  final String anyLetters;
  final String unions;
  final String concatenations;

  Notation(
      String emptyWords,
      String emptyLanguages,
      String anyLetters,
      String unions,
      String concatenations) {
    this.emptyWords = emptyWords;
    this.emptyLanguages = emptyLanguages;
    this.anyLetters = anyLetters;
    this.unions = unions;
    this.concatenations = concatenations;
  }

  /** Returns {@code +}, {@code .} or {@code *} for any spelling of that operator, else 0. */
  char operator(int symbol) {
    if (symbol == '*' || symbol == '∗') {
      return '*';
    }
    return unions.indexOf(symbol) >= 0 ? '+' : concatenations.indexOf(symbol) >= 0 ? '.' : 0;
  }

  /** Returns a letter as it must be written to be read as that letter. */
  public String spell(int letter) {
    boolean plain =
        Character.isLetterOrDigit(letter)
            && (emptyWords + emptyLanguages + anyLetters).indexOf(letter) < 0;
    return (plain ? "" : "\\") + Character.toString(letter);
  }

  public boolean isEmptyWord(String text) {
    return text.length() == 1 && emptyWords.contains(text);
  }

  public String emptyWord() {
    return emptyWords.substring(0, 1);
  }

  public String emptyLanguage() {
    return emptyLanguages.substring(0, 1);
  }
}
