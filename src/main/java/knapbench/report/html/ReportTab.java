package knapbench.report.html;

import knapbench.format.Table;

/** One result, laid out. A page shows one part, or several behind tabs. */
public final class ReportTab {
  private final String name;
  private final String headline;
  private final Table rankings;
  private final Html content;

  /** The name is for the tab, and the context is a line under the headline. */
  ReportTab(String name, String headline, String context, Html body) {
    this(name, headline, context, body, new Table());
  }

  ReportTab(String name, String headline, String context, Html body, Table rankings) {
    this.rankings = rankings;
    this.name = name;
    this.headline = headline;
    content = new Html().headline(headline, context).add(body);
  }

  /** What the part shows, in a word or two. */
  public String name() {
    return name;
  }

  /** Its main finding, in a sentence. */
  public String headline() {
    return headline;
  }

  /** Its alternatives, fastest first; without rows unless it is of benchmarks. */
  public Table rankings() {
    return rankings;
  }

  Html content() {
    return content;
  }
}
