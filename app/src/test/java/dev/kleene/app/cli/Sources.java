package dev.kleene.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The source files, for rules about the texts in them. */
final class Sources {
  private Sources() {}

  /** Returns the Java and the JavaScript of the library and the app. */
  static List<Path> ofProduct() throws IOException {
    List<Path> files = new ArrayList<>();
    for (String root : List.of("../core/src/main", "src/main")) {
      try (Stream<Path> all = Files.walk(Path.of(root))) {
        all.filter(file -> file.toString().matches(".*\\.(java|js)")).forEach(files::add);
      }
    }
    return files;
  }
}
