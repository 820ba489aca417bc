package knapbench.io;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Refuses a table's rows of totals, which would be packed as items. A label such as "Total (kg)"
 * tells one. One such as "Total Recall" or "Food total", or none at all, leaves a doubt that the
 * arithmetic settles.
 */
final class Totals {
  private static final Set<String> WORDS =
      Set.of(
          "all total totals subtotal subtotals sum sums overall average avg mean totale totaal summe gesamt somme suma"
              .split(" ", -1));
  private static final Set<String> FILLERS =
      Set.of("grand sub of the item items weight weights value values".split(" ", -1));

  private final List<Cell> doubtful = new ArrayList<>();

  private boolean isTable;

  /** Takes note of a row's label. */
  void label(Cell label) {
    isTable = true;
    List<String> words = ColumnRole.words(label.text());
    if (words.stream().anyMatch(WORDS::contains)) {
      if (words.stream().allMatch(word -> WORDS.contains(word) || FILLERS.contains(word))) {
        throw label.fault(
            label.quoted()
                + " looks like a row of totals; delete it, or rename it if it is an item");
      }
      doubtful.add(label);
    }
  }

  /** Takes note of a row that has no name, in a table that has names. */
  void nameless(Cell name) {
    doubtful.add(name);
  }

  /**
   * Refuses a doubtful row that is the sum of those above it, and remarks on any other such last
   * row.
   */
  void check(Column weight, Column value, List<String> notes) {
    Set<Integer> lines = sums(weight);
    lines.retainAll(sums(value));
    for (Cell label : doubtful) {
      if (lines.contains(label.line())) {
        throw label.fault(
            "this row is the sum of those above, so it looks like a row of totals; delete it, or give it another name if it is an item");
      }
    }
    int last = weight.cells().get(weight.cells().size() - 1).line();
    if (isTable && lines.contains(last)) {
      notes.add(
          "Line "
              + last
              + " is the sum of those above. It was read as an item; delete it if it is a total.");
    }
  }

  /** The lines whose number is the sum of several above, with or without their copies. */
  private static Set<Integer> sums(Column column) {
    Set<Integer> seen = new HashSet<>();
    Set<Integer> sums = new HashSet<>();
    BigDecimal once = BigDecimal.ZERO;
    BigDecimal withCopies = BigDecimal.ZERO;
    for (int i = 0; i < column.numbers().size(); i++) {
      BigDecimal number = column.numbers().get(i);
      int line = column.cells().get(i).line();
      if (seen.add(line)) {
        if (seen.size() > 2 && (number.compareTo(once) == 0 || number.compareTo(withCopies) == 0)) {
          sums.add(line);
        }
        once = once.add(number);
      }
      withCopies = withCopies.add(number);
    }
    return sums;
  }
}
