package knapbench.harness.results;

import knapbench.Names;

/** Why a benchmark takes no turns, and is measured as written. */
public enum Obstacle {
  SINGLE_SHOT("it is a single shot"),
  SAMPLED("it samples single operations, and the cold start of each turn would fill the tail"),
  NO_WARMUP("its author measures it cold"),
  ITERATION_FIXTURE(
      "it has an iteration fixture, so the length of an iteration is part of the work"),
  TOO_MANY_THREADS("it has more threads than the machine has cores"),
  WAITS("its threads wait, and what they wait for could happen while the fork is parked"),
  OTHER_THREADS("other threads work for it, and would go on while the fork is parked"),
  WRITES("it writes to files or sockets, which forks that live together could share"),
  UNOBSERVED("this system does not tell what its threads and files do"),
  FAILS_IN_TURNS("a fork failed in turns, or while another was alive"),
  FEELS_PAUSES("its speed differs after a pause, as when caches must be refilled or state expires"),
  DIFFERS("its turns did not give what its first fork gave as written");

  private final String reason;

  Obstacle(String reason) {
    this.reason = reason;
  }

  /** In words, to follow "because". */
  public String reason() {
    return reason;
  }

  /** The secondary metric by which a result of {@code bench} says that it had this obstacle. */
  public String metric() {
    return "turns.obstacle." + this;
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
