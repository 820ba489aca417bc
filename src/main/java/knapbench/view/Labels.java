package knapbench.view;

import static knapbench.benchmark.suite.OwnBenchmarks.BASELINE;
import static knapbench.benchmark.suite.OwnBenchmarks.SPLIT;
import static knapbench.benchmark.suite.OwnBenchmarks.USUAL;
import static knapbench.benchmark.suite.OwnBenchmarks.isOurs;
import static knapbench.benchmark.suite.OwnBenchmarks.isWholeRun;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import knapbench.benchmark.suite.OwnBenchmarks;
import knapbench.format.Groups;
import knapbench.format.Numbers;
import knapbench.harness.results.BenchmarkId;

/** Short names for the benchmarks of one chart: what they all share is said once, in its title. */
public final class Labels {
  private final BenchmarkId any;
  private final boolean typeTellsMethod;
  private final boolean severalModes;
  private final boolean hasBaselines;
  private final Map<String, Set<String>> values = new HashMap<>();

  /** The traits that every benchmark has. */
  private final Set<String> universal;

  /** For at least one benchmark. */
  public Labels(Collection<BenchmarkId> ids) {
    any = ids.iterator().next();
    severalModes = ids.stream().anyMatch(id -> id.mode() != any.mode());
    hasBaselines = ids.stream().anyMatch(OwnBenchmarks::isBaseline);
    typeTellsMethod =
        Groups.by(ids, Labels::type).size() == Groups.by(ids, BenchmarkId::benchmark).size();
    universal = new HashSet<>(traits(any).keySet());
    for (BenchmarkId id : ids) {
      universal.retainAll(traits(id).keySet());
      traits(id)
          .forEach((key, word) -> values.computeIfAbsent(key, k -> new HashSet<>()).add(word));
    }
  }

  /** What sets this benchmark apart from the others, or its name if nothing does. */
  public String of(BenchmarkId id) {
    String words = words(id, key -> !isUsual(key) && !isShared(key));
    return words.isEmpty()
        ? id.params().getOrDefault(OwnBenchmarks.ALGORITHM, id.shortName())
        : words;
  }

  /** What all the benchmarks have in common, besides our usual settings. */
  public String shared() {
    return words(any, key -> !isUsual(key) && isShared(key));
  }

  /** A sentence on the settings that {@link #shared} leaves out; empty if there are none. */
  public String usual() {
    List<String> met =
        USUAL.stream()
            .filter(word -> values.values().stream().anyMatch(seen -> seen.contains(word)))
            .toList();
    return isOurs(any) && !met.isEmpty() ? "Unless noted: " + String.join(" · ", met) + "." : "";
  }

  /** What rivals have in common: in our suites the method, and elsewhere the class. */
  public static String family(BenchmarkId id) {
    return isOurs(id) ? method(id) : type(id);
  }

  private static String method(BenchmarkId id) {
    return id.benchmark().substring(id.benchmark().lastIndexOf('.') + 1);
  }

  private static String type(BenchmarkId id) {
    return id.shortName().substring(0, Math.max(0, id.shortName().lastIndexOf('.')));
  }

  private boolean isShared(String key) {
    return universal.contains(key) && values.getOrDefault(key, Set.of()).size() == 1;
  }

  private boolean isUsual(String key) {
    Set<String> seen = values.getOrDefault(key, Set.of());
    return seen.size() == 1 && isOurs(any) && USUAL.containsAll(seen);
  }

  private String words(BenchmarkId id, Predicate<String> wanted) {
    List<String> words =
        traits(id).entrySet().stream()
            .filter(trait -> wanted.test(trait.getKey()) && !trait.getValue().isEmpty())
            .map(Map.Entry::getValue)
            .toList();
    return String.join(" · ", words);
  }

  /** Each trait in words, empty where it goes without saying. The keys sort as the words should. */
  private Map<String, String> traits(BenchmarkId id) {
    Map<String, String> traits = new TreeMap<>();
    String type = isOurs(id) ? type(id).replaceFirst("Benchmark$", "") : type(id);
    traits.put("0 type", isWholeRun(id) || hasBaselines ? "" : type);
    boolean implied = isWholeRun(id) || (isOurs(id) && typeTellsMethod && !hasBaselines);
    traits.put("1 method", implied ? "" : method(id));
    if (hasBaselines) {
      traits.put("2 " + BASELINE, "knapbench");
    }
    id.params()
        .forEach(
            (name, value) -> {
              boolean plain =
                  OwnBenchmarks.speaksForItself(name) && !value.matches("[\\d.]*|true|false");
              traits.put(
                  (plain ? "2 " : "3 ") + name,
                  plain
                      ? value
                      : name
                          + " "
                          + (isOurs(id) && value.matches("\\d{1,18}")
                              ? Numbers.count(Long.parseLong(value))
                              : value));
            });
    traits.replace("3 " + SPLIT, SPLIT + " 1", "");
    traits.put("4 threads", id.threads() == 1 ? "" : id.threads() + " threads");
    traits.put("5 mode", severalModes ? id.mode().toString() : "");
    return traits;
  }
}
