package knapbench.compute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The time limit only turns a hang into a failure. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkersTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void everyTaskRunsOnceAndItsWritesAreVisibleOnReturn(int threads) {
    try (Workers workers = new Workers(threads)) {
      assertThat(workers.count()).isEqualTo(threads);
      for (int job = 0; job < 2000; job++) {
        int[] runs = new int[job % 20];
        workers.run((worker, task) -> runs[task]++, runs.length);
        assertThat(runs).doesNotContain(0, 2);
      }
    }
  }

  @Test
  void parkedHelpersWakeKeepTheirNumbersAndEndOnClose() throws InterruptedException {
    Map<Integer, Thread> threads;
    try (Workers workers = new Workers(3)) {
      threads = meet(workers);
      assertThat(threads).containsOnlyKeys(0, 1, 2).containsEntry(0, Thread.currentThread());
      while (threads.get(1).getState() != Thread.State.WAITING
          || threads.get(2).getState() != Thread.State.WAITING) {
        Thread.sleep(1);
      }
      assertThat(meet(workers)).isEqualTo(threads);
    }
    for (int helper = 1; helper <= 2; helper++) {
      threads.get(helper).join();
      assertThat(threads.get(helper).isDaemon()).isTrue();
    }
  }

  @Test
  void aFailureReachesTheCallerAndTheWorkersGoOn() {
    try (Workers workers = new Workers(2)) {
      Phaser both = new Phaser(2);
      Workers.Job failsOnTheHelper =
          (worker, task) -> {
            both.arriveAndAwaitAdvance();
            if (worker == 1) {
              throw new ArithmeticException("on the helper");
            }
          };
      assertThatThrownBy(() -> workers.run(failsOnTheHelper, 2))
          .hasRootCauseMessage("on the helper");
      AtomicInteger done = new AtomicInteger();
      workers.run((worker, task) -> done.incrementAndGet(), 10);
      assertThat(done).hasValue(10);
    }
  }

  /** A job that ends only when every worker is in it at the same time. */
  private static Map<Integer, Thread> meet(Workers workers) {
    Map<Integer, Thread> threads = new ConcurrentHashMap<>();
    Phaser all = new Phaser(workers.count());
    workers.run(
        (worker, task) -> {
          threads.put(worker, Thread.currentThread());
          all.arriveAndAwaitAdvance();
        },
        workers.count());
    return threads;
  }
}
