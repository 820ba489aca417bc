package knapbench.report.html;

import java.util.Map;
import knapbench.harness.history.StoredRun;
import knapbench.harness.results.Environment;
import knapbench.view.bench.BenchView;

/** One file of JMH results, ours or another project's. */
public final class BenchTab {
  private BenchTab() {}

  /**
   * Lays out a run.
   *
   * @param flameGraphs URLs by the names of their profiles
   */
  public static ReportTab of(StoredRun run, BenchView view, Map<String, String> flameGraphs) {
    Html body = new Html().tiles(view.tiles());
    view.warnings().forEach(body::warning);
    if (!view.growth().isEmpty()) {
      body.section(BenchView.GROWTH, "").table(view.growth());
    }
    view.charts()
        .forEach(group -> body.section(group.title(), group.explanation(), group.charts()));
    if (!view.rankings().isEmpty()) {
      body.section(
              BenchView.RANKINGS,
              "Ratios of operations a second within this run, with 95% intervals.")
          .table(view.rankings());
    }
    body.section("All results", String.join(" ", view.notes())).tables(view.results());
    body.folded(
        "JMH's own scores",
        new Html()
            .text("JMH's error pools the iterations of all forks, and so tends to be too narrow.")
            .table(view.scores()));
    if (!flameGraphs.isEmpty()) {
      body.section("Flame graphs", "Separate files, recorded by knapbench profile.")
          .links(flameGraphs);
    }
    Environment environment = run.environment();
    String name = run.name();
    if (environment != null) {
      body.add(Machine.section(environment));
      name = environment.workload().getOrDefault("suite", name);
    }
    String context =
        run.name() + " · " + view.machine().orElseGet(run::machine) + ". " + view.usualSettings();
    return new ReportTab(name, view.headline(), context, body, view.rankings());
  }
}
