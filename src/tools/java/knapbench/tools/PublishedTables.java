package knapbench.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import knapbench.benchmark.suite.OwnRules;
import knapbench.harness.bench.ResultFiles;
import knapbench.harness.results.JmhResult;
import knapbench.storage.AtomicFiles;

/** For {@code scripts/publish-results}: rewrites the marked blocks from the stored results. */
final class PublishedTables {
  static final Path RESULTS = Path.of("jmh-results/published");
  private static final Path PROFILES = Path.of("profiles/published");
  static final List<Path> PAGES =
      List.of(
          Path.of("README.md"),
          Path.of("docs/performance.md"),
          Path.of("docs/benchmarking.md"),
          Path.of("docs/gate-method.md"),
          Path.of("docs/optimisers.md"),
          Path.of("docs/study.md"),
          Path.of("docs/paper.md"));

  private static final List<String> PARTS = List.of("peers", "kernels", "scaling", "growth", "box");

  /** A block ends at the next marker of either kind, so that a lost end swallows no prose. */
  private static final Pattern BLOCK =
      Pattern.compile("(?s)<!-- published: (\\S+) -->.*?(<!-- end -->|<!-- published:|\\z)");

  private static final String END = "<!-- end -->";

  private PublishedTables() {}

  public static void main(String[] args) throws IOException {
    Map<String, String> blocks = blocks(RESULTS);
    for (Path page : PAGES) {
      AtomicFiles.replace(page, rewritten(Files.readString(page), blocks));
    }
  }

  /** The Markdown of each block, by its name. */
  static Map<String, String> blocks(Path folder) {
    Map<String, String> all = new HashMap<>(measurements(folder));
    all.putAll(new StudyTables().blocks());
    return all;
  }

  private static Map<String, String> measurements(Path folder) {
    List<Path> files =
        PARTS.stream().map(part -> folder.resolve(part + ".json")).filter(Files::exists).toList();
    List<JmhResult> peers = ResultFiles.read(folder.resolve("peers.json"));
    return Map.of(
        "headline",
        PeerTables.headline(peers),
        "peers",
        PeerTables.detail(peers),
        "runs",
        PublishedMarkdown.runs(files),
        "ratios",
        PublishedMarkdown.ratios(Ratios.of(files.stream().map(ResultFiles::read).toList())),
        "accuracy",
        BenchAccuracy.tables(folder.resolve("bench")),
        "corpus",
        Agreement.in(folder.resolve("corpus")).markdown(),
        "gate",
        GateAccuracy.tables(folder.resolve("gate")),
        "box",
        PublishedMarkdown.box(
            OwnRules.summary(
                folder.resolve("box.json"), ResultFiles.read(folder.resolve("box.json")))),
        "phases",
        PublishedMarkdown.phases(PROFILES),
        "growth",
        PublishedMarkdown.growth(
            OwnRules.summary(
                folder.resolve("growth.json"), ResultFiles.read(folder.resolve("growth.json")))));
  }

  /** The files {@code NAME-1.json}, {@code NAME-2.json} and so on. */
  static Stream<Path> numbered(Path folder, String name) {
    return IntStream.iterate(1, run -> run + 1)
        .mapToObj(run -> folder.resolve(name + "-" + run + ".json"))
        .takeWhile(Files::exists);
  }

  /** The page with its blocks filled in, and all else as it was. */
  static String rewritten(String page, Map<String, String> blocks) {
    return BLOCK
        .matcher(page)
        .replaceAll(
            block -> {
              String name = block.group(1);
              if (!blocks.containsKey(name)) {
                throw new IllegalArgumentException("no block is called " + name);
              }
              if (!block.group(2).equals(END)) {
                throw new IllegalArgumentException("the block " + name + " lacks " + END);
              }
              return Matcher.quoteReplacement(
                  "<!-- published: " + name + " -->\n\n" + blocks.get(name) + "\n" + END);
            });
  }
}
