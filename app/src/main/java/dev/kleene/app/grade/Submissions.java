package dev.kleene.app.grade;

import dev.kleene.app.input.Inputs;
import dev.kleene.app.request.Field;
import dev.kleene.app.request.Problems;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds the files to grade. */
final class Submissions {
  /** What archivers and file managers leave in a folder. */
  private static final Set<String> LITTER = Set.of("__macosx", "thumbs.db", "desktop.ini");

  private Submissions() {}

  /** Returns each file once: in the order of the paths, and within a folder by name. */
  static List<Path> under(List<String> paths) {
    Set<Path> all = new LinkedHashSet<>();
    for (String given : paths) {
      Path root = Inputs.path(given);
      try {
        if (!Files.exists(root)) {
          throw new NoSuchFileException(given);
        }
        all.addAll(Files.isDirectory(root) ? inFolder(root) : List.of(root));
      } catch (IOException e) {
        throw Inputs.failure("read", given, e).in(Field.PATH.key());
      }
    }
    if (all.isEmpty()) {
      throw Problems.argument(
          Field.PATH, "there is no file to grade in " + String.join(", ", paths));
    }
    return List.copyOf(all);
  }

  /** What cannot be opened is listed too, so that it gets a row. */
  private static List<Path> inFolder(Path root) throws IOException {
    List<Path> files = new ArrayList<>();
    Files.walkFileTree(
        root,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            // A link in a student's archive must not lead the search all over the disk.
            boolean isLeftOut = isHidden(folder) || Files.isSymbolicLink(folder);
            return isLeftOut && !folder.equals(root)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            return add(file);
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure) {
            return failure instanceof FileSystemLoopException
                ? FileVisitResult.CONTINUE
                : add(file);
          }

          private FileVisitResult add(Path file) {
            if (!isHidden(file)) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }
        });
    files.sort(
        Comparator.comparing(Path::toString, String.CASE_INSENSITIVE_ORDER)
            .thenComparing(Comparator.naturalOrder()));
    return files;
  }

  private static boolean isHidden(Path path) {
    String name = String.valueOf(path.getFileName());
    return name.startsWith(".") || LITTER.contains(name.toLowerCase(Locale.ROOT));
  }
}
