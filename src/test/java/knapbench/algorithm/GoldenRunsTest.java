package knapbench.algorithm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import knapbench.compute.ComputePath;
import knapbench.problem.Instance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Pins whole runs. The head of the file says how to regenerate it. */
class GoldenRunsTest {
  private static final Path FILE = Path.of("src/test/resources/golden-runs.txt");

  @ParameterizedTest
  @EnumSource
  void wholeRunsHaveTheirRecordedChecksums(Preset preset) throws IOException {
    List<String> recorded = Files.readAllLines(FILE);
    assertThat(recorded)
        .filteredOn(line -> isOf(preset, line))
        .extracting(line -> Algorithm.named(line.split(" ", -1)[1]))
        .contains(Algorithm.values());
    List<String> now =
        recorded.stream().map(line -> isOf(preset, line) ? rerun(line) : line).toList();
    if (preset.toString().equals(System.getProperty("golden.rewrite"))) {
      Files.writeString(FILE, String.join("\n", now) + "\n");
    } else {
      assertThat(now)
          .filteredOn(line -> !recorded.contains(line))
          .as("runs that differ from %s", FILE)
          .isEmpty();
    }
  }

  /** One run as a line of the file. */
  static String line(String instance, Settings settings, long seed) {
    Outcome outcome = Outcome.of(Instance.named(instance), settings, seed);
    CRC32 front = new CRC32();
    front.update(String.join("\n", outcome.packings()).getBytes(UTF_8));
    return String.format(
        Locale.ROOT,
        "%s %s %s %d %d %d %016x %d %08x",
        settings.preset(),
        settings.algorithm(),
        instance,
        settings.population(),
        settings.evaluations(),
        seed,
        outcome.checksum(),
        outcome.packings().size(),
        front.getValue());
  }

  private static boolean isOf(Preset preset, String line) {
    return line.startsWith(preset + " ");
  }

  private static String rerun(String line) {
    String[] words = line.split(" ", -1);
    Settings settings =
        Settings.of(Algorithm.named(words[1]))
            .withPreset(Preset.named(words[0]))
            .withPopulation(Integer.parseInt(words[3]))
            .withEvaluations(Long.parseLong(words[4]))
            .withPath(ComputePath.SCALAR);
    return line(words[2], settings, Long.parseLong(words[5]));
  }
}
