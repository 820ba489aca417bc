package knapbench.report.text;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import knapbench.algorithm.Settings;
import knapbench.io.LabelledInstance;
import knapbench.io.Scale;
import knapbench.solve.Bound;
import knapbench.solve.Solution;
import knapbench.storage.Json;

/**
 * A solution as JSON, in the user's units. The lists of points are streamed, one point or packing a
 * line, so their size is not limited by memory.
 */
public final class SolutionJson {
  /** The value of the {@code format} field. */
  public static final String FORMAT = "knapbench-solve";

  /** The value of the {@code version} field. */
  public static final int VERSION = 1;

  private final Solution solution;
  private final LabelledInstance input;
  private final long packings;
  private final PrintWriter out;
  private String separator = "";

  private SolutionJson(Solution solution, long packings, PrintWriter out) {
    this.solution = solution;
    this.packings = packings;
    this.out = out;
    input = solution.input();
  }

  /** Writes the solution with up to so many packings a point. */
  public static void write(Solution solution, long packings, PrintWriter out) {
    new SolutionJson(solution, packings, out).write();
  }

  private void write() {
    out.print("{\n");
    for (var field : summary().properties()) {
      out.print("  \"" + field.getKey() + "\": " + Json.compact(field.getValue()) + ",\n");
    }
    Bound bound = solution.bound();
    out.print("  \"bound\": {\"kind\":\"" + bound.kind() + "\",\"value\":" + value(bound.value()));
    out.print(",\"gap\":" + solution.gap() + ",\"points\":");
    list(bound.points(), this::boundPoint);
    out.print("},\n  \"front\": ");
    list(solution.front(), this::frontPoint);
    out.print("\n}\n");
  }

  private ObjectNode summary() {
    ObjectNode root = Json.MAPPER.createObjectNode().put("format", FORMAT).put("version", VERSION);
    ObjectNode instance = root.putObject("instance");
    instance.put("name", input.instance().name()).put("origin", input.origin());
    numbers(instance.putArray("capacities"), input.instance().capacities(), input.weightScale());
    input.names().forEach(instance.putArray("names")::add);
    numbers(instance.putArray("weights"), input.instance().weights(), input.weightScale());
    numbers(instance.putArray("values"), input.instance().values(), input.valueScale());
    solution.maxWeight().ifPresent(most -> root.put("maxWeight", input.weightScale().toUser(most)));
    root.put("algorithm", solution.algorithm());
    root.put("evaluations", solution.run().map(Solution.Run::evaluations).orElse(0L));
    solution.run().ifPresent(run -> search(root.putObject("search"), run));
    solution.notes().forEach(root.putArray("notes")::add);
    return root;
  }

  private static void search(ObjectNode search, Solution.Run run) {
    Settings settings = run.settings();
    search.put("algorithm", run.algorithm().toString());
    search.put("preset", settings.preset().toString()).put("seed", run.seed());
    search.put("population", settings.population()).put("archive", settings.archive());
    settings.variants().stream().map(String::valueOf).forEach(search.putArray("variants")::add);
    search.put("path", settings.path().toString());
    search.put("droppedPoints", run.droppedPoints()).put("droppedPackings", run.droppedPackings());
  }

  private static void numbers(ArrayNode array, long[] scaled, Scale scale) {
    Arrays.stream(scaled).mapToObj(scale::toUser).forEach(array::add);
  }

  private <T> void list(List<T> points, Consumer<T> writer) {
    out.print('[');
    for (int i = 0; i < points.size(); i++) {
      out.print(i == 0 ? "\n    " : ",\n    ");
      writer.accept(points.get(i));
    }
    out.print(points.isEmpty() ? "]" : "\n  ]");
  }

  private void boundPoint(Bound.Point point) {
    out.print(open(point.weight(), point.value()) + ",\"reached\":" + point.reached() + "}");
  }

  private void frontPoint(Solution.Point point) {
    out.print(open(point.weight(), point.value()) + ",\"count\":" + point.count());
    out.print(",\"optimal\":" + solution.isProvenOptimal(point) + ",\"packings\":[");
    separator = "";
    point.packings().forEach(packings, this::packing);
    out.print("]}");
  }

  private void packing(int[] genes) {
    out.print(separator + "[" + PackingText.joined(genes, ',') + "]");
    separator = ",\n      ";
  }

  private String open(long weight, long value) {
    return "{\"weight\":" + input.weightScale().plain(weight) + ",\"value\":" + value(value);
  }

  private String value(long scaled) {
    return input.valueScale().plain(scaled);
  }
}
