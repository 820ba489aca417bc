package knapbench.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import knapbench.BadInputException;
import knapbench.storage.TextFiles;

/** One file's text: tells its format from the shape of its lines, and hands it to that reader. */
final class InstanceFile {
  private final Path file;
  private final String source;
  private final String text;

  private final ColumnChoice columns;
  private final Optional<Header> header;

  InstanceFile(Path file, ColumnChoice columns) {
    this.columns = columns;
    this.file = file;
    source = file.toString();
    text = TextFiles.read(file);
    header = Header.find(text, columns);
    if (header.isPresent() && !columns.order().isEmpty()) {
      throw new BadInputException(
          source
              + ": line "
              + header.get().line()
              + " is a header, so --columns takes titles, as in weight=kcal,value=price");
    }
  }

  /** Reads the instance; {@code wanted} is what followed the {@code #}, or empty. */
  RawInstance read(InputFormat format, String wanted) {
    if (!wanted.isEmpty() && format != InputFormat.AUTO && format != InputFormat.PISINGER_CSV) {
      throw new BadInputException(source + " holds one instance only; leave out #" + wanted);
    }
    String name = String.valueOf(file.getFileName());
    return switch (format) {
      case AUTO -> readDetected(wanted);
      case CSV ->
          ItemTable.read(
              source, name, text, header.or(this::imaginedHeader).orElseThrow(this::noHeader));
      case PISINGER_CSV -> PisingerCsv.read(source, text, wanted, plain());
      case PISINGER_PLAIN -> plain().pisinger(name, rows());
      case KPLIB -> plain().kplib(name, rows());
      case JOOKEN -> plain().jooken(name, rows());
      case BURKARDT -> Burkardt.read(file);
      case MKP -> plain().mkp(name, rows());
    };
  }

  private RawInstance readDetected(String wanted) {
    InputFormat format = detect();
    try {
      return read(format, wanted);
    } catch (BadInputException e) {
      if (format == InputFormat.CSV || format == InputFormat.PISINGER_CSV) {
        throw e;
      }
      throw new BadInputException(
          "%s (read as %s; --input-format names another, and a table of your own needs a header)"
              .formatted(e.getMessage(), format),
          e);
    }
  }

  private InputFormat detect() {
    Optional<InputFormat> benchmark = benchmarkFormat();
    if (header.isEmpty()) {
      if (!columns.titles().isEmpty()) {
        throw noHeader();
      }
      boolean table = imaginedHeader().isPresent() && benchmark.isEmpty();
      return table ? InputFormat.CSV : benchmark.orElseThrow(this::noHeader);
    }
    if (benchmark.isPresent() && isReadable(benchmark.get())) {
      throw new BadInputException(
          "%s fits both csv and %s; choose with --input-format".formatted(source, benchmark.get()));
    }
    return InputFormat.CSV;
  }

  /** These formats differ in how many numbers their first lines hold, so at most one fits. */
  private Optional<InputFormat> benchmarkFormat() {
    if (PisingerCsv.fits(source, text)) {
      return Optional.of(InputFormat.PISINGER_CSV);
    }
    if (Burkardt.fits(file, text)) {
      return Optional.of(InputFormat.BURKARDT);
    }
    LineCursor rows = rows();
    List<Cell> first = rows.next();
    if (first.isEmpty() || first.size() > 2 || !first.get(0).text().matches("[+-]?\\d+")) {
      return Optional.empty();
    }
    if (first.size() == 2) {
      return Optional.of(InputFormat.PISINGER_PLAIN);
    }
    if (rows.next().size() > 1) {
      return Optional.of(InputFormat.JOOKEN);
    }
    return Optional.of(rows.next().size() == 1 ? InputFormat.MKP : InputFormat.KPLIB);
  }

  private boolean isReadable(InputFormat format) {
    try {
      read(format, "");
      return true;
    } catch (BadInputException e) {
      return false;
    }
  }

  private Optional<Header> imaginedHeader() {
    return columns.order().isEmpty() ? Optional.empty() : Header.imagined(text, columns);
  }

  private PlainFormats plain() {
    return new PlainFormats(columns);
  }

  private LineCursor rows() {
    return new LineCursor(source, text, "");
  }

  private BadInputException noHeader() {
    if (!columns.titles().isEmpty()) {
      return new BadInputException(
          "%s has no header with a weight and a value column, given --columns %s"
              .formatted(
                  source,
                  columns.titles().entrySet().stream()
                      .map(title -> title.getKey() + "=" + Cell.quote(title.getValue()))
                      .collect(Collectors.joining(","))));
    }
    String first = text.strip().lines().findFirst().orElse("");
    return new BadInputException(
        ("%s starts with %s and has no header that names a 'weight' and a 'value' (or 'profit')"
                + " column in its first %s lines. Add one, such as 'name,weight,value' (spaces part columns only if all rows have as many words), name the columns with --columns, or name a"
                + " benchmark format with --input-format")
            .formatted(source, Cell.quote(first), Header.SEARCHED_LINES));
  }
}
