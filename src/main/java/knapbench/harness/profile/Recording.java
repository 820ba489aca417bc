package knapbench.harness.profile;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import knapbench.BadInputException;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.Flame;
import knapbench.storage.AtomicFiles;
import knapbench.storage.Json;
import one.convert.Arguments;
import one.convert.FlameGraph;

/** A profile with the stacks behind it, and the folder that keeps both. Immutable. */
public final class Recording {
  /** The name of the flame graph in a folder, differential or not. */
  public static final String FLAME_GRAPH = "flamegraph.html";

  /** The name of the tables, as text. */
  private static final String TABLES = "hotspots.txt";

  private static final String STACKS = "stacks.collapsed";
  private static final String BESIDE = "beside.collapsed";
  private static final String SUMMARY = "profile.json";

  private final Profile profile;
  private final Stacks stacks;
  private final Stacks beside;

  Recording(Profile profile, Stacks stacks, Stacks beside) {
    this.beside = beside;
    this.profile = profile;
    this.stacks = stacks;
  }

  /** Reads a folder that {@link #write} filled. */
  public static Recording read(Path folder) {
    if (!Files.exists(folder.resolve(SUMMARY))) {
      throw new BadInputException(folder + ": not the folder of a profile; it has no " + SUMMARY);
    }
    Profile profile =
        Json.read(folder.resolve(SUMMARY), Profile.FORMAT, Profile.VERSION, Profile.class);
    Stacks stacks = stacksIn(folder.resolve(STACKS));
    if (stacks.total() != profile.samples()) {
      throw new BadInputException(
          folder.resolve(STACKS) + ": cut short, or not the stacks of " + SUMMARY);
    }
    Path beside = folder.resolve(BESIDE);
    return new Recording(
        profile, stacks, Files.exists(beside) ? stacksIn(beside) : Stacks.of(List.of()));
  }

  private static Stacks stacksIn(Path file) {
    try {
      return Stacks.parse(file, new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw AtomicFiles.unreadable(file, e);
    }
  }

  /** Refuses a folder that holds a profile. Call it before the long work. */
  public static void requireAbsent(Path folder) {
    List.of(SUMMARY, STACKS, BESIDE, FLAME_GRAPH, TABLES)
        .forEach(name -> AtomicFiles.requireAbsent(folder.resolve(name)));
  }

  /** The figures. */
  public Profile profile() {
    return profile;
  }

  /** Writes the flame graph, the collapsed stacks, the figures and their rendering as text. */
  public void write(Path folder, String tables) {
    AtomicFiles.create(folder.resolve(STACKS), stacks.collapsed());
    if (beside.total() > 0) {
      AtomicFiles.create(folder.resolve(BESIDE), beside.collapsed());
    }
    AtomicFiles.create(
        folder.resolve(FLAME_GRAPH),
        html(graph(stacks.plus(beside), profile.event() + ": " + title())));
    AtomicFiles.create(folder.resolve(TABLES), tables);
    AtomicFiles.create(folder.resolve(SUMMARY), Json.write(profile));
  }

  /**
   * Writes this flame graph, coloured by its difference from another. Both are scaled to their cost
   * for a thousand operations, since equally long profiles hold equally many samples.
   */
  public void writeDifference(Path folder, Recording base, String tables) {
    String unit = profile.event().unit() + " per 1,000 ops";
    FlameGraph graph = graph(perThousand(), "Change in " + unit + ": " + title());
    graph.diff(graph(base.perThousand(), ""));
    AtomicFiles.create(folder.resolve(FLAME_GRAPH), html(graph));
    AtomicFiles.create(folder.resolve(TABLES), tables);
  }

  /** The differential flame graph from another profile to this. */
  public Flame flameSince(Recording base) {
    return Flame.of(base.costs(), costs());
  }

  /** By stack, its cost an operation. */
  private Map<List<String>, Double> costs() {
    Stacks all = stacks.plus(beside).withoutLines().withoutPackages();
    double whole = profile.total() * (double) all.total() / (double) Math.max(1, stacks.total());
    Map<List<String>, Double> costs = all.shares(frames -> frames);
    costs.replaceAll((frames, share) -> share * whole);
    return costs;
  }

  /** Every method's share, not only those of the dearest. */
  Map<String, Double> methodShares() {
    return profile.methods().isEmpty() ? Map.of() : stacks.withoutLines().shares(Stacks::hotSpot);
  }

  private Stacks perThousand() {
    return stacks.plus(beside).times(1000 * profile.total() / (double) Math.max(1, stacks.total()));
  }

  private String title() {
    BenchmarkId id = profile.benchmark();
    return profile.phases().isEmpty()
        ? id.label()
        : id.shortName() + " " + String.join(" ", id.params().values());
  }

  /** The converter puts the title into HTML, and frames into a script, without escaping either. */
  private static FlameGraph graph(Stacks stacks, String title) {
    Arguments options = new Arguments();
    options.title = title.replace("&", "&amp;").replace("<", "&lt;");
    FlameGraph graph = new FlameGraph(options);
    try {
      String text =
          stacks.withoutLines().withoutPackages().collapsed().replace('<', '‹').replace('>', '›');
      graph.parseCollapsed(new StringReader(text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return graph;
  }

  private static String html(FlameGraph graph) {
    ByteArrayOutputStream page = new ByteArrayOutputStream();
    try {
      graph.dump(page);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return page.toString(StandardCharsets.UTF_8);
  }
}
