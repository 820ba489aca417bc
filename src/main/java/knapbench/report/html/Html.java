package knapbench.report.html;

import static knapbench.format.Escape.html;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import knapbench.format.Numbers;
import knapbench.format.Table;
import knapbench.harness.results.Flame;
import knapbench.storage.Json;
import knapbench.view.Chart;
import knapbench.view.Tile;
import knapbench.view.Titled;

/** A piece of a page. Every string given to it is plain text, so no caller can forget to escape. */
final class Html {
  /** More choices than this get a drop-down list instead of buttons. */
  private static final int MAX_BUTTONS = 10;

  private static final int MAX_CHARTS = 12;

  private final StringBuilder markup = new StringBuilder();

  /** One of several pieces, of which the reader sees one at a time. */
  record Choice(String name, Html content) {}

  Html headline(String headline, String context) {
    return element("h1", "", headline).element("p", "context", context);
  }

  Html tiles(List<Tile> tiles) {
    raw("<ul class=\"tiles\">");
    for (Tile tile : tiles) {
      raw("<li class=\"" + tile.tone() + "\">").element("strong", "", tile.value());
      element("span", "", tile.label()).raw("</li>");
    }
    return raw("</ul>\n");
  }

  Html section(String title, String explanation) {
    return element("h2", "", title).text(explanation);
  }

  /** A section of charts, left out if there are none. */
  Html section(String title, String explanation, List<? extends Chart> charts) {
    return charts.isEmpty() ? this : section(title, explanation).charts(charts);
  }

  Html tables(List<Titled> tables) {
    tables.stream()
        .filter(one -> !one.table().isEmpty())
        .forEach(one -> subsection(one.title()).table(one.table()));
    return this;
  }

  Html subsection(String title) {
    return element("h3", "", title);
  }

  Html text(String text) {
    return text.isEmpty() ? this : element("p", "", text);
  }

  Html warning(String text) {
    return element("p", "warning", text);
  }

  Html table(Table table) {
    return raw("<div class=\"table\" tabindex=\"0\">" + table.html() + "</div>\n");
  }

  /** Callees hang below their caller, each as wide as its later cost. */
  Html flameGraph(Flame root, DoubleFunction<String> cost) {
    raw("<div class=\"flames\">").flame(root, root.after(), cost);
    return raw("</div>\n");
  }

  /** Content that stays folded until the reader asks for it. */
  Html folded(String title, Html content) {
    return raw("<details>").element("summary", "", title).add(content).raw("</details>\n");
  }

  /** Names and values, in the map's order. */
  Html facts(Map<String, String> facts) {
    raw("<dl>");
    facts.forEach((name, value) -> element("dt", "", name).element("dd", "", value));
    return raw("</dl>\n");
  }

  /** Links by their text. The targets must be URLs that the caller made, never users' own. */
  Html links(Map<String, String> targets) {
    raw("<ul class=\"links\">");
    targets.forEach(
        (text, url) -> raw("<li><a href=\"" + html(url) + "\">" + html(text) + "</a></li>"));
    return raw("</ul>\n");
  }

  /** Charts in as many columns as fit. Past a screenful or two, the rest are folded. */
  Html charts(List<? extends Chart> charts) {
    if (charts.size() <= MAX_CHARTS) {
      return grid("charts", charts);
    }
    List<? extends Chart> rest = charts.subList(MAX_CHARTS, charts.size());
    grid("charts", charts.subList(0, MAX_CHARTS));
    return folded(Numbers.count(rest.size(), "more chart"), new Html().grid("charts", rest));
  }

  /** Small charts that are meant to be compared at a glance. */
  Html panels(List<? extends Chart> charts) {
    return grid("charts small", charts);
  }

  /** A chart of a front; choosing a point of its first series shows that point's packings. */
  Html explorer(Chart.Plot front, Object packings) {
    raw("<div class=\"explorer\">").figure(front);
    return raw("<div class=\"packing\">").data(packings).raw("</div></div>\n");
  }

  Html choose(String what, List<Choice> choices) {
    if (choices.size() == 1) {
      return add(choices.get(0).content());
    }
    String control = choices.size() > MAX_BUTTONS ? "list" : "buttons";
    raw("<div class=\"choices " + control + "\" data-what=\"" + html(what) + "\">");
    for (Choice choice : choices) {
      raw("<section data-name=\"" + html(choice.name()) + "\">");
      add(choice.content()).raw("</section>\n");
    }
    return raw("</div>\n");
  }

  Html add(Html other) {
    markup.append(other.markup);
    return this;
  }

  @Override
  public String toString() {
    return markup.toString();
  }

  /** The colour is as strong as the change's share of the larger of the frame's two costs. */
  private void flame(Flame frame, double caller, DoubleFunction<String> cost) {
    double change = (frame.after() - frame.before()) / Math.max(frame.after(), frame.before());
    String title =
        frame.name() + ": " + cost.apply(frame.before()) + " to " + cost.apply(frame.after());
    raw(
        String.format(
            Locale.ROOT,
            "<div style=\"width:%.2f%%\"><span class=\"%s\" style=\"--change:%.0f%%\" title=\"%s\">%s</span><div>",
            100 * frame.after() / caller,
            change > 0 ? "grew" : "fell",
            80 * Math.abs(change),
            html(title),
            html(frame.name())));
    frame.callees().forEach(callee -> flame(callee, frame.after(), cost));
    raw("</div></div>");
  }

  private Html grid(String style, List<? extends Chart> charts) {
    raw("<div class=\"" + style + "\">");
    charts.forEach(this::figure);
    return raw("</div>\n");
  }

  private Html figure(Chart chart) {
    raw("<figure>").element("figcaption", "", chart.title());
    raw("<div class=\"chart\" role=\"img\" aria-label=\"" + html(chart.title()) + "\"></div>");
    return data(chart).raw("</figure>\n");
  }

  /** Without a less-than sign, no text in the data can end its script element. */
  private Html data(Object value) {
    String json = Json.compact(value).replace("<", "\\u003c");
    return raw("<script type=\"application/json\">" + json + "</script>");
  }

  private Html element(String tag, String style, String text) {
    String attribute = style.isEmpty() ? "" : " class=\"" + style + "\"";
    return raw("<" + tag + attribute + ">" + html(text) + "</" + tag + ">");
  }

  private Html raw(String text) {
    markup.append(text);
    return this;
  }
}
