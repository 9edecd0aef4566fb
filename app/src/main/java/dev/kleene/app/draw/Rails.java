package dev.kleene.app.draw;

/** Level and upright lines with round corners, as the data of an SVG path. */
final class Rails {
  /** The radius of a corner. */
  static final int BEND = 8;

  private final StringBuilder path = new StringBuilder();

  /**
   * Adds a line that starts at a point and goes level and upright in turns.
   *
   * @param stops an x, then a y, then an x, and so on
   */
  void add(int startX, int startY, int... stops) {
    int x = startX;
    int y = startY;
    path.append('M').append(x).append(',').append(y);
    for (int i = 0; i < stops.length; i++) {
      boolean level = i % 2 == 0;
      int length = stops[i] - (level ? x : y);
      x = level ? stops[i] : x;
      y = level ? y : stops[i];
      int next = i + 1 < stops.length ? stops[i + 1] - (level ? y : x) : 0;
      int bend = Math.min(BEND, Math.min(Math.abs(length), Math.abs(next)));
      int before = Integer.signum(length) * bend;
      int after = Integer.signum(next) * bend;
      path.append(level ? 'H' : 'V').append(stops[i] - before);
      if (bend > 0) {
        path.append('Q').append(x).append(',').append(y).append(' ');
        path.append(level ? x : x + after).append(',').append(level ? y + after : y);
      }
    }
  }

  /** Adds the head of an arrow that points left, around a point. */
  void addArrowBack(int x, int y) {
    path.append('M').append(x + 3).append(',').append(y - 4).append("l-6,4l6,4");
  }

  String path() {
    return path.toString();
  }
}
