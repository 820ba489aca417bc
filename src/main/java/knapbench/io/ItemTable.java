package knapbench.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.io.ColumnRole.Match;
import knapbench.problem.Instance;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A user's own CSV, TSV or Markdown table: one kind of item a row, below a header. */
final class ItemTable {

  /** Spreadsheets may write a whole number with decimals. */
  private static final Pattern QUANTITY = Pattern.compile("\\+?(\\d{1,9})([.,]0{1,2})?");

  private static final int LONGEST_LINE = 1_000_000;

  /** A spreadsheet may save all of its 1,048,576 rows, empty or not. */
  private static final int MOST_LINES = 2_000_000;

  private record Row(int line, List<String> fields) {}

  private final String source;
  private final Header header;
  private final TableColumns columns;
  private final RawInstance draft;

  private ItemTable(String source, String name, Header header) {
    this.source = source;
    this.header = header;
    columns = new TableColumns(source, header);
    draft = new RawInstance(name, InputFormat.CSV);

    // Where points group thousands, spreadsheets write semicolons or tabs.
    if (header.delimiter() != ',' && !header.isMarkdown()) {
      draft.usualMarks = Set.of();
    }
  }

  static RawInstance read(String source, String name, String text, Header header) {
    return new ItemTable(source, name, header).read(text.substring(header.offset()));
  }

  private RawInstance read(String text) {
    checkLines(text);
    List<Row> rows = rows(text);
    if (rows.isEmpty()) {
      throw new BadInputException(source + ": no items below the header on line " + header.line());
    }
    columns.findNames(rows.stream().map(Row::fields).toList());
    draft.notes.add(0, columns.description());
    int absent = 0;
    for (int i = 0; i < rows.size(); i++) {
      absent += add(rows.get(i), i + 1) == 0 ? 1 : 0;
    }
    if (absent == rows.size()) {
      throw new BadInputException(source + ": every quantity is 0, so there is nothing to pack");
    }
    if (absent > 0) {
      draft.notes.add(
          String.format(
              Locale.ROOT, "Left out for a quantity of 0: %,d of %,d rows.", absent, rows.size()));
    }
    return draft;
  }

  private void checkLines(String text) {
    int line = Math.max(1, header.line());
    for (int start = 0; start < text.length(); line++) {
      int end = text.indexOf('\n', start);
      int length = (end < 0 ? text.length() : end) - start;
      if (length > LONGEST_LINE) {
        throw new BadInputException(
            source
                + ": line "
                + line
                + ": "
                + RawInstance.pastLimit(LONGEST_LINE, "characters on a line"));
      }
      if (line > MOST_LINES) {
        throw new BadInputException(source + ": " + RawInstance.pastLimit(MOST_LINES, "lines"));
      }
      start += length + 1;
    }
  }

  private List<Row> rows(String text) {
    List<Row> rows = new ArrayList<>();
    int first = Math.max(1, header.line());
    int line = first;
    try (CSVParser parser = header.parser(text)) {
      for (CSVRecord fields : parser) {
        Row row = new Row(line, header.fields(fields));
        if (header.isMarkdown() && row.fields.size() == 1 && !row.fields.get(0).isEmpty()) {
          draft.notes.add("The table ends before line " + line + "; the rest was ignored.");
          break;
        }
        if (line != header.line() && isItem(row)) {
          rows.add(row);
        }
        if (rows.size() > Instance.MAX_ITEMS) {
          throw cell(row, columns.of(ColumnRole.WEIGHT))
              .fault(RawInstance.pastLimit(Instance.MAX_ITEMS, "items"));
        }
        line = first + (int) parser.getCurrentLineNumber();
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(
          source + ": line " + line + ": a quoted field is not closed, or text follows its quote",
          e);
    }
    return rows;
  }

  private boolean isItem(Row row) {
    if (row.fields.stream().allMatch(String::isEmpty)) {
      return false;
    }
    boolean isHeader =
        Stream.of(ColumnRole.WEIGHT, ColumnRole.VALUE)
            .allMatch(role -> header.match(role, cell(row, columns.of(role)).text()) != Match.NONE);
    boolean isRule =
        header.isMarkdown() && Header.MARKDOWN_RULE.matcher(String.join("|", row.fields)).matches();
    return !isHeader && !isRule;
  }

  /** Adds a row's copies, and returns their number. */
  private int add(Row row, int number) {
    for (int column = header.titles().size(); column < row.fields.size(); column++) {
      if (!row.fields.get(column).isEmpty()) {
        throw cell(row, column)
            .fault("more fields than the header has; quote any that contains the delimiter");
      }
    }
    Cell name = cell(row, columns.of(ColumnRole.NAME));
    draft.totals.label(name);
    if (name.text().isEmpty()) {
      // Only a row with no name may have its label in a column that is not read.
      draft.totals.label(cell(row, 0));
      if (columns.of(ColumnRole.NAME) != TableColumns.ABSENT) {
        draft.totals.nameless(name);
      }
    }
    int copies = quantity(row);
    String called =
        name.text().isEmpty() ? LabelledInstance.numbered(number) : columns.name(name.text());
    for (int copy = 0; copy < copies; copy++) {
      draft.item(
          called,
          cell(row, columns.of(ColumnRole.WEIGHT)),
          cell(row, columns.of(ColumnRole.VALUE)));
    }
    return copies;
  }

  private int quantity(Row row) {
    if (columns.of(ColumnRole.QUANTITY) == TableColumns.ABSENT) {
      return 1;
    }
    Cell cell = cell(row, columns.of(ColumnRole.QUANTITY));
    Matcher whole = QUANTITY.matcher(cell.text());
    if (!whole.matches()) {
      throw cell.fault(
          (cell.text().isEmpty()
                  ? "the quantity is missing"
                  : "the quantity " + cell.quoted() + " is not a plain whole number from 0")
              + "; --columns quantity= takes each row once");
    }
    int copies = Integer.parseInt(whole.group(1));
    if (copies > Instance.MAX_ITEMS - draft.weights.size()) {
      throw cell.fault(
          "with these copies there are " + RawInstance.pastLimit(Instance.MAX_ITEMS, "items"));
    }
    return copies;
  }

  private Cell cell(Row row, int column) {
    boolean present = column != TableColumns.ABSENT && column < row.fields.size();
    return new Cell(source, row.line, column + 1, present ? row.fields.get(column) : "");
  }
}
