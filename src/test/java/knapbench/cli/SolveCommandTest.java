package knapbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import knapbench.SharedData;
import knapbench.exact.BruteForce;
import knapbench.exact.ExactFront;
import knapbench.io.Instances;
import knapbench.io.ReadOptions;
import knapbench.problem.Instance;
import knapbench.storage.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
  private static final String KIT =
      "name,weight,value\ntent,2.4,90\nstove,0.8,55.5\nmap,0,5\nrock,1,0\npiano,300,999\n";

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "moeo-wcd",
        "mode",
        "mo-pso-mm",
        "mo-ring-pso-scd",
        "nsga2",
        "dn-nsga2",
        "random",
        "exact"
      })
  void everyAlgorithmListsFeasiblePackingsByRisingWeight(String algorithm) throws IOException {
    JsonNode solution =
        json("Q2", "--algorithm", algorithm, "--evaluations", 1300, "--packings", 3);
    assertThat(solution.get("evaluations").asLong())
        .isEqualTo(algorithm.equals("exact") ? 0 : 1200);
    assertThat(numbers(solution.get("front"), "weight")).isNotEmpty().isSorted();
    assertThat(numbers(solution.get("front"), "value")).isSorted().doesNotHaveDuplicates();
    for (JsonNode point : solution.get("front")) {
      assertThat(packings(Instance.named("Q2"), point))
          .hasSize(Math.min(3, point.get("count").asInt()));
    }
  }

  @Test
  void theDefaultSearchFindsTwoThousandOptimalPackingsOfQ1() throws IOException {
    Instance q1 = Instance.named("Q1");
    Map<Long, Long> optimal = new HashMap<>();
    ExactFront.of(q1).points().forEach(point -> optimal.put(point.weight(), point.value()));
    JsonNode solution = json("Q1", "--evaluations", 10_000, "--packings", "all");
    int found = 0;
    for (JsonNode point : solution.get("front")) {
      if (optimal.getOrDefault(point.get("weight").asLong(), -1L) == point.get("value").asLong()) {
        found += packings(q1, point).size();
      }
    }
    assertThat(found).isGreaterThanOrEqualTo(2000);
    assertThat(solution.get("algorithm").asText()).isEqualTo("moeo-wcd");
    assertThat(solution.at("/search/path").asText()).as("a short run").isEqualTo("scalar");
  }

  @Test
  void theResultDependsOnTheSeedAndNotOnTheThreads() throws IOException {
    JsonNode first = json("weak-30x2", "--evaluations", 2000);
    assertThat(json("weak-30x2", "--evaluations", 2000, "--threads", 2)).isEqualTo(first);
    assertThat(json("weak-30x2", "--evaluations", 2000, "--seed", 2).get("front"))
        .isNotEqualTo(first.get("front"));
  }

  @Test
  void textNamesTheBestPackingInTheUsersUnits() throws IOException {
    assertThat(solve(file(KIT), "--capacities", "2.5,0.8"))
        .contains(
            "kit.csv (csv): 5 items, 2 knapsacks (2.5 and 0.8), total capacity 3.3",
            "exact solver",
            "Best packing: weight 3.2, value 150.5",
            "knapsack 1 (2.4 of 2.5): tent",
            "knapsack 2 (0.8 of 0.8): stove",
            "left out: rock, piano",
            "Gap: none",
            "Too heavy for every knapsack: 1 of 5 items");
  }

  @Test
  void jsonCarriesTheInstanceAndTheBound() throws IOException {
    JsonNode solution = json(file(KIT), "--capacities", "3", "--algorithm", "exact");
    assertThat(solution.get("format").asText()).isEqualTo("knapbench-solve");
    assertThat(solution.get("version").asInt()).isEqualTo(1);
    assertThat(solution.at("/instance/names/1").asText()).isEqualTo("stove");
    assertThat(solution.at("/instance/weights")).hasToString("[2.4,0.8,0,1,300]");
    assertThat(solution.at("/instance/values")).hasToString("[90,55.5,5,0,999]");
    assertThat(solution.at("/bound/kind").asText()).isEqualTo("exact");
    assertThat(solution.at("/front/1"))
        .hasToString(
            "{\"weight\":0.8,\"value\":60.5,\"count\":1,\"optimal\":true,\"packings\":[[0,1,1,0,0]]}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "moeo-wcd"})
  void maxWeightEndsTheFrontAtTheBestPackingWithinIt(String algorithm) throws IOException {
    JsonNode solution = json("Q1", "--algorithm", algorithm, "--max-weight", "23.9");
    assertThat(numbers(solution.get("front"), "weight")).endsWith(20L);
    assertThat(numbers(solution.get("front"), "value")).endsWith(48L);
    assertThat(solution.at("/bound/value").asLong()).isEqualTo(48);
  }

  @Test
  void totalsPastTwoToTheThirtyFirstAreExact() throws IOException {
    Path file = file("weight,value\n4000000001,9000000001\n4000000002,9000000002\n");
    assertThat(solve(file, "--capacities", "8000000003"))
        .contains("Best packing: weight 8000000003, value 18000000003");
  }

  @Test
  void namesStayTextInCsvAndOnTheTerminal() throws IOException {
    Path file = file("name,weight,value\n=1+1,1,5\n\"a,b\",2,1\nx;@y,9,1\n\033[2Jz,9,1\n");
    assertThat(solve(file, "--capacities", 3, "--format", "csv"))
        .isEqualTo(
            """
            weight,value,count,'=1+1,"a,b",x;'@y,\\u001b[2Jz
            0,0,1,0,0,0,0
            1,5,1,1,0,0,0
            3,6,1,1,1,0,0
            """);
    assertThat(solve(file, "--capacities", 3)).contains("[2Jz").doesNotContain("\033");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void namesReadAlikeInTheEncodingsThatExcelWrites(String charset) throws IOException {
    for (String name :
        List.of(
            "café", "Müsli", "jalapeño", "crème brûlée", "Smørrebrød", "5 € mug", "Tom’s tent")) {
      Path file =
          Files.writeString(
              file(""), "name,weight,value\n" + name + ",1,1\n", Charset.forName(charset));
      assertThat(solve(file, "--capacities", 1)).contains(name);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mkp/FK_1_random10_60_1_1000_1_1.txt",
        "jooken/n_400_c_10000000000_g_2_f_0.1_eps_0.01_s_100.in",
        "burkardt/p02_c.txt"
      })
  void packingsOfPublishedInstancesAreFeasible(String name) throws IOException {
    String file = SharedData.file("instances/" + name).toString();
    JsonNode front = json(file, "--evaluations", 1200).get("front");
    Instance instance = Instances.resolve(file, ReadOptions.DEFAULT);
    assertThat(front).isNotEmpty();
    for (JsonNode point : front) {
      assertThat(packings(instance, point)).hasSize(1);
    }
  }

  @Test
  void exactListsAllPackingsOrOnlyThePoints() {
    assertThat(solve("Q2", "--algorithm", "exact", "--format", "csv", "--packings", "all"))
        .hasLineCount(1 + 26_986);
    assertThat(solve("Q2", "--algorithm", "exact", "--format", "csv", "--packings", 0))
        .startsWith("weight,value,count\n0,0,1\n1,2,3\n")
        .hasLineCount(1 + 30);
    assertThat(solve("Q8", "--algorithm", "exact", "--max-weight", 2, "--packings", 2))
        .endsWith("  2  9  0 0 0 1 0 0 0 0\n  2  9  0 0 0 2 0 0 0 0\n");
  }

  @Test
  void pointsThatAreOnlyABoundStayOutOfTheFront() throws IOException {
    Path file = file("weight,value\n" + "2,1\n".repeat(30));
    JsonNode solution = json(file, "--capacities", "5,5", "--algorithm", "exact");
    assertThat(numbers(solution.get("front"), "weight")).endsWith(8L);
    assertThat(solution.at("/bound/points/5"))
        .hasToString("{\"weight\":10,\"value\":5,\"reached\":false}");
    assertThat(solve(file, "--capacities", "5,5", "--algorithm", "exact"))
        .contains("at most 20% below the pooled bound, 5", "No packing was found for 1 of");
  }

  @Test
  void aLargeInstanceGetsTheFractionalBound() {
    assertThat(solve("uncorrelated-3000x2", "--population", 20, "--evaluations", 20))
        .contains("fractional bound");
  }

  @Test
  void anEmptyFrontSaysWhy() throws IOException {
    Object[] args = {"strong-100x5", "--capacities", 1, "--preset", "paper", "--evaluations", 400};
    assertThat(solve(args)).contains("The front is empty", "overfills a knapsack");
    assertThat(json(args).get("front")).isEmpty();
  }

  @Test
  void aFullArchiveIsReportedInEveryFormat() throws IOException {
    assertThat(solve("Q1", "--archive", 5)).contains("dropped a front point", "--archive");
    assertThat(json("Q1", "--archive", 100).at("/search/droppedPackings").asLong()).isPositive();
    assertThat(Cli.run("solve", "Q1", "--archive", 100, "--format", "csv").err())
        .contains("dropped a packing");
  }

  @Test
  void aFailedOutputStopsAnEndlessListing() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    StringWriter err = new StringWriter();
    String[] args =
        "solve weak-15x5 --capacities 9999,9999,9999,9999,9999 --algorithm exact --packings all"
            .split(" ", -1);
    assertThat(Main.run(new PrintWriter(closed), new PrintWriter(err), args))
        .isEqualTo(ExitCode.BAD_INPUT);
    assertThat(err.toString()).contains("the output is incomplete");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "Q1 --algorithm exakt   | Did you mean 'exact'?",
        "Q1 --population 5      | population for moeo-wcd must be from 13",
        "Q1 --evaluations 10    | must be from 400",
        "Q1 --threads 0         | threads must be from 1",
        "Q1 --packings some     | --packings must be a whole number",
        "Q1 --max-weight -1     | --max-weight: the limit '-1' is negative",
        "Q1 --format xml        | Allowed: text, json, csv",
        "Q1 --variant plain     | unknown variant 'plain'",
        "weak-2000000000x1      | allowed are 1 to 100,000 items"
      })
  void impossibleSettingsSayWhatIsAllowed(String words, String message) {
    Cli.line("solve " + words).assertRefused(message);
  }

  /** The distinct packings listed at a point, each checked to be feasible and to belong there. */
  private static Set<JsonNode> packings(Instance instance, JsonNode point) throws IOException {
    Set<JsonNode> packings = new HashSet<>();
    for (JsonNode genes : point.get("packings")) {
      assertThat(BruteForce.totals(instance, Json.MAPPER.treeToValue(genes, int[].class)))
          .contains(List.of(point.get("weight").asLong(), point.get("value").asLong()));
      packings.add(genes);
    }
    return packings;
  }

  private static List<Long> numbers(JsonNode points, String field) {
    return points.findValues(field).stream().map(JsonNode::asLong).toList();
  }

  private static JsonNode json(Object... args) throws IOException {
    return Json.MAPPER.readTree(
        solve(Stream.concat(Stream.of(args), Stream.of("--format", "json")).toArray()));
  }

  private static String solve(Object... args) {
    Cli cli = Cli.run(Stream.concat(Stream.of("solve"), Stream.of(args)).toArray());
    assertThat(cli.exitCode()).as(cli.err()).isEqualTo(ExitCode.FINE);
    return cli.out();
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("kit.csv"), text);
  }
}
