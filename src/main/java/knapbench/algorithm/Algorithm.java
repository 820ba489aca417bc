package knapbench.algorithm;

import knapbench.Names;

/** The search algorithms. {@link #toString} gives the name used on the command line. */
public enum Algorithm {
  /** The equilibrium optimiser with weighted crowding distance, of Wang et al. (2024). */
  MOEO_WCD(13),
  /** Multi-objective differential evolution. */
  MODE(5),
  /** The particle swarm guided by a self-organising map. */
  MO_PSO_MM(2),
  /** The particle swarm on a ring, with special crowding distance. */
  MO_RING_PSO_SCD(3),
  /** Deb's NSGA-II. */
  NSGA2(2),
  /** NSGA-II with niching in decision space. */
  DN_NSGA2(3),
  /** The control: independent random packings. */
  RANDOM(1);

  private final int smallestPopulation;

  Algorithm(int smallestPopulation) {
    this.smallestPopulation = smallestPopulation;
  }

  /** The algorithm with this command-line name. */
  public static Algorithm named(String name) {
    return Names.parse(Algorithm.class, "algorithm", name);
  }

  /** The fewest members with which its steps are defined. */
  public int smallestPopulation() {
    return smallestPopulation;
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
