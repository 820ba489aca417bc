package knapbench.study;

import java.io.IOException;
import java.io.Serializable;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import knapbench.BadInputException;
import knapbench.StoppedException;
import knapbench.harness.jar.ClassPath;
import org.apache.commons.io.FileUtils;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Function1;
import scala.collection.Iterator;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/**
 * Runs each round as one Spark task. Results go to the driver as they come and it stores them, so
 * executors need no shared disk. Spark repeats the tasks of a lost executor.
 */
final class SparkRunner extends Runner {
  private static final String LOOPBACK = "127.0.0.1";

  private final SparkConf conf;
  private final List<Path> classPath;

  /** Found by {@link Runner#spark}. Connects to nothing yet. */
  SparkRunner(String master, List<Path> classPath) {
    this.classPath = classPath;
    conf =
        new SparkConf()
            .setMaster(master)
            .setIfMissing("spark.app.name", "knapbench study")
            .setIfMissing("spark.ui.enabled", "false")
            // The limit is on the sum of a job's results, and the driver keeps none of them.
            .setIfMissing("spark.driver.maxResultSize", "0");
    if (master.matches("local(\\[.*)?|spark://(127\\.0\\.0\\.1|localhost):\\d+")) {
      conf.setIfMissing("spark.driver.host", LOOPBACK);
    }
    if (!conf.contains("spark.jars")) {
      // As a URL: jarOfClass gives a path with a space still escaped, which Spark cannot find.
      URL jar = SparkRunner.class.getProtectionDomain().getCodeSource().getLocation();
      conf.setJars(new String[] {jar.toString()});
    }
  }

  @Override
  void run(List<Round> rounds, BiConsumer<Round, String> finished) {
    Path jars = Path.of(System.getProperty("java.io.tmpdir"), "knapbench-" + UUID.randomUUID());
    try (JavaSparkContext spark = new JavaSparkContext(conf)) {
      for (int i = 0; i < classPath.size(); i++) {
        spark.addFile(
            asJar(classPath.get(i), Files.createDirectories(jars).resolve(name(i)))
                .toUri()
                .toString());
      }
      JavaRDD<Round> oneEach = spark.parallelize(rounds, rounds.size());
      spark
          .sc()
          .runJob(
              oneEach.rdd(),
              new RunRound(classPath.size()),
              (Object partition, String result) -> {
                finished.accept(rounds.get((Integer) partition), result);
                return BoxedUnit.UNIT;
              },
              ClassTag.apply(String.class));
    } catch (Exception e) { // Scala throws SparkException without declaring it.
      throw explained(e);
    } finally {
      FileUtils.deleteQuietly(jars.toFile());
    }
  }

  private static String name(int entry) {
    return "optimiser-" + entry + ".jar";
  }

  /** Spark sends only files, and tells them apart by their names. */
  private static Path asJar(Path entry, Path jar) throws IOException {
    if (!Files.isDirectory(entry)) {
      return Files.copy(entry, jar);
    }
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.walk(entry)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        zip.putNextEntry(new ZipEntry(entry.relativize(file).toString().replace('\\', '/')));
        Files.copy(file, zip);
      }
    }
    return jar;
  }

  private RuntimeException explained(Exception e) {
    if (e.getCause() instanceof BadInputException || e.getCause() instanceof StoppedException) {
      return (RuntimeException) e.getCause();
    }
    String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
    return new StoppedException(
        "Spark at %s failed: %s%nFinished rounds are kept; repeat the command to resume"
            .formatted(
                conf.get("spark.master"),
                cause.contains("stopped SparkContext")
                    ? "the master does not answer, or has ended the study"
                    : cause),
        e);
  }

  /**
   * Loads the optimisers itself, since Spark would put their jars on its class path in any order.
   */
  private record RunRound(int entries) implements Function1<Iterator<Round>, String>, Serializable {
    /** One for all tasks of a study, so that they share compiled code. */
    private static final Map<List<Path>, ClassLoader> LOADERS = new ConcurrentHashMap<>();

    @Override
    public String apply(Iterator<Round> partition) {
      List<Path> jars =
          IntStream.range(0, entries).mapToObj(i -> Path.of(SparkFiles.get(name(i)))).toList();
      ClassLoader sparks = Thread.currentThread().getContextClassLoader();
      Thread.currentThread()
          .setContextClassLoader(
              LOADERS.computeIfAbsent(
                  jars, all -> ClassPath.loader(all, RunRound.class.getClassLoader())));
      try {
        return partition.next().run();
      } finally {
        Thread.currentThread().setContextClassLoader(sparks);
      }
    }
  }
}
