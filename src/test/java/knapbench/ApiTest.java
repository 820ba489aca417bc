package knapbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The API is every public class that is not marked internal, and it may not change unnoticed. */
class ApiTest {
  private static final Path SOURCES = Path.of("src/main/java");
  private static final Pattern PUBLIC = Pattern.compile("(?m)^public ");
  private static final Pattern INTERNAL = Pattern.compile("(?m)^/\\*\\*[\\s*]*Internal\\b");
  private static final List<Class<?>> API = new ArrayList<>();

  @BeforeAll
  static void findThePublicClassesThatAreNotMarkedInternal() throws Exception {
    try (Stream<Path> files = Files.walk(SOURCES)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".java")).sorted().toList()) {
        String own = Files.readString(file);
        String around = Files.readString(file.resolveSibling("package-info.java"));
        if (PUBLIC.matcher(own).find() && !INTERNAL.matcher(own + around).find()) {
          String name = SOURCES.relativize(file).toString().replaceAll("[/\\\\]", ".");
          API.add(Class.forName(name.replace(".java", ""), false, ApiTest.class.getClassLoader()));
        }
      }
    }
  }

  @Test
  void everyPublicClassIsInTheManualOrMarkedInternal() throws IOException {
    String table = Files.readString(Path.of("docs/api.md")).split("## What is API", -1)[1];
    assertThat(API.stream().filter(type -> !table.contains("`" + type.getSimpleName() + "`")))
        .as("public classes whose comment, or whose package's, does not start with \"Internal\"")
        .isEmpty();
  }

  @Test
  void theSignaturesAreThePinnedOnes() throws IOException {
    Path actual =
        Files.write(Files.createDirectories(Path.of("target")).resolve("api.txt"), signatures());
    assertThat(actual)
        .as("a lost line breaks users; to accept an addition, copy target/api.txt over the pin")
        .hasSameTextualContentAs(Path.of("src/test/resources/api.txt"));
  }

  @Test
  void noSignatureNamesAnInternalClass() {
    List<String> names = API.stream().map(Class::getName).toList();
    assertThat(matches("(knapbench\\.[a-z.]*[A-Z]\\w*)", String.join("\n", signatures())))
        .hasSameElementsAs(names);
  }

  @Test
  void theJavadocCoversTheApiAndNothingElse() throws IOException {
    List<String> listed =
        matches("<api>(.*/[A-Z]\\w*)\\.java</api>", Files.readString(Path.of("pom.xml")));
    assertThat(API.stream().map(type -> type.getName().replace('.', '/')))
        .hasSameElementsAs(listed);
  }

  private static List<String> matches(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(found -> found.group(1)).toList();
  }

  private static List<String> signatures() {
    return API.stream().flatMap(ApiTest::signatures).toList();
  }

  private static Stream<String> signatures(Class<?> type) {
    // Not Class.toGenericString, which differs between JDKs.
    String head =
        "%s class %s extends %s %s"
            .formatted(
                Modifier.toString(type.getModifiers()),
                type.getName(),
                type.isInterface() ? "nothing" : type.getSuperclass().getName(),
                Arrays.stream(type.getInterfaces()).map(Class::getName).toList());
    Stream<String> calls =
        Stream.<Executable[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods())
            .flatMap(Arrays::stream)
            .filter(call -> !call.isSynthetic())
            .map(Executable::toGenericString);
    Stream<String> members =
        Stream.concat(calls, Arrays.stream(type.getDeclaredFields()).map(Field::toGenericString))
            .filter(member -> member.matches("(public|protected) .*"))
            .map(member -> "  " + member)
            .sorted();
    Stream<String> nested =
        Arrays.stream(type.getClasses())
            .filter(inner -> inner.getEnclosingClass() == type)
            .flatMap(ApiTest::signatures);
    return Stream.of(Stream.of(head.replace(" []", "")), members, nested).flatMap(lines -> lines);
  }
}
