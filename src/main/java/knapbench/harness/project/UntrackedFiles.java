package knapbench.harness.project;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Brings what git does not track, such as large inputs, into a copy of the repository. The files
 * are copied, since through a link a benchmark could change or delete the user's own.
 */
record UntrackedFiles(Git source, Consumer<String> notes) {
  private static final int MEGABYTE = 1 << 20;

  /** Adds those that a built copy lacks. */
  void copyInto(Path copy) throws IOException, InterruptedException {
    for (String name : source.records("ls-files", "-z", "--others", "--directory")) {
      if (!Files.exists(copy.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
        copy(name, copy);
      }
    }
  }

  private void copy(String name, Path copy) throws IOException {
    List<Path> files = filesOf(source.folder().resolve(name), copy);
    long bytes = files.stream().mapToLong(file -> file.toFile().length()).sum();
    // The other side needs as much.
    if (bytes > copy.toFile().getUsableSpace() / 2) {
      notes.accept(
          "no room for a copy of %s (%,d MB); if benchmarks read it, set JAVA_OPTS=-Djava.io.tmpdir=DIR"
              .formatted(name, bytes / MEGABYTE));
      return;
    }
    for (Path file : files) {
      source.workspace().stopIfInterrupted();
      Path target = copy.resolve(source.folder().relativize(file));
      if (Files.isDirectory(file)) {
        Files.createDirectories(target);
      } else {
        Files.createDirectories(target.resolveSibling(".").normalize());
        Files.copy(file, target, StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
  }

  /** Follows links, and passes over what cannot be read and what builds have written. */
  private static List<Path> filesOf(Path top, Path copy) throws IOException {
    List<Path> found = new ArrayList<>();
    Files.walkFileTree(
        top,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            // The temporary folder may lie inside the repository.
            if (isOutput(folder) || folder.equals(copy.getParent())) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            found.add(folder);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile() && Files.isReadable(file)) {
              found.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
            return FileVisitResult.CONTINUE;
          }
        });
    return found;
  }

  private static boolean isOutput(Path folder) {
    Path module = folder.resolveSibling("");
    return (folder.endsWith("target") && MavenBuild.builds(module))
        || ((folder.endsWith("build") || folder.endsWith(".gradle")) && GradleBuild.builds(module));
  }
}
