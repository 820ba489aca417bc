package shapes;

import java.util.concurrent.locks.LockSupport;
import org.openjdk.jmh.annotations.*;

/** It never returns, and states how long it may take. */
@Timeout(time = 2)
public class Stuck {
  @Benchmark public void forever() { while (true) LockSupport.park(); }
}
