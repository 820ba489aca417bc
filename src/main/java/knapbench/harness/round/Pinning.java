package knapbench.harness.round;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import knapbench.harness.fork.Fork;
import knapbench.harness.results.Commands;

/**
 * Moves a fork's benchmark thread to one core, with Linux's {@code taskset}.
 *
 * <p>Only that thread moves, and only after the warm-up. So the JVM picks the collector and the
 * compiler threads that it always would, and they do not queue behind the benchmark.
 */
final class Pinning {

  /** The cores that this process may use; none where threads cannot be pinned. */
  private static final List<Integer> CORES = cores();

  private Pinning() {}

  /**
   * Moves the forks that do all their work on one thread to one core.
   *
   * @param choice any number; the next number stands for the next core
   */
  static void pin(List<Fork> forks, int choice) {
    if (!CORES.isEmpty()) {
      String core = String.valueOf(CORES.get(Math.floorMod(choice, CORES.size())));
      forks.stream()
          .flatMap(fork -> fork.pinnable().stream())
          .forEach(thread -> Commands.output(List.of("taskset", "-c", "-p", core, thread)));
    }
  }

  /** A list such as {@code 0-3,8,10-14:2}. */
  static List<Integer> parse(String list) {
    return Arrays.stream(list.split(",", -1))
        .map(range -> Arrays.stream(range.split("[-:]", -1)).mapToInt(Integer::parseInt).toArray())
        .flatMapToInt(
            r ->
                IntStream.iterate(
                    r[0],
                    c -> c <= r[Math.min(1, r.length - 1)],
                    c -> c + (r.length > 2 ? r[2] : 1)))
        .boxed()
        .toList();
  }

  private static List<Integer> cores() {
    String pid = String.valueOf(ProcessHandle.current().pid());
    return Commands.output(List.of("taskset", "-c", "-p", pid))
        .map(text -> text.substring(text.lastIndexOf(' ') + 1))
        .filter(list -> list.matches("\\d[\\d,:-]*"))
        .map(Pinning::parse)
        .orElse(List.of());
  }
}
