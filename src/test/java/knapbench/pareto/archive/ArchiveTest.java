package knapbench.pareto.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import knapbench.compute.ComputePath;
import knapbench.pareto.Points;
import knapbench.problem.RandomInstances;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ArchiveTest {
  private static final RowCodec ONE_GENE = RowCodec.of(1, 255, ComputePath.SCALAR);

  private record Entry(long first, long second, List<Integer> genes) {
    boolean dominates(Entry other) {
      return first <= other.first && second <= other.second && !point().equals(other.point());
    }

    List<Long> point() {
      return List.of(first, second);
    }
  }

  @Property(tries = 150, seed = "1")
  void withRoomItHoldsEveryDistinctUndominatedRowEvenIfAllHashesCollide(
      @ForAll ComputePath path, @ForAll boolean collide, @ForAll long seed) {
    Random random = new Random(seed);
    int length = 2 + random.nextInt(150);
    int largest = 15 + random.nextInt(241);
    RowCodec codec = RowCodec.of(length, largest, path);
    Archive archive = new Archive(codec, 120);
    for (int use = 0; use < 2; use++) {
      archive.clear();
      List<Entry> offers = offers(random, length, largest);
      for (Entry entry : offers) {
        int[] rows = RandomInstances.rows(new int[length], Points.array(entry.genes));
        int offset = codec.stride;
        archive.offer(
            entry.first,
            entry.second,
            rows,
            offset,
            codec.stride,
            collide ? 7 : codec.hash(rows, offset, codec.stride));
      }
      assertThat(contents(archive, codec)).isEqualTo(undominated(offers));
      assertThat(archive.droppedRows() + archive.droppedPoints()).isZero();
    }
  }

  @Property(tries = 200, seed = "1")
  void aBoundedArchiveLosesNothingWithoutCountingIt(@ForAll long seed) {
    Random random = new Random(seed);
    RowCodec codec = RowCodec.of(3, 15, ComputePath.SCALAR);
    int capacity = 3 + random.nextInt(20);
    Archive archive = new Archive(codec, capacity);
    for (Entry entry : offers(random, 3, 15)) {
      List<Entry> offered = new ArrayList<>(contents(archive, codec));
      offered.add(entry);
      List<Entry> due = undominated(offered);
      long rowsBefore = archive.droppedRows();
      long pointsBefore = archive.droppedPoints();
      offer(archive, codec, entry);
      List<Entry> held = contents(archive, codec);
      long lostPoints = Math.max(0, due.stream().map(Entry::point).distinct().count() - capacity);
      assertThat(held).isEqualTo(undominated(held)).hasSize(Math.min(capacity, due.size()));
      assertThat(due.containsAll(held)).isTrue();
      assertThat(archive.points())
          .isEqualTo(due.stream().map(Entry::point).distinct().count() - lostPoints);
      assertThat(archive.droppedPoints() - pointsBefore).isEqualTo(lostPoints);
      assertThat(archive.droppedRows() - rowsBefore)
          .isEqualTo(due.size() - held.size() - lostPoints);
    }
  }

  @Test
  void whenOnlyPointsAreLeftTheOneThatAddsLeastAreaGoesAndTheEndsStay() {
    Archive archive = new Archive(ONE_GENE, 3);
    for (int x : new int[] {0, 1, 10, 20}) {
      offer(archive, ONE_GENE, new Entry(x, 20 - x, List.of(x)));
    }
    assertThat(contents(archive, ONE_GENE)).extracting(Entry::first).containsExactly(0L, 10L, 20L);
    assertThat(archive.droppedPoints()).isOne();
  }

  @Test
  void twoPackingsOfIdenticalItemsAreTwoRowsAtOnePoint() {
    RowCodec codec = RowCodec.of(2, 1, ComputePath.SCALAR);
    Archive archive = new Archive(codec, 10);
    Entry left = new Entry(3, -5, List.of(1, 0));
    Entry right = new Entry(3, -5, List.of(0, 1));
    List.of(left, right, left).forEach(entry -> offer(archive, codec, entry));
    assertThat(archive.points()).isOne();
    assertThat(contents(archive, codec)).containsExactly(left, right);
  }

  @Property(tries = 150, seed = "1")
  void rowsSurvivePackingAndHashAlikeOnBothPaths(@ForAll ComputePath path, @ForAll long seed) {
    Random random = new Random(seed);
    int length = 1 + random.nextInt(1100);
    int largest = 1 + random.nextInt((2 << random.nextInt(8)) - 1);
    int[] genes = RandomInstances.genes(random, length, largest);
    int[] row = RandomInstances.rows(genes);
    RowCodec codec = RowCodec.of(length, largest, path);
    Archive archive = new Archive(codec, 3);
    archive.offer(0, 0, row, 0, codec.stride, codec.hash(row, 0, codec.stride));
    assertThat(codec.unpack(archive.packedRows(0), 0)).isEqualTo(genes);
    assertThat(codec.hash(row, 0, codec.stride))
        .isEqualTo(RowCodec.of(length, largest, ComputePath.SCALAR).hash(row, 0, codec.stride));
  }

  /**
   * Near a line, with repeats. The first two genes are the objectives; the last tells rows apart.
   */
  private static List<Entry> offers(Random random, int length, int largest) {
    int[] genes = RandomInstances.genes(random, length, largest);
    List<Entry> offers = new ArrayList<>();
    for (int left = random.nextInt(120); left > 0; left--) {
      genes[length - 1] = random.nextInt(4);
      genes[0] = random.nextInt(12);
      genes[1] = 12 - genes[0] + random.nextInt(3);
      offers.add(
          new Entry((long) genes[0] << 40, -99 + genes[1], Arrays.stream(genes).boxed().toList()));
    }
    return offers;
  }

  private static List<Entry> undominated(List<Entry> entries) {
    return entries.stream()
        .distinct()
        .filter(entry -> entries.stream().noneMatch(other -> other.dominates(entry)))
        .sorted(Comparator.comparingLong(Entry::first))
        .toList();
  }

  private static void offer(Archive archive, RowCodec codec, Entry entry) {
    int[] row = RandomInstances.rows(Points.array(entry.genes));
    archive.offer(
        entry.first, entry.second, row, 0, codec.stride, codec.hash(row, 0, codec.stride));
  }

  private static List<Entry> contents(Archive archive, RowCodec codec) {
    List<Entry> entries = new ArrayList<>();
    for (int point = 0; point < archive.points(); point++) {
      int[] packed = archive.packedRows(point);
      for (int at = 0; at < packed.length; at += codec.width()) {
        List<Integer> genes = IntStream.of(codec.unpack(packed, at)).boxed().toList();
        entries.add(new Entry(archive.first(point), archive.second(point), genes));
      }
    }
    return entries;
  }
}
