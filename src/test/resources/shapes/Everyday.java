package shapes;

import java.math.BigInteger;
import java.util.*;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.*;

/** Ordinary code, most of which allocates. It is the same on both sides. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class Everyday {
  static final Pattern DATE = Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)");
  int[] numbers = new Random(1).ints(1000).toArray();
  String text = "released on 2024-11-12 at noon";
  BigInteger big = new BigInteger(2048, new Random(2));
  BigInteger modulus = new BigInteger(1024, new Random(3));

  @Benchmark
  public int[] sort() {
    int[] copy = numbers.clone();
    Arrays.sort(copy);
    return copy;
  }

  @Benchmark
  public Map<Integer, Integer> hashMap() {
    Map<Integer, Integer> map = new HashMap<>();
    for (int number : numbers) map.put(number, number);
    return map;
  }

  @Benchmark
  public String regex() {
    var matcher = DATE.matcher(text);
    return matcher.find() ? matcher.group(2) : "";
  }

  @Benchmark
  public String stringBuilder() {
    StringBuilder joined = new StringBuilder();
    for (int i = 0; i < 100; i++) joined.append(numbers[i]).append(',');
    return joined.toString();
  }

  @Benchmark
  public BigInteger bigInteger() {
    return big.multiply(big).mod(modulus);
  }
}
