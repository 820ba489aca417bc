package knapbench.gate;

import java.util.List;
import knapbench.BadInputException;
import knapbench.results.Settling;
import knapbench.storage.Json;
import org.jspecify.annotations.Nullable;

/**
 * What one JVM measured after its warm-up.
 *
 * @param nanosPerOp JMH's score for each iteration; about doubled when two forks share a core
 * @param cpuNanosPerOp the same in processor time, which other load on the machine hardly moves
 * @param helperShare the share of processor time spent in threads of the benchmark's own
 */
record Fork(
    List<Double> nanosPerOp,
    List<Double> cpuNanosPerOp,
    Allocation allocation,
    double helperShare,
    @Nullable Long checksum) {
  /** Checks that nothing is missing, since stored records come through here too. */
  Fork {
    nanosPerOp = List.copyOf(Json.require(nanosPerOp, "nanosPerOp"));
    cpuNanosPerOp = List.copyOf(Json.require(cpuNanosPerOp, "cpuNanosPerOp"));
    Json.require(allocation, "allocation");
    if (nanosPerOp.isEmpty() || !nanosPerOp.stream().allMatch(n -> n > 0 && Double.isFinite(n))) {
      throw new BadInputException("an iteration has no positive time");
    }
  }

  double logCost() {
    return meanLog(nanosPerOp);
  }

  /** Both clocks must agree: load moves the one, and a benchmark that mostly waits the other. */
  boolean stillSpeedingUp() {
    return Settling.stillFalling(nanosPerOp) && Settling.stillFalling(cpuNanosPerOp);
  }

  /** Whether this is as far behind another fork of the same code as uncompiled code would be. */
  boolean lags(Fork sibling) {
    double lag = Math.log(Settling.LAG);
    return logCost() - sibling.logCost() > lag
        && meanLog(cpuNanosPerOp) - meanLog(sibling.cpuNanosPerOp) > lag;
  }

  private static double meanLog(List<Double> values) {
    return values.stream().mapToDouble(Math::log).average().orElse(Double.NaN);
  }
}
