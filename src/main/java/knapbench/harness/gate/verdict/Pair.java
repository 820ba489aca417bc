package knapbench.harness.gate.verdict;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * A round of one fork of each side: the gate's unit of evidence.
 *
 * @param seconds what the pair took out of the budget
 * @param setAside why a release up to 1.2.0 did not count the pair, if it did not
 * @param identical whether both forks had the same classes, resources, settings and JVM
 * @param invocationFixture whether the bytes include those of an invocation's fixture, as they did
 *     up to that release
 */
public record Pair(
    PairSettings recipe,
    double seconds,
    ForkResult base,
    ForkResult head,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String setAside,
    boolean identical,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean invocationFixture) {

  public double logRatio() {
    return head.logCost() - base.logCost();
  }

  /** The logarithm of the base's time an operation, had it had its core to itself. */
  double logBaseCost() {
    double share = base.coreShare() > 0 ? base.coreShare() : 0.5;
    return base.logCost() + (recipe.pairing() == Pairing.PINNED ? Math.log(share) : 0);
  }

  /** Whether it ran with the user's own flags, and is evidence of the time. */
  boolean hasUsersFlags() {
    return recipe.stage() != Stage.BRIEF && recipe.stage() != Stage.SCREENING;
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
