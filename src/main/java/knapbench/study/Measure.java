package knapbench.study;

import knapbench.Names;

/** What is measured of each run. Those that need the true front or set are absent without it. */
public enum Measure {
  /** In the paper's convention: minimise (weight, -value), leave the empty packing out. */
  HYPERVOLUME("Hypervolume", false),
  /** The hypervolume as a share of the exact front's. */
  HYPERVOLUME_SHARE("Hypervolume as a share of the exact one", true),
  /** The share of the distinct packings that the algorithms returned for this seed. */
  COMPOSITE_COVERAGE("Coverage of the composite set", true),
  /** The same, counting only packings that no other in the composite set dominates. */
  UNDOMINATED_COVERAGE("Coverage of the composite set's undominated part", true),
  /** The share of all optimal packings. */
  TRUE_SET_COVERAGE("Coverage of the true Pareto set", true),
  /** The share of the exact front's points. */
  TRUE_FRONT_COVERAGE("Coverage of the true front", true),
  /** IGD+ against the exact front, each objective divided by its range there. */
  IGD_PLUS("IGD+ (lower is better)", false),
  /** IGDX against a fixed sample of the optimal packings. */
  IGDX("IGDX (lower is better)", false),
  /** The distinct packings returned. */
  PACKINGS("Packings returned", false),
  /** Those of them that lie on the exact front. */
  OPTIMAL_PACKINGS("Optimal packings returned", false);

  private final String title;
  private final boolean share;

  Measure(String title, boolean share) {
    this.title = title;
    this.share = share;
  }

  /** A heading for its table. */
  public String title() {
    return title;
  }

  /** Whether it runs from 0 to 1, and so reads best as a percentage. */
  public boolean isShare() {
    return share;
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
