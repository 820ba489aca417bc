package knapbench.harness.gate.verdict;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import knapbench.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * What one JVM measured after its warm-up.
 *
 * @param nanosPerOp JMH's score for each iteration; about doubled in a {@link Pairing#PINNED} pair
 * @param cost JMH's score for the fork. Files up to release 1.2.0 lack it, and their {@code
 *     allocation} holds some of the harness's bytes
 * @param members for a group, each member's times per operation; the files of release 1.0.0 lack
 *     this and all that follows
 * @param coreShare for a pinned pair, the share of the time in which JMH's threads were running
 * @param jvm its name and version
 */
public record ForkResult(
    List<Double> nanosPerOp,
    @Nullable Double cost,
    Allocation allocation,
    @Nullable Long checksum,
    @JsonSetter(nulls = Nulls.AS_EMPTY) Map<String, List<Double>> members,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) double coreShare,
    @Nullable String jvm) {
  /** Stored records come through here too. */
  public ForkResult {
    nanosPerOp = List.copyOf(nanosPerOp);

    members = new TreeMap<>(members);
    if (!arePositive(nanosPerOp)
        || (cost != null && !arePositive(List.of(cost)))
        || !members.values().stream().allMatch(ForkResult::arePositive)) {
      throw new BadInputException("an iteration has no positive time");
    }
  }

  public static boolean arePositive(List<Double> costs) {
    return !costs.isEmpty() && costs.stream().allMatch(n -> n > 0 && Double.isFinite(n));
  }

  /** A member's times. Bytes and checksums are known only for the whole group. */
  ForkResult ofMember(String name) {
    List<Double> own = Objects.requireNonNull(members.get(name));
    return new ForkResult(own, null, new Allocation(0, 1), null, Map.of(), coreShare, jvm);
  }

  /** A member's share of the group's operations, were each to have one thread. */
  double shareOf(String member) {
    double all = members.values().stream().mapToDouble(own -> Math.exp(-meanLog(own))).sum();
    return Math.exp(-ofMember(member).logCost()) / all;
  }

  double logCost() {
    return cost == null ? meanLog(nanosPerOp) : Math.log(cost);
  }

  private static double meanLog(List<Double> values) {
    return values.stream().mapToDouble(Math::log).average().orElse(Double.NaN);
  }
}
