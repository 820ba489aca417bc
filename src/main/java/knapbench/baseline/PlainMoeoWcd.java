package knapbench.baseline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongBiFunction;
import java.util.stream.Stream;
import knapbench.algorithm.Preset;
import knapbench.algorithm.Settings;
import knapbench.algorithm.Variant;
import knapbench.algorithm.operator.Seeding;
import knapbench.compute.GeneLayout;
import knapbench.compute.RandomStream;
import knapbench.problem.Instance;
import knapbench.problem.ItemOrder;

/**
 * MOEO_WCD in both presets as one would first write it: an object for each packing, lists, the
 * library's sorts and a distance matrix. One thread, no vectors.
 *
 * <p>It follows the kernel's item order, order of random draws and number formats, and shares its
 * first packings, so both return the same result for a seed (unless the kernel's archive fills:
 * this one has no bound). Like the kernel, it builds only the part of a pool that is used.
 */
public final class PlainMoeoWcd {
  private static final int POOL = 5;
  private static final int NEIGHBOURHOOD = 12;

  /** (1 - exp(-z)) / z on [0, 1], highest power first; unlike exp, the same on every JVM. */
  private static final float[] DECAY = {0.116136f, -0.48224f, 0.999025f};

  private final Instance instance;
  private final ItemOrder order;
  private final Settings settings;
  private final int size;
  private final boolean practical;
  private final boolean labels;
  private final PlainSelection selection;

  /** Takes the preset, population, budget and variants from the settings. */
  public PlainMoeoWcd(Instance instance, Settings settings) {
    settings.check(instance);
    this.instance = instance;
    this.settings = settings;
    order = new ItemOrder(instance);
    size = settings.population();
    practical = settings.preset() == Preset.PRACTICAL;
    labels = settings.variants().contains(Variant.KNAPSACK_LABELS);
    selection = new PlainSelection(settings);
  }

  /** Makes a whole run, and returns its distinct undominated packings by rising weight. */
  public List<Packing> run(long seed) {
    int generations = (int) (settings.evaluations() / size) - 1;
    PlainArchive archive = new PlainArchive();
    List<Member> population = List.of();
    for (int generation = 0; generation <= generations; generation++) {
      double progress = generation == 0 ? 0 : (generation - 1.0) / generations;
      RandomStreams streams = new RandomStreams(seed, generation, size);
      List<Packing> offspring =
          generation == 0 ? start(streams) : reproduce(streams, population, progress);
      population = select(population, offspring, progress);
      if (practical) {
        offspring.forEach(archive::offer);
      }
    }
    if (!practical) {
      population.forEach(member -> archive.offer(member.packing()));
    }
    return archive.packings().stream()
        .map(packing -> new Packing(instance, order.restore(packing.genes())))
        .toList();
  }

