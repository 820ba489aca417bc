package knapbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import knapbench.SharedData;
import knapbench.harness.results.Environment;
import knapbench.storage.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class CompareCommandTest {
  private static final String STEADY = "[[100],[101],[99],[100]]";
  private static final String SLOWER = "[[120],[121],[119],[120]]";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "avgt | us/op | us/op | [[120],[121],[119]] | 1.2 | regressed | 1",
        "ss | us/op | ms/op | [[0.080],[0.081],[0.079]] | 0.8 | improved | 0",
        "thrpt | ops/s | ops/s | [[125],[126],[124]] | 0.8 | improved | 0",
        "thrpt | ops/s | ops/ms | [[0.050],[0.0501],[0.0499]] | 2 | regressed | 1",
        "avgt | us/op | us/op | [[102],[102],[102]] | 1.02 | unchanged | 0",
        "avgt | us/op | us/op | [[80],[100],[125]] | 1 | inconclusive | 3",
        "avgt | us/op | us/op | [[300,300,300]] | 3 | inconclusive | 3"
      })
  void theVerdictFollowsModeUnitAndEvidence(
      String mode,
      String baseUnit,
      String unit,
      String forks,
      double ratio,
      String verdict,
      int exit)
      throws IOException {
    Path base = file(result("a.B.c", mode, baseUnit, STEADY, ""));
    Cli run =
        Cli.run("compare", base, file(result("a.B.c", mode, unit, forks, "")), "--format=json");
    JsonNode first = Json.MAPPER.readTree(run.out()).at("/results/0");
    assertThat(first.get("benchmark").asText()).isEqualTo("a.B.c");
    assertThat(first.at("/params/n").asText()).isEqualTo("1");
    assertThat(first.get("ratio").asDouble()).isCloseTo(ratio, within(0.001));
    assertThat(first.get("verdict").asText()).isEqualTo(verdict);
    assertThat(first.get("moreSamples").isInt()).isEqualTo(exit == 3);
    assertThat(run.exitCode()).isEqualTo(exit);
  }

  @ParameterizedTest
  @CsvSource({
    "gc.alloc.rate.norm, 16, 1",
    "·gc.alloc.rate.norm, 16, 1",
    "gc.alloc.rate.norm, 0.7, 0"
  })
  void allocationAboveTheNoiseFloorFails(String name, double bytes, int exit) throws IOException {
    Cli run =
        Cli.run(
            "compare",
            file(result("a.B.c", "avgt", "us/op", STEADY, metric(name, 0.05))),
            file(result("a.B.c", "avgt", "us/op", STEADY, metric(name, bytes))));
    assertThat(run.exitCode()).isEqualTo(exit);
  }

  @Test
  void aChangedChecksumIsChangedBehaviour() throws IOException {
    Cli run =
        Cli.run(
            "compare",
            file(result("a.B.c", "avgt", "us/op", SLOWER, metric("checksum", 1))),
            file(result("a.B.c", "avgt", "us/op", STEADY, metric("checksum", 2))));
    assertThat(run.out()).contains("changed behaviour").doesNotContain("improved");
    assertThat(run.exitCode()).isEqualTo(3);
  }

  @Test
  void addedAndRemovedBenchmarksAreReportedAndNoneInCommonIsAnError() throws IOException {
    Path base = file(plain("a.B.kept", STEADY), plain("a.B.gone", STEADY));
    Cli run = Cli.run("compare", base, file(plain("a.B.kept", STEADY), plain("a.B.new", STEADY)));
    assertThat(run.out())
        .containsPattern("B.gone n=1 +inconclusive")
        .containsPattern("B.new n=1 +added");
    assertThat(run.exitCode()).as("JSON cannot tell a removal from a crash").isEqualTo(3);
    Cli.run("compare", base, file(plain("x.Y.z", STEADY))).assertRefused("no benchmark in common");
  }

  @Test
  void anotherJdkOrCpuIsNotComparableUnlessOverridden() throws IOException {
    Path base = file(plain("a.B.c", STEADY));
    Path newerJdk = file(plain("a.B.c", STEADY).replace("17.0.1", "21"));
    Cli.run("compare", base, newerJdk).assertRefused("JDK: 17.0.1 against 21");
    assertThat(Cli.run("compare", base, newerJdk, "--ignore-environment").exitCode()).isZero();

    Path head = file(plain("a.B.c", STEADY));
    Environment here = Environment.capture(folder, List.of(), null, Map.of());
    here.writeBeside(base);
    Files.writeString(Environment.fileBeside(head), Json.write(here).replace(here.cpu(), "Z80"));
    Cli.run("compare", base, head).assertRefused("against Z80");
  }

  @ParameterizedTest
  @CsvSource({"0.05", "0", "-5%", "five"})
  void anUnclearThresholdIsRefused(String threshold) throws IOException {
    Path file = file(plain("a.B.c", STEADY));
    Cli.run("compare", file, file, "--threshold=" + threshold).assertRefused("a percentage");
  }

  @Test
  void namesakesAreToldApartAndSharedParametersAreNamedOnce() throws IOException {
    Path file =
        file(
            plain("a.B.c", STEADY),
            result("a.B.c", "ss", "us/op", STEADY, ""),
            plain("z.B.c", STEADY));
    assertThat(Cli.run("compare", file, file).out())
        .contains("a.B.c (avgt)", "a.B.c (ss)", "z.B.c (avgt)", "B.c: all with n=1")
        .containsOnlyOnce("n=1");
  }

  @Test
  void namesStayTextInMarkdownAndXml() throws Exception {
    String name = "a.B.</x>|&'";
    Path base = file(plain(name, STEADY));
    Path head = file(plain(name, SLOWER));
    assertThat(Cli.run("compare", base, head, "--format=markdown").out())
        .startsWith("### Regression: 1 regressed")
        .contains("| B.\\</x\\>\\|\\&' n=1 | regressed | 1.200 |");
    String xml = Cli.run("compare", base, head, "--format=junit").out();
    Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(xml)))
            .getDocumentElement();
    assertThat(suite.getAttribute("failures")).isEqualTo("1");
    Element test = (Element) suite.getElementsByTagName("failure").item(0).getParentNode();
    assertThat(test.getAttribute("name")).isEqualTo("B.</x>|&' n=1");
  }

  @Test
  void noFileOfAnotherProjectRegressesAgainstItself() throws IOException {
    try (Stream<Path> files = Files.list(SharedData.file("jmh-json"))) {
      assertThat(files.toList())
          .isNotEmpty()
          .allSatisfy(file -> assertThat(Cli.run("compare", file, file).exitCode()).isIn(0, 3));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.05, 1010, 1, regressed",
    "0.6, 1000, 3, machine busier",
    "0.05, 1100, 3, machine itself was slower"
  })
  void aSlowdownThatTheMachineCanExplainIsInconclusive(
      double load, double probe, int exit, String words) throws IOException {
    Path base =
        file(
            result(
                "a.B.c",
                "avgt",
                "us/op",
                STEADY,
                metric("machine.load", 0) + "," + metric("machine.probe", 1000)));
    Path head =
        file(
            result(
                "a.B.c",
                "avgt",
                "us/op",
                SLOWER,
                metric("machine.load", load) + "," + metric("machine.probe", probe)));
    Cli run = Cli.run("compare", base, head);
    assertThat(run.exitCode()).isEqualTo(exit);
    assertThat(run.out()).contains(words);
    assertThat(Cli.run("compare", head, base).exitCode()).isEqualTo(exit == 3 ? 3 : 0);
  }

  @Test
  void aNoisyBenchmarkHasAThresholdOfItsOwn() throws IOException {
    Path base = file(plain("a.B.noisy", STEADY), plain("a.B.calm", STEADY));
    Path head = file(plain("a.B.noisy", SLOWER), plain("a.B.calm", SLOWER));
    Cli run = Cli.run("compare", base, head, "--threshold=noisy=30%", "--threshold=typo=9%");
    assertThat(run.out())
        .contains("30.0% for noisy", "1 regressed, 1 unchanged. B.calm n=1 takes 20.0% longer");
    assertThat(run.err()).contains("'typo' finds no benchmark");
    assertThat(Cli.run("compare", base, head, "--format=junit").out())
        .containsPattern("\">B.calm n=1\nregressed.*</failure>");
    Cli.run("compare", base, head, "--threshold=(=9%").assertRefused("not a regular expression");
  }

  @Test
  void markdownFitsAComment() throws IOException {
    Function<String, String[]> many =
        forks ->
            IntStream.range(0, 1500)
                .mapToObj(i -> plain("a.B.aBenchmarkWithALongName" + i, forks))
                .toArray(String[]::new);
    assertThat(
            Cli.run(
                    "compare",
                    file(many.apply(STEADY)),
                    file(many.apply(SLOWER)),
                    "--format=markdown")
                .out())
        .startsWith("### Regression: 1500 regressed")
        .contains("Each list stops after")
        .hasSizeBetween(30_000, 65_536);
  }

  private static String metric(String name, double value) {
    return "\"%s\": {\"score\": %s, \"scoreUnit\": \"B/op\", \"rawData\": [[%2$s]]}"
        .formatted(name, value);
  }

  private static String plain(String name, String forks) {
    return result(name, "avgt", "us/op", forks, "");
  }

  private static String result(
      String name, String mode, String unit, String forks, String secondary) {
    return """
        {"benchmark": "%s", "mode": "%s", "jdkVersion": "17.0.1", "params": {"n": "1"},
         "primaryMetric": {"score": 100, "scoreUnit": "%s", "rawData": %s},
         "secondaryMetrics": {%s}}"""
        .formatted(name, mode, unit, forks, secondary);
  }

  private Path file(String... results) throws IOException {
    Path file = Files.createTempFile(folder, "jmh", ".json");
    return Files.writeString(file, "[" + String.join(",", results) + "]");
  }
}
