package knapbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plain JMH and earlier releases stored their flags in full. */
class StoredSecretsTest {
  @Test
  void aComparisonNamesTheFlagThatDiffersButNotItsSecret(@TempDir Path folder) throws IOException {
    String result =
        """
        [{"benchmark": "a.B.c", "mode": "avgt", "jdkVersion": "17", "jvmArgs": ["%s"],
          "primaryMetric": {"score": 1, "scoreUnit": "ns/op", "rawData": [[1], [1.01], [0.99]]}}]
        """;
    Path base = Files.writeString(folder.resolve("base.json"), result.formatted("-Xss2m"));
    Path head =
        Files.writeString(folder.resolve("head.json"), result.formatted("-Ddb.password=hunter2"));
    assertThat(Cli.run("compare", base, head).err())
        .contains("-Ddb.password=***")
        .doesNotContain("hunter2");
  }
}
