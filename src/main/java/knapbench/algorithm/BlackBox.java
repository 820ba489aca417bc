package knapbench.algorithm;

import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.compute.GeneLayout;
import knapbench.compute.OutOfLine;
import knapbench.compute.RandomStream;
import knapbench.pareto.archive.Archive;
import knapbench.pareto.archive.RowCodec;
import knapbench.problem.Evaluator;
import knapbench.problem.Instance;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * One run of a {@link BlackBoxOptimiser}: its problem, its budget and its source of chance.
 *
 * <p>A packing is an array with a gene for each item of {@link #instance}: 0 if the item is left
 * out, or else its knapsack's number from 1. Less weight and more value are better. The box counts
 * the evaluations, and the result of the run is the feasible packings among them that no other
 * dominates.
 *
 * <p>It allocates nothing (on the vector path, once the JIT has compiled it). Only the thread that
 * was handed the box may call it.
 */
public final class BlackBox {
  private final Instance instance;
  private final int population;
  private final long budget;
  private final Evaluator evaluator;
  private final RowCodec codec;
  private final Archive archive;
  private final PackingAids aids;
  private final OptimiserParameters parameters;
  private final OutOfLine.Kernel hashing = this::hashRow;
  private int hash;
  private final RandomStream rng = new RandomStream(0);

  /** The packing last handed in, as the kernels lay it out. */
  private final int[] row;

  private Runnable observer = () -> {};
  private @Nullable Thread owner;

  /** The first misuse in this run. It ends the run even if the optimiser catches the exception. */
  private volatile @Nullable String misuse;

  private long seed;
  private long evaluations;
  private long generationEnd;

  BlackBox(Instance instance, Settings settings, Map<String, String> given) {
    parameters = new OptimiserParameters(given);
    this.instance = instance;
    population = settings.population();
    budget = settings.plannedEvaluations();
    evaluator = Evaluator.of(instance, settings.path());
    codec = RowCodec.of(instance.items(), instance.knapsacks(), settings.path());
    archive = new Archive(codec, ResultArchive.capacity(codec, settings));
    aids = new PackingAids(instance, settings);
    row = GeneLayout.newRows(1, instance.items());
  }

  /**
   * Makes one run as the commands do, for a test or a debugger.
   *
   * @param evaluations the budget, which is rounded down to whole populations
   * @throws BadInputException if a number is out of range, or the optimiser misuses the box or
   *     throws
   */
  public static Front run(
      BlackBoxOptimiser optimiser, Instance instance, int population, long evaluations, long seed) {
    return run(optimiser, Map.of(), instance, population, evaluations, seed);
  }

  /** The same, with values for {@link #parameter}. */
  public static Front run(
      BlackBoxOptimiser optimiser,
      Map<String, String> parameters,
      Instance instance,
      int population,
      long evaluations,
      long seed) {
    Settings settings =
        Settings.of(Algorithm.RANDOM).withPopulation(population).withEvaluations(evaluations);
    settings.check(instance, optimiser.getClass().getName());
    BlackBox box = new BlackBox(instance, settings, parameters);
    box.run(optimiser, seed, () -> {});
    return box.front();
  }

  /** Makes one run, and calls the observer after each population of evaluations. */
  void run(BlackBoxOptimiser optimiser, long seed, Runnable observer) {
    this.seed = seed;
    this.observer = observer;
    evaluations = 0;
    generationEnd = population;
    misuse = null;
    archive.clear();
    aids.clear();
    // A stream that the greedy start does not use.
    rng.reseed(seed, -1);
    rng.forgetSpareBits();
    owner = Thread.currentThread();
    boolean wasInterrupted = owner.isInterrupted();
    try {
      optimiser.optimise(this);
    } catch (OutOfMemoryError e) {
      throw e;
    } catch (Exception | Error e) {
      throw failure(optimiser, Objects.requireNonNullElse(misuse, "it threw " + describe(e)), e);
    } finally {
      owner = null;
      if (!wasInterrupted) {
        // An interrupt that the optimiser leaves behind would close the next file that is written.
        Thread.interrupted();
      }
    }
    String unread = parameters.unread();
    if (misuse == null && unread != null) {
      misuse = "it never asked for the parameter " + unread;
    }
    if (misuse != null) {
      throw failure(optimiser, misuse, new IllegalStateException(misuse));
    }
  }

  /** The items and knapsacks. */
  public Instance instance() {
    return instance;
  }

  /** The number that {@code --algorithm my.Climber?name=2} gives, or else the usual one. */
  public double parameter(String name, double usual) {
    double number = parameters.number(name, usual);
    if (Double.isNaN(number) && !Double.isNaN(usual)) {
      throw misused("the parameter " + name + " must be a number, not " + parameter(name, ""));
    }
    return number;
  }

  /** The same for a word. */
  public String parameter(String name, String usual) {
    return parameters.text(name, usual);
  }

  /** The run's source of chance, which starts alike for equal seeds. */
  public UniformRandomProvider random() {
    return rng.provider();
  }

  /** The size of population that our algorithms have in the same comparison. */
  public int population() {
    return population;
  }

  /** The evaluations that the whole run may make, a multiple of {@link #population}. */
  public long budget() {
    return budget;
  }

  /** Whether {@link #evaluate} may be called again. */
  public boolean hasBudget() {
    return evaluations < budget;
  }

  /**
   * Evaluates a packing, at the cost of one evaluation. {@link #weight}, {@link #value} and {@link
   * #violation} then hold the result. The array stays the caller's.
   */
  public void evaluate(int[] genes) {
    load("evaluate", genes);
    if (!hasBudget()) {
      throw misused(
          "evaluate was called after all " + budget + " evaluations; ask hasBudget first");
    }
    evaluator.evaluate(row, 0);
    if (evaluator.violation() == 0) {
      archiveRow();
    }
    if (++evaluations == generationEnd) {
      generationEnd += population;
      observer.run();
    }
  }

  /** The total weight of the packing that was evaluated last. */
  public long weight() {
    return evaluator.weight();
  }

  /** Its total value. */
  public long value() {
    return evaluator.value();
  }

  /** Its weight beyond capacity, summed over the knapsacks; 0 if it is feasible. */
  public long violation() {
    return evaluator.violation();
  }

  /**
   * Makes an overfull packing feasible, as the practical preset does with every child. It costs no
   * evaluation, and leaves a feasible packing as it is.
   */
  public void repair(int[] genes) {
    load("repair", genes);
    aids.repair(row, genes);
  }

  /**
   * Writes one member of the practical preset's first generation, the very one that our algorithms
   * start from with this seed. It is feasible, and costs no evaluation.
   *
   * @param member from 0, the lightest, to {@code population() - 1}
   */
  public void greedy(int member, int[] genes) {
    requireUsable("greedy", genes);
    if (member < 0 || member >= population) {
      throw misused(
          "greedy was asked for member " + member + ", not from 0 to " + (population - 1));
    }
    aids.greedy(seed, member, genes);
  }

  /**
   * The points of the result so far. They count from 0 by rising weight, and an evaluation may
   * change them.
   */
  public int archiveSize() {
    return archive.points();
  }

  /** The total weight of a point of the result so far. */
  public long archiveWeight(int point) {
    return archive.first(archived(point));
  }

  /** Its total value. */
  public long archiveValue(int point) {
    return -archive.second(archived(point));
  }

  /** Writes the packing that was found last at that point. It costs no evaluation. */
  public void archivePacking(int point, int[] genes) {
    requireUsable("archivePacking", genes);
    archive.unpackNewest(archived(point), genes);
  }

  long evaluations() {
    return evaluations;
  }

  long checksum() {
    return archive.checksum();
  }

  Front front() {
    return ResultArchive.front(archive, codec, UnaryOperator.identity(), evaluations);
  }

  private int archived(int point) {
    if (point < 0 || point >= archive.points()) {
      throw misused("the archive was asked for point " + point + ", and has " + archive.points());
    }
    return point;
  }

  private void archiveRow() {
    int extent = GeneLayout.words(instance.items());
    OutOfLine.run(hashing, 0, extent);
    archive.offer(evaluator.weight(), -evaluator.value(), row, 0, extent, hash);
  }

  private void hashRow(int offset, int extent) {
    hash = codec.hash(row, offset, extent);
  }

  private void load(String method, int[] genes) {
    requireUsable(method, genes);

    if (!GeneLayout.pack(genes, instance.knapsacks(), row, 0)) {
      throw outOfRange(method, genes);
    }
  }

  private IllegalStateException outOfRange(String method, int[] genes) {
    int item = 0;
    while (genes[item] >= 0 && genes[item] <= instance.knapsacks()) {
      item++;
    }
    return misused(
        "%s was given genes[%s] = %s, not from 0 to %s"
            .formatted(method, item, genes[item], instance.knapsacks()));
  }

  @SuppressWarnings("ReferenceEquality")
  private void requireUsable(String method, int @Nullable [] genes) {
    if (Thread.currentThread() != owner) {
      throw misused(method + " was called from another thread, or after the run");
    }
    if (genes == null || genes.length != instance.items()) {
      String given = genes == null ? "null" : genes.length + " genes";
      throw misused(method + " was given " + given + " for " + instance.items() + " items");
    }
  }

  private IllegalStateException misused(String how) {
    misuse = Objects.requireNonNullElse(misuse, how);
    return new IllegalStateException(how);
  }

  private BadInputException failure(BlackBoxOptimiser optimiser, String what, Throwable cause) {
    return new BadInputException(
        "%s failed on %s with seed %s: %s"
            .formatted(optimiser.getClass().getName(), instance.name(), seed, what),
        cause);
  }

  /** An exception, and the innermost place in the user's own code that it passed. */
  static String describe(Throwable thrown) {
    return thrown
        + Stream.of(thrown.getStackTrace())
            .filter(frame -> frame.getModuleName() == null)
            .filter(
                frame ->
                    !frame.getClassName().matches("(knapbench|org\\.apache\\.commons\\.rng)\\..*"))
            .findFirst()
            .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
            .orElse("");
  }
}
