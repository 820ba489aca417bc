package knapbench.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import knapbench.BadInputException;
import knapbench.storage.TextFiles;

/** One file's text: tells its format from the shape of its lines, and hands it to that reader. */
final class InstanceFile {
  private final Path file;
  private final String source;
  private final String text;
  private final boolean isEncodingAssumed;
  private final Optional<Header> header;

  InstanceFile(Path file) {
    this.file = file;
    source = file.toString();
    TextFiles.Decoded decoded = TextFiles.decode(file);
    text = decoded.text();
    isEncodingAssumed = decoded.isAssumed();
    header = Header.find(text);
  }

  /** Reads the instance; {@code wanted} is what followed the {@code #}, or empty. */
  Draft read(InputFormat format, String wanted) {
    if (!wanted.isEmpty() && format != InputFormat.AUTO && format != InputFormat.PISINGER_CSV) {
      throw new BadInputException(source + " holds one instance only; leave out #" + wanted);
    }
    String name = String.valueOf(file.getFileName());
    return switch (format) {
      case AUTO -> readDetected(wanted);
      case CSV -> readTable(name);
      case PISINGER_CSV -> PisingerCsv.read(source, text, wanted);
      case PISINGER_PLAIN -> PlainFormats.pisinger(name, rows());
      case KPLIB -> PlainFormats.kplib(name, rows());
      case JOOKEN -> PlainFormats.jooken(name, rows());
      case BURKARDT -> Burkardt.read(file);
      case MKP -> PlainFormats.mkp(name, rows());
    };
  }

  private Draft readTable(String name) {
    Draft draft = ItemTable.read(source, name, text, header.orElseThrow(this::noHeader));
    if (isEncodingAssumed) {
      draft.notes.add("The file was read as Windows-1252; if names look wrong, save it as UTF-8.");
    }
    return draft;
  }

  private Draft readDetected(String wanted) {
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
      return benchmark.orElseThrow(this::noHeader);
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
    Rows rows = rows();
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

  private Rows rows() {
    return new Rows(source, text, "");
  }

  private BadInputException noHeader() {
    String first = text.strip().lines().findFirst().orElse("");
    return new BadInputException(
        ("%s starts with %s and has no header that names a 'weight' and a 'value' (or 'profit')"
                + " column in its first %s lines. Add one, such as 'name,weight,value', or name a"
                + " benchmark format with --input-format")
            .formatted(source, Cell.quote(first), Header.SEARCHED_LINES));
  }
}
