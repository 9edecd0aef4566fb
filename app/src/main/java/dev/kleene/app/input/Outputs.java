package dev.kleene.app.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Writes files so that a failure leaves what was there before. */
public final class Outputs {
  private Outputs() {}

  /** Writes a new file beside the old one and then renames it. A device or a pipe is written to. */
  public static void replace(String name, String content) {
    try {
      Path path = Inputs.path(name);
      boolean exists = Files.exists(path);
      if (exists && !Files.isRegularFile(path)) {
        Files.writeString(path, content);
        return;
      }
      if (exists && !Files.isWritable(path)) {
        throw new AccessDeniedException(name);
      }
      Path target = exists ? path.toRealPath() : path.toAbsolutePath();
      Path fresh = target.resolveSibling(".kleene-" + UUID.randomUUID());
      try {
        Files.writeString(fresh, content, StandardOpenOption.CREATE_NEW);
        if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(fresh, Files.getPosixFilePermissions(target));
        }
        Files.move(fresh, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(fresh);
      }
    } catch (IOException e) {
      throw Inputs.failure("write", name, e);
    }
  }
}
