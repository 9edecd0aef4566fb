package dev.kleene.app.judge;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.kleene.app.input.Inputs;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Problems;
import dev.kleene.app.request.Request;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The files that a program reads and writes in place of its standard streams. A user's own file of
 * such a name is renamed meanwhile, and not held in memory, so that even a power cut leaves it
 * whole.
 */
final class Exchange {
  private static final String ASIDE = ".before-judge";

  private final @Nullable Path input;
  private final @Nullable Path output;

  /** The files that are ours to write and delete, since the user's are out of the way. */
  private final List<Path> borrowed = new ArrayList<>();

  Exchange(@Nullable Path input, @Nullable Path output) {
    this.input = input;
    this.output = output;
  }

  static Exchange of(Request request) {
    return new Exchange(file(Field.INPUT_TO, request), file(Field.OUTPUT_FROM, request));
  }

  private static @Nullable Path file(Field field, Request request) {
    if (!request.has(field)) {
      return null;
    }
    String name = request.text(field);
    Path file = Inputs.path(name).toAbsolutePath();
    Path folder = file.getParent();
    if (folder == null
        || (Files.exists(file, NOFOLLOW_LINKS) && !Files.isRegularFile(file, NOFOLLOW_LINKS))) {
      throw Problems.argument(
          field, field.key() + " must name a plain file, and '" + name + "' is something else");
    } else if (Files.exists(aside(file), NOFOLLOW_LINKS)) {
      throw Problems.argument(
          field,
          name
              + ASIDE
              + " is your "
              + name
              + ", set aside by a judge that still runs or was killed; rename it back first");
    }
    try {
      // Two spellings of one file must be equal, or it would be set aside twice.
      return folder.toRealPath().resolve(file.getFileName());
    } catch (IOException e) {
      throw Inputs.failure("use", name, e);
    }
  }

  private static Path aside(Path file) {
    return file.resolveSibling(file.getFileName() + ASIDE);
  }

  /** Tells whether two runs at once would meet in a file. */
  boolean isShared() {
    return input != null || output != null;
  }

  /** Makes the files ready for a run, and returns what is left for standard input. */
  String offer(String text) {
    if (output != null) {
      clear(output);
    }
    if (input == null) {
      return text;
    }
    clear(input);
    try {
      Files.writeString(input, text);
    } catch (IOException e) {
      throw Inputs.failure("write", input.toString(), e);
    }
    return "";
  }

  private void clear(Path file) {
    try {
      if (borrowed.contains(file)) {
        Files.deleteIfExists(file);
        return;
      } else if (Files.exists(file, NOFOLLOW_LINKS)) {
        Files.move(file, aside(file));
      }
      borrowed.add(file);
    } catch (IOException e) {
      throw Inputs.failure("replace", file.toString(), e);
    }
  }

  /** Returns the size of the output file, or 0 without one. */
  long written() {
    return output == null ? 0 : output.toFile().length();
  }

  /** Returns the start of the output file, or null if the answer is on standard output. */
  byte @Nullable [] collect(int most) throws IOException {
    if (output == null) {
      return null;
    } else if (!Files.isRegularFile(output)) {
      return new byte[0];
    }
    try (InputStream in = Files.newInputStream(output)) {
      return in.readNBytes(most);
    }
  }

  /** Leaves the files as they were found. */
  void restore() throws IOException {
    IOException failure = null;
    for (Path file : borrowed) {
      try {
        Files.deleteIfExists(file);
        if (Files.exists(aside(file), NOFOLLOW_LINKS)) {
          Files.move(aside(file), file);
        }
      } catch (IOException e) {
        failure = new IOException("cannot put back " + aside(file), e);
      }
    }
    borrowed.clear();
    if (failure != null) {
      throw failure;
    }
  }
}
