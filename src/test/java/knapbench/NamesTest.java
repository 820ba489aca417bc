package knapbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import knapbench.algorithm.Algorithm;
import org.junit.jupiter.api.Test;

class NamesTest {
  @Test
  void acceptsThePapersSpelling() {
    assertThat(Algorithm.named("MO_Ring_PSO_SCD")).isEqualTo(Algorithm.MO_RING_PSO_SCD);
  }

  @Test
  void suggestsTheNearestNameAndListsAll() {
    assertThatThrownBy(() -> Algorithm.named("nsga"))
        .hasMessageContaining("Did you mean 'nsga2'?")
        .hasMessageContaining("moeo-wcd, mode");
  }
}
