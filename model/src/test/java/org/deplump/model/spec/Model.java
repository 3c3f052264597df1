package org.deplump.model.spec;

import static org.deplump.model.spec.Limits.must;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.deplump.arith.Coder;
import org.deplump.model.spec.Plan.Source;

/** All that a restart makes anew. */
final class Model {
  final Limits limits;
  final Stock entries;
  final Stock places;
  final Stock listGrowth;
  final KeyedOdds copySteps;
  final PlaceLists stepPlaces;
  final List<Column> columns = new ArrayList<>();
  final List<Token> tokens = new ArrayList<>();
  final List<Byte> texts = new ArrayList<>();
  final Map<List<Object>, Flag> teachers = new HashMap<>();
  long pageBytes;
  int field;
  int highestSuccessor;

  private final Map<String, Flag> flags = new HashMap<>();
  private final Map<String, Odds> odds = new HashMap<>();

  Model(Limits limits) {
    this.limits = limits;
    entries = new Stock(limits.entries());
    places = new Stock(limits.places());
    copySteps = new KeyedOdds(entries, 10, Odds.USUAL_MEMORY);
    listGrowth = new Stock(limits.stepPlaces());
    stepPlaces = new PlaceLists(listGrowth);
    addFields(1);
    addToken(List.of(), false, OptionalLong.empty());
  }

  int fields() {
    return columns.size() / 2;
  }

  void addFields(long count) {
    must(count <= limits.fields() - fields(), "the limit of fields");
    for (int i = 0; i < 2 * count; i++) {
      columns.add(new Column(this, columns.size()));
    }
  }

  boolean flag(Coder in, String name) {
    return flags.computeIfAbsent(name, unused -> new Flag()).read(in);
  }

  Odds odds(String name) {
    return odds.computeIfAbsent(name, unused -> new Odds(entries, Odds.USUAL_MEMORY, null));
  }

  long item(Coder in, String name) {
    return Steps.size(in, odds(name), 3);
  }

  int signal(Source source) {
    return source.aspect() == 0 ? 0 : columns.get(source.column()).signals[source.aspect()];
  }

  int newest() {
    return tokens.size() - 1;
  }

  int existing(long token) {
    must(token >= 0 && token <= newest(), "a token's number");
    return (int) token;
  }

  List<Byte> textOf(int token) {
    int start = tokens.get(token).start();
    return texts.subList(start, start + tokens.get(token).length());
  }

  int addToken(List<Byte> text, boolean isShape, OptionalLong kept) {
    int start = texts.size();
    must(start <= limits.lastTextStart() && text.size() <= Limits.TEXT_BYTES, "the limit of text");
    texts.addAll(text);
    texts.add((byte) 0);
    return add(new Token(start, text.size(), isShape, kept, 0));
  }

  int add(Token token) {
    must(tokens.size() < limits.tokens(), "the limit of tokens");
    tokens.add(token);
    return newest();
  }
}
