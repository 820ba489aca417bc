package knapbench.harness.jar;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import knapbench.BadInputException;
import knapbench.Names;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.JmhMode;
import knapbench.harness.results.Parameters;
import knapbench.storage.AtomicFiles;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.util.Utils;

/** The benchmarks of a JMH jar, read from its list without running any of its code. */
public final class JarBenchmarks {
  static final String LIST = "META-INF/BenchmarkList";
  private static final String JMH = "org.openjdk.jmh.Main";

  /** The usual reason for a jar without benchmarks. */
  private static final String NO_PROCESSING =
      "From JDK 23 on, javac runs JMH's generator only with -proc:full";

  private static final int MAX_COMBINATIONS = 100_000;

  private final List<BenchmarkListEntry> entries;
  private final List<Pattern> usual;

  private JarBenchmarks(List<BenchmarkListEntry> entries, List<Pattern> usual) {
    this.usual = usual;
    this.entries = entries.stream().sorted().toList();
  }

  /**
   * A side's benchmarks as its build runs them: with its parameters, modes, threads and flags, and
   * without those that it excludes.
   */
  public static JarBenchmarks of(Side side) {
    return new JarBenchmarks(
        side.build().applyTo(of(side.classPath()).entries), side.build().includes());
  }

  /** Reads the lists of a class path built with JMH 1.21 or later. */
  public static JarBenchmarks of(List<Path> classPath) {
    String name = ClassPath.name(classPath);
    boolean isJar = classPath.size() == 1 && !Files.isDirectory(classPath.get(0));
    try (ClassPath classes = new ClassPath(classPath)) {
      if (isJar) {
        // A class loader passes over a damaged jar in silence.
        new ZipFile(classPath.get(0).toFile()).close();
      }
      List<String> lists = classes.texts(LIST);
      if (lists.isEmpty()) {
        throw new BadInputException(
            name
                + (isJar ? ": not a JMH jar; it has no " : ": no entry has a ")
                + LIST
                + ". "
                + NO_PROCESSING);
      }
      if (!classes.has(JMH)) {
        throw new BadInputException(
            name
                + ": it has benchmarks, but not JMH itself; give a class path with all dependencies");
      }
      boolean old = LegacyBenchmarkList.isOld(classes);
      return parse(
          name,
          String.join("\n", lists),
          old ? LegacyBenchmarkList::upgrade : UnaryOperator.identity());
    } catch (ZipException e) {
      throw new BadInputException(name + ": not a jar, or cut short", e);
    } catch (IOException e) {
      throw AtomicFiles.unreadable(name, e);
    }
  }

  /** The benchmarks on this JVM's own class path. */
  public static JarBenchmarks ofThisJvm() {
    try (InputStream in = JarBenchmarks.class.getResourceAsStream("/" + LIST)) {
      String list = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
      return parse("this JVM", list, UnaryOperator.identity());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JarBenchmarks parse(String source, String list, UnaryOperator<String> upgrade) {
    try {
      return new JarBenchmarks(
          list.lines()
              .filter(line -> !line.isBlank() && !line.startsWith("#"))
              .map(upgrade)
              .map(BenchmarkListEntry::new)
              .toList(),
          List.of());
    } catch (RuntimeException e) {
      throw new BadInputException(source + ": cannot read " + LIST + "; use JMH 1.21 or later", e);
    }
  }

  /** Whether the file holds both benchmarks and JMH. */
  public static boolean isRunnable(Path jar) {
    return hasBenchmarks(jar) && holds(jar, JMH.replace('.', '/') + ".class");
  }

  /** Whether a jar or folder lists any benchmark. JMH writes an empty list beside other code. */
  public static boolean hasBenchmarks(Path entry) {
    return holds(entry, LIST);
  }

  private static boolean holds(Path entry, String name) {
    if (Files.isDirectory(entry)) {
      return entry.resolve(name).toFile().length() > 0;
    }
    try (ZipFile zip = new ZipFile(entry.toFile())) {
      ZipEntry file = zip.getEntry(name);
      return file != null && file.getSize() != 0;
    } catch (IOException notAJar) {
      return false;
    }
  }

  List<BenchmarkListEntry> entries() {
    return entries;
  }

  /** The full names of the benchmark methods. */
  public List<String> names() {
    return entries.stream().map(BenchmarkListEntry::getUsername).distinct().toList();
  }

  /** Each selected benchmark in each of its modes, at each combination of its parameters. */
  public Set<BenchmarkId> select(List<Selection> selections) {
    Set<BenchmarkId> ids = new LinkedHashSet<>();
    for (Selection selection : selections) {
      for (BenchmarkListEntry entry : entries) {
        if (selection.includes(entry.getUsername(), usual)) {
          for (Map<String, String> params : combinations(entry, selection)) {
            modes(entry)
                .forEach(
                    mode ->
                        ids.add(
                            new BenchmarkId(entry.getUsername(), mode, threads(entry), params)));
          }
        }
      }
    }
    return ids;
  }

  /** The entry of a benchmark that {@link #select} gave, in its mode if there is one for that. */
  public BenchmarkListEntry entry(BenchmarkId id) {
    return entries.stream()
        .filter(entry -> entry.getUsername().equals(id.benchmark()))
        .max(Comparator.comparing(entry -> modes(entry).contains(id.mode())))
        .orElseThrow();
  }

  private static List<JmhMode> modes(BenchmarkListEntry entry) {
    return entry.getMode() == org.openjdk.jmh.annotations.Mode.All
        ? List.of(JmhMode.values())
        : List.of(Names.parse(JmhMode.class, "mode", entry.getMode().shortLabel()));
  }

  private static int threads(BenchmarkListEntry entry) {
    int asked = entry.getThreads().orElse(1);
    int threads = asked == Threads.MAX ? Runtime.getRuntime().availableProcessors() : asked;
    return Utils.roundUp(threads, Utils.sum(entry.getThreadGroups()));
  }

  private static List<Map<String, String>> combinations(
      BenchmarkListEntry entry, Selection selection) {
    String advice = "%s has %s values of '%s'; choose some with --param";
    Map<String, List<String>> values = new TreeMap<>();
    entry
        .getParams()
        .orElse(Map.of())
        .forEach(
            (name, own) -> values.put(name, selection.params().getOrDefault(name, List.of(own))));
    values.forEach(
        (name, some) -> {
          if (some.isEmpty()) {
            throw new BadInputException(advice.formatted(entry.getUsername(), "no", name));
          }
        });
    return Parameters.combinations(
        values, MAX_COMBINATIONS, name -> advice.formatted(entry.getUsername(), "too many", name));
  }
}
