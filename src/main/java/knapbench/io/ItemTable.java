package knapbench.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import knapbench.BadInputException;
import knapbench.Names;
import knapbench.io.Header.Role;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A user's own CSV or TSV table: one item a row, below a header. */
final class ItemTable {
  private static final int ABSENT = -1;
  private static final Pattern TOTAL =
      Pattern.compile("((grand |sub)?totals?|sum):?", Pattern.CASE_INSENSITIVE);

  private final String source;
  private final Header header;
  private final Draft draft;
  private final int weightColumn;
  private final int valueColumn;
  private final int nameColumn;
  private int line;

  private ItemTable(String source, String name, Header header) {
    this.source = source;
    this.header = header;
    line = header.line();
    draft = new Draft(name, InputFormat.CSV);
    // Where points group thousands, spreadsheets write semicolons or tabs.
    draft.pointsAreDecimal = header.delimiter() == ',';
    weightColumn = column(Role.WEIGHT);
    valueColumn = column(Role.VALUE);
    nameColumn = column(Role.NAME);
  }

  static Draft read(String source, String name, String text, Header header) {
    return new ItemTable(source, name, header).read(text.substring(header.offset()));
  }

  private Draft read(String text) {
    try (CSVParser parser = Header.parser(text, header.delimiter())) {
      for (CSVRecord row : parser) {
        add(row.stream().map(Cell::unpadded).toList());
        line = header.line() + (int) parser.getCurrentLineNumber();
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(
          source + ": line " + line + ": a quoted field is not closed, or text follows its quote",
          e);
    }
    if (draft.weights.isEmpty()) {
      throw new BadInputException(source + ": no items below the header on line " + header.line());
    }
    return draft;
  }

  private void add(List<String> row) {
    Cell weight = cell(row, weightColumn);
    Cell value = cell(row, valueColumn);
    boolean isHeader = Role.WEIGHT.isTitled(weight.text()) && Role.VALUE.isTitled(value.text());
    if (isHeader || row.stream().allMatch(String::isEmpty)) {
      return;
    }
    for (int column = header.titles().size(); column < row.size(); column++) {
      if (!row.get(column).isEmpty()) {
        throw cell(row, column)
            .fault("more fields than the header has; quote any that contains the delimiter");
      }
    }
    Cell name = cell(row, nameColumn);
    for (Cell label : List.of(name, cell(row, 0))) {
      if (TOTAL.matcher(label.text()).matches()) {
        throw label.fault(
            label.quoted()
                + " looks like a row of totals; delete it, or rename it if it is an item");
      }
    }
    draft.item(name.text(), weight, value);
  }

  private Cell cell(List<String> row, int column) {
    boolean present = column != ABSENT && column < row.size();
    return new Cell(source, line, column + 1, present ? row.get(column) : "");
  }

  private int column(Role role) {
    List<Integer> columns = header.columns(role);
    if (columns.size() > 1) {
      Cell first = cell(header.titles(), columns.get(0));
      Cell second = cell(header.titles(), columns.get(1));
      throw second.fault(
          "both %s and %s could be the %s; rename the one to ignore"
              .formatted(first.quoted(), second.quoted(), Names.of(role)));
    }
    return columns.isEmpty() ? ABSENT : columns.get(0);
  }
}
