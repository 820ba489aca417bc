package knapbench.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import knapbench.exact.ExactFront.Point;

/**
 * The front of one knapsack, by the method of Nemhauser and Ullmann: add one item at a time and
 * keep the undominated states. An optimal subset is optimal among the earlier items too, so counts
 * and choices carry over. The work is items times points, however large the numbers are.
 */
final class OneKnapsack {
  private static final long MAX_POINTS = 2_000_000;
  private static final long MAX_STEPS = 1_000_000_000;
  private static final long MAX_CHANGES = 50_000_000;

  static final String LIMITS =
      String.format(
          Locale.ROOT,
          "the limits are %,d front points, %,d steps (items x points) and %,d stored choices",
          MAX_POINTS,
          MAX_STEPS,
          MAX_CHANGES);

  private final Candidates items;
  private final int[] ranks;
  private final Choices[] choices;

  private OneKnapsack(Candidates items) {
    this.items = items;
    ranks = useful(items);
    choices = new Choices[ranks.length];
  }

  /** The front for the pooled room, with gene 1 for "packed"; empty past a share of the limits. */
  static Optional<List<Point>> front(Candidates items, double share) {
    return new OneKnapsack(items).run(share);
  }

  private Optional<List<Point>> run(double share) {
    States front = new States();
    States spare = new States();
    Choices.Recorder recorder = new Choices.Recorder();
    long steps = 0;
    long changes = 0;
    for (int level = 0; level < ranks.length; level++) {
      States before = front;
      front = spare;
      spare = before;
      front.extend(
          before, items.weight(ranks[level]), items.value(ranks[level]), items.room, recorder);
      choices[level] = recorder.finish();
      steps += before.size;
      changes += choices[level].size();
      // Fronts seldom shrink, so this foresees a refusal long before the steps are spent.
      long foreseen = steps + (long) front.size * (ranks.length - 1 - level);
      if (front.size > share * MAX_POINTS
          || foreseen > share * MAX_STEPS
          || changes > share * MAX_CHANGES) {
        return Optional.empty();
      }
    }
    return Optional.of(points(front));
  }

  /**
   * Leaves out items that no optimal subset has. Take the best items that together fill the room. A
   * subset with a further item of weight w lacks at least w of their weight, and can swap it for
   * more than w minus their heaviest, at no less than their lowest efficiency.
   */
  private static int[] useful(Candidates items) {
    int best = 0;
    long heaviest = 0;
    for (long filled = 0; best < items.size() && filled <= items.room; best++) {
      filled += items.weight(best);
      heaviest = Math.max(heaviest, items.weight(best));
    }
    if (best == items.size()) {
      return IntStream.range(0, best).toArray();
    }
    double roundedDown = (1 - 1e-9) * items.value(best - 1) / items.weight(best - 1);
    long slack = heaviest;
    return IntStream.range(0, items.size())
        .filter(rank -> (items.weight(rank) - slack) * roundedDown <= items.value(rank))
        .toArray();
  }

  private List<Point> points(States front) {
    List<Point> points = new ArrayList<>(front.size);
    for (int i = 0; i < front.size; i++) {
      long weight = front.weights[i];
      points.add(
          new Point(
              weight,
              front.values[i],
              front.counts[i],
              (limit, action) -> packings(weight, limit, action)));
    }
    return points;
  }

  /** Walks back through the choices, skipping where both are optimal and taking there later. */
  private void packings(long total, long limit, Consumer<int[]> action) {
    int[] genes = new int[items.instance.items()];
    int turn = ranks.length;
    for (long sent = 0; sent < limit && turn >= 0; sent++) {
      int nextTurn = -1;
      long weight = total;
      for (int level = ranks.length - 1; level >= 0; level--) {
        int item = items.item(ranks[level]);
        int choice = choices[level].at(weight);
        if (level <= turn) {
          genes[item] = level == turn || choice == Choices.TAKE ? 1 : 0;
        }
        if (genes[item] == 1) {
          weight -= items.instance.weight(item);
        } else if (choice == Choices.EITHER) {
          nextTurn = level;
        }
      }
      action.accept(genes.clone());
      turn = nextTurn;
    }
  }
}
