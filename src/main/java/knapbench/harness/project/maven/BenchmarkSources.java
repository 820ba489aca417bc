package knapbench.harness.project.maven;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the source files that hold a {@code @Benchmark}. */
public final class BenchmarkSources {
  private static final Pattern ANNOTATION =
      Pattern.compile(
          "(?m)^(?!\\s*[*/])[^\"\\n]*@(org\\.openjdk\\.jmh\\.annotations\\.)?Benchmark\\b");

  /** Not indented, as it would be in a text that a test compiles. */
  private static final Pattern USES_JMH =
      Pattern.compile(
          "(?m)(^(package [\\w.]+; *)?import.* |@)org\\.openjdk\\.jmh\\.annotations\\.");

  private BenchmarkSources() {}

  /** Those in a module's folder, but not in its other modules or its output. */
  public static List<Path> in(Path folder) {
    return children(folder).flatMap(BenchmarkSources::below).toList();
  }

  /** What a folder holds, without hidden files and Maven's output. */
  public static Stream<Path> children(Path folder) {
    boolean isModule = Files.exists(folder.resolve("pom.xml"));
    return Stream.of(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
        .filter(file -> !file.getName().startsWith("."))
        .filter(file -> !isModule || !file.getName().equals("target"))
        .map(File::toPath)
        .sorted();
  }

  private static Stream<Path> below(Path path) {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      return Files.exists(path.resolve("pom.xml")) ? Stream.empty() : in(path).stream();
    }
    return Stream.of(path).filter(BenchmarkSources::holdsOne);
  }

  private static boolean holdsOne(Path file) {
    if (!file.toString().matches(".*\\.(java|kt|scala|groovy)") || !Files.isReadable(file)) {
      return false;
    }
    try {
      String text = Files.readString(file, StandardCharsets.ISO_8859_1);
      return text.contains("Benchmark")
          && USES_JMH.matcher(text).find()
          && ANNOTATION.matcher(text).find();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
