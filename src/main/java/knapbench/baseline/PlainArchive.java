package knapbench.baseline;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** All distinct, feasible, undominated packings offered so far, without a bound. */
final class PlainArchive {
  private record Point(long value, Set<Packing> packings) {}

  private final NavigableMap<Long, Point> byWeight = new TreeMap<>();

  void offer(Packing packing) {
    if (packing.violation() > 0) {
      return;
    }
    Map.Entry<Long, Point> floor = byWeight.floorEntry(packing.weight());
    if (floor == null || floor.getValue().value() < packing.value()) {
      byWeight.tailMap(packing.weight()).values().removeIf(old -> old.value() <= packing.value());
      byWeight.put(packing.weight(), new Point(packing.value(), new LinkedHashSet<>()));
    }
    Point point = byWeight.get(packing.weight());
    if (point != null && point.value() == packing.value()) {
      point.packings().add(packing);
    }
  }

  /** By rising weight, then in the order of their first offer. */
  List<Packing> packings() {
    return byWeight.values().stream().flatMap(point -> point.packings().stream()).toList();
  }
}
