package knapbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files after those of users' reports, each standing for a kind. */
class ReportedInputsTest {
  private static final Path INPUTS = Path.of("src/test/resources/inputs");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "quantity.csv --capacities 6 | 27 | (6 of 6): water × 3",
        "quantity.csv --capacities 6 --columns quantity= | 66 | ignored 'quantity'",
        "three-items.csv --capacities 4 | 40 | Line 4 is the sum of those above. It was read as an item",
        "three-items.csv --capacities 1,500 | 60 | 3 items, 2 knapsacks (1 and 500)",
        "ids-from-zero.csv --capacities 5 | 90 | id 0, id 2",
        "item-column.csv --capacities 5 | 90 | kettle, blanket",
        "header-with-suffix.csv --capacities 5 | 90 | 'item_name' as the name, 'weight_kg' as the weight, 'value_usd' as the value",
        "weight-first.txt | 10 | value first, then its weight; --columns weight,value",
        "weight-first.txt --columns weight,value | 24 | weight first, then its value.",
        "float-noise.csv --capacities 3 --decimals 6 | 16 | weight 2.500001",
        "spaces-header.txt --capacities 5 | 65 | stove, lamp",
        "thirds.csv --capacities 1 --decimals 6 | 20 | at most 33% below the fractional bound, 30",
        "markdown-table.md --capacities 5 | 90 | kettle, blanket",
        "search-misses.csv --capacities 3031,3274,3667 | 20 | this value is optimal"
      })
  void solveFindsTheRightValueAndSaysWhatItRead(String line, int value, String words) {
    Cli run = solve(line);
    assertThat(run.out())
        .as(run.err())
        .containsPattern("Best packing: .*, value " + value + "\\b")
        .contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "float-noise.csv --capacities 3 | --decimals",
        "total-weight.csv --capacities 6 | a row of totals",
        "totals-then-average.csv --capacities 5 | line 5, column 1: 'TOTALS (kg)' looks like a row of totals",
        "capacity-first.txt | states 20 items and has 3; the first line may be swapped",
        "two-objective-columns.txt | several values or weights an item are not supported",
        "quantity.csv --capacities 6 --columns weight=kg | weight='kg'",
        "quantity.csv --capacities 6 --columns name=what | no column 'what'",
        "quantity.csv --capacities 6 --columns weight,value | takes titles",
        "weight-first.txt --columns weight | lacks the value",
        "weight-first.txt --decimals 99 | from 0 to 15"
      })
  void solveNamesTheCause(String line, String cause) {
    solve(line).assertRefused(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a,0.34,1\nb,0.34,1\n", "a,1,1.6\nb,1,1.7\n"})
  void nothingIsCalledOptimalOnceNumbersAreRounded(String rows) throws IOException {
    Path file = Files.writeString(folder.resolve("items.csv"), "name,weight,value\n" + rows);
    for (String algorithm : List.of("auto", "exact", "nsga2")) {
      assertThat(
              Cli.run(
                      "solve",
                      file,
                      "--capacities=1",
                      "--decimals=0",
                      "--format=json",
                      "--algorithm",
                      algorithm)
                  .out())
          .contains("\"optimal\":false", "no point is proven optimal")
          .doesNotContain("\"optimal\":true", "\"gap\":0.0,");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,2,9,1\nb,1.5,5,1\nFood total,3.5,14,2\nc,1,1,1",
        "a,2,9,3\nb,1,5,1\n,7,32,4",
        "a,2,9,3\nb,1,5,1\nSum for June,3,14,4"
      })
  void aRowOfSumsIsRefusedIfItsLabelLeavesADoubt(String rows) throws IOException {
    Path file = Files.writeString(folder.resolve("items.csv"), "name,weight,value,qty\n" + rows);
    Cli.run("solve", file, "--capacities=9").assertRefused("line 4", "the sum of those above");
  }

  @Test
  void anItemMayHaveSuchAWordInItsName() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("items.csv"),
            "name,weight,value\na,1,2\nDim sum,2,3\nTotal Recall,3,6\n");
    assertThat(Cli.run("solve", file, "--capacities=6").out()).contains("weight 6, value 11");
  }

  @Test
  void aColumnThatIsNotReadHasNoSayInTheDecimalMark() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("items.csv"),
            "name,weight,value,size\na,1.250,3,\"2,5\"\nb,2.125,4,1\n");
    assertThat(Cli.run("solve", file, "--capacities=4").out()).contains("weight 3.375, value 7");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "My kit\n\n  name \t weight\tvalue \ntent\t4  50\nstove 2\t30\n lamp 3 35\n",
        "name\tweight\tvalue\ntent 4 50\nstove\t2\t30\nlamp\t3 35\n",
        "Weight value\nname\tweight\tvalue\nbig tent\t4\t50\nstove 2\t2\t30\nlamp\t3\t35\n"
      })
  void tabsAndSpacesMayBeMixed(String text) throws IOException {
    Cli run =
        Cli.run("solve", Files.writeString(folder.resolve("kit.txt"), text), "--capacities=5");
    assertThat(run.out()).as(run.err()).contains("weight 5, value 65");
  }

  @ParameterizedTest
  @CsvSource({"',', characters on a line", "' ', characters on a line", "'\n', '2,000,000 lines'"})
  void millionsOfEmptyFieldsOrLinesAreRefused(String filler, String cause) throws IOException {
    String text = "weight,value\n" + filler.repeat(2_000_000) + "1,1";
    Cli.run("solve", Files.writeString(folder.resolve("empty.csv"), text), "--capacities=5")
        .assertRefused(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"::error::x", "##[error]x", "##vso[task.complete]", "##teamcity[x]"})
  void noNameIsACommandToACiRunner(String name) throws IOException {
    String items = Files.readString(INPUTS.resolve("annotation.csv")).replace("::error::", name);
    Path file = Files.writeString(folder.resolve("items.csv"), items);
    assertThat(Cli.run("solve", file, "--capacities=5").out())
        .contains("from an item name")
        .doesNotContainPattern("(?m)^\\s*::|##\\w*\\[");
  }

  @Test
  void resultsMayBeLargerThanInstances() throws IOException {
    String padded = Files.readString(INPUTS.resolve("batch-100.json")) + " ".repeat(33 << 20);
    Path file = Files.writeString(folder.resolve("large.json"), padded);
    assertThat(Cli.run("compare", file, INPUTS.resolve("batch-100.json")).out())
        .contains("Queue.offer");
  }

  @Test
  void aScoreIsForOneCallAndNotForItsBatch() {
    Cli run =
        Cli.run("compare", INPUTS.resolve("batch-1000.json"), INPUTS.resolve("batch-100.json"));
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out())
        .containsPattern("regressed +2.000")
        .contains("batches are of 1000 and 100");
  }

  @ParameterizedTest
  @CsvSource({
    "kotlinx-ops-sec.json, 500 µs",
    "gradle-default-results.txt, 12.5 µs",
    "gradle-default-results.txt, 170 µs",
    "bare-nan.json, 12.5 ms"
  })
  void resultsAreDrawn(String name, String cost) {
    assertThat(
            Cli.run("report", INPUTS.resolve(name), "--out", folder.resolve("page.html"))
                .exitCode())
        .isZero();
    assertThat(folder.resolve("page.html")).content(StandardCharsets.UTF_8).contains(cost);
  }

  @ParameterizedTest
  @CsvSource({
    "two-modules-cat.json, 2 unchanged",
    "same-benchmark-two-runs.json, Hash.mix +unchanged +1.000 +\\S+ to \\S+ +100 ns +100 ns +6",
    "bare-nan.json, Once.run +inconclusive +1.000 +- +1"
  })
  void resultsAreComparedWithThemselves(String name, String pattern) {
    assertThat(Cli.run("compare", INPUTS.resolve(name), INPUTS.resolve(name)).out())
        .containsPattern(pattern);
  }

  @Test
  void aFolderIsComparedAsAWholeAndATableWithTheFullNames() throws IOException {
    Files.createDirectory(folder.resolve("module"));
    Files.copy(INPUTS.resolve("two-modules-cat.json"), folder.resolve("module/results.json"));
    Files.copy(INPUTS.resolve("batch-100.json"), folder.resolve("results.json"));
    Path table =
        Files.writeString(
            folder.resolve("results.txt"),
            "Benchmark  Mode  Cnt  Score  Error  Units\nQueue.offer  ss  15  8.000 ± 0.1  us/op\n");

    Cli whole = Cli.run("compare", folder, folder);
    assertThat(whole.out()).contains("3 unchanged");
    assertThat(whole.err()).contains("passed over " + table);
    assertThat(Cli.run("compare", folder, table).out())
        .containsPattern("Queue.offer +inconclusive +2.00");
  }

  private static Cli solve(String line) {
    return Cli.run(
        Stream.concat(Stream.of("solve"), Stream.of((INPUTS + "/" + line).split(" ", -1)))
            .toArray());
  }
}
