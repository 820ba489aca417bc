package knapbench.harness.gate.fork;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import knapbench.harness.fork.ForkPlan;
import knapbench.harness.fork.Measurement;
import knapbench.harness.gate.verdict.Stage;
import knapbench.harness.results.Obstacle;
import knapbench.harness.round.ForkRound;
import knapbench.harness.round.ShortCuts;

/** The forks that one benchmark has had in a gate, and the short cuts that they have earned. */
final class EarnedShortCuts {
  private final List<List<ForkRound.Member>> bySide = List.of(new ArrayList<>(), new ArrayList<>());
  private List<Measurement> controls = List.of();
  private final ScreeningTime screeningTime = new ScreeningTime();
  private boolean flagsFail;

  /** Takes note of a pair, the base first, and gives what now rules turns out. */
  Optional<Obstacle> add(List<ForkRound.Member> pair, Stage stage) {
    for (int side = 0; side < pair.size(); side++) {
      bySide.get(side).add(pair.get(side));
    }
    if (stage == Stage.CONTROL) {
      controls = pair.stream().map(fork -> fork.asWritten().orElseThrow().measurement()).toList();
    } else if (stage == Stage.SCREENING) {
      screeningTime.add(
          pair.get(0).inTurns().orElseThrow().measurement(),
          pair.get(1).inTurns().orElseThrow().measurement());
    }
    return bySide.stream().flatMap(forks -> ShortCuts.againstTurns(forks).stream()).findFirst();
  }

  /** The stage that can be had for the one that is wanted. A resumed gate has no control yet. */
  Stage available(Stage wanted) {
    if (wanted != Stage.BRIEF && controls.isEmpty()) {
      return Stage.CONTROL;
    }
    return wanted == Stage.SCREENING && flagsFail ? Stage.CONFIRMATION : wanted;
  }

  /** Call it if a fork has failed with the screening's flags, as one does that needs more heap. */
  void giveUpFlags() {
    flagsFail = true;
  }

  /** What a fork runs at a stage, given its plan as written; the base is side 0. */
  ForkPlan plan(ForkPlan written, int side, Stage stage) {
    boolean mayShorten =
        written.obstacle().isEmpty()
            && controls.stream().allMatch(ShortCuts::wasSteady)
            && (stage == Stage.SCREENING || stage == Stage.CONFIRMATION);
    ForkPlan plan = mayShorten || stage == Stage.BRIEF ? written.shortened() : written;
    if (mayShorten && stage == Stage.SCREENING) {
      plan = written.with(written.timing().screening(screeningTime.next()));
    }
    return stage != Stage.SCREENING || controls.isEmpty()
        ? plan
        : plan.plus(
            ScreeningFlags.besides(
                controls.get(side).jvm().allJvmArgs(), ScreeningFlags.heap(controls)),
            List.of());
  }
}
