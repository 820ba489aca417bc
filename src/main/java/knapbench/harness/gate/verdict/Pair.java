package knapbench.harness.gate.verdict;

import com.fasterxml.jackson.annotation.JsonInclude;
import knapbench.harness.results.Settling;
import knapbench.storage.Json;
import org.jspecify.annotations.Nullable;

/**
 * One fork of each side, measured together: the gate's unit of evidence.
 *
 * @param seconds what the pair took out of the budget
 * @param setAside why the pair does not count, if it does not
 * @param identical whether both forks had the same classes, resources, settings and JVM
 * @param invocationFixture whether a fixture runs for each invocation
 */
public record Pair(
    PairSettings recipe,
    double seconds,
    ForkResult base,
    ForkResult head,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String setAside,
    boolean identical,
    boolean invocationFixture) {
  /** Checks that nothing is missing, since stored records come through here too. */
  public Pair {
    Json.require(recipe, "recipe");
    Json.require(base, "base");
    Json.require(head, "head");
  }

  public double logRatio() {
    return head.logCost() - base.logCost();
  }

  /** The logarithm of the base's time an operation, had it had its core to itself. */
  double logBaseCost() {
    double share = base.coreShare() > 0 ? base.coreShare() : 0.5;
    return base.logCost() + (recipe.pairing() == Pairing.PINNED ? Math.log(share) : 0);
  }

  boolean isStillSpeedingUp() {
    return base.stillSpeedingUp() || head.stillSpeedingUp();
  }

  /** Whether one fork is far behind its earlier sibling. A slow machine holds back both. */
  boolean lags(Pair earlier) {
    double moved = (logRatio() - earlier.logRatio()) / Math.log(Settling.LAG);
    return (moved > 1 && head.lags(earlier.head)) || (moved < -1 && base.lags(earlier.base));
  }

  public Pair aside(@Nullable String reason) {
    return new Pair(recipe, seconds, base, head, reason, identical, invocationFixture);
  }

  /** This as if the code had changed, so that it is judged by its times alone. */
  public Pair unidentified() {
    return new Pair(recipe, seconds, base, head, setAside, false, invocationFixture);
  }

  /** This for one member of a group. */
  Pair ofMember(String name) {
    return new Pair(
        recipe,
        seconds,
        base.ofMember(name),
        head.ofMember(name),
        setAside,
        identical,
        invocationFixture);
  }
}
