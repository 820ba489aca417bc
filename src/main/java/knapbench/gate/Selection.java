package knapbench.gate;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Some benchmarks of a jar, chosen as on JMH's command line.
 *
 * @param pattern found anywhere in the full name
 * @param params values that replace those in {@code @Param}
 */
public record Selection(Pattern pattern, Map<String, List<String>> params) {}
