package knapbench.harness.gate.verdict;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import knapbench.BadInputException;
import knapbench.harness.results.Settling;
import knapbench.storage.Json;
import org.jspecify.annotations.Nullable;

/**
 * What one JVM measured after its warm-up.
 *
 * @param nanosPerOp JMH's score for each iteration; about doubled in a {@link Pairing#PINNED} pair
 * @param cpuNanosPerOp the same in processor time, which other load on the machine hardly moves
 * @param helperShare the share of processor time spent in threads of the benchmark's own; 1 if it
 *     starts threads in every iteration
 * @param members for a group, each member's time per operation; the files of release 1.0.0 lack
 *     this and all that follows
 * @param coreShare the share of the iterations' time in which JMH's threads were running
 * @param timedShare the share of that time which JMH timed, as opposed to fixtures
 * @param jvm its name and version
 */
public record ForkResult(
    List<Double> nanosPerOp,
    List<Double> cpuNanosPerOp,
    Allocation allocation,
    double helperShare,
    @Nullable Long checksum,
    Map<String, List<Double>> members,
    double coreShare,
    double timedShare,
    @Nullable String jvm) {
  /** Checks that nothing is missing, since stored records come through here too. */
  public ForkResult {
    nanosPerOp = List.copyOf(Json.require(nanosPerOp, "nanosPerOp"));
    cpuNanosPerOp = List.copyOf(Json.require(cpuNanosPerOp, "cpuNanosPerOp"));
    Json.require(allocation, "allocation");
    members = new TreeMap<>(Objects.requireNonNullElse(members, Map.of()));
    if (!arePositive(nanosPerOp) || !members.values().stream().allMatch(ForkResult::arePositive)) {
      throw new BadInputException("an iteration has no positive time");
    }
  }

  public static boolean arePositive(List<Double> costs) {
    return !costs.isEmpty() && costs.stream().allMatch(n -> n > 0 && Double.isFinite(n));
  }

  /** A member's times. Bytes and checksums are known only for the whole group. */
  ForkResult ofMember(String name) {
    List<Double> own = Objects.requireNonNull(members.get(name));
    return new ForkResult(
        own,
        cpuNanosPerOp,
        new Allocation(0, 1),
        helperShare,
        null,
        Map.of(),
        coreShare,
        timedShare,
        jvm);
  }

  /** A member's share of the group's operations, were each to have one thread. */
  double shareOf(String member) {
    double all = members.values().stream().mapToDouble(own -> Math.exp(-meanLog(own))).sum();
    return Math.exp(-ofMember(member).logCost()) / all;
  }

  double logCost() {
    return meanLog(nanosPerOp);
  }

  /** Both clocks must agree: load moves the one, and a benchmark that mostly waits the other. */
  boolean stillSpeedingUp() {
    return Settling.stillFalling(nanosPerOp) && Settling.stillFalling(cpuNanosPerOp);
  }

  /** Whether this is as far behind another fork of the same code as uncompiled code would be. */
  boolean lags(ForkResult sibling) {
    double lag = Math.log(Settling.LAG);
    return logCost() - sibling.logCost() > lag
        && meanLog(cpuNanosPerOp) - meanLog(sibling.cpuNanosPerOp) > lag;
  }

  private static double meanLog(List<Double> values) {
    return values.stream().mapToDouble(Math::log).average().orElse(Double.NaN);
  }
}
