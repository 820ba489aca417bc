package knapbench.algorithm.swarm;

import java.util.Arrays;
import knapbench.algorithm.engine.DuplicateFilter;
import knapbench.algorithm.engine.OffspringGenerator;
import knapbench.algorithm.engine.Optimiser;
import knapbench.algorithm.engine.SolutionStore;
import knapbench.compute.GeneLayout;
import knapbench.compute.RandomStream;

/**
 * MO_PSO_MM: a self-organising map pairs each particle with the members of a global archive that
 * lie near it in decision space, and it follows the best of those.
 *
 * <p>Source: Liang et al., "A Self-organizing Multi-objective Particle Swarm Optimization Algorithm
 * for Multimodal Multi-objective Problems", ICSI 2018, doi:10.1007/978-3-319-93815-8_52.
 */
public final class MoPsoMm implements Optimiser, OffspringGenerator.Reproduction {
  /** A position, its successor, a personal archive and a share of the global one. */
  public static final int ROWS_PER_MEMBER = 3 + Swarm.PERSONAL_ARCHIVE_SIZE;

  private static final int LEADER_CANDIDATES = 5;
  private static final int NONE = -1;

  private final OffspringGenerator generator;
  private final SolutionStore store;
  private final Swarm swarm;
  private final SelfOrganisingMap map;
  private final NonDominatedScdSort[] sorts;
  private final DuplicateFilter duplicates;
  private final int[] archive;

  /** By particle, its unit; by unit, its first archive member; by member, the unit's next. */
  private final int[] units;

  private final int[] firstAttached;
  private final int[] nextAttached;
  private int archived;
  private double eliteRate;

  public MoPsoMm(OffspringGenerator generator) {
    this.generator = generator;
    store = generator.store;
    swarm = new Swarm(generator);
    map = new SelfOrganisingMap(store, swarm.size, generator.options.path());
    sorts = NonDominatedScdSort.perWorker(generator, 2 * swarm.size);
    duplicates = new DuplicateFilter(store, 2 * swarm.size);
    archive = new int[swarm.size];
    units = new int[swarm.size];
    firstAttached = new int[swarm.size];
    nextAttached = new int[swarm.size];
  }

  @Override
  public void start(int[] first) {
    swarm.start(first);
    map.start(first);
    System.arraycopy(first, 0, archive, 0, first.length);
    archived = first.length;
  }

  @Override
  public void advance(int generation, int generations) {
    eliteRate = 0.2 - 0.15 * generation / generations;
    train(generation, generations);
    map.assign(swarm.positions, units);
    attachArchive();
    swarm.keepOwnRows();
    store.keep(archive, 0, archived);
    swarm.moveAll(this);
    updateArchive();
  }

  private void train(int generation, int generations) {
    double allSteps = (double) swarm.size * generations;
    for (int particle = 0; particle < swarm.size; particle++) {
      double steps = (generation - 1.0) * swarm.size + particle + 1;
      map.train(swarm.positions[particle], 1 - steps / allSteps);
    }
  }

  private void attachArchive() {
    Arrays.fill(firstAttached, NONE);
    map.locate(archive, archived, nextAttached);
    for (int member = archived - 1; member >= 0; member--) {
      int unit = nextAttached[member];
      nextAttached[member] = firstAttached[unit];
      firstAttached[unit] = member;
    }
  }

  @Override
  public void reproduce(int worker, RandomStream rng, int from, int to) {
    for (int particle = from; particle < to; particle++) {
      int leader = leader(sorts[worker], units[particle]);
      swarm.updatePosition(worker, rng, particle, leader);
      if (rng.unit() < eliteRate) {
        int item = rng.below(store.items);
        int gene = GeneLayout.get(store.genes, store.offset(leader), item);
        GeneLayout.set(store.genes, generator.offset(particle), item, gene);
      }
      generator.mutateIfPractical(worker, rng, particle);
    }
  }

  /** Visits the units at 0, -1, +1, -2, ... from a particle's own. */
  private int leader(NonDominatedScdSort sort, int home) {
    int wanted = Math.min(LEADER_CANDIDATES, archived);
    for (int away = 0; sort.list.size < wanted; away = away < 0 ? -away : -away - 1) {
      int unit = home + away;
      if (unit >= 0 && unit < swarm.size) {
        for (int member = firstAttached[unit]; member != NONE; member = nextAttached[member]) {
          sort.list.add(archive[member]);
        }
      }
    }
    return sort.takeBest();
  }

  private void updateArchive() {
    NonDominatedScdSort sort = sorts[0];
    sort.list.add(archive, 0, archived);
    sort.list.add(swarm.positions, 0, swarm.size);
    duplicates.remove(sort.list);
    archived = sort.takeBest(swarm.size, archive, 0);
  }

  @Override
  public int[] finalRows() {
    return Arrays.copyOf(archive, archived);
  }

  @Override
  public long checksum() {
    return store.digest(0, archive, 0, archived);
  }
}
