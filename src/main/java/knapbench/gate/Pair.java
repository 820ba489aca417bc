package knapbench.gate;

import com.fasterxml.jackson.annotation.JsonInclude;
import knapbench.storage.Json;
import org.jspecify.annotations.Nullable;

/**
 * One fork of each side, measured together: the gate's unit of evidence.
 *
 * @param seconds what the pair took out of the budget
 * @param setAside why the pair does not count, if it does not
 */
record Pair(
    Recipe recipe,
    double seconds,
    Fork base,
    Fork head,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String setAside) {
  /** Checks that nothing is missing, since stored records come through here too. */
  Pair {
    Json.require(recipe, "recipe");
    Json.require(base, "base");
    Json.require(head, "head");
  }

  double logRatio() {
    return head.logCost() - base.logCost();
  }

  Pair aside(String reason) {
    return new Pair(recipe, seconds, base, head, reason);
  }
}
