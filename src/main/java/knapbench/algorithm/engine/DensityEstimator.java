package knapbench.algorithm.engine;

import knapbench.pareto.Crowding;
import knapbench.pareto.SearchCrowding;

/** How survivor selection tells apart the members of one front, and what it notes of them. */
public interface DensityEstimator {
  /** Starts on a front of the list, and returns the measure that decides who stays. */
  Crowding load(int rank, int[] members, int from, int to);

  double objectiveCrowding(int point);

  /** Plain crowding distance in objective space. */
  static DensityEstimator inObjectives(RankedCandidates candidates) {
    Crowding crowding = SearchCrowding.inObjectives(candidates.weights, candidates.costs);
    return new DensityEstimator() {
      @Override
      public Crowding load(int rank, int[] members, int from, int to) {
        crowding.load(members, from, to);
        return crowding;
      }

      @Override
      public double objectiveCrowding(int point) {
        return crowding.value(point);
      }
    };
  }
}
