package knapbench.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Rows of plain text, drawn for a terminal, as Markdown or as HTML. Cells are escaped when drawn,
 * so pass users' text as it is.
 *
 * <pre>{@code
 * new Table().left("Benchmark").right("ns/op", "B/op").row("sort", "31.2", 0).text()
 * }</pre>
 */
public final class Table {
  private final List<String> headings = new ArrayList<>();
  private final BitSet rightAligned = new BitSet();
  private final List<List<String>> rows = new ArrayList<>();

  /** A table with no columns yet. */
  public Table() {}

  /** Adds columns of words. */
  public Table left(String... names) {
    headings.addAll(List.of(names));
    return this;
  }

  /** Adds columns of numbers. */
  public Table right(String... names) {
    rightAligned.set(headings.size(), headings.size() + names.length);
    return left(names);
  }

  /** Adds a row of one cell a column, each shown by its {@code toString}. */
  public Table row(Object... cells) {
    return row(Arrays.asList(cells));
  }

  /** Adds a row of one cell a column, each shown by its {@code toString}. */
  public Table row(List<?> cells) {
    if (cells.size() != headings.size()) {
      throw new IllegalArgumentException(cells + " does not fit the columns " + headings);
    }
    rows.add(cells.stream().map(String::valueOf).toList());
    return this;
  }

  /** Drops all but the first rows. */
  public Table first(int count) {
    rows.subList(Math.min(count, rows.size()), rows.size()).clear();
    return this;
  }

  /** Whether there are no rows. */
  public boolean isEmpty() {
    return rows.isEmpty();
  }

  /** Aligned columns under a rule. Every line ends in a newline. */
  public String text() {
    List<List<String>> lines = escaped(Escape::terminal);
    int[] widths = widths(lines);
    lines.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      text.append(String.join("  ", padded(line, widths)).stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** A GitHub-flavoured table. Every line ends in a newline. */
  public String markdown() {
    List<List<String>> lines = escaped(Escape::markdown);
    lines.add(1, columns().mapToObj(c -> rightAligned.get(c) ? "---:" : "---").toList());
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      text.append("| ").append(String.join(" | ", line)).append(" |\n");
    }
    return text.toString();
  }

  /** A table element, in which cells of numbers have the class "number". */
  public String html() {
    List<List<String>> lines = escaped(Escape::html);
    StringBuilder html = new StringBuilder("<table><thead>");
    html.append(htmlRow("th", lines.get(0))).append("</thead><tbody>\n");
    lines.stream().skip(1).forEach(line -> html.append(htmlRow("td", line)));
    return html.append("</tbody></table>").toString();
  }

  private String htmlRow(String tag, List<String> line) {
    StringBuilder html = new StringBuilder("<tr>");
    for (int c = 0; c < line.size(); c++) {
      html.append('<').append(tag).append(rightAligned.get(c) ? " class=\"number\">" : ">");
      html.append(line.get(c)).append("</").append(tag).append('>');
    }
    return html.append("</tr>\n").toString();
  }

  private IntStream columns() {
    return IntStream.range(0, headings.size());
  }

  private List<List<String>> escaped(UnaryOperator<String> escape) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(headings.stream().map(escape).toList());
    rows.forEach(row -> lines.add(row.stream().map(escape).toList()));
    return lines;
  }

  private int[] widths(List<List<String>> lines) {
    return columns()
        .map(c -> lines.stream().mapToInt(line -> width(line.get(c))).max().orElseThrow())
        .toArray();
  }

  private List<String> padded(List<String> line, int[] widths) {
    return columns()
        .mapToObj(
            c -> {
              String gap = " ".repeat(widths[c] - width(line.get(c)));
              return rightAligned.get(c) ? gap + line.get(c) : line.get(c) + gap;
            })
        .toList();
  }

  /** Terminal cells: none for a combining mark, two for East Asian characters and emoji. */
  private static int width(String text) {
    return text.codePoints().map(Table::width).sum();
  }

  private static int width(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        Character.isIdeographic(c)
            || (c >= 0x3000 && c <= 0x33FF)
            || (c >= 0xAC00 && c <= 0xD7A3)
            || (c >= 0xFF01 && c <= 0xFF60)
            || (c >= 0x1F300 && c <= 0x1FAFF);
    return wide ? 2 : 1;
  }
}
