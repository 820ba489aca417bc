package knapbench.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import knapbench.BadInputException;
import knapbench.problem.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the samples a slash stands for a line end. */
class ItemTableTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,weight,value/tent,2.5,1200/stove,0.75,30/",
        "PROFIT\tnote\tName\tWeight\r/1200\tx\ttent\t2.5\r/30\t\tstove\t.75",
        "sep=;/name;weight;value/tent;2,5;1.200/stove;0,75;30,00/",
        "My \"kit\", 2026,,/,,// name , Weight (kg) , value ,/ tent , 2.50 , 1200 ,/,,//stove,0.75,30",
        "\"name\",\"weight/[kg]\",\"value\"/ \"tent\",\"2.5\",\"$1,200\"/stove,7.5E-1,$30.00",
        "name|weight|value/tent|2,5|1\u00A0200 €/name|weight|value/stove|+0,75|30 €"
      })
  void tablesAsPeopleSaveThemReadAlike(String text) throws IOException {
    LabelledInstance input = load(text, "3,1.5");
    assertThat(input.names()).containsExactly("tent", "stove");
    assertThat(input.instance().weights()).containsExactly(250, 75);
    assertThat(input.instance().capacities()).containsExactly(300, 150);
    assertThat(input.instance().values()).containsExactly(1200, 30);
    assertThat(input.weightScale().plain(325)).isEqualTo("3.25");
    assertThat(input.valueScale().plain(1200)).isEqualTo("1200");
  }

  @Test
  void decimalsAreScaledWithoutRounding() throws IOException {
    LabelledInstance input = load("weight,value/0.1,0.000000001/0.2,0", "0.305");
    assertThat(input.instance().weights()).containsExactly(100, 200);
    assertThat(input.instance().capacities()).containsExactly(305);
    assertThat(input.valueScale().plain(1)).isEqualTo("0.000000001");
    assertThat(input.weightScale().within("--max-weight", "0.2999")).isEqualTo(299);
    assertThat(input.weightScale().within("--max-weight", "1e99")).isEqualTo(Instance.MAX_TOTAL);
    assertThat(input.names()).containsExactly("item 1", "item 2");
  }

  @Test
  void aCommaSeparatedFileHasDecimalPoints() throws IOException {
    assertThat(load("weight,value/1.234,1", "2").instance().capacities()).containsExactly(2000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "title//weight,value/1,2//-3,4   | line 6, column 1: the weight '-3' is negative",
        "name,weight,value/\"a/b\",1,2/c,3 | line 4, column 3: the value is missing",
        "weight,value/,2                 | line 2, column 1: the weight is missing",
        "weight,value/NaN,2              | line 2, column 1: the weight 'NaN' is not a number",
        "weight,value/5 kg,2             | line 2, column 1: the weight '5 kg' is not a number",
        "weight;value/1;1,234            | line 2, column 2: the value '1,234' is ambiguous",
        "weight;value/1.234;1            | write 1234 for the whole number or 1.2340 for the",
        "weight,value/1,\"1,234\"        | line 2, column 2: the value '1,234' is ambiguous",
        "weight;value/1.5;2,5/1;1,234    | line 3, column 2: the value '1,234' is ambiguous",
        "weight;value/1,23,4;1           | line 2, column 1: the weight '1,23,4' is not a number",
        "weight,value/1,5,3              | line 2, column 3: more fields than the header has",
        "weight,value/1,$5/1,€5          | line 3, column 2: '€5' is in €",
        "weight,value,profit/1,2,3       | line 1, column 3: both 'value' and 'profit'",
        "name,weight,value/a,1,2/Total,1,2 | line 3, column 1: 'Total' looks like a row of totals",
        "name,weight,value/a,1,2/\"b,1,2 | line 3: a quoted field is not closed",
        "weight,value/1,1/0.30000000000000004,1 | line 3, column 1: the 17 decimal places",
        "weight,value/                   | no items below the header",
        "name,mass,value/a,1,2           | starts with 'name,mass,value' and has no header"
      })
  void aFaultIsNamedWithItsPlace(String text, String message) {
    refused(text, "10", "items.csv", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "``     | lists items only",
        "5,     | the capacity is missing",
        "5,-1   | the capacity '-1' is negative",
        "1,000  | commas separate knapsacks",
        "10 200 | the capacity '10 200' is not a number"
      })
  void faultyCapacitiesAreRefused(String capacities, String message) {
    refused("weight,value/1,2", capacities, "--capacities", message);
  }

  @Test
  void theLimitOnItemsIsExact() throws IOException {
    String full = "weight,value/" + "1,1/".repeat(Instance.MAX_ITEMS);
    assertThat(load(full, "9").instance().items()).isEqualTo(Instance.MAX_ITEMS);
    refused(full + "1,1", "9", "line 100002", "more than the limit of 100,000 items");
  }

  private void refused(String text, String capacities, String... parts) {
    assertThatThrownBy(() -> load(text, capacities))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(parts);
  }

  private LabelledInstance load(String text, String capacities) throws IOException {
    Path file = Files.writeString(folder.resolve("items.csv"), text.replace('/', '\n'));
    return Instances.load(file.toString(), new ReadOptions(capacities, InputFormat.AUTO));
  }
}
