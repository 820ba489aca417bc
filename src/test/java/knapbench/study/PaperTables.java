package knapbench.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import knapbench.algorithm.Algorithm;
import knapbench.storage.Json;

/** The published results. Tables are indexed {@code [instance][algorithm]}. */
final class PaperTables {
  static final List<Algorithm> SIX = List.of(Algorithm.values()).subList(0, 6);

  private static final JsonNode TABLES = Json.read(Path.of("src/test/resources/paper-tables.json"));

  private PaperTables() {}

  static double[][] hypervolumes() {
    return table("hypervolume");
  }

  static double[][] coveragePercent() {
    return table("coveragePercent");
  }

  static int packingsOnQ1(Algorithm algorithm) {
    return TABLES.get("packingsOnQ1").get(algorithm.toString()).asInt();
  }

  private static double[][] table(String name) {
    JsonNode table = TABLES.get(name);
    return IntStream.range(0, 9)
        .mapToObj(
            q -> SIX.stream().mapToDouble(a -> table.get(a.toString()).get(q).asDouble()).toArray())
        .toArray(double[][]::new);
  }
}
