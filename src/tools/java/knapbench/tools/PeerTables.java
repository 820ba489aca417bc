package knapbench.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import knapbench.benchmark.suite.OwnBenchmarks;
import knapbench.benchmark.suite.OwnRules;
import knapbench.format.Numbers;
import knapbench.format.Table;
import knapbench.harness.bench.BenchSummary;
import knapbench.harness.bench.Speedup;
import knapbench.harness.results.JmhResult;
import knapbench.tools.Ratios.Size;
import org.jspecify.annotations.Nullable;

/** Our searches beside the peers', from one run. What the run does not hold is left out. */
final class PeerTables {
  /** An algorithm in one implementation; ours have an empty baseline. */
  private record Entrant(String name, String algorithm, String baseline) {
    Optional<JmhResult> in(List<JmhResult> run, Size size) {
      return run.stream()
          .filter(Ratios.search(algorithm, size, 1, 1))
          .filter(
              result ->
                  result.id().params().getOrDefault(OwnBenchmarks.BASELINE, "").equals(baseline))
          .findFirst();
    }
  }

  private static final Entrant MOEO_WCD = new Entrant("MOEO_WCD", "moeo-wcd", "");
  private static final Entrant NSGA2 = new Entrant("NSGA-II", "nsga2", "");
  private static final List<Entrant> OURS = List.of(MOEO_WCD, NSGA2);
  private static final List<Entrant> PEERS =
      List.of(
          new Entrant("plain jMetal", "nsga2", "jmetal-plain"),
          new Entrant("jMetal with our operators", "nsga2", "jmetal"),
          new Entrant("MOEA Framework", "nsga2", "moea-framework"));

  private PeerTables() {}

  /**
   * Our rates and allocation, and our speed as a multiple of each peer's NSGA-II. Each has the
   * digits that its interval bears.
   */
  static String headline(List<JmhResult> run) {
    List<Entrant> peers =
        PEERS.stream()
            .filter(peer -> Ratios.SIZES.stream().anyMatch(size -> peer.in(run, size).isPresent()))
            .toList();
    Table table =
        new Table().left("Algorithm").right("Items", "Million evaluations/s", "B/evaluation");
    peers.forEach(peer -> table.right("Against " + peer.name()));
    for (Entrant entrant : OURS) {
      for (Size size : Ratios.SIZES) {
        entrant
            .in(run, size)
            .ifPresent(ours -> table.row(headlineRow(run, entrant, size, ours, peers)));
      }
    }
    return table.markdown();
  }

  /** The cost and quality of every entrant, and our ratios to each peer with their intervals. */
  static String detail(List<JmhResult> run) {
    Table table =
        new Table()
            .right("Items")
            .left("Search")
            .right("ns/evaluation", "B/evaluation", "Hypervolume");
    OURS.forEach(ours -> table.right("Our " + ours.name() + " against it"));
    for (Size size : Ratios.SIZES) {
      for (List<Entrant> side : List.of(OURS, PEERS)) {
        for (Entrant entrant : side) {
          entrant.in(run, size).ifPresent(r -> table.row(detailRow(run, entrant, size, r)));
        }
      }
    }
    return table.markdown();
  }

  private static List<String> headlineRow(
      List<JmhResult> run, Entrant entrant, Size size, JmhResult ours, List<Entrant> peers) {
    BenchSummary.Row row = BenchSummary.row(ours, OwnRules.INSTANCE);
    List<String> cells =
        new ArrayList<>(
            List.of(
                entrant.name(),
                Numbers.count(size.count()),
                rounded(
                    row.opsPerSecond() / 1e6,
                    row.low() == null
                        ? null
                        : row.opsPerSecond() / 1e6 * row.nanosPerOp() / row.low()),
                bytes(row)));
    for (Entrant peer : peers) {
      cells.add(
          peer.in(run, size)
              .map(theirs -> Speedup.of(ours, theirs, peer.name()))
              .map(speedup -> rounded(speedup.ratio(), speedup.high()) + "×")
              .orElse("-"));
    }
    return cells;
  }

  private static List<String> detailRow(
      List<JmhResult> run, Entrant entrant, Size size, JmhResult result) {
    BenchSummary.Row row = BenchSummary.row(result, OwnRules.INSTANCE);
    boolean isPeer = PEERS.contains(entrant);
    List<String> cells =
        new ArrayList<>(
            List.of(
                Numbers.count(size.count()),
                (isPeer ? "" : "our ") + entrant.name(),
                PublishedMarkdown.cost(row),
                bytes(row),
                row.hypervolume() == null ? "-" : Numbers.significant(row.hypervolume(), 5)));
    for (Entrant ours : OURS) {
      cells.add(
          ours.in(run, size)
              .filter(own -> isPeer)
              .map(own -> withInterval(Speedup.of(own, result, entrant.name())))
              .orElse("-"));
    }
    return cells;
  }

  /** Two digits, or one where the interval reaches a whole unit of the first. */
  static String rounded(double figure, @Nullable Double high) {
    double unit = Math.pow(10, Math.floor(Math.log10(figure)));
    return Numbers.significant(figure, high != null && high - figure >= unit ? 1 : 2);
  }

  private static String withInterval(Speedup speedup) {
    return PublishedMarkdown.withInterval(speedup.ratio(), speedup.high());
  }

  private static String bytes(BenchSummary.Row row) {
    Double bytes = row.bytesPerOp();
    return bytes == null ? "-" : Numbers.fixed(bytes, bytes < 10 ? 1 : 0);
  }
}
