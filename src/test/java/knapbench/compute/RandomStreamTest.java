package knapbench.compute;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.apache.commons.statistics.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;

/** The plain twins draw from {@link RandomStream} too, so its distributions are checked here. */
class RandomStreamTest {
  private final RandomStream rng = new RandomStream(1);

  @Test
  void singleDrawsAreUniform() {
    assertUniform(7, () -> rng.below(7));
    assertUniform(8, () -> rng.below(Integer.MAX_VALUE) >> 28);
    assertUniform(10, () -> (int) Math.floor(10 * rng.unit()));
    assertUniform(2, () -> rng.coin() ? 1 : 0);
  }

  @Test
  void theFourShortsOfADrawAreUniformAndIndependent() {
    long[] draw = new long[1];
    assertUniform(
        256,
        () -> {
          rng.fill(draw, 1);
          return IntStream.range(0, 4)
              .map(i -> RandomStream.shortAt(draw, i))
              .reduce(0, (cell, s) -> 4 * cell + 2 * (s >> 15) + (s & 1));
        });
  }

  @Test
  void thePartsOfDrawsAreCountedFromTheLowestBits() {
    long[] draws = {0, 0xfedc_ba98_7654_3210L};
    assertThat(IntStream.range(4, 8).map(i -> RandomStream.shortAt(draws, i)))
        .containsExactly(0x3210, 0x7654, 0xba98, 0xfedc);
    assertThat(IntStream.range(2, 4).map(i -> RandomStream.intAt(draws, i)))
        .containsExactly(0x7654_3210, 0xfedc_ba98);
  }

  @Test
  void othersAreDistinctAndNeverTheExceptedOne() {
    int[] out = new int[4];
    for (int i = 0; i < 100; i++) {
      int except = i % 5;
      rng.others(5, except, out, 4);
      assertThat(out)
          .containsExactlyInAnyOrder(IntStream.range(0, 5).filter(n -> n != except).toArray());
    }
    assertUniform(4, () -> (rng.other(5, 2) + 2) % 5);
  }

  @Test
  void streamsOfNearbySeedsDoNotOverlapAndReseedingRepeatsThem() {
    Set<Long> seen = new HashSet<>();
    for (int pass = 0; pass < 2; pass++) {
      for (int i = 0; i < 1000; i++) {
        rng.reseed(i % 10 - 5, ((long) (i / 10 % 10) << 32) + i / 100);
        IntStream.range(0, 10).forEach(draw -> seen.add(rng.bits()));
      }
      assertThat(seen.size()).isEqualTo(10_000);
    }
  }

  private static void assertUniform(int cells, IntSupplier draw) {
    long[] counts = new long[cells];
    IntStream.generate(draw).limit(50_000).forEach(cell -> counts[cell]++);
    assertThat(ChiSquareTest.withDefaults().test(counts).getPValue()).isGreaterThan(1e-4);
  }
}
