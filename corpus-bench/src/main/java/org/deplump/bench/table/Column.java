package org.deplump.bench.table;

import static org.deplump.bench.corpus.Published.IN_BYTES;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.deplump.bench.corpus.Input;
import org.deplump.bench.corpus.Sheet;
import org.deplump.bench.report.Table.Heading;

/**
 * What one compressor or model makes of each file.
 *
 * @param bits the cost of each input, in order
 * @param decimals to how many places its bits per byte are known
 */
record Column(Heading heading, List<Input> inputs, List<Double> bits, int decimals) {
  static final int MEASURED_DECIMALS = 3;
  private static final int PUBLISHED_DECIMALS = 2;

  static List<Column> published(Sheet sheet, List<Input> inputs) {
    List<Column> columns = new ArrayList<>();
    for (String name : sheet.columns()) {
      boolean sizes = name.endsWith(IN_BYTES);
      List<Double> bits = new ArrayList<>();
      for (Input input : inputs) {
        String cell = sheet.cell(input.name(), name);
        double figure = cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
        bits.add(figure * (sizes ? Byte.SIZE : input.bytes()));
      }
      Heading heading = new Heading(name.replace(IN_BYTES, ""), "cited");
      columns.add(
          new Column(heading, inputs, bits, sizes ? MEASURED_DECIMALS : PUBLISHED_DECIMALS));
    }
    return columns;
  }

  /** Not finite for an empty file. */
  double bitsPerByte(int file) {
    return bits.get(file) / inputs.get(file).bytes();
  }

  /** Every file but an empty one counts alike. Not finite if a figure is missing. */
  double mean() {
    return IntStream.range(0, inputs.size())
        .filter(file -> inputs.get(file).bytes() > 0)
        .mapToDouble(this::bitsPerByte)
        .average()
        .orElse(Double.NaN);
  }

  /** Every byte counts alike. */
  double weightedMean() {
    return totalBits() / inputs.stream().mapToLong(Input::bytes).sum();
  }

  double totalBits() {
    return bits.stream().mapToDouble(Double::doubleValue).sum();
  }
}
