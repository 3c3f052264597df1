package org.deplump.bench.chart;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.io.IOException;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CombinedRangeXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/**
 * Size against speed: one panel for compressing and one for restoring. Sizes that were only
 * recorded get a narrow third.
 */
public final class Chart {
  private static final int WIDTH = 920;
  private static final int HEIGHT = 560;

  /** The panels' widths are in this proportion. */
  private static final int TIMED_WEIGHT = 9;

  private static final int RECORDED_WEIGHT = 5;

  /** How far across their panel the recorded sizes stand, which leaves room for the labels. */
  private static final double RECORDED_PLACE = 0.08;

  private Chart() {}

  /** Returns the chart as an SVG document. */
  public static String svg(String title, String sizeLabel, List<Mark> marks) throws IOException {
    NumberAxis size = new NumberAxis(sizeLabel);
    size.setAutoRangeIncludesZero(false);
    size.setAutoRangeMinimumSize(0.1);
    size.setLowerMargin(0.1);
    size.setUpperMargin(0.06);
    CombinedRangeXYPlot panels = new CombinedRangeXYPlot(styled(size));
    // Tall margins make the library choose fewer ticks.
    size.setTickLabelInsets(new RectangleInsets(14, 8, 14, 4));
    panels.setGap(16);
    List<Mark> timed = marks.stream().filter(Mark::isTimed).toList();
    panels.add(timedPanel("Compressing, MB/s", timed, Mark::compressSpeed), TIMED_WEIGHT);
    panels.add(timedPanel("Restoring, MB/s", timed, Mark::restoreSpeed), TIMED_WEIGHT);
    if (timed.size() < marks.size()) {
      panels.add(recordedPanel(marks.stream().filter(m -> !m.isTimed()).toList()), RECORDED_WEIGHT);
    }

    JFreeChart chart = new JFreeChart(null, null, panels, false);
    chart.setBackgroundPaint(Theme.PAPER);
    chart.setPadding(new RectangleInsets(12, 8, 6, 10));
    chart.setTitle(heading(title, Theme.font(Font.BOLD, 17)));
    String hint = "Lower is smaller, and further right is quicker. One thread, whole process.";
    chart.addSubtitle(heading(hint, Theme.font(Font.PLAIN, 13)));
    return Svg.of(chart, WIDTH, HEIGHT);
  }

  private static XYPlot timedPanel(String label, List<Mark> marks, ToDoubleFunction<Mark> speed) {
    return panel(
        new SpeedAxis(label, marks.stream().mapToDouble(speed).summaryStatistics()), marks, speed);
  }

  private static XYPlot recordedPanel(List<Mark> marks) {
    NumberAxis axis = new NumberAxis("Recorded, not timed");
    axis.setRange(0, 1);
    axis.setTickLabelsVisible(false);
    XYPlot panel = panel(axis, marks, mark -> RECORDED_PLACE);
    panel.setDomainGridlinesVisible(false);
    return panel;
  }

  private static XYPlot panel(ValueAxis axis, List<Mark> marks, ToDoubleFunction<Mark> speed) {
    XYSeries peers = new XYSeries("peers");
    XYSeries ours = new XYSeries("ours");
    marks.forEach(m -> (m.ours() ? ours : peers).add(speed.applyAsDouble(m), m.size()));
    XYSeriesCollection points = new XYSeriesCollection(ours);
    points.addSeries(peers);

    // Shape as well as colour tells the two apart, for print and for the colour-blind.
    XYLineAndShapeRenderer markers = new XYLineAndShapeRenderer(false, true);
    double radius = LabelPlacer.MARKER_RADIUS - 1;
    markers.setSeriesShape(0, ShapeUtils.createDiamond((float) LabelPlacer.MARKER_RADIUS));
    markers.setSeriesPaint(0, Theme.colour(true));
    markers.setSeriesShape(1, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
    markers.setSeriesPaint(1, Theme.colour(false));

    XYPlot panel = new XYPlot(points, styled(axis), null, markers);
    panel.setBackgroundPaint(Theme.PANEL);
    panel.setOutlinePaint(Theme.GRID);
    panel.setDomainGridlinePaint(Theme.GRID);
    panel.setRangeGridlinePaint(Theme.GRID);
    panel.setDomainGridlineStroke(new BasicStroke(1));
    panel.setRangeGridlineStroke(new BasicStroke(1));
    panel.addAnnotation(new Labels(marks, speed));
    return panel;
  }

  private static ValueAxis styled(ValueAxis axis) {
    axis.setLabelFont(Theme.font(Font.BOLD, 13));
    axis.setLabelPaint(Theme.INK);
    axis.setTickLabelFont(Theme.font(Font.PLAIN, 12));
    axis.setTickLabelPaint(Theme.FAINT_INK);
    axis.setTickLabelInsets(new RectangleInsets(6, 8, 6, 6));
    axis.setAxisLineVisible(false);
    axis.setTickMarksVisible(false);
    return axis;
  }

  private static TextTitle heading(String text, Font font) {
    TextTitle heading = new TextTitle(text, font);
    heading.setPaint(font.isBold() ? Theme.INK : Theme.FAINT_INK);
    heading.setHorizontalAlignment(HorizontalAlignment.LEFT);
    heading.setPadding(0, 12, 7, 0);
    heading.setMaximumLinesToDisplay(1);
    return heading;
  }
}
