package knapbench.harness.results.reader;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.JmhResult;
import knapbench.storage.AtomicFiles;
import knapbench.storage.TextFiles;

/**
 * Reads JMH's results of any project and version: JSON, CSV, its text table or its whole output.
 */
public final class JmhFiles {
  /** The names that are looked at in a folder. */
  public static final String NAMES = "(?i).*\\.(json|s?csv|txt|text|log|md)";

  private static final int FOLDER_DEPTH = 6;

  /** Room for some 20,000 results of {@code bench}. */
  private static final int MOST_MEBIBYTES = 256;

  /** A log may start with a bracket too, as in "[INFO]". */
  private static final Pattern JSON = Pattern.compile("\\s*+(\\{|\\[\\s*+([\\[{\\]]|\\z))");

  private JmhFiles() {}

  /** As {@link #read(Path, Consumer)}, for a file that we wrote. */
  public static List<JmhResult> read(Path file) {
    return read(file, note -> {});
  }

  /**
   * The results of a file or a folder, in order and each once; never none. The format is told from
   * the content.
   *
   * @param notes told what was assumed or passed over
   */
  public static List<JmhResult> read(Path path, Consumer<String> notes) {
    Contents contents = contents(path, notes);
    if (contents.sourced().isEmpty()) {
      throw noResults(path);
    }
    contents
        .crashes()
        .forEach((id, cause) -> notes.accept(path + ": " + id.label() + " failed: " + cause));
    return contents.resultsBeside(contents, note -> notes.accept(path + ": " + note));
  }

  /** The same before repeats are resolved. A log may hold only crashes. */
  public static Contents contents(Path path, Consumer<String> notes) {
    return Files.isDirectory(path) ? readFolder(path, notes) : readFile(path);
  }

  private static Contents readFile(Path file) {
    String text = TextFiles.read(file, MOST_MEBIBYTES);
    Contents contents;
    if (JSON.matcher(text).lookingAt()) {
      contents = new Contents(Sourced.plain(JmhJson.results(file, text)));
    } else if (!JmhConsole.fits(text) && JmhCsv.fits(text)) {
      contents = new Contents(Sourced.plain(JmhCsv.results(file, text)));
    } else {
      contents = JmhConsole.contents(file, text);
      if (contents.sourced().isEmpty()
          && !JmhConsole.fits(text)
          && text.lines().noneMatch(JmhTable::isHeader)) {
        throw new BadInputException(
            file + ": not a JMH result file; write one with JMH's option -rf json");
      }
    }
    if (contents.sourced().isEmpty() && contents.crashes().isEmpty()) {
      throw noResults(file);
    }

    return contents;
  }

  private static BadInputException noResults(Path file) {
    return new BadInputException(file + ": holds no results; did every benchmark fail?");
  }

  /**
   * Tools often save one run in several formats, which must not count twice; JSON holds the most.
   * Only a log holds crashes, so those count in any case.
   */
  private static Contents readFolder(Path folder, Consumer<String> notes) {
    List<Sourced> results = new ArrayList<>();
    Map<BenchmarkId, String> crashes = new LinkedHashMap<>();
    String format = null;
    boolean hasLog = false;
    for (Path file : candidates(folder)) {
      try {
        Contents own = readFile(file);
        crashes.putAll(own.crashes());
        hasLog |= own.tellsOfCrashes();
        if (format != null && !format.equals(format(file))) {
          throw new BadInputException(file + ": results in another format were read");
        }
        String name = folder.relativize(file).toString().replaceFirst("\\.\\w+$", "");
        own.sourced().forEach(one -> results.add(one.within(name.replace('\\', '/'))));
        format = format(file);
      } catch (BadInputException e) {
        notes.accept("passed over " + e.getMessage());
      }
    }
    if (results.isEmpty() && crashes.isEmpty()) {
      throw new BadInputException(folder + ": a folder with no JMH results");
    }
    return new Contents(results, crashes, hasLog);
  }

  private static List<Path> candidates(Path folder) {
    try (Stream<Path> files = Files.walk(folder, FOLDER_DEPTH)) {
      return files
          .filter(
              file ->
                  Files.isRegularFile(file)
                      && file.toString().matches(NAMES)
                      && !file.toString().endsWith(".env.json"))
          .sorted(Comparator.comparing(JmhFiles::format).thenComparing(Comparator.naturalOrder()))
          .toList();
    } catch (IOException e) {
      throw AtomicFiles.unreadable(folder, e);
    } catch (UncheckedIOException e) {
      throw AtomicFiles.unreadable(folder, Objects.requireNonNull(e.getCause()));
    }
  }

  /** In the order of preference. */
  private static String format(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".json") ? "1 json" : name.endsWith("csv") ? "2 csv" : "3 text";
  }
}
