package knapbench.harness.results;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One row of a JMH result file.
 *
 * @param jmhVersion null, like {@code jdkVersion} and {@code vmName}, in CSV and in files from old
 *     versions of JMH
 * @param iterationNanos the set length of an iteration; a second where the file does not say
 * @param batchSize the calls that JMH counted as one operation; 0 where the file does not say
 * @param secondary by name, without the middle dot that old versions put in front
 */
public record JmhResult(
    BenchmarkId id,
    @Nullable String jmhVersion,
    @Nullable String jdkVersion,
    @Nullable String vmName,
    List<String> jvmArgs,
    double iterationNanos,
    int batchSize,
    Metric primary,
    Map<String, Metric> secondary) {
  /** A secondary metric of {@code bench}: bytes an operation, without those of the harness. */
  public static final String NET_ALLOCATION = "alloc.net";

  /** Another: the cores that other processes kept busy meanwhile. */
  public static final String OTHER_LOAD = "machine.load";

  /** Another: the time that fixed arithmetic took meanwhile. */
  public static final String PROBE = "machine.probe";

  /** Another: a number that forks share if they took turns together; 0 for one that took none. */
  public static final String BATCH = "turns.batch";

  /** Another: the share of a fork's turns that were counted. */
  public static final String QUIET = "turns.quiet";

  /** Another: the mean of all turns, counted or not, in ns/op. */
  public static final String PLAIN_MEAN = "turns.mean";

  /** Another: 1 for a fork whose heap grew in iterations that had to be counted. */
  public static final String GROWING = "turns.growing";

  /** Another: 1 for a fork that had our warm-up and time, in place of its author's longer ones. */
  public static final String SHORTENED = "turns.shortened";

  /** Another: 1 for a fork that took the place of one which allocated, although it must not. */
  public static final String REPLACED = "alloc.replaced";

  /** The secondary metric in which a benchmark reports a digest of what it computed. */
  private static final String CHECKSUM = "checksum";

  /** Refuses a primary metric that is not a time or a rate. */
  public JmhResult {
    TimeUnits.requireKnown(primary.unit());
    jvmArgs = List.copyOf(jvmArgs);
    secondary = Map.copyOf(secondary);
  }

  /**
   * The primary metric as a cost in ns/op, not for a whole batch, so that lower is better in every
   * mode. For throughput it is the reciprocal, and so counts the operations of all threads
   * together.
   */
  public Metric nanosPerOp() {
    return perCall(primary.converted("ns/op", TimeUnits.toNanosPerOp(primary.unit())));
  }

  /** Bytes per operation, where the run had {@code -prof gc}. */
  public Optional<Metric> allocation() {
    Metric perOp = secondary.get("gc.alloc.rate.norm");
    if (perOp == null && secondary.containsKey("gc.alloc.rate")) {
      // JMH leaves the figure per operation out when nothing at all was allocated.
      return Optional.of(new Metric(0, Double.NaN, "B/op", List.of()));
    }
    return Optional.ofNullable(perOp)
        .filter(metric -> !Double.isNaN(metric.score()))
        .map(this::perCall);
  }

  /**
   * Net of the harness where {@code bench} measured that, or else the score of {@link #allocation}.
   */
  public OptionalDouble bytesPerOp() {
    return mean(NET_ALLOCATION).or(() -> allocation().map(Metric::score)).stream()
        .mapToDouble(Double::doubleValue)
        .findAny();
  }

  /** The logarithm of each fork's {@link #nanosPerOp}, in the order of the rounds. */
  public double[] logCosts() {
    return Arrays.stream(nanosPerOp().forkMeans()).map(Math::log).toArray();
  }

  /** The geometric mean of {@link #nanosPerOp} over forks. */
  public Estimate cost() {
    return TEstimate.of(logCosts()).exponential();
  }

  /** The mean of a secondary metric over forks, if there is one. */
  public Optional<Double> mean(String metric) {
    return Optional.ofNullable(secondary.get(metric))
        .map(found -> TEstimate.of(found.forkMeans()).mean());
  }

  /** Its JVM's flags, without those that cannot change a time. */
  public List<String> lastingJvmArgs() {
    return Conditions.lasting(jvmArgs);
  }

  /** The secondary metrics in which {@code bench} says how and where it measured. */
  public Map<String, Metric> ofTheMachine() {
    Map<String, Metric> own = new HashMap<>(secondary);
    own.keySet().removeIf(name -> !name.matches("(machine|turns)\\..*") && !name.equals(REPLACED));
    return own;
  }

  /** Whether {@code bench} measured it, and recorded the machine's state. */
  public boolean isFromBench() {
    return secondary.containsKey(PROBE);
  }

  /** Whether all its forks took turns. */
  public boolean tookTurns() {
    return !values(BATCH).isEmpty() && !values(BATCH).contains(0.0);
  }

  /** Whether release 1.2.0 scaled its times to the machine's best speed. It left no other mark. */
  public boolean isScaled() {
    return tookTurns() && !secondary.containsKey(REPLACED);
  }

  /** Whether in each round the forks of both took turns together. */
  public boolean tookTurnsWith(JmhResult other) {
    List<Double> own = byFork(BATCH);
    List<Double> others = other.byFork(BATCH);
    int rounds = Math.min(own.size(), others.size());
    return tookTurns() && rounds > 0 && own.subList(0, rounds).equals(others.subList(0, rounds));
  }

  /** Why {@code bench} measured it as written, if it did and has recorded that. */
  public Optional<Obstacle> obstacle() {
    return Stream.of(Obstacle.values())
        .filter(one -> secondary.containsKey(one.metric()))
        .findAny();
  }

  /** A secondary metric that is the same in all iterations of a fork; nothing if there is none. */
  public List<Double> byFork(String metric) {
    return Stream.ofNullable(secondary.get(metric))
        .flatMap(found -> found.forks().stream())
        .map(fork -> fork.get(0))
        .toList();
  }

  /** This under another identity, and with a batch size if it has none. */
  public JmhResult as(BenchmarkId other, int usualBatch) {
    return new JmhResult(
        other,
        jmhVersion,
        jdkVersion,
        vmName,
        jvmArgs,
        iterationNanos,
        batchSize == 0 ? usualBatch : batchSize,
        primary,
        secondary);
  }

  /** This with other metrics. */
  public JmhResult with(Metric newPrimary, Map<String, Metric> newSecondary) {
    return new JmhResult(
        id,
        jmhVersion,
        jdkVersion,
        vmName,
        jvmArgs,
        iterationNanos,
        batchSize,
        newPrimary,
        newSecondary);
  }

  /** This with one more secondary metric. */
  public JmhResult plus(String name, Metric metric) {
    Map<String, Metric> more = new HashMap<>(secondary);
    more.put(Metric.plainName(name), metric);
    return with(primary, more);
  }

  /** A result of which only the summary is known. */
  public static JmhResult ofScore(BenchmarkId id, Metric primary) {
    return new JmhResult(id, null, null, null, List.of(), TimeUnits.SECOND, 0, primary, Map.of());
  }

  private Metric perCall(Metric perBatch) {
    return batchSize > 1
        ? perBatch.converted(perBatch.unit(), score -> score / batchSize)
        : perBatch;
  }

  /** The result checksum, if there is one and every iteration gave the same. */
  public OptionalLong checksum() {
    List<Double> seen = values(CHECKSUM);
    return seen.size() == 1 ? OptionalLong.of(seen.get(0).longValue()) : OptionalLong.empty();
  }

  /** The distinct values of a secondary metric over all iterations. */
  private List<Double> values(String name) {
    Metric metric = secondary.get(name);
    return metric == null
        ? List.of()
        : metric.forks().stream().flatMap(List::stream).distinct().toList();
  }

  /** The forks, counted from 0, that had not finished warming up. */
  public List<Integer> unsettledForks() {
    return id.mode() == JmhMode.SS ? List.of() : Settling.unsettledForks(nanosPerOp());
  }
}
