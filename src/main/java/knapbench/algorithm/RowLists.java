package knapbench.algorithm;

/** One short list of rows for each particle, best first. */
final class RowLists {
  private final int capacity;
  private final int[] rows;
  private final int[] sizes;

  RowLists(int particles, int capacity) {
    this.capacity = capacity;
    rows = new int[particles * capacity];
    sizes = new int[particles];
  }

  /** Makes each particle's list hold just its row. */
  void start(int[] first) {
    for (int particle = 0; particle < sizes.length; particle++) {
      rows[particle * capacity] = first[particle];
      sizes[particle] = 1;
    }
  }

  int best(int particle) {
    return rows[particle * capacity];
  }

  void addTo(Roster roster, int particle) {
    roster.add(rows, particle * capacity, particle * capacity + sizes[particle]);
  }

  /** Replaces a list by the best of what the sort holds. */
  void refill(int particle, SpecialSort sort) {
    sizes[particle] = sort.takeBest(capacity, rows, particle * capacity);
  }

  void keepIn(Packings packings) {
    for (int particle = 0; particle < sizes.length; particle++) {
      packings.keep(rows, particle * capacity, particle * capacity + sizes[particle]);
    }
  }

  long digest(Packings packings) {
    long digest = 0;
    for (int particle = 0; particle < sizes.length; particle++) {
      digest =
          packings.digest(digest, rows, particle * capacity, particle * capacity + sizes[particle]);
    }
    return digest;
  }
}
