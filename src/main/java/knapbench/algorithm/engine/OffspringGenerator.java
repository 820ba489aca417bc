package knapbench.algorithm.engine;

import java.util.Arrays;
import knapbench.algorithm.operator.FlipMutation;
import knapbench.algorithm.operator.Mutation;
import knapbench.compute.RandomStream;
import knapbench.compute.Workers;
import knapbench.problem.Evaluator;
import knapbench.problem.ItemOrder;
import knapbench.problem.Repair;

/**
 * Makes and evaluates each generation's offspring, on all workers.
 *
 * <p>Offspring come in batches of eight, each with a random stream of its own, so the result does
 * not depend on which thread takes which batch. Whatever is drawn outside a batch comes from the
 * generation's stream 0.
 */
public final class OffspringGenerator {
  /** Even, so that no pair of offspring is split. */
  public static final int BATCH = 8;

  /** Writes the genes of offspring {@code [from, to)}. May run on any worker. */
  @FunctionalInterface
  public interface Reproduction {
    void reproduce(int worker, RandomStream rng, int from, int to);
  }

  public final EngineOptions options;
  public final ItemOrder order;
  public final SolutionStore store;
  public final Workers workers;

  /** The rows of the generation being made, or last made. */
  public final int[] offspring;

  /** For the calling thread, outside batches. */
  public final RandomStream rng = new RandomStream(0);

  private final WorkerState[] states;
  private final Workers.Job batches = this::generateBatch;
  private final boolean practical;
  private Reproduction reproduction = (worker, rng, from, to) -> {};
  private final Workers.Job completing = this::completeBatch;

  /** By row: whether items must still move between its knapsacks. */
  private final boolean[] unrepaired;

  private int[] wanted = {};
  private int wantedCount;
  private boolean completes;
  private long seed;
  private long firstStream;

  public OffspringGenerator(ItemOrder order, EngineOptions options, int rows, Workers workers) {
    this.order = order;
    this.options = options;
    this.workers = workers;
    store =
        new SolutionStore(order.sorted().items(), order.sorted().knapsacks(), rows, options.path());
    offspring = new int[options.population()];
    practical = options.practical();
    unrepaired = new boolean[rows];
    states = new WorkerState[workers.count()];
    Arrays.setAll(states, worker -> new WorkerState(order, options, store));
  }

  /** Moves to the streams of one generation of a run; the first is generation 0. */
  public void begin(long runSeed, int generation) {
    seed = runSeed;
    // The generation in the high half of a stream's number, the batch in the low.
    firstStream = (long) generation << 32;
    rng.reseed(seed, firstStream);
  }

  /**
   * Fills {@link #offspring} with new, evaluated packings in rows that {@link SolutionStore} has
   * free.
   */
  public void generate(Reproduction next) {
    generate(next, true);
  }

  /**
   * As {@link #generate(Reproduction)}, for a caller that may {@link #complete} only the offspring
   * that it has a use for. All have their final objectives.
   */
  void generate(Reproduction next, boolean completesAll) {
    completes = completesAll;
    reproduction = next;
    store.take(offspring);
    workers.run(batches, (offspring.length + BATCH - 1) / BATCH);
  }

  /**
   * In the practical preset, mutates every second child of an algorithm that has no mutation of its
   * own. Without it, an item that no member packs could never come back.
   */
  public void mutateIfPractical(int worker, RandomStream rng, int child) {
    if (practical && rng.coin()) {
      mutate(states[worker].mutation, rng, child);
    }
  }

  public void mutate(Mutation mutation, RandomStream rng, int child) {
    store.extend(offspring[child], mutation.mutate(rng, store.genes, offset(child)));
  }

  /** As {@link #offset}, for a child that is 0 from the extent of its parents on. */
  public int confine(int child, int extent) {
    store.confine(offspring[child], extent);
    return offset(child);
  }

  /** Gives an evaluated row its final genes, and its hash. */
  public void complete(int row) {
    repairIfDue(states[0], row);
    store.seal(row);
  }

  /** The same for the first rows of a list, on all workers. */
  void complete(int[] rows, int count) {
    wanted = rows;
    wantedCount = count;
    workers.run(completing, (count + BATCH - 1) / BATCH);
  }

  /** Where the genes of a child start. */
  public int offset(int child) {
    return store.offset(offspring[child]);
  }

  /** Evaluations since construction, as the evaluators count them. */
  public long evaluations() {
    long count = 0;
    for (WorkerState state : states) {
      count += state.evaluator.count();
    }
    return count;
  }

  private void generateBatch(int worker, int batch) {
    WorkerState state = states[worker];
    int from = batch * BATCH;
    int to = Math.min(offspring.length, from + BATCH);
    state.rng.reseed(seed, firstStream + 1 + batch);
    reproduction.reproduce(worker, state.rng, from, to);
    for (int child = from; child < to; child++) {
      assess(state, offspring[child]);
    }
    if (completes) {
      seal(offspring, from, to);
    }
  }

  /** A repair that changes no objective can wait, since most offspring are dominated at once. */
  private void assess(WorkerState state, int row) {
    Evaluator evaluator = state.evaluator;
    evaluator.evaluate(store.genes, store.offset(row), store.extents[row]);
    unrepaired[row] = false;
    if (practical && evaluator.violation() > 0) {
      if (!completes && state.repair.keepsAll(evaluator.weight())) {
        unrepaired[row] = true;
      } else {
        repair(state, row);
      }
    }
    store.weights[row] = evaluator.weight();
    store.costs[row] = -evaluator.value();
    store.violations[row] = practical ? 0 : evaluator.violation();
  }

  private void completeBatch(int worker, int batch) {
    int from = batch * BATCH;
    int to = Math.min(wantedCount, from + BATCH);
    for (int i = from; i < to; i++) {
      repairIfDue(states[worker], wanted[i]);
    }
    seal(wanted, from, to);
  }

  /** After a whole batch's repairs: a vector load would stall on a word that was just written. */
  private void seal(int[] rows, int from, int to) {
    for (int i = from; i < to; i++) {
      store.seal(rows[i]);
    }
  }

  private void repairIfDue(WorkerState state, int row) {
    if (unrepaired[row]) {
      unrepaired[row] = false;
      state.evaluator.recall(store.genes, store.offset(row), store.extents[row]);
      repair(state, row);
    }
  }

  private void repair(WorkerState state, int row) {
    int offset = store.offset(row);
    store.extend(
        row, state.repair.repair(store.genes, offset, store.extents[row], state.evaluator));
  }

  /** What one worker needs for itself. */
  private static final class WorkerState {
    final RandomStream rng;
    final Evaluator evaluator;
    final Repair repair;
    final Mutation mutation;

    WorkerState(ItemOrder order, EngineOptions options, SolutionStore store) {
      rng = new RandomStream(0, options.path());
      mutation = new FlipMutation(store.items, store.knapsacks);
      evaluator = Evaluator.of(order.sorted(), options.path());
      repair = new Repair(order);
    }
  }
}
