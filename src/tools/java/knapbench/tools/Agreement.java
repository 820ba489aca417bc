package knapbench.tools;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import knapbench.format.Groups;
import knapbench.format.Numbers;
import knapbench.format.Table;
import knapbench.harness.bench.Baselines;
import knapbench.harness.bench.Speedup;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.JmhResult;
import knapbench.harness.results.reader.JmhFiles;

/** How the results of {@code bench} agree with those of plain JMH on the same benchmarks. */
final class Agreement {
  /** A smaller gap is no clear ranking, since plain JMH's runs lie minutes apart. */
  private static final double CLEAR = 1.1;

  private final Map<BenchmarkId, JmhResult> plain = new HashMap<>();
  private final List<JmhResult> ours;

  private Agreement(List<JmhResult> plainResults, List<JmhResult> ours) {
    plainResults.forEach(result -> plain.put(result.id(), result));
    this.ours = ours;
  }

  /** Of a folder's {@code bench.json} and its files whose names start with {@code plain}. */
  static Agreement in(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return new Agreement(
          files
              .filter(file -> String.valueOf(file.getFileName()).matches("plain.*\\.json"))
              .flatMap(file -> JmhFiles.read(file).stream())
              .toList(),
          JmhFiles.read(folder.resolve("bench.json")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Prints the table of a folder, and exits with 1 if a clear ranking differs. */
  public static void main(String[] args) {
    Agreement agreement = in(Path.of(args[0]));
    System.out.print(agreement.markdown());
    System.exit(agreement.clearRankings(agreement.ours).allMatch(agrees -> agrees) ? 0 : 1);
  }

  /** A row for each class. */
  String markdown() {
    Table table =
        new Table()
            .left("Class")
            .right("Benchmarks", "In turns", "Time against plain JMH", "Clear rankings kept");
    Groups.by(ours, result -> result.id().className())
        .values()
        .forEach(
            own -> {
              String name = own.get(0).id().className();
              addRow(table, name.substring(name.lastIndexOf('.') + 1), own);
            });
    addRow(table, "all", ours);
    return table.markdown();
  }

  private void addRow(Table table, String name, List<JmhResult> some) {
    DoubleSummaryStatistics ratios =
        some.stream()
            .mapToDouble(one -> one.cost().mean() / twin(one).cost().mean())
            .summaryStatistics();
    table.row(
        name,
        some.size(),
        some.stream().filter(JmhResult::tookTurns).count(),
        Numbers.fixed(ratios.getMin(), 2) + " to " + Numbers.fixed(ratios.getMax(), 2),
        clearRankings(some).filter(agrees -> agrees).count()
            + " of "
            + clearRankings(some).count());
  }

  /** For each two rivals of which plain JMH finds the first clearly faster, whether we do too. */
  private Stream<Boolean> clearRankings(List<JmhResult> some) {
    return some.stream()
        .flatMap(
            first ->
                some.stream()
                    .filter(second -> Baselines.of(null).relates(first.id(), second.id()))
                    .filter(second -> isClearlyFaster(twin(first), twin(second)))
                    .map(second -> Speedup.of(first, second, "").ratio() > 1));
  }

  private static boolean isClearlyFaster(JmhResult first, JmhResult second) {
    Speedup speedup = Speedup.of(first, second, "");
    return speedup.ratio() > CLEAR && speedup.low() != null && !speedup.isTie();
  }

  private JmhResult twin(JmhResult result) {
    return Objects.requireNonNull(plain.get(result.id()), result.id().label());
  }
}
