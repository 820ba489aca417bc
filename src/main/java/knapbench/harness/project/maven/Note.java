package knapbench.harness.project.maven;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Lists of words by name, in a properties file: what a build is asked, and what it answers. The
 * init script for Gradle writes them too.
 */
public final class Note {
  /** The property that tells a build the folder of the notes. */
  public static final String FOLDER = "knapbench-notes";

  /** The file of the question to Maven. */
  public static final String QUESTION = "question";

  /** The file that says what Maven found in its reactor. */
  public static final String REACTOR = "reactor";

  /** The ending of a file that says how one module's benchmarks are run. */
  public static final String RUN = ".run";

  private static final String SEPARATOR = "\0";

  private final Properties values = new Properties();

  /** An empty one if there is no such file. */
  public static Note read(Path file) throws IOException {
    Note note = new Note();
    if (Files.exists(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        note.values.load(in);
      }
    }
    return note;
  }

  public Note put(String name, Collection<?> words) {
    values.setProperty(
        name, words.stream().map(String::valueOf).collect(Collectors.joining(SEPARATOR)));
    return this;
  }

  public List<String> words(String name) {
    String value = values.getProperty(name, "");
    return value.isEmpty() ? List.of() : List.of(value.split(SEPARATOR, -1));
  }

  public List<Path> paths(String name) {
    return words(name).stream().map(Path::of).toList();
  }

  public Optional<Path> path(String name) {
    return paths(name).stream().findFirst();
  }

  /** This with each value edited. */
  public Note map(UnaryOperator<String> edit) {
    values.replaceAll((name, value) -> edit.apply(value.toString()));
    return this;
  }

  public void write(Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      values.store(out, null);
    }
  }
}
