package dev.kleene.app.draw;

import dev.kleene.PatternTree;
import dev.kleene.PatternTree.Kind;
import dev.kleene.Span;
import dev.kleene.app.draw.Track.Role;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the railroad diagram of a pattern shows, and the sizes past which nobody could read it. */
final class Tracks {
  private static final int MOST_PARTS = 2000;
  private static final int MOST_LEVELS = 40;
  private static final int LONGEST_RUN = 48;

  /** One part of the pattern or a run of its letters, and how many drawn parts are around it. */
  private record Pending(List<PatternTree> parts, @Nullable Track parent, int level) {}

  private Tracks() {}

  /** Returns all tracks in the order of the pattern, each before its children. */
  static List<Track> of(PatternTree root) {
    List<Track> all = new ArrayList<>();
    Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(List.of(root), null, 0)));
    int count = 0;
    int levels = 0;
    while (!pending.isEmpty()) {
      Pending next = pending.pop();
      PatternTree part = next.parts.get(0);
      Track track = part.kind() == Kind.LETTER ? literal(next.parts) : track(part);
      // Past the limit, tracks are only counted.
      if (++count <= MOST_PARTS) {
        all.add(track);
        if (next.parent != null) {
          next.parent.children.add(track);
        }
      }
      if (part.kind() == Kind.INTERSECTION) {
        Track sides = new Track(Role.OPTIONS, "", null);
        track.children.add(sides);
        all.add(sides);
        track = sides;
      }
      int level = next.level + (track.role.form == Track.Form.ROW ? 0 : 1);
      levels = Math.max(levels, level);
      List<List<PatternTree>> children = runs(part);
      for (int i = children.size() - 1; i >= 0; i--) {
        pending.push(new Pending(children.get(i), track, level));
      }
    }
    Views.requireReadable("pattern", count, "parts", MOST_PARTS);
    Views.requireReadable("pattern", levels, "levels of nesting", MOST_LEVELS);
    return all;
  }

  /** Returns the children, with letters that follow each other in even runs that fit a box. */
  private static List<List<PatternTree>> runs(PatternTree part) {
    List<PatternTree> children = part.children();
    List<List<PatternTree>> runs = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= children.size(); end++) {
      if (part.kind() == Kind.SEQUENCE
          && end < children.size()
          && children.get(start).kind() == Kind.LETTER
          && children.get(end).kind() == Kind.LETTER) {
        continue;
      }
      for (int boxes = (end - start + LONGEST_RUN - 1) / LONGEST_RUN; boxes > 0; boxes--) {
        int letters = (end - start) / boxes;
        runs.add(children.subList(start, start + letters));
        start += letters;
      }
    }
    return runs;
  }

  private static Track literal(List<PatternTree> letters) {
    Span first = letters.get(0).span().orElse(null);
    Span last = letters.get(letters.size() - 1).span().orElse(null);
    return new Track(
        Role.LITERAL,
        letters.stream().map(PatternTree::text).collect(Collectors.joining()),
        first == null || last == null ? null : new Span(first.start(), last.end()));
  }

  private static Track track(PatternTree part) {
    Track track = new Track(role(part), label(part), part.span().orElse(null));
    track.group = part.group();
    track.skips = part.min() == 0;
    track.loops = part.max().orElse(Long.MAX_VALUE) > 1;
    return track;
  }

  private static Role role(PatternTree part) {
    return switch (part.kind()) {
      case LETTER -> Role.LITERAL;
      case CLASS -> Role.CLASS;
      case ANCHOR -> Role.ANCHOR;
      case FLAGS -> part.children().isEmpty() ? Role.FLAGS : Role.SCOPE;
      case SEQUENCE -> Role.SEQUENCE;
      case OPTIONS -> Role.OPTIONS;
      case REPEAT, LAZY_REPEAT, POSSESSIVE_REPEAT -> Role.REPEAT;
      case GROUP -> part.group() > 0 ? Role.GROUP : Role.BRACKETS;
      case LOOKAHEAD, NEGATIVE_LOOKAHEAD, LOOKBEHIND, NEGATIVE_LOOKBEHIND -> Role.LOOKAROUND;
      case ATOMIC_GROUP, INTERSECTION, COMPLEMENT -> Role.SCOPE;
    };
  }

  private static String label(PatternTree part) {
    return switch (part.kind()) {
      case LETTER, CLASS, ANCHOR, SEQUENCE, OPTIONS -> part.text();
      case FLAGS -> "flags " + part.text();
      case REPEAT -> counts(part);
      case LAZY_REPEAT -> joined(counts(part), ", ", "lazy");
      case POSSESSIVE_REPEAT -> joined(counts(part), ", ", "possessive");
      case GROUP -> part.group() == 0 ? "" : joined("group " + part.group(), ": ", part.text());
      case ATOMIC_GROUP -> "atomic";
      case LOOKAHEAD -> "followed by";
      case NEGATIVE_LOOKAHEAD -> "not followed by";
      case LOOKBEHIND -> "preceded by";
      case NEGATIVE_LOOKBEHIND -> "not preceded by";
      case INTERSECTION -> "all of these at once";
      case COMPLEMENT -> "any text but";
    };
  }

  /** Is empty where the lines say it all: for {@code ?}, {@code *} and {@code +}. */
  private static String counts(PatternTree repeat) {
    long min = repeat.min();
    if (repeat.max().isEmpty()) {
      return min <= 1 ? "" : min + "+ times";
    }
    long max = repeat.max().getAsLong();
    if (max == 1) {
      return min == 0 ? "" : "once";
    }
    return (min == max ? "" : min + "–") + max + " times";
  }

  private static String joined(String first, String between, String second) {
    return first.isEmpty() || second.isEmpty() ? first + second : first + between + second;
  }
}
