package knapbench.view.gate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import knapbench.format.Groups;
import knapbench.harness.gate.Comparison;
import knapbench.harness.gate.verdict.Change;
import knapbench.harness.results.BenchmarkId;

/** Names that tell the benchmarks of one comparison apart. */
public final class ChangeNames {
  /** The results of one method, by its name without the package. */
  private record Family(Map<String, String> shared, boolean spansPackages, boolean spansModes) {
    static Family of(List<BenchmarkId> ids) {
      BenchmarkId first = ids.get(0);
      Map<String, String> shared = new TreeMap<>(ids.size() > 1 ? first.params() : Map.of());
      ids.forEach(id -> shared.entrySet().retainAll(id.params().entrySet()));
      return new Family(
          shared,
          ids.stream().anyMatch(id -> !id.benchmark().equals(first.benchmark())),
          ids.stream().anyMatch(id -> id.mode() != first.mode()));
    }
  }

  private final Map<String, Family> families = new LinkedHashMap<>();

  public ChangeNames(Comparison comparison) {
    Groups.by(comparison.results().stream().map(Change::id).toList(), BenchmarkId::shortName)
        .forEach((name, ids) -> families.put(name, Family.of(ids)));
  }

  /** With every parameter, and with the package or mode where a namesake has another. */
  public String full(Change change) {
    return name(change.id(), change.id().params());
  }

  /** Without the parameters that all results of the method share. */
  public String brief(Change change) {
    Map<String, String> params = new TreeMap<>(change.params());
    params.keySet().removeAll(family(change.id()).shared().keySet());
    return name(change.id(), params);
  }

  /** What the brief names leave out, a line for each method. */
  List<String> omitted() {
    return families.entrySet().stream()
        .filter(family -> !family.getValue().shared().isEmpty())
        .map(
            family ->
                family.getKey()
                    + ": all with "
                    + family.getValue().shared().entrySet().stream()
                        .map(String::valueOf)
                        .collect(Collectors.joining(" ")))
        .toList();
  }

  private String name(BenchmarkId id, Map<String, String> params) {
    Family family = family(id);
    String prefix = id.benchmark().substring(0, id.benchmark().length() - id.shortName().length());
    return (family.spansPackages() ? prefix : "")
        + new BenchmarkId(id.benchmark(), id.mode(), id.threads(), params).label()
        + (family.spansModes() ? " (" + id.mode() + ")" : "");
  }

  private Family family(BenchmarkId id) {
    return Objects.requireNonNull(families.get(id.shortName()));
  }
}
