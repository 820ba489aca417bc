package knapbench.format;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import knapbench.harness.results.BenchmarkId;

/** Sorts results into charts and series, keeping the order of their file. */
public final class Groups {
  private Groups() {}

  public static <K, T> Map<K, List<T>> by(Collection<T> all, Function<T, K> key) {
    return all.stream().collect(groupingBy(key, LinkedHashMap::new, toList()));
  }

  /** At most so many, two or more, evenly spread from the first to the last. */
  public static <T> List<T> spread(List<T> all, int most) {
    return all.size() <= most
        ? all
        : IntStream.range(0, most)
            .mapToObj(i -> all.get((int) (i * (all.size() - 1L) / (most - 1))))
            .toList();
  }

  /** The benchmark with its parameters edited, as the key of a group. */
  public static BenchmarkId edited(BenchmarkId id, Consumer<Map<String, String>> edit) {
    Map<String, String> params = new HashMap<>(id.params());
    edit.accept(params);
    return new BenchmarkId(id.benchmark(), id.mode(), id.threads(), params);
  }

  /** Whether a parameter's value is a size that a logarithmic axis can show. */
  public static boolean isSize(String value) {
    return value.matches("\\d{1,15}(\\.\\d{1,15})?") && Double.parseDouble(value) > 0;
  }
}
