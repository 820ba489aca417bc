package knapbench.harness.gate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import knapbench.BadInputException;
import knapbench.harness.gate.verdict.Allocation;
import knapbench.harness.gate.verdict.Cause;
import knapbench.harness.gate.verdict.Change;
import knapbench.harness.gate.verdict.Evidence;
import knapbench.harness.gate.verdict.TimingRule;
import knapbench.harness.gate.verdict.Verdict;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.Environment;
import knapbench.harness.results.JmhFiles;
import knapbench.harness.results.JmhResult;
import knapbench.harness.results.Metric;
import knapbench.harness.results.TEstimate;
import org.jspecify.annotations.Nullable;

/** One JMH result file, as a side of a comparison. Its forks are the samples. */
public final class StoredResults {
  /** Bytes an iteration by which the share of JMH and its profiler may vary. */
  private static final double SLACK = 16 << 10;

  private final Path file;
  private final Map<BenchmarkId, JmhResult> results = new LinkedHashMap<>();
  private final @Nullable Environment environment;

  /** Reads the file, and the record of its environment if one lies beside it. */
  public StoredResults(Path file, Consumer<String> notes) {
    this.file = file;
    JmhFiles.read(file, notes).forEach(result -> results.put(result.id(), result));
    environment = Environment.readBeside(file).orElse(null);
  }

  /** What is known to differ between the machines or JDKs of this base and the head, in words. */
  public List<String> mismatches(StoredResults head) {
    List<String> found = new ArrayList<>();
    differ("CPU", head, side -> side.recorded().map(Environment::cpu)).ifPresent(found::add);
    differ("cores", head, side -> side.recorded().map(e -> String.valueOf(e.cores())))
        .ifPresent(found::add);
    differ("JDK", head, StoredResults::jdk).ifPresent(found::add);
    return found;
  }

  /** The verdicts on the head, with this as the base. */
  public Comparison compare(StoredResults head, double threshold) {
    completeFrom(head);
    head.completeFrom(this);
    if (Collections.disjoint(results.keySet(), head.results.keySet())) {
      throw nothingInCommon(results.keySet(), head.results.keySet());
    }
    int common = (int) results.keySet().stream().filter(head.results::containsKey).count();
    TimingRule rule = TimingRule.oneLook(threshold, common);
    List<Change> changes = new ArrayList<>();
    results.forEach(
        (id, before) -> {
          JmhResult after = head.results.get(id);
          changes.add(
              after == null
                  ? Change.unmeasured(
                      id, Verdict.REMOVED, Cause.PRESENCE, "JMH also leaves out one that threw")
                  : MachineState.checked(
                      change(before, after, rule),
                      before,
                      after,
                      threshold,
                      recorded().map(Environment::cores).orElse(1)));
        });
    head.results.keySet().stream()
        .filter(id -> !results.containsKey(id))
        .forEach(id -> changes.add(Change.unmeasured(id, Verdict.ADDED, Cause.PRESENCE, "")));
    return new Comparison(
        file.toString(), head.file.toString(), threshold, changes, head.environment, null);
  }

  /** Takes from the other side what a text table or a CSV file does not say. */
  private void completeFrom(StoredResults other) {
    List<JmhResult> own = List.copyOf(results.values());
    results.clear();
    for (JmhResult result : own) {
      List<JmhResult> namesakes =
          other.results.containsKey(result.id())
              ? List.of(other.results.get(result.id()))
              : other.results.values().stream()
                  .filter(full -> result.jdkVersion() == null && result.id().abbreviates(full.id()))
                  .filter(full -> own.stream().noneMatch(sibling -> sibling.id().equals(full.id())))
                  .toList();
      JmhResult completed =
          namesakes.size() == 1 && !results.containsKey(namesakes.get(0).id())
              ? result.as(namesakes.get(0).id(), namesakes.get(0).batchSize())
              : result;
      results.put(completed.id(), completed);
    }
  }

