package knapbench.io;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import knapbench.BadInputException;
import knapbench.problem.Instance;
import knapbench.storage.DecimalMark;

/** The cells that a reader found for one instance. Every format's numbers are read here. */
final class RawInstance {
  final List<Cell> weights = new ArrayList<>();
  final List<Cell> values = new ArrayList<>();
  final List<Cell> capacities = new ArrayList<>();
  final List<String> notes = new ArrayList<>();

  final Totals totals = new Totals();

  /** The marks that are decimal in a number like {@code 1.234}, if no other number tells. */
  Set<DecimalMark> usualMarks = Set.of(DecimalMark.POINT);

  private final String name;
  private final String origin;
  private final List<String> itemNames = new ArrayList<>();

  RawInstance(String name, InputFormat format) {
    this(name, format.toString());
  }

  RawInstance(String name, String origin) {
    this.name = name;
    this.origin = origin;
  }

  /** Adds an item; one with an empty name is called by its number. */
  void item(String itemName, Cell weight, Cell value) {
    weights.add(weight);
    values.add(value);
    checkRoom(weights, Instance.MAX_ITEMS, "items");
    itemNames.add(itemName.isEmpty() ? LabelledInstance.numbered(weights.size()) : itemName);
  }

  void knapsack(Cell capacity) {
    capacities.add(capacity);
    checkRoom(capacities, Instance.MAX_KNAPSACKS, "knapsacks");
  }

  /** The instance in whole numbers, with the typed capacities in place of its own if given. */
  LabelledInstance finish(ReadOptions options) {
    String typedCapacities = options.capacities();
    NumberReader reader =
        new NumberReader(
            List.of(weights, values, typedCapacities.isBlank() ? capacities : List.of()),
            usualMarks);
    Column weight = Column.of("weight", weights, reader::read);
    Column value = Column.of("value", values, reader::read);
    Column capacity =
        typedCapacities.isBlank()
            ? Column.of("capacity", capacities, reader::read)
            : Column.of("capacity", split(typedCapacities), NumberReader::typed);
    if (capacity.cells().isEmpty()) {
      throw new BadInputException(
          weights.get(0).source()
              + " lists items only; give the knapsacks too, for example --capacities 15,20");
    }
    totals.check(weight, value, notes);
    List<Column> given = List.of(weight, value, capacity);
    if (options.decimals().isPresent()) {
      int places = options.decimals().getAsInt();
      weight = rounded(weight, places, RoundingMode.CEILING, "up");
      value = rounded(value, places, RoundingMode.HALF_UP, "to the nearest");
      capacity = rounded(capacity, places, RoundingMode.FLOOR, "down");
    }
    Column ruler = capacity.decimals() > weight.decimals() ? capacity : weight;
    Instance instance =
        Instance.of(name, weight.scaled(ruler), value.scaled(value), capacity.scaled(ruler));
    boolean isRounded =
        weight.changes(given.get(0)) + value.changes(given.get(1)) + capacity.changes(given.get(2))
            > 0;
    return new LabelledInstance(
        instance,
        origin,
        itemNames,
        new Scale(ruler.decimals()),
        new Scale(value.decimals()),
        isRounded
            ? Optional.of(
                Instance.of(
                    name,
                    weight.widened(instance.weights(), given.get(0), -1),
                    value.widened(instance.values(), given.get(1), 1),
                    capacity.widened(instance.capacities(), given.get(2), 1)))
            : Optional.empty(),
        notes);
  }

  /** Refuses the cell that took a list past its limit, so that no file can fill the heap. */
  static void checkRoom(List<Cell> cells, int most, String what) {
    if (cells.size() > most) {
      throw cells.get(most).fault(pastLimit(most, what));
    }
  }

  static String pastLimit(int most, String what) {
    return String.format(Locale.ROOT, "more than the limit of %,d %s", most, what);
  }

  private Column rounded(Column column, int places, RoundingMode mode, String direction) {
    List<BigDecimal> numbers =
        column.numbers().stream().map(number -> number.setScale(places, mode)).toList();
    Column result = new Column(column.what(), column.cells(), numbers);
    long changed = result.changes(column);
    if (changed > 0) {
      notes.add(
          String.format(
              Locale.ROOT,
              "The %s was rounded %s, at %d decimal places, in %,d of %,d cases.",
              column.what(),
              direction,
              places,
              changed,
              numbers.size()));
    }
    return result;
  }

  private static List<Cell> split(String typedCapacities) {
    List<Cell> cells = new ArrayList<>();
    for (String text : typedCapacities.split(",", -1)) {
      Cell cell = new Cell("--capacities", 0, 0, Cell.unpadded(text));
      if (!cells.isEmpty() && cell.text().matches("0\\d.*")) {
        throw cell.fault(
            Cell.quote(typedCapacities)
                + " is ambiguous; commas separate knapsacks, so write 1000 for 1,000 and 1.05 for"
                + " 1,05");
      }
      cells.add(cell);
    }
    return cells;
  }
}
