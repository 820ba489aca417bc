package knapbench.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import knapbench.harness.results.Environment;
import knapbench.storage.AtomicFiles;
import knapbench.storage.Json;

/** A JMH result file with chosen figures, for tests of what is made of them. */
final class MadeUpRun {
  private final ArrayNode results = Json.MAPPER.createArrayNode();
  private ObjectNode last;

  /** Adds a result of three forks, 1% apart. The parameters are names and values in turn. */
  MadeUpRun add(String benchmark, double nanos, Object... params) {
    last = results.addObject().put("benchmark", benchmark).put("mode", "avgt").put("threads", 1);
    for (int i = 0; i < params.length; i += 2) {
      last.withObjectProperty("params").put(params[i].toString(), params[i + 1].toString());
    }
    metric(last.putObject("primaryMetric"), "ns/op", nanos, 0.01);
    return this;
  }

  /** Adds a whole run of ours, with its allocation. */
  MadeUpRun search(String algorithm, String instance, double nanos) {
    add(
        "knapbench.benchmark.SearchBenchmark.run",
        nanos,
        "algorithm",
        algorithm,
        "instance",
        instance);
    return secondary("gc.alloc.rate.norm", 0.002);
  }

  /** Adds a peer's whole run of NSGA-II. */
  MadeUpRun peer(String name, String instance, double nanos) {
    add(
        "knapbench.peers.PeerBenchmark.run",
        nanos,
        "algorithm",
        "nsga2",
        "baseline",
        name,
        "instance",
        instance);
    return secondary("gc.alloc.rate.norm", nanos / 4).secondary("hypervolume", 3_400);
  }

  MadeUpRun threads(int threads) {
    last.put("threads", threads);
    return this;
  }

  /** Gives the last result another mode, with this score. */
  MadeUpRun mode(String mode, String unit, double score) {
    metric(last.put("mode", mode).putObject("primaryMetric"), unit, score, 0.01);
    return this;
  }

  MadeUpRun secondary(String name, double score) {
    metric(last.withObjectProperty("secondaryMetrics").putObject(name), "#", score, 0);
    return this;
  }

  Path write(Path file) {
    AtomicFiles.create(file, Json.write(results));
    return file;
  }

  /** Writes it as the run of the commit of a day, whose hash starts with c and that number. */
  Path write(Path file, String cpu, int day) {
    String date = Instant.EPOCH.plus(20_000L + day, ChronoUnit.DAYS).toString();
    String commit = "c" + day + "e5a0b7d41f9c";
    new Environment(
            Environment.FORMAT,
            1,
            cpu,
            2,
            "Linux amd64",
            "OpenJDK 17",
            List.of("-Xmx1g"),
            "vector",
            commit,
            date,
            false,
            "2026-01-01T00:00:00Z",
            Map.of("suite", "quick"))
        .writeBeside(file);
    return write(file);
  }

  private static void metric(ObjectNode metric, String unit, double score, double spread) {
    ArrayNode forks = metric.put("score", score).put("scoreUnit", unit).putArray("rawData");
    for (int fork = -1; fork <= 1; fork++) {
      forks.addArray().add(score * (1 + fork * spread));
    }
  }
}
