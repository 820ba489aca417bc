package knapbench.view.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import knapbench.format.Groups;
import knapbench.format.Numbers;
import knapbench.format.Table;
import knapbench.harness.bench.Speedup;
import knapbench.harness.results.BenchmarkId;
import knapbench.view.Costs;
import knapbench.view.Labels;

/**
 * Some alternatives and the reference that their ratios are against.
 *
 * @param others fastest first
 */
record Ranking(BenchmarkId reference, List<Speedup> others) {
  static List<Ranking> among(List<Speedup> speedups) {
    return Groups.by(speedups, speedup -> List.of(speedup.reference(), speedup.against()))
        .values()
        .stream()
        .map(
            own ->
                new Ranking(
                    own.get(0).reference(),
                    own.stream()
                        .sorted(Comparator.comparingDouble(Speedup::ratio).reversed())
                        .toList()))
        .toList();
  }

  /** A row for each alternative. The first of a ranking also says what they all share. */
  static Table table(List<Ranking> rankings) {
    Table table = new Table().left("among", "alternative", "speed").right("interval");
    rankings.forEach(ranking -> ranking.addTo(table));
    return table;
  }

  /** "6.00× slower" or "1.20× faster", for a ratio of speeds. */
  static String inWords(double ratio) {
    return ratio < 1 ? Numbers.ratio(1 / ratio) + " slower" : Numbers.ratio(ratio) + " faster";
  }

  List<BenchmarkId> members() {
    return Stream.concat(Stream.of(reference), others.stream().map(Speedup::subject)).toList();
  }

  Labels labels() {
    return new Labels(members());
  }

  boolean isLedByReference() {
    return others.get(0).ratio() <= 1;
  }

  private void addTo(Table table) {
    Labels labels = labels();
    List<List<String>> rows = new ArrayList<>();
    others.forEach(
        other -> rows.add(List.of(name(labels, other.subject()), speed(other), interval(other))));
    int place = (int) others.stream().filter(other -> other.ratio() > 1).count();
    rows.add(place, List.of(name(labels, reference), place == 0 ? "fastest" : "baseline", ""));
    for (int i = 0; i < rows.size(); i++) {
      table.row(
          Stream.concat(Stream.of(i == 0 ? labels.shared() : ""), rows.get(i).stream()).toList());
    }
  }

  /** Labels leave a single thread unsaid, but here it may be all that sets a row apart. */
  private String name(Labels labels, BenchmarkId id) {
    boolean aboutThreads = others.get(0).against().matches("(threads|split)=1");
    return aboutThreads && id.equals(reference) ? "1 thread" : labels.of(id);
  }

  private static String speed(Speedup speedup) {
    return inWords(speedup.ratio()) + (speedup.isTie() ? ", cannot be told apart" : "");
  }

  /** Of the factor that {@link #inWords} gives. */
  private static String interval(Speedup speedup) {
    Double low = speedup.low();
    Double high = speedup.high();
    return speedup.ratio() < 1 && low != null && high != null
        ? Costs.interval(1 / high, 1 / low, Numbers::significant)
        : Costs.interval(low, high, Numbers::significant);
  }
}
