package knapbench.exact;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import knapbench.storage.Json;

/** The recorded exact results of Q1 to Q9. */
public final class PaperFronts {
  private static final JsonNode ALL = Json.read(Path.of("src/test/resources/paper-exact.json"));

  private PaperFronts() {}

  /** The weight, value and number of packings of each point. */
  public static long[][] points(String instance) {
    return Json.MAPPER.convertValue(ALL.get(instance).get("front"), long[][].class);
  }

  static long packings(String instance) {
    return ALL.get(instance).get("paretoSetSize").asLong();
  }
}
