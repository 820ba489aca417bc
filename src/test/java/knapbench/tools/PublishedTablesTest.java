package knapbench.tools;

import static knapbench.harness.results.MadeUpResults.result;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import knapbench.harness.results.JmhResult;
import org.junit.jupiter.api.Test;

class PublishedTablesTest {
  private static final Map<String, String> ONE_BLOCK = Map.of("a", "$1\n");

  @Test
  void thePagesShowEveryBlockOnceAndAsTheStoredResultsGiveIt() throws IOException {
    Map<String, String> blocks = PublishedTables.blocks(PublishedTables.RESULTS);
    StringBuilder all = new StringBuilder();
    for (Path page : PublishedTables.PAGES) {
      String text = Files.readString(page).replace("\r\n", "\n");
      assertThat(text)
          .as("%s; scripts/publish-results tables rewrites it", page)
          .isEqualTo(PublishedTables.rewritten(text, blocks));
      all.append(text);
    }
    for (String name : blocks.keySet()) {
      assertThat(all).containsOnlyOnce("<!-- published: " + name + " -->");
    }
  }

  @Test
  void onlyTheInsideOfABlockIsRewritten() {
    assertThat(PublishedTables.rewritten("x\n<!-- published: a -->old<!-- end -->\ny", ONE_BLOCK))
        .isEqualTo("x\n<!-- published: a -->\n\n$1\n\n<!-- end -->\ny");
  }

  @Test
  void anUnknownOrUnendedBlockIsRefused() {
    for (String page :
        List.of(
            "<!-- published: b --><!-- end -->",
            "<!-- published: a -->",
            "<!-- published: a -->prose<!-- published: a --><!-- end -->")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> PublishedTables.rewritten(page, ONE_BLOCK));
    }
  }

  @Test
  void thePeersTablesShowWhatTheRunHoldsLossesIncluded() {
    String large = "Search.run instance=uncorrelated-1000x5 algorithm=";
    List<JmhResult> run =
        List.of(
            result(large + "nsga2", 1, 500),
            result(large + "moeo-wcd baseline=plain", 1, 90_000),
            result(large + "moeo-wcd", 1, 4_000),
            result(large + "nsga2 baseline=jmetal", 1, 2_000),
            result(large + "nsga2 baseline=jmetal-plain", 1, 40_000));
    assertThat(PeerTables.headline(run))
        .contains("| Against plain jMetal | Against jMetal with our operators |\n")
        .containsSubsequence(
            "WCD | 1,000 | 0.25 | - | 10× | 0.50× |", "II | 1,000 | 2.0 | - | 80× | 4.0× |");
    assertThat(PeerTables.detail(run))
        .contains("| plain jMetal | 40,000 | - | - | 10.0× | 80.0× |")
        .doesNotContain("MOEA");
  }

  @Test
  void aHeadlineFigureLosesItsSecondDigitWhenTheFirstIsInDoubt() {
    assertThat(PeerTables.rounded(63.3, 67.0)).isEqualTo("63");
    assertThat(PeerTables.rounded(63.3, 105.0)).isEqualTo("60");
    assertThat(PeerTables.rounded(0.77, 0.96)).isEqualTo("0.8");
    assertThat(PeerTables.rounded(1.44, 1.54)).isEqualTo("1.4");
  }
}
