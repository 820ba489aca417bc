package knapbench.algorithm.swarm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import knapbench.algorithm.engine.SolutionStore;
import knapbench.baseline.PlainSelfOrganisingMap;
import knapbench.compute.ComputePath;
import knapbench.compute.GeneLayout;
import knapbench.problem.RandomInstances;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SelfOrganisingMapTest {
  @Property(tries = 120, seed = "1")
  void theMapLearnsAndAssignsAsThePlainOneDoes(@ForAll ComputePath path, @ForAll long seed) {
    Random random = new Random(seed);
    int units = 2 + random.nextInt(100);
    int items = 1 + random.nextInt(random.nextInt(4) == 0 ? 600 : 20);
    int largest = 1 + random.nextInt(random.nextBoolean() ? 3 : 255);

    // Near copies make units whose distances differ in their last bits only.
    double kinship = random.nextInt(3) * 0.499;
    int[][] genes = new int[2 * units][];
    for (int row = 0; row < genes.length; row++) {
      genes[row] = RandomInstances.genes(random, items, largest);
      for (int item = 0; row > 0 && item < items; item++) {
        genes[row][item] = random.nextDouble() < kinship ? genes[0][item] : genes[row][item];
      }
    }
    assertSameAsPlain(genes, largest, path);
  }

  /** Such rows let bounds rule tiles out. With equal genes, a group's spread is all rounding. */
  @Property(tries = 20, seed = "1")
  void soItDoesForPackingsOfRisingLength(@ForAll ComputePath path, @ForAll long seed) {
    Random random = new Random(seed);
    int units = 130 + random.nextInt(60);
    int items = 260 + random.nextInt(200);
    int largest = 1 + random.nextInt(random.nextBoolean() ? 5 : 255);
    double mixing = random.nextInt(3) * 0.1;
    int[][] genes = new int[2 * units][items];
    for (int row = 0; row < genes.length; row++) {
      for (int item = 0; item < items * (row % units) / units; item++) {
        genes[row][item] = random.nextDouble() < mixing ? random.nextInt(largest) : largest;
      }
    }
    assertSameAsPlain(genes, largest, path);
  }

  /** The first half of the rows are the units. */
  private static void assertSameAsPlain(int[][] genes, int largest, ComputePath path) {
    int units = genes.length / 2;
    SolutionStore store =
        new SolutionStore(genes[0].length, largest, genes.length, ComputePath.SCALAR);
    for (int row = 0; row < genes.length; row++) {
      GeneLayout.pack(genes[row], 255, store.genes, store.offset(row));
    }
    SelfOrganisingMap map = new SelfOrganisingMap(store, units, path);
    map.start(IntStream.range(0, units).toArray());
    PlainSelfOrganisingMap plain = new PlainSelfOrganisingMap(List.of(genes).subList(0, units));
    for (int row = 0; row < genes.length; row++) {
      assertThat(map.nearest(row)).isEqualTo(plain.nearest(genes[row]));
      double decay = 1 - (row + 1.0) / genes.length;
      map.train(row, decay);
      plain.train(genes[row], decay);
    }
    int[] assigned = new int[units];
    map.assign(IntStream.range(units, 2 * units).toArray(), assigned);
    assertThat(Arrays.stream(assigned).boxed().toList())
        .isEqualTo(plain.assign(List.of(genes).subList(units, 2 * units)));
    assertThat(map.nearest(0)).as("units are free again").isEqualTo(plain.nearest(genes[0]));
  }
}
