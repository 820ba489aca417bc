package knapbench.harness.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A frame of a differential flame graph, with those that it calls.
 *
 * @param before its cost an operation in the earlier profile, callees included; likewise {@code
 *     after}
 */
public record Flame(String name, double before, double after, List<Flame> callees) {
  /** A frame with less of the whole would be too narrow to see. */
  private static final double LEAST_SHARE = 0.004;

  private static final int MOST_DEPTH = 60;

  /** Stored records come through here too. */
  public Flame {
    callees = List.copyOf(callees);
  }

  /** One stack's cost on each side. */
  private record Path(List<String> frames, double before, double after) {}

  /** The graph of two profiles, from the cost an operation of each of their stacks. */
  public static Flame of(Map<List<String>, Double> before, Map<List<String>, Double> after) {
    List<Path> paths = new ArrayList<>();
    before.forEach((frames, cost) -> paths.add(new Path(frames, cost, 0)));
    after.forEach((frames, cost) -> paths.add(new Path(frames, 0, cost)));
    return of("all", paths, 0, LEAST_SHARE * paths.stream().mapToDouble(Path::after).sum());
  }

  private static Flame of(String name, List<Path> paths, int depth, double least) {
    List<Flame> callees = new ArrayList<>();
    paths.stream()
        .filter(path -> depth < Math.min(MOST_DEPTH, path.frames.size()))
        .collect(
            Collectors.groupingBy(
                path -> path.frames.get(depth), TreeMap::new, Collectors.toList()))
        .forEach((callee, own) -> callees.add(of(callee, own, depth + 1, least)));
    callees.removeIf(callee -> callee.after < least);
    return new Flame(
        name,
        paths.stream().mapToDouble(Path::before).sum(),
        paths.stream().mapToDouble(Path::after).sum(),
        callees);
  }
}
