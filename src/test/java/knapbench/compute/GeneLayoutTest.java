package knapbench.compute;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import knapbench.problem.RandomInstances;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneLayoutTest {
  @Property(tries = 300, seed = "1")
  void genesSurvivePackingAndTheExtentEndsWithTheLastPackedItem(@ForAll long seed) {
    Random random = new Random(seed);
    int items = 1 + random.nextInt(200);
    int largest = 1 + random.nextInt(255);
    int[] genes = RandomInstances.genes(random, items, largest);
    Arrays.fill(genes, random.nextInt(items + 1), items, 0);
    int offset = GeneLayout.stride(items);
    int[] rows = GeneLayout.newRows(2, items);

    assertThat(GeneLayout.pack(genes, largest, rows, offset)).isTrue();
    assertThat(GeneLayout.unpack(rows, offset, items)).isEqualTo(genes);
    int last = IntStream.range(0, items).filter(item -> genes[item] > 0).max().orElse(-4);
    assertThat(GeneLayout.extent(rows, offset, GeneLayout.words(items))).isEqualTo(last / 4 + 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 127, 128, 254, 255})
  void aGeneOutOfRangeIsNoticedInEveryPlace(int largest) {
    for (int wrong : new int[] {-1, largest + 1, 256, 1 << 16, Integer.MIN_VALUE}) {
      for (int item = 0; item < 7; item++) {
        int[] genes = new int[7];
        genes[item] = wrong;
        assertThat(GeneLayout.pack(genes, largest, GeneLayout.newRows(1, 7), 0)).isFalse();
      }
    }
  }

  @Test
  void everyGeneAboveZeroCountsAsPacked() {
    for (int gene = 1; gene <= 255; gene++) {
      assertThat(GeneLayout.packed(gene << 24 | gene << 8)).isEqualTo(0x01000100);
    }
  }
}
