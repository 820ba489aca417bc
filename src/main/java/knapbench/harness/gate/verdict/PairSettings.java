package knapbench.harness.gate.verdict;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.Objects;
import knapbench.harness.results.Obstacle;
import org.jspecify.annotations.Nullable;

/**
 * How a pair was measured.
 *
 * @param stage files up to release 1.2.0 lack it
 * @param obstacle what rules turns out for the benchmark, if that was known by the pair's end
 */
public record PairSettings(
    Pairing pairing,
    @JsonSetter(nulls = Nulls.SET) Stage stage,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Obstacle obstacle) {
  /** Fills in what stored records may lack. */
  public PairSettings {
    stage = Objects.requireNonNullElse(stage, Stage.REPEAT);
  }
}
