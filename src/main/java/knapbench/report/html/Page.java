package knapbench.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import knapbench.BadInputException;
import knapbench.format.Escape;
import knapbench.storage.AtomicFiles;
import org.apache.commons.codec.digest.DigestUtils;

/** A whole report: one HTML file with its styles, scripts and chart library inside. */
public final class Page {
  private static final String START =
      "<!DOCTYPE html>\n<html lang=\"en\" data-generator=\"knapbench\">\n";

  private Page() {}

  /**
   * Refuses a path that holds anything but an earlier report. A report can be drawn again from its
   * results, so replacing one loses nothing.
   */
  public static void requireReplaceable(Path file) {
    if (Files.exists(file) && !isReport(file)) {
      throw new BadInputException(
          file + " exists and is not a knapbench report; remove it or choose another name");
    }
  }

  /** Writes the parts as one page, of which the first is shown first. */
  public static void write(Path file, List<ReportTab> parts) {
    requireReplaceable(file);
    AtomicFiles.replace(file, render(parts));
  }

  /** Whether the file is a page that this class wrote. */
  public static boolean isReport(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(START.length()), UTF_8).equals(START);
    } catch (IOException e) {
      throw AtomicFiles.unreadable(file, e);
    }
  }

  /** The content policy lets the browser run these two scripts alone, and fetch nothing. */
  private static String render(List<ReportTab> parts) {
    String library = inline(chartLibrary());
    String script = inline(resource("charts.js") + resource("report.js"));
    return START
        + """
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
        img-src data:; style-src 'unsafe-inline'; script-src '%s' '%s'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <link rel="icon" href="data:,">
        <title>%s · knapbench</title>
        <style>%s</style>
        </head>
        <body>
        <header>knapbench</header>
        <main>
        <noscript><p class="warning">The charts need JavaScript; the tables do not.</p></noscript>
        %s</main>
        <footer>Drawn by knapbench with Apache ECharts. This file needs no network.</footer>
        <script>%s</script>
        <script>%s</script>
        </body>
        </html>
        """
            .formatted(
                digest(library),
                digest(script),
                Escape.html(parts.get(0).headline()),
                resource("report.css"),
                new Html().choose("Report", tabs(parts)),
                library,
                script);
  }

  /** Parts of the same name are numbered. */
  private static List<Html.Choice> tabs(List<ReportTab> parts) {
    Map<String, Integer> seen = new HashMap<>();
    List<Html.Choice> tabs = new ArrayList<>();
    for (ReportTab part : parts) {
      int number = seen.merge(part.name(), 1, Integer::sum);
      tabs.add(new Html.Choice(part.name() + (number == 1 ? "" : " " + number), part.content()));
    }
    return tabs;
  }

  /**
   * JavaScript fit for a script element. The two sequences that the HTML parser acts on occur only
   * in literals, where an escape means the same. The parser also turns CRLF into LF, which would
   * change the digest.
   */
  static String inline(String script) {
    return script.replaceAll("(?i)<(?=/script|!--)", "\\\\x3C").replaceAll("\\r\\n?", "\n");
  }

  private static String chartLibrary() {
    Properties webjar = new Properties();
    try {
      webjar.load(
          new StringReader(resource("/META-INF/maven/org.webjars.npm/echarts/pom.properties")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String folder = "/META-INF/resources/webjars/echarts/" + webjar.getProperty("version");
    return resource(folder + "/dist/echarts.common.min.js");
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String digest(String script) {
    return "sha256-" + Base64.getEncoder().encodeToString(DigestUtils.sha256(script));
  }
}
