package knapbench.io;

import java.util.List;
import knapbench.problem.Instance;

/** The four formats that hold one instance as bare numbers. Only mkp puts the weight first. */
final class PlainFormats {
  private PlainFormats() {}

  static Draft pisinger(String name, Rows rows) {
    Draft draft = new Draft(name, InputFormat.PISINGER_PLAIN);
    List<Cell> first = rows.next("n capacity");
    int items = itemCount(first.get(0));
    draft.knapsack(first.get(1));
    items(rows, items, "value weight", draft);
    List<Cell> selection = rows.peek();
    if (selection.size() == items && selection.stream().allMatch(x -> x.text().matches("[01]"))) {
      rows.next();
    }
    rows.requireEnd();
    return draft;
  }

  static Draft kplib(String name, Rows rows) {
    Draft draft = new Draft(name, InputFormat.KPLIB);
    int items = itemCount(rows.next("n").get(0));
    draft.knapsack(rows.next("capacity").get(0));
    items(rows, items, "value weight", draft);
    rows.requireEnd();
    return draft;
  }

  static Draft jooken(String name, Rows rows) {
    Draft draft = new Draft(name, InputFormat.JOOKEN);
    items(rows, itemCount(rows.next("n").get(0)), "id value weight", draft);
    draft.knapsack(rows.next("capacity").get(0));
    rows.requireEnd();
    return draft;
  }

  static Draft mkp(String name, Rows rows) {
    Draft draft = new Draft(name, InputFormat.MKP);
    int knapsacks = rows.next("m").get(0).count("knapsacks", Instance.MAX_KNAPSACKS);
    int items = itemCount(rows.next("n").get(0));
    for (int knapsack = 0; knapsack < knapsacks; knapsack++) {
      draft.knapsack(rows.next("capacity").get(0));
    }
    items(rows, items, "weight value", draft);
    rows.requireEnd();
    return draft;
  }

  static int itemCount(Cell cell) {
    return cell.count("items", Instance.MAX_ITEMS);
  }

  /** Reads {@code count} lines whose columns are named by the words of {@code layout}. */
  static void items(Rows rows, int count, String layout, Draft draft) {
    List<String> columns = List.of(layout.split(" ", -1));
    for (int item = 0; item < count; item++) {
      List<Cell> row = rows.next(layout);
      draft.item("", row.get(columns.indexOf("weight")), row.get(columns.indexOf("value")));
    }
  }
}