  static BadInputException nothingInCommon(
      Collection<BenchmarkId> base, Collection<BenchmarkId> head) {
    return new BadInputException(
        "no benchmark in common: the base has %s, and the head %s"
            .formatted(example(base), example(head)));
  }

  private static String example(Collection<BenchmarkId> ids) {
    return ids.stream()
        .findFirst()
        .map(id -> ids.size() + ", such as " + id.label() + " (" + id.mode() + ")")
        .orElse("none");
  }

  private static Change change(JmhResult base, JmhResult head, TimingRule rule) {
    double[] before = logCosts(base);
    double[] after = logCosts(head);
    if (before.length == 0 || after.length == 0) {
      return Change.unmeasured(
          base.id(), Verdict.INCONCLUSIVE, Cause.TIME, "a score is zero or not a number");
    }
    Allocation was = allocation(base, Allocation::typical);
    Allocation is = allocation(head, Allocation::leanest);
    boolean cold = !base.unsettledForks().isEmpty() || !head.unsettledForks().isEmpty();
    boolean drifts = base.tookTurns() || head.tookTurns();
    TEstimate shift = TEstimate.unpaired(before, after);
    Change change =
        new Evidence(
                base.id(),
                drifts ? shift.widenedBy(JmhResult.DRIFT) : shift,
                was,
                is,
                was != null && is != null && is.exceeds(was, Allocation.slack(base.id(), SLACK)),
                base.checksum().isPresent()
                    && head.checksum().isPresent()
                    && !base.checksum().equals(head.checksum()))
            .verdict(rule);
    if (drifts && change.verdict() == Verdict.INCONCLUSIVE && change.cause() == Cause.TIME) {
      change = change.doubted("times move by up to 15% between runs; gate can show less");
    }
    if (base.primary().forks().isEmpty() || head.primary().forks().isEmpty()) {
      return change.noting("CSV and text tables hold no forks; use JMH's -rf json");
    }
    if (Math.max(1, base.batchSize()) != Math.max(1, head.batchSize())) {
      change =
          change.noting(
              "compared for one call; the batches are of "
                  + base.batchSize()
                  + " and "
                  + head.batchSize());
    }
    return cold ? change.noting("a fork had not settled") : change;
  }

  private static double[] logCosts(JmhResult result) {
    return Arrays.stream(result.nanosPerOp().forkMeans())
        .map(Math::log)
        .filter(Double::isFinite)
        .toArray();
  }

  /** JMH does not store its operation counts, so they are taken from the length of an iteration. */
  private static @Nullable Allocation allocation(
      JmhResult result, Function<List<Allocation>, Allocation> summary) {
    Metric bytes = result.allocation().orElse(null);
    if (bytes == null) {
      return null;
    }
    int threads = result.id().concurrentOps();
    double ops = Math.max(1, threads * result.iterationNanos() / result.nanosPerOp().score());
    List<List<Double>> forks =
        bytes.forks().isEmpty() ? List.of(List.of(bytes.score())) : bytes.forks();
    return summary.apply(
        forks.stream().map(fork -> new Allocation(Collections.min(fork) * ops, ops)).toList());
  }

  private Optional<String> differ(
      String what, StoredResults head, Function<StoredResults, Optional<String>> property) {
    return property
        .apply(this)
        .flatMap(
            before ->
                property
                    .apply(head)
                    .filter(after -> !after.equals(before))
                    .map(after -> what + ": " + before + " against " + after));
  }

  private Optional<Environment> recorded() {
    return Optional.ofNullable(environment);
  }

  private Optional<String> jdk() {
    return results.values().stream()
        .filter(result -> result.jdkVersion() != null)
        .map(r -> (Objects.requireNonNullElse(r.vmName(), "") + " " + r.jdkVersion()).strip())
        .findFirst()
        .or(() -> recorded().map(Environment::jdk));
  }
}
