package knapbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each kind of report in a real browser. With -Dscreenshots=DIR it also leaves pictures. */
class ReportBrowserTest {
  private static final String HOSTILE = "</script><b>x";
  private static final int DESKTOP = 1200;
  private static final int PHONE = 390;

  /** The titles of the visible charts that have marks inside their plotting area. */
  private static final String DRAWN =
      """
      return [...document.querySelectorAll('.chart')].filter(box => box.clientWidth).map(box => {
        const marks = [...box.querySelectorAll('svg path')].filter(path => {
          const size = path.getBoundingClientRect();
          return path.getAttribute('fill') !== 'none' && size.width > 1 && size.height > 1;
        });
        return marks.length && !box.innerHTML.includes('NaN') ? box.ariaLabel : 'NOT DRAWN';
      })
      """;

  @TempDir static Path profile;
  private static Browser browser;
  @TempDir Path folder;

  /** Not before all, so that without a browser each test is reported as skipped. */
  @BeforeEach
  void startBrowser() {
    if (browser == null) {
      browser = Browser.start(profile);
    }
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.stop();
    }
  }

  @Test
  void benchmarksShowPeersSizesAndThreads() throws Exception {
    MadeUpRun run = new MadeUpRun();
    double scale = 1;
    for (String instance : List.of("Q1", "uncorrelated-100x5", "uncorrelated-1000x5")) {
      run.search("nsga2", instance, 120 * scale).secondary("hypervolume", 3_492);
      run.search("moeo-wcd", instance, 900 * scale).search("mode", instance, 300 * scale);
      run.peer("moea", instance, 14_000 + 2_000 * scale)
          .peer(HOSTILE, instance, 60_000 + 2_000 * scale);
      scale *= 5;
    }
    run.search("nsga2", "Q1", 126).threads(2).search("nsga2", "Q1", 140).threads(4);
    assertThat(check("bench", report(run.write(folder.resolve("run.json"), HOSTILE, 1))))
        .contains("Q1", "Each thread with work of its own", "The most bytes per evaluation");
    assertThat(text("svg")).contains(HOSTILE, "items", "time per evaluation");

    String saved =
        browser
            .evaluate(
                """
            let address;
            HTMLAnchorElement.prototype.click = function () { address = this.href; };
            document.querySelector('.save').click();
            const svg = new DOMParser().parseFromString(decodeURIComponent(address.split(',')[1]), 'image/svg+xml');
            return svg.documentElement.nodeName + ' ' + svg.documentElement.textContent
            """)
            .asText();
    assertThat(saved).startsWith("svg ").contains("Q1", HOSTILE);
  }

  @Test
  void aGateShowsItsRatiosWorstFirst() throws Exception {
    String change =
        """
        {"benchmark": "demo.Parser.read", "params": {"input": "%s"}, "mode": "avgt", "threads": 1,
         "verdict": "%s", "cause": "%s", "ratio": %s, "low": %s, "high": %s, "samples": 8, "note": "%s"}
        """;
    List<String> changes =
        List.of(
            change.formatted("empty", "unchanged", "time", 1.003, 0.99, 1.02, ""),
            change.formatted(
                "nested arrays with a long name", "improved", "time", 0.8, 0.77, 0.83, ""),
            change.formatted(HOSTILE, "regressed", "time", 1.3, 1.25, 1.35, ""),
            change.formatted(
                "flat", "inconclusive", "time", 1.045, 0.9, 9, "more pairs would tell"),
            change.formatted("wide", "regressed", "allocation", 1.02, 1, 1.04, "allocates 24 B/op"),
            change.formatted("deep", "regressed", "crash", null, null, null, "it threw"));
    String gate =
        """
        {"format": "knapbench-comparison", "version": 1, "base": "main", "head": "working tree",
         "threshold": 0.05, "results": %s}
        """;
    assertThat(
            check(
                "gate",
                report(Files.writeString(folder.resolve("gate.json"), gate.formatted(changes)))))
        .hasSize(1);
    assertThat(text("svg")).contains(HOSTILE).containsSubsequence("+30.0%", "+4.5%", "-20.0%");
    assertThat(text("main")).contains("it threw");
    assertThat(
            browser
                .evaluate(
                    "return [...document.querySelectorAll('table')].filter(t => t.offsetWidth > t.parentElement.clientWidth).length")
                .asInt())
        .as("clipped tables")
        .isZero();
  }

  @Test
  void aHistoryMarksTheShiftAndNotTheSpike() throws Exception {
    Random random = new Random(1);
    for (int day = 10; day < 34; day++) {
      new MadeUpRun()
          .add("demo.Parser." + HOSTILE, (day < 25 ? 100 : 125) + random.nextGaussian())
          .add("demo.Parser.write", (day == 20 ? 3_000 : 2_000) + 40 * random.nextGaussian())
          .write(folder.resolve(day + ".json"), "Test CPU", day);
    }
    assertThat(check("history", report(folder))).containsExactly(HOSTILE, "write");
    assertThat(text("svg")).containsOnlyOnce("%");
    click("nav button:nth-child(2)");
    assertThat(drawn()).containsExactly("Parser");
  }

  @Test
  void aStudyShowsThePapersFiguresForEachInstance() throws Exception {
    Path study = folder.resolve("study");
    Cli.run(
        "study",
        "--instance",
        "Q4,Q5",
        "--runs",
        2,
        "--population",
        40,
        "--evaluations",
        400,
        "--out",
        study);
    assertThat(study.resolve("report.html")).exists();
    String summary =
        Files.readString(study.resolve("summary.json")).replace("\"Q5\"", '"' + HOSTILE + '"');
    assertThat(check("study", report(Files.writeString(folder.resolve("renamed.json"), summary))))
        .contains(
            "All fronts (Figure 6)",
            "Packings found at each point (Figure 8)",
            "Gap to the exact front against time")
        .anyMatch(title -> title.startsWith("moeo-wcd: "));
    click("nav[aria-label=Instance] button:nth-child(2)");
    assertThat(drawn()).contains("All fronts (Figure 6)");
    assertThat(text("main")).contains(HOSTILE + ": 12 items, 1 knapsack");
  }

  @Test
  void aPointOfASolvedFrontShowsItsPacking() throws Exception {
    Path items =
        Files.writeString(
            folder.resolve("trip.csv"),
            "name,weight,value\ntent,5,10\n" + HOSTILE + ",1.5,8\nstove,4,6\nmap,2,3\nrope,3,2\n");
    Path page = folder.resolve("solve.html");
    Cli.run("solve", items, "--capacities", "7,6", "--html", page);
    assertThat(check("solve", page)).contains("Value against weight");
    assertThat(text(".packing")).contains("value 27", "tent", HOSTILE);

    JsonNode point =
        browser.evaluate(
            """
            const box = document.querySelector('.chart');
            box.scrollIntoView();
            const [x, y] = echarts.getInstanceByDom(box).convertToPixel('grid', [1.5, 8]);
            return [x + box.getBoundingClientRect().x, y + box.getBoundingClientRect().y]
            """);
    browser.clickAt(point.get(0).asInt(), point.get(1).asInt());
    assertThat(text(".packing")).contains("Weight 1.5, value 8", HOSTILE).doesNotContain("tent");
    assertThat(text(".tip")).contains("Weight 1.5, value 8");
    assertThat(browser.complaints()).isEmpty();
  }

  @Test
  void theBrowserNoticesAnErrorAndARequest() throws Exception {
    browser.open(
        Files.writeString(
            folder.resolve("a.html"),
            "<img src=gone.png><script>console.debug('psst'); oops()</script>"),
        PHONE);
    assertThat(browser.complaints())
        .anyMatch(complaint -> complaint.contains("psst"))
        .anyMatch(complaint -> complaint.contains("oops is not defined"))
        .anyMatch(
            complaint -> complaint.contains("requestWillBeSent") && complaint.contains("gone.png"));
  }

  private Path report(Path source) {
    Path page = folder.resolve("page.html");
    Cli cli = Cli.run("report", source, "--out", page);
    assertThat(cli.exitCode()).as(cli.err()).isZero();
    return page;
  }

  /** What holds for every page at both widths. Returns the charts, and leaves the page open. */
  private static List<String> check(String kind, Path page) throws IOException {
    for (int width : new int[] {PHONE, DESKTOP}) {
      browser.open(page, width);
      String screenshots = System.getProperty("screenshots");
      if (screenshots != null) {
        browser.screenshot(Path.of(screenshots, kind + "-" + width + ".png").toAbsolutePath());
      }
      assertThat(browser.complaints()).isEmpty();
      assertThat(drawn()).isNotEmpty();
      assertThat(text("main")).contains(HOSTILE);
      assertThat(browser.evaluate("return document.querySelectorAll('b').length").asInt()).isZero();
      assertThat(browser.evaluate("return document.documentElement.scrollWidth").asInt())
          .isEqualTo(width);
    }
    return drawn();
  }

  private static List<String> drawn() {
    List<String> titles = browser.evaluate(DRAWN).valueStream().map(JsonNode::asText).toList();
    assertThat(titles).doesNotContain("NOT DRAWN");
    return titles;
  }

  private static String text(String selector) {
    String script =
        "return [...document.querySelectorAll('%s')].map(e => e.innerText ?? e.textContent).join()";
    return browser.evaluate(script.formatted(selector)).asText();
  }

  private static void click(String selector) {
    browser.evaluate("document.querySelector('" + selector + "').click()");
    browser.settle();
  }
}
