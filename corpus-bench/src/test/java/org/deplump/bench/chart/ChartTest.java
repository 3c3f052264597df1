package org.deplump.bench.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.StringReader;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.deplump.bench.chart.LabelPlacer.Placement;
import org.deplump.bench.chart.LabelPlacer.Request;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ChartTest {
  @Test
  void namesEveryPointInBothPanelsAndKeepsNamesAsText() throws Exception {
    List<Mark> marks =
        List.of(new Mark("ours", true, 1.7, 0.5, 0.5), new Mark("a<b", false, 3, 20, 200));
    assertThat(texts(Chart.svg("<книга> & co", "size", marks)))
        .contains("<книга> & co", "0.3", "1", "100")
        .filteredOn(text -> text.equals("ours") || text.equals("a<b"))
        .hasSize(4);
  }

  @Test
  void drawsALonePoint() throws Exception {
    assertThat(texts(Chart.svg("one", "size", List.of(new Mark("only", false, 2, 5, 5)))))
        .contains("only");
  }

  @Test
  void aRecordedSizeIsNamedOnceInAPanelOfItsOwn() throws Exception {
    List<Mark> marks =
        List.of(
            new Mark("run", true, 1, 5, 5), new Mark("cited", false, 2, Double.NaN, Double.NaN));
    assertThat(texts(Chart.svg("both", "size", marks)))
        .containsOnlyOnce("cited", "Recorded, not timed");
  }

  @Property(seed = "1", tries = 30)
  void labelsOfACrowdCoverNeitherEachOtherNorAPoint(@ForAll long seed) {
    Random random = new Random(seed);
    Rectangle2D area = new Rectangle2D.Double(0, 0, 420, 440);
    List<Request> requests =
        Stream.generate(
                () -> new Point2D.Double(30 + random.nextInt(200), 340 + random.nextInt(70)))
            .limit(12)
            .map(point -> new Request(point, 40 + random.nextInt(60), 13))
            .toList();
    List<Placement> placements = LabelPlacer.place(requests, area);
    for (Placement placement : placements) {
      Rectangle2D box = placement.box();
      assertThat(area.contains(box)).isTrue();
      assertThat(placements).filteredOn(other -> other.box().intersects(box)).hasSize(1);
      assertThat(requests).noneMatch(request -> box.contains(request.point()));
    }
  }

  private static List<String> texts(String svg) throws Exception {
    DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultInstance();
    parsers.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    NodeList texts =
        parsers
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)))
            .getElementsByTagName("text");
    return IntStream.range(0, texts.getLength())
        .mapToObj(i -> texts.item(i).getTextContent())
        .toList();
  }
}
