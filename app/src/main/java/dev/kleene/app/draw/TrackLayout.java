package dev.kleene.app.draw;

import static dev.kleene.app.draw.Rails.BEND;

import dev.kleene.app.draw.Track.Form;
import java.util.ArrayList;
import java.util.List;

/**
 * Places the tracks of a railroad diagram in three passes over their list: room goes down the tree,
 * sizes come up, and places go down. Each track lies within its parent, and apart from its
 * siblings.
 */
final class TrackLayout {
  static final int PAGE_WIDTH = 960;

  /** The paper above and below the diagram, and on each side, where its two ends are. */
  static final int MARGIN = 12;

  static final int END = 28;
  static final int CAPTION_SIZE = 11;

  private static final int BOX_HEIGHT = 24;
  private static final int CAPTION_HEIGHT = 15;
  private static final int PADDING = 8;

  /** The line between two tracks in a row, and the space between two that are one under another. */
  private static final int GAP = 10;

  /** What a branch takes on each side of its child. */
  private static final int SWITCH = 2 * BEND;

  /** Options that are taller than this go into columns, if there is room. */
  private static final int TALLEST_COLUMN = 320;

  /** Deep nesting makes the page wider, and not each row shorter than this. */
  private static final int LEAST_ROOM = 160;

  private TrackLayout() {}

  /** The tracks come each before its children. */
  static void arrange(List<Track> tracks, int pageWidth) {
    Track root = tracks.get(0);
    root.room = pageWidth - 2 * END;
    tracks.stream().filter(track -> track.role.form == Form.BOX).forEach(TrackLayout::box);
    for (Track track : tracks) {
      int room = Math.max(LEAST_ROOM, track.room - 2 * side(track) - keptForBoxes(track));
      track.children.forEach(child -> child.room = room);
    }
    for (int i = tracks.size() - 1; i >= 0; i--) {
      Track track = tracks.get(i);
      switch (track.role.form) {
        case BOX -> {}
        case ROW -> rows(track);
        case FORK -> fork(track);
        case LOOP -> loop(track);
        case FRAME -> frame(track);
      }
    }
    root.x = END;
    root.y = MARGIN + root.above;
    for (Track track : tracks) {
      for (Track child : track.children) {
        child.x += track.x;
        child.y += track.y;
      }
    }
  }

  /** Returns the most that a track needs on each side of a child. */
  private static int side(Track track) {
    return switch (track.role.form) {
      case BOX, FRAME -> PADDING;
      case ROW -> track.children.size() > 1 ? SWITCH : 0;
      case FORK -> SWITCH;
      case LOOP -> track.skips ? SWITCH + (track.loops ? BEND / 2 : 0) : BEND + 2;
    };
  }

  /** A few small boxes, such as anchors, stay beside a large neighbour and take no row each. */
  private static int keptForBoxes(Track track) {
    int boxes = 0;
    int others = 0;
    for (Track child : track.children) {
      boxes += child.role.form == Form.BOX ? child.width + GAP : 0;
      others += child.role.form == Form.BOX ? 0 : 1;
    }
    return track.role.form == Form.ROW && others == 1 && boxes <= track.room / 6 ? boxes : 0;
  }

  private static int captionWidth(Track track) {
    return (int) Math.ceil(Layout.width(track.shown()) * CAPTION_SIZE / 14);
  }

  private static void box(Track box) {
    box.width =
        2 * PADDING
            + (box.hasCaption() ? captionWidth(box) : (int) Math.ceil(Layout.width(box.shown())));
    box.above = BOX_HEIGHT / 2;
    box.below = BOX_HEIGHT / 2;
    box.labelX = box.width / 2;
    box.labelY = box.hasCaption() ? 4 : 5;
  }

  /** A row that is full ends in a line that runs back under it, to the start of the next. */
  private static void rows(Track track) {
    if (track.children.isEmpty()) {
      track.width = SWITCH;
      track.rails.add(0, 0, SWITCH);
      return;
    }
    List<List<Track>> rows = filled(track.children, track.room);
    rows = rows.size() == 1 ? rows : filled(track.children, track.room - 2 * SWITCH);
    int indent = rows.size() == 1 ? 0 : SWITCH;
    int x = 0;
    int y = 0;
    for (List<Track> row : rows) {
      if (row == rows.get(0)) {
        track.above = heightAbove(row);
        track.rails.add(0, 0, indent);
      } else {
        int back = Math.max(track.below + GAP, y + 2 * BEND);
        int next = back + Math.max(GAP + heightAbove(row), 2 * BEND);
        track.wraps.add(x, y, x + BEND, back, indent - BEND, next, indent);
        y = next;
      }
      x = indent;
      for (Track child : row) {
        if (child != row.get(0)) {
          track.rails.add(x, y, x + GAP);
          x += GAP;
        }
        child.x = x;
        child.y = y;
        track.below = Math.max(track.below, y + child.below);
        x += child.width;
        y += child.drop;
      }
      track.width = Math.max(track.width, x + indent);
    }
    track.rails.add(x, y, track.width);
    track.drop = y;
  }

