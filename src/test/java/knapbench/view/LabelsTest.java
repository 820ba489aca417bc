package knapbench.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.JmhMode;
import org.junit.jupiter.api.Test;

class LabelsTest {
  @Test
  void aParameterOfOneBenchmarkGoesInItsLabelAndNotInTheTitle() {
    BenchmarkId read = new BenchmarkId("a.Parser.read", JmhMode.AVGT, 1, Map.of("depth", "3"));
    BenchmarkId write = new BenchmarkId("a.Parser.write", JmhMode.AVGT, 1, Map.of());
    Labels labels = new Labels(List.of(read, write));

    assertThat(labels.shared()).isEqualTo("Parser");
    assertThat(labels.of(read)).isEqualTo("read · depth 3");
  }
}
