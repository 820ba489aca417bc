package knapbench.algorithm;

/** The control: children owe nothing to their parents, and NSGA-II's selection keeps the best. */
final class RandomSearch extends Elitist {
  private final Niche niche;
  private final Founders founders;

  RandomSearch(Nursery nursery) {
    super(nursery);
    niche = Niche.inObjectives(population.candidates);
    founders = new Founders(nursery);
  }

  @Override
  Niche niche() {
    return niche;
  }

  @Override
  public void advance(int generation, int generations) {
    renew(founders);
  }
}
