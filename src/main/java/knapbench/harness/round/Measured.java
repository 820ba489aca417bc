package knapbench.harness.round;

import java.util.List;
import knapbench.harness.fork.Measurement;

/**
 * What one fork of a round gave under one schedule.
 *
 * @param batch a number that forks share if they took turns together; 0 for one that ran as written
 * @param pauseEffects for turns of two iterations, the log ratio of the first's time to the
 *     second's
 * @param replaced whether it took the place of a fork that still allocated after its warm-up
 */
public record Measured(
    Measurement measurement,
    long batch,
    List<Double> pauseEffects,
    boolean replaced,
    MachineWatch.Reading machine) {
  /** Copies the list. */
  public Measured {
    pauseEffects = List.copyOf(pauseEffects);
  }

  public boolean tookTurns() {
    return batch != 0;
  }

  public double logCost() {
    return Math.log(measurement.nanosPerOp());
  }
}
