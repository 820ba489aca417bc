package knapbench.harness.bench;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import knapbench.BadInputException;
import knapbench.harness.Shard;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.Conditions;
import knapbench.harness.results.Environment;
import knapbench.harness.results.JmhResult;
import knapbench.harness.results.reader.JmhFiles;
import knapbench.storage.AtomicFiles;
import knapbench.storage.Json;
import knapbench.storage.Secrets;
import org.jspecify.annotations.Nullable;

/** Reads and merges the files that {@code bench} writes. */
public final class ResultFiles {
  /** The entry of the record's workload that names the shard. */
  public static final String SHARD = "shard";

  private ResultFiles() {}

  /** The results in a file; none in that of a shard which had nothing to do. */
  public static List<JmhResult> read(Path file) {
    return array(file).isEmpty() ? List.of() : JmhFiles.read(file);
  }

  /**
   * Joins the files of one commit and JDK into one, with one record.
   *
   * @throws BadInputException if they do not belong together, or a shard is missing or unfinished
   */
  public static void merge(List<Path> files, Path target) {
    ArrayNode all = Json.MAPPER.createArrayNode();
    Map<BenchmarkId, Path> sources = new HashMap<>();
    List<Environment> records = new ArrayList<>();
    List<Conditions> conditions = new ArrayList<>();
    for (Path file : files) {
      List<JmhResult> results = read(file);
      for (JmhResult result : results) {
        Path earlier = sources.put(result.id(), file);
        if (earlier != null) {
          throw new BadInputException(
              earlier + " and " + file + " both hold " + result.id().label());
        }
      }
      Environment record = finishedRecord(file, results);
      records.add(record);
      // Each benchmark has flags of its own, so those of the run are compared.
      Conditions own =
          (results.isEmpty() ? Conditions.of(record) : Conditions.of(record, results.get(0)))
              .withFlags(record.jvmFlags())
              .with(
                  Conditions.Aspect.CODE, Objects.requireNonNullElse(record.commit(), "no commit"))
              .besides(Conditions.Aspect.OF_THE_MACHINE);
      for (int i = 0; i < conditions.size(); i++) {
        Conditions.requireComparable(conditions.get(i), own, files.get(i) + " and " + file);
      }
      conditions.add(own);
      all.addAll(array(file));
    }

    requireAllShards(files, records);
    Secrets.maskArrays(all.findValues("jvmArgs"));
    joined(records, all.size()).writeBeside(target);
    AtomicFiles.replace(target, Json.write(all));
  }

  private static ArrayNode array(Path file) {
    if (Json.read(file) instanceof ArrayNode array) {
      return array;
    }
    throw new BadInputException(file + ": not a JMH result file, which is a JSON array");
  }

  private static Environment finishedRecord(Path file, List<JmhResult> results) {
    Environment record =
        Environment.readBeside(file)
            .orElseThrow(
                () ->
                    new BadInputException(
                        file + ": its record " + Environment.fileBeside(file) + " is missing"));
    requirePlanned(file, record.workload().get(BenchRun.PLANNED), results.size(), "results");
    int forks = results.stream().mapToInt(result -> result.primary().forks().size()).sum();
    requirePlanned(file, record.workload().get(BenchRun.PLANNED_FORKS), forks, "forks");
    return record;
  }

  private static void requirePlanned(Path file, @Nullable String planned, int found, String what) {
    if (planned != null && !planned.equals("" + found)) {
      throw new BadInputException(
          file + ": the run did not finish; it holds " + found + " of " + planned + " " + what);
    }
  }

  private static void requireSame(
      String what, List<Path> files, List<Environment> records, Function<Environment, ?> field) {
    Object first = field.apply(records.get(0));
    for (int i = 1; i < records.size(); i++) {
      Object other = field.apply(records.get(i));
      if (!Objects.equals(first, other)) {
        throw new BadInputException(
            "%s and %s differ in %s: %s against %s"
                .formatted(files.get(0), files.get(i), what, first, other));
      }
    }
  }

  private static void requireAllShards(List<Path> files, List<Environment> records) {
    List<Shard> shards =
        records.stream()
            .map(record -> record.workload().get(SHARD))
            .filter(Objects::nonNull)
            .map(Shard::parse)
            .toList();
    if (shards.isEmpty()) {
      return;
    }
    requireSame("the options of the run", files, records, ResultFiles::options);
    int count = shards.stream().mapToInt(Shard::count).max().orElseThrow();
    String missing =
        IntStream.rangeClosed(1, count)
            .mapToObj(index -> new Shard(index, count))
            .filter(shard -> !shards.contains(shard))
            .map(Shard::toString)
            .collect(Collectors.joining(", "));
    if (!missing.isEmpty()) {
      throw new BadInputException("missing shards: " + missing);
    }
  }

  private static Map<String, String> options(Environment record) {
    Map<String, String> options = new HashMap<>(record.workload());
    options.keySet().removeAll(List.of(SHARD, BenchRun.PLANNED, BenchRun.PLANNED_FORKS));
    options.keySet().removeIf(Failed::isEntry);
    return options;
  }

  /** Runners of one CI service differ in CPU, so all are named; {@code compare} sees the change. */
  private static Environment joined(List<Environment> records, int results) {
    Map<String, String> workload = new HashMap<>();
    records.forEach(record -> workload.putAll(options(record)));
    workload.replaceAll((key, value) -> distinct(records, r -> r.workload().getOrDefault(key, "")));
    workload.put(BenchRun.PLANNED, "" + results);
    records.stream()
        .flatMap(record -> record.workload().entrySet().stream())
        .filter(entry -> Failed.isEntry(entry.getKey()))
        .forEach(entry -> workload.put(entry.getKey(), entry.getValue()));
    Environment first = records.get(0);
    return new Environment(
        first.format(),
        first.version(),
        distinct(records, Environment::cpu),
        first.cores(),
        distinct(records, Environment::os),
        first.jdk(),
        first.jvmFlags(),
        first.computePath(),
        first.commit(),
        first.commitDate(),
        records.stream().anyMatch(Environment::dirty),
        records.stream().map(Environment::time).sorted().findFirst().orElseThrow(),
        workload);
  }

  private static String distinct(List<Environment> records, Function<Environment, String> field) {
    return records.stream()
        .map(field)
        .filter(value -> !value.isEmpty())
        .distinct()
        .sorted()
        .collect(Collectors.joining(" + "));
  }
}
