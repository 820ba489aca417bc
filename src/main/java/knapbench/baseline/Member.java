package knapbench.baseline;

/** A packing in a population, with what the last survivor selection noted of it. */
record Member(Packing packing, int rank, double objectiveCrowding, double decisionCrowding) {}
