package knapbench.storage;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Predicate;

/** Copies folders. The copies of Commons IO follow links to folders, or cannot leave one out. */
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
}
