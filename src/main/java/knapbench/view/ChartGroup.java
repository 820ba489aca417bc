package knapbench.view;

import java.util.List;

/** Some charts under a title, with a sentence on how to read them. */
public record ChartGroup(String title, String explanation, List<? extends Chart> charts) {}
