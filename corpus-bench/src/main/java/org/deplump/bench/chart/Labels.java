package org.deplump.bench.chart;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.deplump.bench.chart.LabelPlacer.Placement;
import org.deplump.bench.chart.LabelPlacer.Request;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;

/** Names the points of one panel, once the library has settled where they fall. */
@SuppressWarnings("serial")
final class Labels extends AbstractXYAnnotation {
  private static final int FONT_SIZE = 13;

  /** From the top of a label's box to its baseline. */
  private static final float BASELINE = 0.8f * FONT_SIZE;

  private final List<Mark> marks;
  private final ToDoubleFunction<Mark> speed;

  Labels(List<Mark> marks, ToDoubleFunction<Mark> speed) {
    this.marks = marks;
    this.speed = speed;
  }

  @Override
  public void draw(
      Graphics2D canvas,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis speedAxis,
      ValueAxis sizeAxis,
      int rendererIndex,
      PlotRenderingInfo info) {
    List<Request> requests = new ArrayList<>();
    for (Mark mark : marks) {
      double x = speedAxis.valueToJava2D(speed.applyAsDouble(mark), area, plot.getDomainAxisEdge());
      double y = sizeAxis.valueToJava2D(mark.size(), area, plot.getRangeAxisEdge());
      double width = canvas.getFontMetrics(font(mark)).stringWidth(mark.name());
      requests.add(new Request(new Point2D.Double(x, y), width, FONT_SIZE));
    }
    List<Placement> placements = LabelPlacer.place(requests, area);
    for (int i = 0; i < marks.size(); i++) {
      drawLabel(canvas, marks.get(i), placements.get(i));
    }
  }

  private static void drawLabel(Graphics2D canvas, Mark mark, Placement placement) {
    canvas.setPaint(Theme.colour(mark.ours()));
    if (LabelPlacer.needsLeader(placement)) {
      canvas.setStroke(new BasicStroke(0.8f));
      canvas.draw(placement.leader());
    }
    canvas.setFont(font(mark));
    Rectangle2D box = placement.box();
    canvas.drawString(mark.name(), (float) box.getX(), (float) box.getY() + BASELINE);
  }

  private static Font font(Mark mark) {
    return Theme.font(mark.ours() ? Font.BOLD : Font.PLAIN, FONT_SIZE);
  }
}
