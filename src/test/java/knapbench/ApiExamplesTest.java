package knapbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.BaseProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the documented examples as a user would: in a plain JVM, with the library's two needs. */
class ApiExamplesTest {
  private static final String PROGRAM =
      """
      import java.util.*;
      import knapbench.algorithm.*;
      import knapbench.pareto.*;
      import knapbench.problem.*;
      class Examples { public static void main(String[] args) { %s } }
      """;

  @TempDir Path folder;

  @Test
  void theExamplesInTheManualPrintWhatItSays() throws Exception {
    String page = Files.readString(Path.of("docs/api.md"));
    assertThat(run(blocks("```java\n(.*?)```", page)))
        .isEqualToNormalizingNewlines(String.join("", blocks("```text\n(.*?)```", page)));
  }

  @Test
  void theExamplesOnThePackagePageRun() throws Exception {
    String comment = Files.readString(Path.of("src/main/java/knapbench/package-info.java"));
    assertThat(run(blocks("<pre>\\{@code(.*?)}</pre>", comment.replaceAll("(?m)^ \\*", ""))))
        .contains("weight 8, value 18", "10000", "[0, 0, 1]");
  }

  private static List<String> blocks(String regex, String text) {
    List<MatchResult> found =
        Pattern.compile(regex, Pattern.DOTALL).matcher(text).results().toList();
    assertThat(found).isNotEmpty();
    return found.stream().map(block -> block.group(1)).toList();
  }

  private String run(List<String> examples)
      throws IOException, InterruptedException, URISyntaxException {
    String body = examples.stream().map(code -> "{\n" + code + "\n}").collect(Collectors.joining());
    Path source = Files.writeString(folder.resolve("Examples.java"), PROGRAM.formatted(body));
    List<String> jars = new ArrayList<>();
    for (Class<?> type :
        List.of(Names.class, UniformRandomProvider.class, BaseProvider.class, IntArrays.class)) {
      jars.add(
          Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
    }
    Process process =
        new ProcessBuilder(
                ChildJvm.JAVA, "-cp", String.join(File.pathSeparator, jars), source.toString())
            .redirectError(folder.resolve("errors").toFile())
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(Files.readString(folder.resolve("errors"))).isZero();
    return output;
  }
}
