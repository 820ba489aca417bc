package knapbench.compute;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.statistics.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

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

  @ParameterizedTest
  @EnumSource
  void eachLaneIsCommonsRngsGeneratorSeededByTheStream(ComputePath path) {
    RandomStream filling = new RandomStream(0, path);
    for (int stream = 0; stream < 3; stream++) {
      filling.reseed(7, stream);
      rng.reseed(7, stream);
      List<XoRoShiRo128PlusPlus> lanes =
          Stream.generate(() -> new XoRoShiRo128PlusPlus(rng.bits(), rng.bits())).limit(8).toList();
      for (int blocks : new int[] {1, 5, 2}) {
        int[] words = new int[blocks * GeneLayout.BLOCK];
        filling.fill(words, words.length);
        for (int at = 0; at < words.length; at += 2) {
          assertThat((long) words[at + 1] << 32 | Integer.toUnsignedLong(words[at]))
              .isEqualTo(lanes.get(at / 2 % 8).nextLong());
        }
      }
      assertThat(filling.bits()).isEqualTo(rng.bits());
    }
  }

  @Test
  void theFirstDrawsOfTheLanesAreUniformAndIndependent() {
    int[] words = new int[GeneLayout.BLOCK];
    int[] stream = {0};
    assertUniform(
        256,
        () -> {
          rng.reseed(1, stream[0]++);
          rng.fill(words, words.length);
          return IntStream.range(0, 8)
              .map(lane -> words[2 * lane] & 1)
              .reduce(0, (cell, bit) -> 2 * cell + bit);
        });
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