  private static List<List<Track>> filled(List<Track> tracks, int room) {
    List<List<Track>> rows = new ArrayList<>();
    int used = 0;
    for (Track track : tracks) {
      if (rows.isEmpty() || used + track.width > room) {
        rows.add(new ArrayList<>());
        used = 0;
      }
      rows.get(rows.size() - 1).add(track);
      used += track.width + GAP;
    }
    return rows;
  }

  private static int heightAbove(List<Track> row) {
    int above = 0;
    int y = 0;
    for (Track track : row) {
      above = Math.max(above, track.above - y);
      y += track.drop;
    }
    return above;
  }

  private static void fork(Track fork) {
    List<List<Track>> columns = columns(fork);
    if (columns.size() > 1) {
      forkInColumns(fork, columns);
      return;
    }
    Track first = fork.children.get(0);
    fork.width = widthOf(fork.children);
    fork.above = first.above;
    fork.drop = first.drop;
    fork.below = stack(fork.children, 0, 0);
    for (Track option : fork.children) {
      fork.rails.add(0, 0, BEND, option.y, option.x);
      leave(option, fork, fork.width - BEND, fork.drop, fork.width);
    }
  }

  /** A line above the columns leads into each, and one below them collects what leaves each. */
  private static void forkInColumns(Track fork, List<List<Track>> columns) {
    int left = 0;
    for (List<Track> column : columns) {
      int top = Math.max(2 * BEND, GAP + column.get(0).above);
      fork.drop = Math.max(fork.drop, stack(column, left, top) + 2 * BEND);
      left += widthOf(column);
    }
    fork.width = left;
    fork.below = fork.drop;
    for (List<Track> column : columns) {
      int right = column.get(0).x - SWITCH + widthOf(column);
      for (Track option : column) {
        fork.rails.add(0, 0, option.x - BEND, option.y, option.x);
        leave(option, fork, right - BEND, fork.drop, fork.width);
      }
    }
  }

  /** Returns the options in the fewest columns that are short enough, or the most that fit. */
  private static List<List<Track>> columns(Track fork) {
    List<Track> options = fork.children;
    int height = options.stream().mapToInt(option -> option.above + option.below + GAP).sum();
    int wanted = Math.min(options.size() / 2, (height + TALLEST_COLUMN - 1) / TALLEST_COLUMN);
    for (int count = Math.min(wanted, fork.room / (2 * SWITCH)); count > 1; count--) {
      List<List<Track>> columns = new ArrayList<>();
      int each = (options.size() + count - 1) / count;
      for (int start = 0; start < options.size(); start += each) {
        columns.add(options.subList(start, Math.min(options.size(), start + each)));
      }
      if (columns.stream().mapToInt(TrackLayout::widthOf).sum() <= fork.room) {
        return columns;
      }
    }
    return List.of(options);
  }

  private static int widthOf(List<Track> column) {
    return 2 * SWITCH + column.stream().mapToInt(option -> option.width).max().orElse(0);
  }

  /** Puts options one under another, the first entered at {@code top}; returns where they end. */
  private static int stack(List<Track> options, int left, int top) {
    int bottom = 0;
    int exit = 0;
    for (Track option : options) {
      option.x = left + SWITCH;
      option.y =
          option == options.get(0) ? top : Math.max(bottom + GAP + option.above, exit + 2 * BEND);
      bottom = option.y + option.below;
      exit = option.y + option.drop;
    }
    return bottom;
  }

  private static void leave(Track child, Track parent, int... stops) {
    parent.rails.add(child.x + child.width, child.y + child.drop, stops);
  }

  /** The way around runs above the body and the way back below it, over the caption. */
  private static void loop(Track loop) {
    Track body = loop.children.get(0);
    loop.width = Math.max(body.width + 2 * side(loop), captionWidth(loop));
    loop.above = body.above;
    loop.below = body.below;
    loop.drop = body.drop;
    body.x = (loop.width - body.width) / 2;
    loop.rails.add(0, 0, body.x);
    leave(body, loop, loop.width);
    int end = body.x + body.width;
    if (loop.skips) {
      loop.above = Math.max(body.above + BEND, 2 * BEND);
      loop.rails.add(0, 0, BEND, -loop.above, loop.width - BEND, loop.drop, loop.width);
    }
    if (loop.loops) {
      int back = Math.max(body.below + BEND, body.drop + 2 * BEND);
      leave(body, loop, end + BEND, back, body.x - BEND, 0, body.x);
      loop.rails.addArrowBack(loop.width / 2, back);
      loop.below = back + 4;
    }
    if (!loop.label.isEmpty()) {
      loop.below += CAPTION_HEIGHT - 2;
      loop.labelX = loop.width / 2;
      loop.labelY = loop.below - 2;
    }
  }

  private static void frame(Track frame) {
    Track body = frame.children.get(0);
    frame.width = Math.max(body.width, captionWidth(frame)) + 2 * PADDING;
    frame.above = body.above + CAPTION_HEIGHT + PADDING / 2 + 2;
    frame.below = body.below + PADDING - 2;
    frame.drop = body.drop;
    frame.labelX = PADDING + captionWidth(frame) / 2;
    frame.labelY = CAPTION_HEIGHT - 2 - frame.above;
    body.x = (frame.width - body.width) / 2;
    frame.rails.add(0, 0, body.x);
    leave(body, frame, frame.width);
  }
}
