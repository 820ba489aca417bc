package knapbench.algorithm.moeo;

import knapbench.compute.RandomStream;

/** How MOEO_WCD moves a parent towards an equilibrium. One for each thread. */
interface PositionUpdate {
  /**
   * Writes a child. Parent, child and the five of the pool are offsets of rows; for a single
   * equilibrium member, list it five times.
   *
   * @param extent from this word on, parent and pool are 0, and the child need not be written
   * @param time the decaying time t, from 1 down
   */
  void update(
      RandomStream rng, int[] genes, int parent, int[] pool, int child, int extent, float time);
}
