package knapbench.storage;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** Clears away temporary folders. */
public final class Folders {
  private Folders() {}

  /** Deletes what it can of a folder, and follows no link. */
  public static void delete(Path path) {
    File[] children =
        Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS) ? path.toFile().listFiles() : null;
    for (File child : children == null ? new File[0] : children) {
      delete(child.toPath());
    }
    path.toFile().delete();
  }
}
