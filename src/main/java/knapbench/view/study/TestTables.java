package knapbench.view.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import knapbench.format.Groups;
import knapbench.format.Numbers;
import knapbench.format.Table;
import knapbench.study.StudySummary.Friedman;
import knapbench.study.StudySummary.InstanceResults;
import knapbench.study.StudySummary.MannWhitney;
import knapbench.study.StudySummary.PresetResults;
import knapbench.study.StudySummary.Wilcoxon;
import knapbench.view.Titled;

/** The rank tests of one preset. */
public final class TestTables {
  private TestTables() {}

  /** Those over seeds, and those over instances. A table may have no rows. */
  public static List<Titled> of(PresetResults preset) {
    List<Titled> tables = new ArrayList<>();
    tables.add(
        new Titled(
            "Hypervolume over seeds: the best against its closest rival, by the Mann-Whitney test",
            closest(preset)));
    Friedman friedman = preset.friedman();
    if (friedman != null) {
      String title = "Friedman ranks by hypervolume (p = %s), and Wilcoxon tests of %s";
      tables.add(
          new Titled(
              title.formatted(
                  Numbers.significant(friedman.p(), 2), preset.wilcoxon().get(0).algorithm()),
              ranks(friedman, preset.wilcoxon())));
    }
    return tables;
  }

  /** Every pair on one instance. */
  public static Table allPairs(InstanceResults instance) {
    Table table =
        new Table().left("Algorithm", "Against").right("A12", "p", "Holm's p").left("Better");
    for (MannWhitney test : instance.tests()) {
      table.row(
          test.algorithm(),
          test.against(),
          Numbers.fixed(test.a12(), 2),
          Numbers.significant(test.p(), 2),
          Numbers.significant(test.holm(), 2),
          test.better().orElse("-"));
    }
    return table;
  }

  private static Table closest(PresetResults preset) {
    Table table =
        new Table().left("Instance", "Best", "Rival").right("A12", "Holm's p").left("Outcome");
    for (InstanceResults instance : preset.instances()) {
      // Each algorithm's test against the rival that it does worst against; then the best of those.
      Groups.by(bothWays(instance), MannWhitney::algorithm).values().stream()
          .map(own -> Collections.min(own, Comparator.comparingDouble(MannWhitney::a12)))
          .max(Comparator.comparingDouble(MannWhitney::a12))
          .ifPresent(
              test ->
                  table.row(
                      instance.instance(),
                      test.algorithm(),
                      test.against(),
                      Numbers.fixed(test.a12(), 2),
                      Numbers.significant(test.holm(), 2),
                      StudyHeadline.outcome(instance)));
    }
    return table;
  }

  private static List<MannWhitney> bothWays(InstanceResults instance) {
    return instance.tests().stream()
        .flatMap(
            test ->
                Stream.of(
                    test,
                    new MannWhitney(
                        /* algorithm= */ test.against(),
                        /* against= */ test.algorithm(),
                        1 - test.a12(),
                        test.p(),
                        test.holm())))
        .toList();
  }

  private static Table ranks(Friedman friedman, List<Wilcoxon> tests) {
    Table table = new Table().left("Algorithm").right("Mean rank", "R+", "R-", "p", "Holm's p");
    String first = tests.get(0).algorithm();
    table.row(first, rank(friedman, first), "", "", "", "");
    for (Wilcoxon test : tests) {
      table.row(
          test.against(),
          rank(friedman, test.against()),
          Numbers.fixed(test.plus(), 1),
          Numbers.fixed(test.minus(), 1),
          Numbers.significant(test.p(), 2),
          Numbers.significant(test.holm(), 2));
    }
    return table;
  }

  private static String rank(Friedman friedman, String algorithm) {
    return Numbers.fixed(friedman.meanRanks().getOrDefault(algorithm, Double.NaN), 2);
  }
}
