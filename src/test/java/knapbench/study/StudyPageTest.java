package knapbench.study;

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
