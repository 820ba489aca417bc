package knapbench.tools;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import knapbench.algorithm.Algorithm;
import knapbench.benchmark.suite.OwnBenchmarks;
import knapbench.benchmark.suite.OwnRules;
import knapbench.format.Numbers;
import knapbench.harness.bench.BenchSummary;
import knapbench.harness.bench.Speedup;
import knapbench.harness.results.JmhResult;
import org.jspecify.annotations.Nullable;

/** The published ratios, each of two results from one run. */
final class Ratios {
  /**
   * One ratio.
   *
   * @param ratio NaN if no run holds both sides
   * @param low with {@code high}, the 95% interval where there is one
   * @param hypervolume ours as a share of the reference's, where both report one
   * @param unsettled whether a fork on either side had not finished warming up
   */
  record Row(
      String what,
      String against,
      double ratio,
      @Nullable Double low,
      @Nullable Double high,
      @Nullable Double hypervolume,
      boolean unsettled) {}

  /** An instance, and the count of its items. */
  record Size(String instance, int count) {
    String items() {
      return Numbers.count(count, "item");
    }
  }

  private record Label(String what, String against) {}

  private static final Size SMALL = new Size("Q1", 12);
  private static final Size MEDIUM = new Size("uncorrelated-100x5", 100);
  private static final Size LARGE = new Size("uncorrelated-1000x5", 1_000);
  private static final Size HUGE = new Size("uncorrelated-10000x5", 10_000);
  static final List<Size> SIZES = List.of(SMALL, MEDIUM, LARGE, HUGE);

  private static final Predicate<JmhResult> BASELINE =
      result -> result.id().params().containsKey(OwnBenchmarks.BASELINE);
  private static final Predicate<JmhResult> OURS = BASELINE.negate();
  private static final Predicate<JmhResult> VECTOR = has("path", "vector");

  private final List<List<JmhResult>> runs;
  private final List<Row> rows = new ArrayList<>();

  private Ratios(List<List<JmhResult>> runs) {
    this.runs = runs;
  }

  /** Every ratio, from the first of these runs that holds both its sides. */
  static List<Row> of(List<List<JmhResult>> runs) {
    Ratios ratios = new Ratios(runs);
    ratios.addSearches();
    ratios.addKernels();
    ratios.addThreads();
    return List.copyOf(ratios.rows);
  }

  private void addSearches() {
    for (String other :
        EnumSet.complementOf(EnumSet.of(Algorithm.MOEO_WCD, Algorithm.NSGA2, Algorithm.RANDOM))
            .stream()
            .map(String::valueOf)
            .toList()) {
      againstPeers(other, MEDIUM);
    }
    Predicate<JmhResult> run = search("moeo-wcd", MEDIUM, 1, 1);
    add("moeo-wcd, " + MEDIUM.items(), "its plain version", run.and(OURS), run.and(BASELINE));
  }

  private void addKernels() {
    for (String points : List.of("800", "10000", "100000")) {
      Predicate<JmhResult> ranking =
          method("rank").and(has("shape", "random")).and(has("points", points));
      Predicate<JmhResult> peers =
          ranking.and(BASELINE).and(has(OwnBenchmarks.BASELINE, "deb").negate());
      add("ranking " + points + " points", "Buzdalov's fastest", ranking.and(OURS), peers);
    }
    for (String crowding : List.of("objective", "decision", "weighted")) {
      Predicate<JmhResult> trim =
          method("trim").and(has("crowding", crowding)).and(has("points", "800")).and(VECTOR);
      add("trimming 800 to 400, " + crowding, "recomputing", trim.and(OURS), trim.and(BASELINE));
    }
    againstScalar("evaluation", method("evaluate"));
    againstScalar("Manhattan distances", method("measure").and(has("metric", "manhattan")));
    againstScalar("Euclidean distances", method("measure").and(has("metric", "euclidean")));
  }

  private void addThreads() {
    for (String algorithm : List.of("moeo-wcd", "nsga2")) {
      Label label =
          new Label("independent " + algorithm + " runs, 2 threads", "the control's scaling");
      add(label, run -> shareOfControl(run, label, algorithm));
    }
    add(
        "one moeo-wcd run, 1,000 items, 2 threads",
        "one thread",
        search("moeo-wcd", LARGE, 1, 2).and(OURS),
        search("moeo-wcd", LARGE, 1, 1).and(OURS));
  }

