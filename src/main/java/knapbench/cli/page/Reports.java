package knapbench.cli.page;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.StoppedException;
import knapbench.format.Escape;
import knapbench.harness.profile.Recording;
import knapbench.report.html.Page;
import knapbench.report.html.ReportTab;
import org.jspecify.annotations.Nullable;

/**
 * Writes HTML pages from stored results, for {@code report} and for the commands that store them.
 */
public final class Reports {
  private static final Path PROFILES = Path.of("profiles");
  private static final int MAX_FLAME_GRAPHS = 24;

  private Reports() {}

  /**
   * The parts for a page at this place; at least one.
   *
   * @param baseline what benchmarks are ranked against, in place of their run's own choice
   */
  public static List<ReportTab> parts(
      List<Path> sources, Path page, @Nullable String baseline, Consumer<String> err) {
    StoredTabs stored = new StoredTabs(note -> err.accept(Escape.terminal("report: " + note)));
    sources.forEach(stored::add);
    List<ReportTab> parts = stored.parts(flameGraphs(page), baseline);
    if (parts.isEmpty()) {
      String places = String.join(", ", sources.stream().map(Path::toString).toList());
      throw new BadInputException("no results in " + places);
    }
    return parts;
  }

  /** Writes {@code run.html} beside {@code run.json}. */
  public static void beside(Path results, Consumer<String> err) {
    String name = String.valueOf(results.getFileName()).replaceFirst("(?i)\\.json$", "");
    afterwards(results, results.resolveSibling(name + ".html"), err);
  }

  /** The results are safe by now, so a page that cannot be written leaves the exit code alone. */
  public static void afterwards(Path results, Path page, Consumer<String> err) {
    try {
      Page.write(page, parts(List.of(results), page, null, err));
      err.accept(announcement(page));
    } catch (BadInputException | StoppedException e) {
      err.accept(Escape.terminal("No HTML report: " + e.getMessage()));
    }
  }

  public static String announcement(Path page) {
    return Escape.terminal("HTML report: " + page);
  }

  /** Links by name, newest first. They are relative, so they hold when both folders move. */
  private static Map<String, String> flameGraphs(Path page) {
    Map<String, String> links = new LinkedHashMap<>();
    try (Stream<Path> files = Files.walk(PROFILES, 3)) {
      files
          .filter(file -> file.endsWith(Recording.FLAME_GRAPH))
          .sorted(Comparator.comparingLong((Path file) -> -file.toFile().lastModified()))
          .limit(MAX_FLAME_GRAPHS)
          .forEach(
              file ->
                  links.put(
                      PROFILES.relativize(file.resolveSibling(".")).toString(), url(page, file)));
    } catch (IOException | UncheckedIOException noProfiles) {
      return Map.of();
    }
    return links;
  }

  public static String url(Path page, Path target) {
    String from = page.toAbsolutePath().normalize().toUri().getRawPath();
    String to = target.toAbsolutePath().normalize().toUri().getRawPath();
    int shared = from.lastIndexOf('/');
    int climbs = 0;
    while (!to.startsWith(from.substring(0, shared + 1))) {
      shared = from.lastIndexOf('/', shared - 1);
      climbs++;
    }
    return "./" + "../".repeat(climbs) + to.substring(shared + 1);
  }
}
