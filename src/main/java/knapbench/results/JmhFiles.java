package knapbench.results;

import java.nio.file.Path;
import java.util.List;
import knapbench.BadInputException;
import knapbench.storage.Json;
import knapbench.storage.TextFiles;

/** Reads JMH result files, JSON or CSV, of any project and version. */
public final class JmhFiles {
  private JmhFiles() {}

  /** The results in file order; never none. The format is told from the content. */
  public static List<JmhResult> read(Path file) {
    String text = TextFiles.read(file);
    String start = text.stripLeading();

    List<JmhResult> results =
        start.startsWith("[") || start.startsWith("{")
            ? JmhJson.results(file, Json.parse(file, text))
            : JmhCsv.results(file, text);
    if (results.isEmpty()) {
      throw new BadInputException(file + ": holds no results; did every benchmark fail?");
    }
    return results;
  }
}
