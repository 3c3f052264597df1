package org.deplump.bench.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A corpus's sheet of figures that are cited and not measured again. */
public record Published(Path path, Sheet sheet) {
  /** Ends the name of a column that holds sizes. The others hold bits per byte. */
  public static final String IN_BYTES = " bytes";

  public static Published read(Path path) throws IOException {
    return new Published(path, Sheet.read(path));
  }

  /** Says where the figures come from. */
  public String source() {
    return String.join(" ", sheet.comments());
  }

  /** Returns the inputs' sizes, by each compressor that has one for all of them. */
  public Map<String, List<Long>> sizes(List<Input> inputs) throws IOException {
    Map<String, List<Long>> sizes = new LinkedHashMap<>();
    for (String column : sheet.columns()) {
      if (column.endsWith(IN_BYTES)
          && inputs.stream().noneMatch(input -> sheet.cell(input.fileName(), column).isEmpty())) {
        List<Long> byInput = new ArrayList<>();
        for (Input input : inputs) {
          byInput.add(size(input.fileName(), column));
        }
        sizes.put(column.replace(IN_BYTES, ""), byInput);
      }
    }
    return sizes;
  }

  private long size(String file, String column) throws IOException {
    try {
      return Long.parseLong(sheet.cell(file, column));
    } catch (NumberFormatException e) {
      throw new IOException(path + ": " + file + " has no number under " + column, e);
    }
  }
}
