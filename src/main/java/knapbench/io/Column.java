package knapbench.io;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import knapbench.problem.Instance;

/** All the weights, values or capacities of an instance, as exact decimals with their places. */
record Column(String what, List<Cell> cells, List<BigDecimal> numbers) {
  private static final BigDecimal LIMIT = BigDecimal.valueOf(Instance.MAX_TOTAL);

  static Column of(String what, List<Cell> cells, BiFunction<Cell, String, BigDecimal> reader) {
    return new Column(what, cells, cells.stream().map(cell -> reader.apply(cell, what)).toList());
  }

  /** The decimal places that the finest number needs. */
  int decimals() {
    return Math.max(0, decimals(finest()));
  }

  /** The numbers made whole by the decimal places of {@code ruler}, which may be this column. */
  long[] scaled(Column ruler) {
    int decimals = ruler.decimals();
    long[] scaled = new long[numbers.size()];
    BigDecimal total = BigDecimal.ZERO;
    for (int i = 0; i < scaled.length; i++) {
      total = total.add(numbers.get(i));
      if (total.compareTo(LIMIT) > 0) {
        throw cells.get(i).fault("with this the total " + what + " passes the limit of 2^53");
      }
      if (total.movePointRight(decimals).compareTo(LIMIT) > 0) {
        Cell finest = ruler.cells.get(ruler.finest());
        throw finest.fault(
            "the %s decimal places of %s take the total %s past the limit of 2^53; round to fewer, as with --decimals 6"
                .formatted(decimals, finest.quoted(), what));
      }
      scaled[i] = numbers.get(i).movePointRight(decimals).longValueExact();
    }
    return scaled;
  }

  /** How many of these rounded numbers are not as they were given. */
  long changes(Column given) {
    return IntStream.range(0, numbers.size()).filter(i -> differs(given, i)).count();
  }

  /** Moves the scaled numbers that rounding has changed by a step, and so past those given. */
  long[] widened(long[] scaled, Column given, int step) {
    return IntStream.range(0, scaled.length)
        .mapToLong(i -> scaled[i] + (differs(given, i) ? step : 0))
        .toArray();
  }

  private boolean differs(Column given, int index) {
    return numbers.get(index).compareTo(given.numbers.get(index)) != 0;
  }

  private int finest() {
    return IntStream.range(0, numbers.size())
        .boxed()
        .max(Comparator.comparingInt(this::decimals))
        .orElseThrow();
  }

  private int decimals(int index) {
    return numbers.get(index).stripTrailingZeros().scale();
  }
}
