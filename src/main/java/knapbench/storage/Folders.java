package knapbench.storage;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Predicate;

/** Copies and clears away folders. */
public final class Folders {
  private Folders() {}

  /** Copies the wanted files of the wanted folders, with their times. Links stay links. */
  public static void copy(Path source, Path target, Predicate<Path> wanted) throws IOException {
    if (!wanted.test(source)) {
      return;
    }
    if (!Files.isDirectory(source, LinkOption.NOFOLLOW_LINKS)) {
      Files.copy(source, target, LinkOption.NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
      return;
    }
    Files.createDirectories(target);
    try (DirectoryStream<Path> children = Files.newDirectoryStream(source)) {
      for (Path child : children) {
        copy(child, target.resolve(String.valueOf(child.getFileName())), wanted);
      }
    }
  }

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
