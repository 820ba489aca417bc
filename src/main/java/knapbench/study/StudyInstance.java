package knapbench.study;

import java.io.Serializable;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import knapbench.problem.Catalogue;
import knapbench.problem.Instance;
import knapbench.storage.Digest;
import knapbench.study.StudySummary.InstanceFacts;
import knapbench.study.StudySummary.Point;

/** An instance with all that is needed to judge runs on it, in a form that can be sent away. */
final class StudyInstance implements Serializable {
  private static final long serialVersionUID = 1;

  /** The paper's hypervolume reference points for Q1 to Q9, as (weight, -value). */
  private static final long[][] PAPER_REFERENCES = {
    {66, 3}, {66, 2}, {72, 4}, {59, 2}, {51, 1}, {59, 1}, {80, 2}, {52, 2}, {59, 3}
  };

  private static final List<String> PAPER_KEYS =
      Catalogue.PAPER.stream().map(StudyInstance::key).toList();

  private final String key;
  private final long[] weights;
  private final long[] values;
  private final long[] capacities;
  private final InstanceFacts facts;
  private final int[][] optimalSample;

  /** Solves the instance exactly, if that is within reach. */
  StudyInstance(Instance instance) {
    key = key(instance);
    weights = instance.weights();
    values = instance.values();
    capacities = instance.capacities();
    ReferenceSet truth = ReferenceSet.of(instance);
    optimalSample = truth.sample().toArray(int[][]::new);
    int paper = PAPER_KEYS.indexOf(key);
    long heaviest = Math.min(instance.totalWeight(), instance.totalCapacity());
    long[] reference = paper >= 0 ? PAPER_REFERENCES[paper] : new long[] {heaviest + 1, 0};
    List<Point> front = truth.front();
    long packings = Fronts.packings(front);
    facts =
        new InstanceFacts(
            instance.name(),
            instance.items(),
            instance.knapsacks(),
            reference[0],
            reference[1],
            front,
            front.isEmpty() ? null : Fronts.hypervolume(front, reference[0], reference[1]),
            packings == 0 ? null : packings);
  }

  /** A digest of the numbers. The name has no part in it. */
  static String key(Instance instance) {
    ByteBuffer content =
        ByteBuffer.allocate(Long.BYTES * (1 + 2 * instance.items() + instance.knapsacks()));
    content
        .asLongBuffer()
        .put(instance.items())
        .put(instance.weights())
        .put(instance.values())
        .put(instance.capacities());
    return Digest.of(content.array());
  }

  String key() {
    return key;
  }

  Instance instance() {
    return Instance.of(facts.name(), weights, values, capacities);
  }

  InstanceFacts facts() {
    return facts;
  }

  /** The reference set of IGDX; empty if the optimal packings are not known. */
  List<int[]> optimalSample() {
    return Arrays.asList(optimalSample);
  }

  BigInteger hypervolume(List<Point> front) {
    return Fronts.hypervolume(front, facts.referenceWeight(), facts.referenceNegatedValue());
  }
}
