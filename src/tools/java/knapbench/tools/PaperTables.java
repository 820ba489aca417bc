package knapbench.tools;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import knapbench.storage.Json;

/** The published results. Tables are indexed {@code [instance][algorithm]}. */
public final class PaperTables {
  public static final List<String> SIX =
      List.of("moeo-wcd", "mode", "mo-pso-mm", "mo-ring-pso-scd", "nsga2", "dn-nsga2");

  private static final JsonNode TABLES = Json.read(Path.of("src/test/resources/paper-tables.json"));

  private PaperTables() {}

  public static double[][] hypervolumes() {
    return table("hypervolume");
  }

  public static double[][] coveragePercent() {
    return table("coveragePercent");
  }

  public static int packingsOnQ1(String algorithm) {
    return TABLES.get("packingsOnQ1").get(algorithm).asInt();
  }

  private static double[][] table(String name) {
    JsonNode table = TABLES.get(name);
    return IntStream.range(0, 9)
        .mapToObj(q -> SIX.stream().mapToDouble(a -> table.get(a).get(q).asDouble()).toArray())
        .toArray(double[][]::new);
  }
}