  private void againstPeers(String algorithm, Size size) {
    add(
        algorithm + ", " + size.items(),
        "the fastest peer's NSGA-II",
        search(algorithm, size, 1, 1).and(OURS),
        search("nsga2", size, 1, 1).and(BASELINE));
  }

  private void againstScalar(String what, Predicate<JmhResult> kernel) {
    for (Size size : List.of(SMALL, MEDIUM, LARGE)) {
      Predicate<JmhResult> sized = kernel.and(has("instance", size.instance()));
      add(
          what + ", " + size.items(),
          "our scalar path",
          sized.and(VECTOR),
          sized.and(VECTOR.negate()));
    }
  }

  private void add(
      String what, String against, Predicate<JmhResult> subject, Predicate<JmhResult> reference) {
    Label label = new Label(what, against);
    add(label, run -> ratio(run, label, subject, reference));
  }

  private void add(Label label, Function<List<JmhResult>, Optional<Row>> measure) {
    rows.add(
        runs.stream()
            .flatMap(run -> measure.apply(run).stream())
            .findFirst()
            .orElse(new Row(label.what(), label.against(), Double.NaN, null, null, null, false)));
  }

  private static Optional<Row> shareOfControl(List<JmhResult> run, Label label, String algorithm) {
    Predicate<JmhResult> control = method("compute");
    Optional<Row> machine = ratio(run, label, control.and(threads(2)), control.and(threads(1)));
    Optional<Row> ours =
        ratio(run, label, search(algorithm, MEDIUM, 2, 1), search(algorithm, MEDIUM, 1, 1));
    if (machine.isEmpty() || ours.isEmpty()) {
      return Optional.empty();
    }
    double share = ours.get().ratio() / machine.get().ratio();
    boolean unsettled = ours.get().unsettled() || machine.get().unsettled();
    return Optional.of(new Row(label.what(), label.against(), share, null, null, null, unsettled));
  }

  /** Against the fastest reference. Of our results, one that reports its quality comes first. */
  private static Optional<Row> ratio(
      List<JmhResult> run,
      Label label,
      Predicate<JmhResult> subject,
      Predicate<JmhResult> reference) {
    Optional<JmhResult> ours =
        run.stream()
            .filter(subject)
            .min(
                Comparator.comparing(
                    r -> BenchSummary.row(r, OwnRules.INSTANCE).hypervolume() == null));
    Optional<JmhResult> theirs =
        run.stream().filter(reference).min(Comparator.comparingDouble(r -> r.nanosPerOp().score()));
    if (ours.isEmpty() || theirs.isEmpty()) {
      return Optional.empty();
    }
    String name = theirs.get().id().params().get(OwnBenchmarks.BASELINE);
    boolean oneOfSeveral = name != null && run.stream().filter(reference).count() > 1;
    Speedup speedup = Speedup.of(ours.get(), theirs.get(), label.against());
    Double ourVolume = BenchSummary.row(ours.get(), OwnRules.INSTANCE).hypervolume();
    Double theirVolume = BenchSummary.row(theirs.get(), OwnRules.INSTANCE).hypervolume();
    return Optional.of(
        new Row(
            label.what(),
            label.against() + (oneOfSeveral ? " (" + name + ")" : ""),
            speedup.ratio(),
            speedup.low(),
            speedup.high(),
            ourVolume == null || theirVolume == null ? null : ourVolume / theirVolume,
            !ours.get().unsettledForks().isEmpty() || !theirs.get().unsettledForks().isEmpty()));
  }

  /** Whole runs at the usual settings. A peer may leave out the parameters that it cannot vary. */
  static Predicate<JmhResult> search(String algorithm, Size size, int threads, int split) {
    return method("run")
        .and(threads(threads))
        .and(has("instance", size.instance()))
        .and(result -> result.id().params().getOrDefault("algorithm", "nsga2").equals(algorithm))
        .and(result -> result.id().params().getOrDefault("split", "1").equals("" + split))
        .and(usual("population", "400"))
        .and(usual("evaluations", "10000"))
        .and(usual("preset", "practical"))
        .and(usual("path", "vector"));
  }

  private static Predicate<JmhResult> method(String name) {
    return result -> result.id().benchmark().endsWith("." + name);
  }

  private static Predicate<JmhResult> threads(int count) {
    return result -> result.id().threads() == count;
  }

  private static Predicate<JmhResult> has(String param, String value) {
    return result -> value.equals(result.id().params().get(param));
  }

  private static Predicate<JmhResult> usual(String param, String value) {
    return result -> value.equals(result.id().params().getOrDefault(param, value));
  }
}
