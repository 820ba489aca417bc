package knapbench.harness.jar;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import knapbench.harness.results.BenchmarkId;
import knapbench.storage.Folders;
import org.openjdk.jmh.runner.BenchmarkListEntry;

/**
 * The head's benchmarks on the base's library, against which the head shows what its library alone
 * has changed. A benchmark that needs something of the head's library fails on this side.
 *
 * @param side has the base's JVM, and the head's folder and build settings
 * @param changed the names of the benchmarks that the head has added or edited
 */
public record HeadOnBase(Side side, Set<String> changed) {
  /** Whether the base itself has no such benchmark, or a different one. */
  public boolean matters(BenchmarkId id) {
    return changed.contains(id.benchmark());
  }

  static Optional<HeadOnBase> of(Sides sides, Workspace workspace) throws IOException {
    Side base = sides.base();
    Side head = sides.head();
    BuiltTree tree = head.tree();
    if (base.tree() == null || tree == null) {
      return Optional.empty();
    }
    try (ClassPath before = new ClassPath(base.classPath());
        ClassPath after = new ClassPath(head.classPath())) {
      JarBenchmarks listing = JarBenchmarks.of(head);
      BenchmarkClasses classes = new BenchmarkClasses(after, listing, tree);
      Set<String> changed = new TreeSet<>(classes.benchmarksThatDifferFrom(before));
      List<String> known =
          JarBenchmarks.of(base).entries().stream().map(HeadOnBase::cases).toList();
      listing.entries().stream()
          .filter(entry -> !known.contains(cases(entry)))
          .forEach(entry -> changed.add(entry.getUsername()));
      if (changed.isEmpty()) {
        return Optional.empty();
      }
      Path overlay = workspace.newFolder("benchmarks");
      classes.copyTo(overlay);
      for (String file : List.of(JarBenchmarks.LIST, ClassPath.HINTS, "jmh.properties")) {
        Files.createDirectories(overlay.resolve(file).resolveSibling(".").normalize());
        Files.writeString(
            overlay.resolve(file), String.join("\n", after.texts(file)), StandardCharsets.UTF_8);
      }
      List<Path> classPath = new ArrayList<>(List.of(overlay));
      for (Path entry : base.classPath()) {
        classPath.add(JarBenchmarks.hasBenchmarks(entry) ? withoutList(entry, workspace) : entry);
      }
      String name = "the head's benchmarks on " + base.name();
      return Optional.of(
          new HeadOnBase(
              new Side(
                  classPath, name, head.folder(), base.java(), base.jvmArgs(), head.build(), tree),
              changed));
    }
  }

  /** What decides the ids of a benchmark, which a build may change without touching a class. */
  private static String cases(BenchmarkListEntry entry) {
    Map<String, List<String>> params = new TreeMap<>();
    entry.getParams().orElse(Map.of()).forEach((name, all) -> params.put(name, List.of(all)));
    return List.of(entry.getUsername(), entry.getMode(), entry.getThreads().orElse(1), params)
        .toString();
  }

  /** JMH joins all lists on its class path. A jar's copy stays beside the jars that it names. */
  private static Path withoutList(Path entry, Workspace workspace) throws IOException {
    if (Files.isDirectory(entry)) {
      Path copy = workspace.newFolder("library");
      Folders.copy(entry, copy, file -> !file.endsWith(JarBenchmarks.LIST));
      return copy;
    }
    Path folder =
        workspace.holds(entry) ? entry.resolveSibling("") : workspace.newFolder("library");
    Path copy = Files.createTempFile(folder, "library", ".jar");
    Files.copy(entry, copy, StandardCopyOption.REPLACE_EXISTING);
    try (FileSystem jar = FileSystems.newFileSystem(copy)) {
      Files.delete(jar.getPath(JarBenchmarks.LIST));
    }
    return copy;
  }
}
