package dev.kleene.syntax;

/** A change to a text being read: its chars from one place up to another give way to others. */
public record Edit(int from, int to, String replacement) {
  public static Edit whole(Source source, String text) {
    return new Edit(0, source.text().length(), text);
  }

  public static Edit insert(int place, String text) {
    return new Edit(place, place, text);
  }
}
