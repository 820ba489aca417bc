package knapbench.view;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import knapbench.harness.results.Estimate;

/** The data of a drawing, as {@code report.js} reads it. A number that is not known is NaN. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "kind")
public sealed interface Chart {
  String title();

  /** Series against two axes, with labelled vertical lines. */
  record Plot(String title, Axis x, Axis y, List<Series> series, List<Mark> marks)
      implements Chart {
    public Plot(String title, Axis x, Axis y, List<Series> series) {
      this(title, x, y, series, List.of());
    }
  }

  /** One bar from zero a row. */
  record Bars(String title, List<Row> rows) implements Chart {}

  /** One ratio a row, around 1, over a band from 1 / (1 + threshold) to 1 + threshold. */
  record Forest(String title, double threshold, List<Row> rows) implements Chart {}

  /** How the numbers on an axis are written. */
  enum Unit {
    NUMBER,
    NANOS,
    SHARE,
    RATIO
  }

  /** Which range an axis covers, and how. */
  enum Scale {
    FITTED,
    FROM_ZERO,
    LOG
  }

  /** How a series is drawn. Guides are grey and lie behind the rest. */
  enum Style {
    LINE,
    POINTS,
    GUIDE,
    GUIDE_STEPS,
    GUIDE_POINTS
  }

  /** An axis. With names, the whole number i on it reads as the i-th of them. */
  record Axis(String title, Unit unit, Scale scale, List<String> names) {
    public Axis(String title, Unit unit, Scale scale) {
      this(title, unit, scale, List.of());
    }
  }

  /** Series of the same name have the same colour and symbol wherever they can. */
  record Series(String name, Style style, List<Point> points) {}

  /** A point, its interval along y, and a note for whoever points at it. */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record Point(double x, double y, double low, double high, String note) {
    public Point(double x, double y, String note) {
      this(x, y, Double.NaN, Double.NaN, note);
    }

    public Point(double x, Estimate y, String note) {
      this(x, y.mean(), y.low(), y.high(), note);
    }
  }

  /** A vertical line. */
  record Mark(double x, String label, Tone tone) {}

  /** A labelled value with its interval; the text says the value in words. */
  record Row(String label, double value, double low, double high, String text, Tone tone) {}
}
