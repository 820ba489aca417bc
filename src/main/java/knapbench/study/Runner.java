package knapbench.study;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import knapbench.BadInputException;

/** Where a study's rounds run. The choice has no effect on their quality. */
public abstract class Runner {
  Runner() {}

  /** So many threads of this JVM. */
  public static Runner threads(int threads) {
    return new ThreadRunner(threads);
  }

  /**
   * The executors of a Spark master, such as {@code spark://host:7077} or {@code local[4]}.
   *
   * @param classPath the jars and folders of users' optimisers, which are sent to the executors
   * @throws BadInputException if this build lacks the Spark runner, or Spark is not there
   */
  public static Runner spark(String master, List<Path> classPath) {
    try {
      return Class.forName(Runner.class.getPackageName() + ".SparkRunner")
          .asSubclass(Runner.class)
          .getDeclaredConstructor(String.class, List.class)
          .newInstance(master, classPath);
    } catch (ReflectiveOperationException | NoClassDefFoundError e) {
      throw new BadInputException(
          "this jar cannot run on Spark; in a checkout, use scripts/knapbench study --spark MASTER,"
              + " or give spark-submit the jar that it builds, target/spark/knapbench.jar",
          e);
    }
  }

  /**
   * Runs every round, and hands each with the result of {@link Round#run} to {@code finished} as
   * soon as it is there: once, in any order, on any thread of this JVM.
   */
  abstract void run(List<Round> rounds, BiConsumer<Round, String> finished);
}
