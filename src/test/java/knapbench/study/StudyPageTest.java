package knapbench.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class StudyPageTest {
  @Test
  void thePagesShowThePublishedStudies() throws IOException {
    for (Path page : List.of(StudyPage.EQUAL_TIME, StudyPage.PAPER)) {
      assertThat(Files.readString(page))
          .as("%s; scripts/study-tables tables rewrites it", page)
          .isEqualToNormalizingNewlines(new StudyPage().rewritten(page));
    }
  }
}
