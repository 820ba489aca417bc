package knapbench.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.storage.AtomicFiles;
import knapbench.storage.Json;

/** The folder of one study: its plan, and a file for each finished round. */
final class StudyFolder {
  static final String PLAN = "plan.json";

  private final Path folder;
  private StudyManifest plan;

  /** Claims a new or empty folder for the plan, or reopens one that was made with it. */
  StudyFolder(Path folder, StudyManifest plan) {
    this.folder = folder;
    Path file = folder.resolve(PLAN);
    if (Files.exists(file)) {
      StudyManifest stored = readPlan(folder);
      this.plan = stored;
      if (plan.outdates(stored)) {
        throw new BadInputException(
            otherBuild(folder) + ". Choose another --out; report still opens that study");
      }
      List<String> differences = plan.differences(stored);
      if (!differences.isEmpty()) {
        throw new BadInputException(
            "%s holds a study made with %s. Repeat its settings, or choose another --out"
                .formatted(folder, String.join("; ", differences)));
      }
    } else {
      this.plan = plan;
      requireEmpty();
      AtomicFiles.create(file, Json.write(plan));
    }
  }

  /** Describes each study in a parent folder that the plan {@link StudyManifest#outdates}. */
  static List<String> outdated(Path parent, StudyManifest plan) {
    try (Stream<Path> folders = Files.list(parent)) {
      return folders
          .filter(folder -> isOutdated(folder, plan))
          .sorted()
          .map(StudyFolder::otherBuild)
          .toList();
    } catch (IOException absent) {
      return List.of();
    }
  }

  private static boolean isOutdated(Path folder, StudyManifest plan) {
    try {
      return plan.outdates(readPlan(folder));
    } catch (BadInputException noStudy) {
      return false;
    }
  }

  static StudyManifest readPlan(Path folder) {
    return Json.read(
        folder.resolve(PLAN), StudyManifest.FORMAT, StudyManifest.VERSION, StudyManifest.class);
  }

  private static String otherBuild(Path folder) {
    return folder
        + " holds this study from a build of knapbench whose algorithms give other results";
  }

  Map<String, Long> budgets() {
    return plan.budgets();
  }

  void save(Map<String, Long> budgets) {
    replacePlan(plan.with(budgets, plan.facts()));
  }

  void describe(List<StudyInstance> subjects) {
    replacePlan(
        plan.with(
            plan.budgets(),
            subjects.stream().collect(Collectors.toMap(StudyInstance::key, StudyInstance::facts))));
  }

  private void replacePlan(StudyManifest next) {
    plan = next;
    AtomicFiles.replace(folder.resolve(PLAN), Json.write(plan));
  }

  boolean has(Round round) {
    return Files.exists(file(round));
  }

  void save(Round round, String result) {
    AtomicFiles.replace(file(round), result);
  }

  RoundResult load(Round round) {
    Path file = file(round);
    try {
      RoundResult result =
          Json.read(file, RoundResult.FORMAT, RoundResult.VERSION, RoundResult.class);
      if (!result.key().equals(round.key())
          || !round.protocol().algorithms().stream()
              .map(String::valueOf)
              .toList()
              .equals(result.runs().stream().map(RoundResult.Run::algorithm).toList())) {
        throw new BadInputException(file + ": it belongs to another round or study");
      }
      return result;
    } catch (BadInputException e) {
      throw new BadInputException(
          e.getMessage() + ". Delete that file, and the study will run its round again", e);
    }
  }

  /** Writes a file that is derived from the rounds, so that nothing is lost in replacing it. */
  void publish(String name, String text) {
    AtomicFiles.replace(folder.resolve(name), text);
  }

  private Path file(Round round) {
    return file(folder, round.key());
  }

  static Path file(Path folder, String roundKey) {
    return folder.resolve("rounds").resolve(roundKey + ".json");
  }

  /** Hidden files do not count: a kill can leave the draft of the plan behind. */
  private void requireEmpty() {
    if (!Files.isDirectory(folder)) {
      return;
    }
    try (Stream<Path> entries = Files.list(folder)) {
      if (entries.anyMatch(entry -> !entry.getFileName().toString().startsWith("."))) {
        throw new BadInputException(
            folder + " holds other files and no study; choose a new or empty folder for --out");
      }
    } catch (IOException e) {
      throw AtomicFiles.unreadable(folder, e);
    }
  }
}
