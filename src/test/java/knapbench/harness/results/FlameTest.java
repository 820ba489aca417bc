package knapbench.harness.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FlameTest {
  @Test
  void eachFrameHasItsCalleesCostOnBothSidesAndTinyOnesAreLeftOut() {
    Flame root =
        Flame.of(
            Map.of(List.of("a", "b"), 10.0, List.of("a", "gone"), 5.0),
            Map.of(List.of("a", "b"), 30.0, List.of("a"), 70.0, List.of("a", "tiny"), 0.125));
    Flame b = new Flame("b", 10, 30, List.of());
    assertThat(root.callees()).containsExactly(new Flame("a", 15, 100.125, List.of(b)));
  }
}
