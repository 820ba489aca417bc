package shapes;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import org.openjdk.jmh.annotations.*;

/** Two threads at a lock that parks them, or at one that spins. They hold it briefly, or three times as long. */
@State(Scope.Benchmark)
@Threads(2)
public class Locked {
  @Param({"true", "false"}) boolean waits;
  final ReentrantLock lock = new ReentrantLock();
  final AtomicBoolean held = new AtomicBoolean();
  long value = 1;

  @Benchmark public void briefly() { hold(500); }
  @Benchmark public void longer() { hold(1_500); }

  void hold(int steps) {
    if (waits) lock.lock();
    else while (!held.compareAndSet(false, true)) Thread.onSpinWait();
    value = Work.spin(value, steps);
    if (waits) lock.unlock();
    else held.set(false);
  }
}
