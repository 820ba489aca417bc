package knapbench.harness.gate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import knapbench.BadInputException;
import knapbench.harness.gate.verdict.Change;
import knapbench.harness.gate.verdict.Series;
import knapbench.harness.gate.verdict.Thresholds;
import knapbench.harness.gate.verdict.Verdict;
import knapbench.harness.results.Conditions;

/** Computes verdicts again from saved pairs, and merges the shards of one gate. */
public final class SavedGates {
  private SavedGates() {}

  /**
   * The verdicts of a whole gate from the files of all its shards.
   *
   * @param choice makes the thresholds to judge by of those that the gate ran with
   */
  public static Comparison merge(List<Path> files, UnaryOperator<Thresholds> choice) {
    Comparison first = Comparison.read(files.get(0));
    RawPairs whole = pairsOf(first, files.get(0));
    Map<Integer, Path> seen = new TreeMap<>();
    List<Series> series = new ArrayList<>();
    List<Change> saved = new ArrayList<>();
    for (Path file : files) {
      Comparison gate = Comparison.read(file);
      RawPairs part = pairsOf(gate, file);
      if (!identity(gate, part).equals(identity(first, whole))) {
        throw new BadInputException(
            "not shards of one gate: %s is %s, but %s is %s"
                .formatted(files.get(0), identity(first, whole), file, identity(gate, part)));
      }
      Conditions.requireComparable(
          Conditions.ofGate(first.environment()).besides(Conditions.Aspect.OF_THE_MACHINE),
          Conditions.ofGate(gate.environment()),
          files.get(0) + " and " + file);
      Path twin = seen.put(part.shard(), file);
      if (twin != null) {
        throw new BadInputException(twin + " and " + file + " are both shard " + part.shard());
      }
      series.addAll(part.series());
      saved.addAll(gate.results());
    }
    requireComplete(whole, seen, series.stream().map(Series::key).distinct().toList());
    RawPairs merged = new RawPairs(whole.suiteSize(), 1, 1, series);
    Thresholds chosen = choice.apply(first.thresholds());
    // Pairs cannot give back what a profile added to a note, so a verdict that stands keeps it.
    List<Change> results =
        merged.verdicts(chosen).stream().map(change -> withSavedNote(change, saved)).toList();
    return new Comparison(first.base(), first.head(), chosen, results, first.environment(), merged);
  }

  private static Change withSavedNote(Change fresh, List<Change> saved) {
    String lead = fresh.note().isEmpty() ? "" : fresh.note() + "; ";
    return saved.stream()
        .filter(old -> old.verdict() == Verdict.REGRESSED && fresh.verdict() == Verdict.REGRESSED)
        .filter(old -> old.id().equals(fresh.id()) && old.note().startsWith(lead))
        .findAny()
        .map(old -> fresh.noting(old.note().substring(lead.length())).showing(old.flame()))
        .orElse(fresh);
  }

  private static void requireComplete(
      RawPairs whole, Map<Integer, Path> seen, List<List<Object>> benchmarks) {
    if (seen.size() < whole.shards()) {
      int missing =
          IntStream.iterate(1, i -> i + 1).filter(i -> !seen.containsKey(i)).findFirst().orElse(0);
      throw new BadInputException("shard " + missing + "/" + whole.shards() + " is missing");
    }
    if (benchmarks.size() != whole.suiteSize()) {
      throw new BadInputException(
          "the shards hold " + benchmarks.size() + " of " + whole.suiteSize() + " benchmarks");
    }
  }

  static RawPairs pairsOf(Comparison gate, Path file) {
    RawPairs measured = gate.measured();
    if (measured == null) {
      throw new BadInputException(file + ": holds no pairs; use the file that the gate saved");
    }
    return measured;
  }

  private static String identity(Comparison gate, RawPairs part) {
    return gate.base()
        + " against "
        + gate.head()
        + " ("
        + part.suiteSize()
        + " benchmarks, "
        + part.shards()
        + " shards, threshold "
        + gate.threshold()
        + (gate.exceptions().isEmpty()
            ? ""
            : " but for "
                + gate.exceptions().stream()
                    .map(rule -> rule.pattern() + "=" + rule.threshold())
                    .toList())
        + ")";
  }
}
