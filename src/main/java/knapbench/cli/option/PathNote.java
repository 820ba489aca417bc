package knapbench.cli.option;

import java.util.Optional;
import knapbench.compute.ComputePath;
import knapbench.compute.VectorSupport;

/** What commands say when this JVM makes them fall back on the scalar path. */
public final class PathNote {
  private PathNote() {}

  public static Optional<String> get() {
    return ComputePath.whyScalar().map(PathNote::because);
  }

  static Optional<String> ofForks() {
    return VectorSupport.OBSTACLE_IN_FORKS.map(PathNote::because);
  }

  private static String because(String why) {
    return "taking the scalar path, because " + why;
  }
}
