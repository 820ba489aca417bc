package knapbench.pareto;

import static knapbench.pareto.PointFiles.coordinate;
import static knapbench.pareto.PointFiles.numbers;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class PublishedRanksTest {
  @Test
  void ranksMatchMoocore() throws IOException {
    List<String> points = numbers("input1.dat");
    int[] ranks = new int[100];
    new NonDominatedSorter(100)
        .rank(coordinate(points, 0, 17), coordinate(points, 1, 17), 100, ranks);
    assertThat(ranks)
        .containsExactly(numbers("input1.ranks").stream().mapToInt(Integer::parseInt).toArray());
  }
}
