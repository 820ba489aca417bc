package knapbench.harness.round;

import static knapbench.harness.fork.MadeUpIterations.calm;
import static knapbench.harness.fork.MadeUpIterations.delayed;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import knapbench.harness.fork.Iteration;
import knapbench.harness.fork.MadeUpIterations;
import org.junit.jupiter.api.Test;

class InTurnsTest {
  @Test
  void aSlowTurnCountsButNotOneThatWaitedForACoreOrGrewTheHeap() {
    Iteration grown = MadeUpIterations.of(900, 8 << 20, 8 << 20, 0, 0);
    List<Iteration> turns = new ArrayList<>(Collections.nCopies(30, grown));
    turns.addAll(List.of(calm(100), delayed(200, 0.5), calm(400), calm(100), calm(100)));
    assertThat(InTurns.quiet(turns))
        .extracting(Iteration::nanosPerOp)
        .containsExactly(100.0, 400.0, 100.0, 100.0);
  }

  @Test
  void onABusyMachineThoseThatWaitedLeastAreKept() {
    List<Iteration> turns =
        IntStream.range(0, 8).mapToObj(i -> delayed(200 - i, 0.9 - i / 10.0)).toList();
    assertThat(InTurns.quiet(turns)).isEqualTo(turns.subList(5, 8));
  }

  @Test
  void coreListsAreReadInAllTheirForms() {
    assertThat(Pinning.parse("0-2,5,8-12:2")).containsExactly(0, 1, 2, 5, 8, 10, 12);
  }
}
