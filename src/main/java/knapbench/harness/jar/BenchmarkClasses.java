package knapbench.harness.jar;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.BenchmarkListEntry;

/**
 * The classes that belong to a side's benchmarks and not to its library: JMH, those that use it
 * with their nested classes, and the others of a source set that is not the main one.
 */
final class BenchmarkClasses {
  private static final String JMH = "org/openjdk/jmh/";
  private static final Pattern SOURCE_SET = Pattern.compile("(^|.*/)src/(?!main/)[^/]+/");

  private final List<BenchmarkListEntry> entries;
  private final Map<String, byte[]> classes = new HashMap<>();

  BenchmarkClasses(ClassPath path, JarBenchmarks listing, BuiltTree tree) throws IOException {
    entries = listing.entries();
    Set<String> sourceSets =
        entries.stream()
            .flatMap(entry -> sourceSets(tree, entry.getUserClassQName()))
            .collect(Collectors.toSet());
    Set<String> all = new HashSet<>();
    Set<String> outer = new HashSet<>();
    path.walk(
        (file, content) -> {
          String name = file.replaceFirst("\\.class$", "").replace('/', '.');
          if (file.endsWith(".class") && !file.startsWith("META-INF/") && all.add(name)) {
            String text = new String(content.readAllBytes(), StandardCharsets.ISO_8859_1);
            if (text.contains(JMH)
                || isGenerated(name)
                || sourceSets(tree, name).anyMatch(sourceSets::contains)) {
              outer.add(name);
            }
          }
        });
    for (String name : all) {
      if (isWithin(name, outer)) {
        classes.put(name, path.read(name));
      }
    }
  }

  /**
   * The benchmarks that use one of these classes which another class path lacks or has otherwise.
   */
  Set<String> benchmarksThatDifferFrom(ClassPath other) throws IOException {
    Set<String> differing = new HashSet<>();
    for (Map.Entry<String, byte[]> own : classes.entrySet()) {
      if (isWritten(own.getKey()) && !ClassFiles.isSame(own.getValue(), other.read(own.getKey()))) {
        differing.add(own.getKey());
      }
    }
    return entries.stream()
        .filter(
            entry -> !differing.isEmpty() && usedBy(entry).stream().anyMatch(differing::contains))
        .map(BenchmarkListEntry::getUsername)
        .collect(Collectors.toSet());
  }

  void copyTo(Path folder) throws IOException {
    for (Map.Entry<String, byte[]> own : classes.entrySet()) {
      Path file = folder.resolve(ClassPath.fileOf(own.getKey()));
      Files.createDirectories(file.resolveSibling(".").normalize());
      Files.write(file, own.getValue());
    }
  }

  private Set<String> usedBy(BenchmarkListEntry entry) {
    String target = entry.generatedTarget();
    Deque<String> open = new ArrayDeque<>(List.of(target.substring(0, target.lastIndexOf('.'))));
    Set<String> used = new HashSet<>();
    while (!open.isEmpty()) {
      String name = open.remove();
      byte[] file = classes.get(name);
      if (file != null && !isOfJmh(name) && used.add(name)) {
        open.addAll(ClassFiles.references(file));
      }
    }
    return used;
  }

  /** Whether a person wrote it, so that it does not differ just because JMH does. */
  private static boolean isWritten(String name) {
    return !isOfJmh(name) && !isGenerated(name);
  }

  private static boolean isGenerated(String name) {
    return name.matches(".*_jmh(Test|Type(_B\\d)?)");
  }

  private static boolean isOfJmh(String name) {
    return name.matches("org\\.openjdk\\.jmh\\.(annotations|infra|results|runner|util)\\..*");
  }

  private static boolean isWithin(String name, Set<String> outer) {
    int nested = name.lastIndexOf('$');
    return outer.contains(name) || (nested > 0 && isWithin(name.substring(0, nested), outer));
  }

  private static Stream<String> sourceSets(BuiltTree tree, String className) {
    return tree.sources(className).stream()
        .flatMap(file -> SOURCE_SET.matcher(file.toString().replace('\\', '/')).results())
        .map(MatchResult::group);
  }
}
