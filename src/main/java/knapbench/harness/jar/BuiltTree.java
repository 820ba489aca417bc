package knapbench.harness.jar;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sources and class files in a copy of a repository, as its build left them. */
public final class BuiltTree {
  private static final Pattern CODE = Pattern.compile(".*\\.(class|java|kt|scala|groovy)");
  private static final String CLASS = ".class";

  private final Path top;

  /** Paths from the top, by their file names without the ending. */
  private final Map<String, List<Path>> files;

  /** Lists the files that are there now. */
  public BuiltTree(Path top) throws IOException {
    this.top = top;
    try (Stream<Path> all = Files.walk(top)) {
      files =
          all.filter(file -> CODE.matcher(file.toString()).matches() && Files.isRegularFile(file))
              .map(top::relativize)
              .collect(Collectors.groupingBy(file -> stem(String.valueOf(file.getFileName()))));
    }
  }

  public Path top() {
    return top;
  }

  /** The class files of this name, as paths from the top. */
  List<Path> classFiles(String className) {
    return named(className).filter(BuiltTree::isClass).toList();
  }

  /** The sources that are named as this class's would be, as paths from the top. */
  List<Path> sources(String className) {
    return named(className.replaceFirst("\\$.*", "")).filter(file -> !isClass(file)).toList();
  }

  /** Some builds keep nothing but their jars. */
  boolean hasClassFiles() {
    return files.values().stream().flatMap(List::stream).anyMatch(BuiltTree::isClass);
  }

  /** A file's content; empty if it is not there. */
  byte[] read(Path file) throws IOException {
    return Files.isRegularFile(top.resolve(file))
        ? Files.readAllBytes(top.resolve(file))
        : new byte[0];
  }

  private Stream<Path> named(String className) {
    String end = "/" + className.replace('.', '/');
    return files.getOrDefault(end.substring(end.lastIndexOf('/') + 1), List.of()).stream()
        .filter(file -> stem("/" + file.toString().replace('\\', '/')).endsWith(end));
  }

  private static boolean isClass(Path file) {
    return file.toString().endsWith(CLASS);
  }

  private static String stem(String file) {
    return file.substring(0, file.lastIndexOf('.'));
  }
}
