package knapbench.harness.results.reader;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.Names;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.JmhMode;
import knapbench.harness.results.JmhResult;
import knapbench.harness.results.Metric;
import knapbench.harness.results.TimeUnits;
import knapbench.storage.Json;
import knapbench.storage.Secrets;

/** JMH's JSON layout. */
final class JmhJson {
  private JmhJson() {}

  /** Reads every array in the text, as of files that were joined, or single results. */
  static List<JmhResult> results(Path file, String text) {
    List<JmhResult> results = new ArrayList<>();
    try (JsonParser parser =
        Json.MAPPER.reader().with(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).createParser(text)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        JsonLocation start = parser.currentTokenLocation();
        if (token == JsonToken.START_ARRAY || token == JsonToken.END_ARRAY) {
          continue;
        }
        JsonNode node =
            Json.MAPPER
                .reader()
                .without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .readTree(parser);
        if (!node.has("benchmark") && !node.has("primaryMetric")) {
          throw new BadInputException(
              Json.place(file, start)
                  + ": not a JMH result file, which is a JSON array of benchmarks");
        }
        try {
          results.add(result(node));
        } catch (BadInputException e) {
          throw new BadInputException(
              Json.place(file, start) + ": result " + (results.size() + 1) + ": " + e.getMessage(),
              e);
        }
      }
    } catch (IOException e) {
      throw Json.invalid(file, e);
    }
    return results;
  }

  private static JmhResult result(JsonNode node) {
    Map<String, String> params = new HashMap<>();
    node.path("params").forEachEntry((name, value) -> params.put(name, value.asText()));
    Map<String, Metric> secondary = new HashMap<>();
    node.path("secondaryMetrics")
        .forEachEntry((name, value) -> secondary.put(Metric.plainName(name), metric(value)));
    BenchmarkId id =
        new BenchmarkId(
            required(node, "benchmark").asText(),
            Names.parse(JmhMode.class, "mode", required(node, "mode").asText()),
            node.path("threads").asInt(1),
            params);
    return new JmhResult(
        id,
        node.path("jmhVersion").textValue(),
        node.path("jdkVersion").textValue(),
        node.path("vmName").textValue(),
        Secrets.masked(node.path("jvmArgs").valueStream().map(JsonNode::asText).toList()),
        TimeUnits.iterationNanos(node.path("measurementTime").asText()),
        Math.max(0, node.path("measurementBatchSize").asInt()),
        metric(required(node, "primaryMetric")),
        secondary);
  }

  private static Metric metric(JsonNode node) {
    boolean sampled = node.has("rawDataHistogram");
    List<JsonNode> raw =
        node.path(sampled ? "rawDataHistogram" : "rawData")
            .valueStream()
            .filter(fork -> !fork.isEmpty())
            .toList();
    List<List<Double>> forks =
        raw.stream()
            .map(
                fork ->
                    fork.valueStream()
                        .map(i -> sampled ? mean(i.valueStream()) : number(i))
                        .toList())
            .toList();
    double score = number(required(node, "score"));
    double error = node.hasNonNull("scoreError") ? number(node.get("scoreError")) : Double.NaN;
    String unit = required(node, "scoreUnit").asText();
    return sampled
        ? new Metric(
            score,
            error,
            unit,
            forks,
            0,
            raw.stream()
                .map(fork -> mean(fork.valueStream().flatMap(JsonNode::valueStream)))
                .toList())
        : new Metric(score, error, unit, forks);
  }

  /** The mean of a histogram whose buckets are [value, count]. */
  private static double mean(Stream<JsonNode> histogram) {
    double total = 0;
    double count = 0;
    for (JsonNode bucket : histogram.toList()) {
      total += number(bucket.path(0)) * number(bucket.path(1));
      count += number(bucket.path(1));
    }
    return total / count;
  }

  /** JMH writes NaN and the infinities as strings. */
  private static double number(JsonNode node) {
    return node.isNumber() ? node.doubleValue() : Numerals.ofText().parse(node.asText());
  }

  private static JsonNode required(JsonNode node, String field) {
    if (!node.hasNonNull(field)) {
      throw new BadInputException("no \"" + field + "\"; is this a JMH result file?");
    }
    return node.get(field);
  }
}
