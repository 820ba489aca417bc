package knapbench.exact;

/** A front under construction: weights and values, both rising, and the subsets at each. */
final class States {
  long[] weights = {0};
  long[] values = {0};
  long[] counts = {1};
  int size = 1;

  /**
   * Becomes the front of {@code before} and one more item: a merge of its states without the item
   * and with it, dropping those that are dominated or heavier than {@code room}.
   */
  void extend(States before, long weight, long value, long room, Choices.Recorder choices) {
    clear(2 * before.size);
    int skip = 0;
    for (int take = 0; take < before.size && before.weights[take] + weight <= room; take++) {
      long takenWeight = before.weights[take] + weight;
      long takenValue = before.values[take] + value;
      while (skip < before.size && before.weights[skip] < takenWeight) {
        keep(before, skip++, choices);
      }
      long count = before.counts[take];
      int choice = Choices.TAKE;
      if (skip < before.size && before.weights[skip] == takenWeight) {
        if (before.values[skip] > takenValue) {
          keep(before, skip++, choices);
          continue;
        }
        if (before.values[skip] == takenValue) {
          count = ExactFront.cappedSum(count, before.counts[skip]);
          choice = Choices.EITHER;
        }
        skip++;
      }
      offer(takenWeight, takenValue, count, choice, choices);
    }
    while (skip < before.size) {
      keep(before, skip++, choices);
    }
  }

  private void keep(States before, int index, Choices.Recorder choices) {
    offer(before.weights[index], before.values[index], before.counts[index], Choices.SKIP, choices);
  }

  private void offer(long weight, long value, long count, int choice, Choices.Recorder choices) {
    if (size == 0 || value > values[size - 1]) {
      weights[size] = weight;
      values[size] = value;
      counts[size++] = count;
      choices.add(weight, choice);
    }
  }

  private void clear(int capacity) {
    size = 0;
    if (weights.length < capacity) {
      int length = capacity + capacity / 4;
      weights = new long[length];
      values = new long[length];
      counts = new long[length];
    }
  }
}
