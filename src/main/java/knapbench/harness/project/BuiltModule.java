package knapbench.harness.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import knapbench.harness.jar.BuildSettings;
import knapbench.harness.jar.BuiltTree;
import knapbench.harness.jar.JarBenchmarks;
import knapbench.harness.jar.Side;
import knapbench.harness.project.maven.Note;
import knapbench.harness.results.Jdk;
import knapbench.storage.Secrets;
import org.jspecify.annotations.Nullable;

/**
 * A part of a project with benchmarks, and how its build runs them.
 *
 * @param module its folder
 * @param folder the working directory of its benchmarks
 * @param java the build's own choice, if it makes one
 */
record BuiltModule(
    Path module, List<Path> classPath, Path folder, @Nullable Path java, BuildSettings settings) {
  /** The forks load classes of ours. */
  private static final int OLDEST_JDK = 17;

  /** A jar that holds all, and that no build starts. */
  static BuiltModule ofJar(Path module, Path jar, Path folder) {
    return new BuiltModule(module, List.of(jar), folder, null, BuildSettings.NONE);
  }

  static BuiltModule of(Note note) {
    Path module = note.path("module").orElseThrow().normalize();
    Map<String, String> environment = new HashMap<>();
    for (String variable : note.words("environment")) {
      String[] parts = variable.split("=", 2);
      environment.put(parts[0], parts[1]);
    }
    return new BuiltModule(
        module,
        note.paths("classPath").stream()
            .map(Path::normalize)
            .filter(Files::exists)
            .distinct()
            .toList(),
        note.path("folder").orElse(module).normalize(),
        note.path("java").orElse(null),
        new BuildSettings(note.words("hostFlags"), note.words("jmhArgs"), environment));
  }

  /** What a build has written of its modules. */
  static List<Note> notesIn(Path folder) throws IOException {
    List<Note> notes = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(one -> one.toString().endsWith(Note.RUN)).sorted().toList()) {
        notes.add(Note.read(file));
      }
    }
    return notes;
  }

  /** The note that {@link #of} reads. */
  Note toNote() {
    return new Note()
        .put("module", List.of(module))
        .put("classPath", classPath)
        .put("folder", List.of(folder))
        .put("java", Stream.ofNullable(java).toList())
        .put("hostFlags", settings.hostFlags())
        .put("jmhArgs", settings.jmhArgs())
        .put("environment", settings.environment().entrySet());
  }

  boolean hasBenchmarks() {
    return classPath.stream().anyMatch(JarBenchmarks::hasBenchmarks);
  }

  /**
   * These benchmarks as a side.
   *
   * @param top of the repository or its copy
   * @param lines told of the JDK, of where the classes come from, and of the build's settings
   */
  Side side(String name, Path top, @Nullable BuiltTree tree, Consumer<String> lines)
      throws IOException {
    Path asked = settings.jvm().map(folder::resolve).orElse(java);
    Jdk jdk =
        asked == null
            ? Jdk.current()
            : Jdk.of(asked).filter(one -> one.feature() >= OLDEST_JDK).orElse(null);
    boolean isOurs =
        asked == null
            || jdk == null
            || asked.toRealPath().startsWith(Path.of(System.getProperty("java.home")).toRealPath());
    lines.accept(
        jdk == null
            ? "JDK: %s, since the build's %s is not Java %d or later"
                .formatted(Jdk.current(), asked, OLDEST_JDK)
            : "JDK: " + jdk);
    List<String> own =
        classPath.stream()
            .filter(one -> one.startsWith(top))
            .map(one -> top.relativize(one).toString())
            .toList();
    lines.accept(
        "classes: %s, and %d of the class path's entries from outside the project"
            .formatted(String.join(", ", own), classPath.size() - own.size()));
    Stream.of(
            listed("JVM flags", settings.hostFlags()),
            listed("JMH arguments", settings.jmhArgs()),
            listed("variables", settings.environment().keySet().stream().sorted().toList()))
        .filter(line -> !line.isEmpty())
        .forEach(line -> lines.accept(line.replace(top + "/", "")));
    return new Side(
        classPath,
        name,
        Files.createDirectories(folder),
        isOurs ? null : asked,
        List.of(),
        settings,
        tree);
  }

  private static String listed(String what, List<String> words) {
    return words.isEmpty()
        ? ""
        : "the build's " + what + ": " + Secrets.masked(String.join(" ", Secrets.masked(words)));
  }
}
