package knapbench.harness.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import knapbench.harness.jar.BuildSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildCacheTest {
  private static final int SIZE = 100_000;

  @TempDir Path folder;

  @Test
  void aKeptBuildComesBackInItsNewPlaceUntilADependencyChanges() throws IOException {
    keep("one", "plain", "-Ddata=" + folder.resolve("tree-one/in"));
    BuiltModule again = restore("one").orElseThrow();
    assertThat(again.classPath()).containsExactly(again.folder().resolve("classes"), dependency());
    assertThat(again.folder().resolve("classes/text")).hasContent("plain");
    assertThat(again.settings().hostFlags())
        .containsExactly("-Ddata=" + again.folder().resolve("in"));

    Files.writeString(again.folder().resolve("classes/text"), "spoilt by a benchmark");
    assertThat(restore("one").orElseThrow().folder().resolve("classes/text")).hasContent("plain");
    Files.writeString(dependency(), "a newer snapshot");
    assertThat(restore("one")).isEmpty();
  }

  @Test
  void theBuildThatWasUsedLongestAgoMakesRoom() throws IOException {
    for (String key : List.of("first", "second")) {
      keep(key, "x".repeat(SIZE), "-Xint");
      Files.setLastModifiedTime(cache().folder().resolve(key), FileTime.fromMillis(0));
    }
    restore("first");
    keep("third", "x".repeat(SIZE), "-Xint");
    assertThat(cache().folder().toFile().list()).containsExactlyInAnyOrder("first", "third");
  }

  @Test
  void aBuildWithASecretOrWithItsOwnPathIsNotKept() throws IOException {
    keep("secret", "plain", "-Ddb.password=1");
    keep("fixed", folder.resolve("tree-fixed").toString(), "-Xint");
    assertThat(cache().folder()).doesNotExist();
  }

  private void keep(String key, String text, String flag) throws IOException {
    Path tree = folder.resolve("tree-" + key);
    Path classes = Files.createDirectories(tree.resolve("classes"));
    Files.writeString(classes.resolve("text"), text);
    if (!Files.exists(dependency())) {
      Files.createFile(dependency());
    }
    BuildSettings settings = new BuildSettings(List.of(flag), List.of(), Map.of());
    cache()
        .keep(
            key, tree, new BuiltModule(tree, List.of(classes, dependency()), tree, null, settings));
  }

  private Optional<BuiltModule> restore(String key) throws IOException {
    return cache().restore(key, Files.createTempDirectory(folder, "again"));
  }

  private Path dependency() {
    return folder.resolve("dependency.jar");
  }

  private BuildCache cache() {
    return new BuildCache(folder.resolve("cache"), 5 * SIZE / 2);
  }
}