  private List<Packing> start(RandomStreams streams) {
    Seeding seeding = new Seeding(order);
    List<Packing> first = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      int[] row = GeneLayout.newRows(1, instance.items());
      if (practical) {
        seeding.greedy(streams.ofChild(i), i, size, row, 0);
      } else {
        seeding.uniform(streams.ofChild(i), row, 0);
      }
      first.add(evaluate(GeneLayout.unpack(row, 0, instance.items())));
    }
    return first;
  }

  private List<Packing> reproduce(RandomStreams streams, List<Member> population, double progress) {
    float time = (float) StrictMath.pow(1 - progress, progress);
    List<Packing> offspring = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      RandomStream rng = streams.ofChild(i);
      List<Member> pool = drawPool(rng, population, i, labels ? 1 : progress);
      Packing parent = population.get(i).packing();
      int[] genes = labels ? moveBinary(rng, parent, pool, time) : move(rng, parent, pool, time);
      if (practical && rng.coin()) {
        for (int site : Sampling.mutationSites(rng, genes.length)) {
          genes[site] = genes[site] == 0 ? 1 + rng.below(instance.knapsacks()) : 0;
        }
      }
      offspring.add(evaluate(genes));
    }
    return offspring;
  }

  private Packing evaluate(int[] genes) {
    Packing packing = new Packing(order.sorted(), genes);
    return practical ? PlainRepair.repair(order, packing) : packing;
  }

  private List<Member> select(List<Member> parents, List<Packing> offspring, double alpha) {
    int k = (int) Math.max(1, Math.round(size / 50.0));
    return selection.select(
        parents,
        offspring,
        (front, rank, room) -> {
          PlainWeightedCrowding crowding =
              labels
                  ? new PlainWeightedCrowding(
                      front,
                      k,
                      alpha * size / (alpha * size + 1 - alpha),
                      (a, b) -> Math.sqrt(a.hamming(b)))
                  : new PlainWeightedCrowding(front, k, alpha, Packing::euclidean);
          return practical ? crowding.trimmed(rank, room) : crowding.leastCrowded(rank, room);
        });
  }

  /** The members whose mean is the equilibrium: all five one time in six, otherwise one. */
  private List<Member> drawPool(RandomStream rng, List<Member> population, int i, double progress) {
    double strategy = rng.unit();
    int count = rng.below(POOL + 1) == POOL ? POOL : 1;
    if (strategy < progress / 2) {
      List<Member> neighbours =
          neighbourhood(population, i, labels ? Packing::hamming : Packing::manhattan);
      return drawAmong(rng, neighbours, count, Member::decisionCrowding);
    }
    if (strategy < progress) {
      List<Member> neighbours =
          neighbourhood(
              population,
              i,
              (a, b) -> Math.abs(a.weight() - b.weight()) + Math.abs(a.value() - b.value()));
      return drawAmong(rng, neighbours, count, Member::objectiveCrowding);
    }
    return Sampling.distinct(count, () -> Sampling.other(rng, size, i)).stream()
        .map(population::get)
        .toList();
  }

  /** The farthest others (or the nearest); among equals, those that follow member i soonest. */
  private List<Member> neighbourhood(
      List<Member> population, int i, ToLongBiFunction<Packing, Packing> metric) {
    record Neighbour(Member member, long distance) {}
    List<Neighbour> others = new ArrayList<>();
    for (int ahead = 1; ahead < size; ahead++) {
      Member other = population.get((i + ahead) % size);
      others.add(
          new Neighbour(other, metric.applyAsLong(population.get(i).packing(), other.packing())));
    }
    Comparator<Neighbour> nearest = Comparator.comparingLong(Neighbour::distance);
    others.sort(
        labels || settings.variants().contains(Variant.NEAREST_NEIGHBOURS)
            ? nearest
            : nearest.reversed());
    return others.stream().limit(NEIGHBOURHOOD).map(Neighbour::member).toList();
  }

  private List<Member> drawAmong(
      RandomStream rng, List<Member> neighbours, int count, ToDoubleFunction<Member> crowding) {
    List<Member> permutation = new ArrayList<>(neighbours);
    if (settings.variants().contains(Variant.PLAIN_POOL)) {
      return Sampling.deal(rng, permutation, count);
    }
    List<Member> winners = new ArrayList<>();
    while (winners.size() < count) {
      List<Member> five = Sampling.deal(rng, permutation, POOL);
      winners.add(Collections.max(five, Comparator.comparingDouble(crowding)));
    }
    return winners;
  }

  private int[] move(RandomStream rng, Packing parent, List<Member> pool, float time) {
    float r1 = (float) rng.unit();
    float gcp = rng.coin() ? 0.5f * r1 : 0;
    int[] genes = parent.genes();
    List<Packing> sources =
        Stream.concat(Stream.of(parent), pool.stream().map(Member::packing)).toList();
    int[] noise = Sampling.bytes(rng, genes.length, sources);
    for (int j = 0; j < genes.length; j++) {
      int sum = 0;
      for (Member member : pool) {
        sum += member.packing().gene(j);
      }
      float moved = position(sum * (1f / pool.size()), genes[j], (byte) noise[j], time, gcp);
      genes[j] = Math.min(instance.knapsacks(), Math.max(0, (int) Math.rint(moved)));
    }
    return genes;
  }

  /** Moves whether each item is packed. It goes where the first one that packs it has it. */
  private static int[] moveBinary(RandomStream rng, Packing parent, List<Member> pool, float time) {
    float r1 = (float) rng.unit();
    float gcp = rng.coin() ? 0.5f * r1 : 0;
    int[] genes = parent.genes();
    for (int j = 0; j < genes.length; j++) {
      int item = j;
      int[] labels =
          pool.stream().mapToInt(m -> m.packing().gene(item)).filter(g -> g > 0).toArray();
      float e = labels.length * (1f / pool.size());
      float x = genes[j] > 0 ? 1 : 0;
      boolean packed = x == 1;
      if (e != x) {
        long bits = rng.bits();
        float moved = position(e, x, (byte) bits, time, gcp);
        packed = (bits >>> 40) / 0x1p24f < 1 - Math.abs(1 - Math.abs(moved));
      }
      genes[j] = !packed ? 0 : labels.length > 0 ? labels[0] : genes[j];
    }
    return genes;
  }

  /** The equilibrium update, with F = sigma (exp(-lambda t) - 1) and G = GCP (e - lambda x) F. */
  private static float position(float e, float x, byte noise, float t, float gcp) {
    float lambda = Math.abs(noise + 0.5f) / 128;
    int sigma = noise < 0 ? 1 : -1;
    float fOverLambda =
        -sigma
            * (DECAY[1] * t * t * lambda
                + (DECAY[0] * t * t * t * (lambda * lambda) + DECAY[2] * t));
    float f = fOverLambda * lambda;
    return e * (1 - f) + x * f + (e * fOverLambda - x * f) * (gcp * (1 - f));
  }
}
