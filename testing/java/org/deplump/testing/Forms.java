package org.deplump.testing;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLEncoder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The same generated records in many syntaxes. The first form of each list is the plain one. */
public final class Forms {
  public static final List<String> OF_TABLE =
      List.of(
          "csv",
          "utf-16le",
          "utf-16be",
          "json",
          "json-in-string",
          "attributes",
          "elements",
          "yaml",
          "logfmt",
          "query",
          "sql",
          "fixed-width");

  public static final List<String> OF_LOG =
      List.of("log", "container", "cell", "event", "message", "coloured");

  private static final List<String> NAMES = List.of("id", "at", "user", "level", "state", "size");
  private static final String[] STATES = {"ok", "ok", "ok", "slow", "failed", ""};
  private static final String BREAKERS = "\"\"\\\\'<>&=:,\n \u001b\u0013\u0000";

  private Forms() {}

  public static byte[] of(String form, int records, long seed) {
    if (OF_LOG.contains(form)) {
      UnaryOperator<String> wrap = wrapper(form);
      String log = new String(Lines.log(75 * records, seed), UTF_8);
      return log.lines().map(line -> wrap.apply(line) + "\n").collect(joining()).getBytes(UTF_8);
    }
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    for (int id = 0, second = 0, level = 500; id < records; id++) {
      second += random.nextInt(20);
      level += random.nextInt(21) - 10;
      String at =
          "2024-03-18 %d:%d:%d"
              .formatted(10 + second / 2500, 10 + second / 50 % 50, 10 + second % 50);
      String state = STATES[random.nextInt(STATES.length)];
      text.append(
          row(
              form,
              List.of(
                  "" + id,
                  at,
                  "user-" + random.nextInt(40),
                  "" + level / 10.0,
                  state,
                  "" + random.nextInt(4000))));
      text.append('\n');
    }
    return text.toString()
        .getBytes(form.equals("utf-16le") ? UTF_16LE : form.equals("utf-16be") ? UTF_16BE : UTF_8);
  }

  /** Returns any of the forms, cut to a length, with bytes that break its syntax here and there. */
  public static byte[] broken(int length, long seed) {
    Random random = new Random(seed);
    List<String> forms = random.nextInt(3) == 0 ? OF_LOG : OF_TABLE;
    byte[] data =
        Arrays.copyOf(of(forms.get(random.nextInt(forms.size())), length / 30 + 1, seed), length);
    for (int breaks = length >> (5 + random.nextInt(8)); breaks > 0; breaks--) {
      // Beside a zero, D8 to DF make a lone surrogate.
      int symbol =
          random.nextInt(8) == 0
              ? 0xD8 + random.nextInt(8)
              : BREAKERS.charAt(random.nextInt(BREAKERS.length()));
      data[random.nextInt(length)] = (byte) symbol;
    }
    return data;
  }

  /** Returns a JSON string. */
  public static String quoted(String text) {
    return '"'
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\t", "\\t")
        + '"';
  }

  private static UnaryOperator<String> wrapper(String form) {
    return switch (form) {
      case "container" -> line -> "{\"log\":" + quoted(line + "\n") + ",\"stream\":\"stdout\"}";
      case "cell" -> line -> "web-1,app,\"" + line.replace("\"", "\"\"") + '"';
      case "event" -> line -> "<Event><Message>" + line + "</Message></Event>";
      case "message" -> line -> "source=app msg=" + quoted(line);
      case "coloured" -> line -> "\u001b[36mapp-1  |\u001b[0m \u001b[32m" + line + "\u001b[0m";
      default -> line -> line;
    };
  }

  private static String row(String form, List<String> cells) {
    return switch (form) {
      case "json" -> "{" + each(",", i -> quoted(NAMES.get(i)) + ":" + quoted(cells.get(i))) + "}";
      case "json-in-string" -> "{\"body\":" + quoted(row("json", cells)) + "}";
      case "attributes" ->
          "  <row " + each(" ", i -> NAMES.get(i) + "=" + quoted(cells.get(i))) + "/>";
      case "elements" ->
          "<row>\n"
              + each("", i -> "  <%1$s>%2$s</%1$s>\n".formatted(NAMES.get(i), cells.get(i)))
              + "</row>";
      case "yaml" -> "- " + each("\n  ", i -> NAMES.get(i) + ": " + cells.get(i));
      case "logfmt" ->
          each(" ", i -> NAMES.get(i) + "=" + (i == 1 ? quoted(cells.get(i)) : cells.get(i)));
      case "query" ->
          "\"GET /event?"
              + each("&", i -> NAMES.get(i) + "=" + URLEncoder.encode(cells.get(i), UTF_8))
              + " HTTP/1.1\" 204";
      case "sql" ->
          "INSERT INTO t ("
              + each(", ", NAMES::get)
              + ") VALUES ("
              + each(", ", i -> "'" + cells.get(i) + "'")
              + ");";
      case "fixed-width" ->
          each("", i -> " ".repeat((i == 1 ? 21 : 9) - cells.get(i).length()) + cells.get(i));
      default -> String.join(",", cells);
    };
  }

  private static String each(String separator, IntFunction<String> cell) {
    return IntStream.range(0, NAMES.size()).mapToObj(cell).collect(joining(separator));
  }
}
