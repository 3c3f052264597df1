package org.deplump.model.format.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.deplump.model.format.fields.FieldSource;
import org.deplump.model.format.fields.Nesting;
import org.deplump.model.format.fields.NumberPolicy;
import org.deplump.model.format.fields.RandomLetters;
import org.deplump.model.format.planned.Bounds;
import org.deplump.model.format.planned.PlannedCoder;
import org.deplump.model.format.rehearsal.Dialect;
import org.deplump.model.format.tokens.BaseDistribution;
import org.deplump.model.format.tokens.Vocabulary;
import org.deplump.model.format.words.Tokenizer;
import org.deplump.model.format.words.WordVocabulary;
import org.deplump.model.writer.cut.Cut;
import org.deplump.model.writer.cut.Lexer;
import org.deplump.model.writer.cut.Syntax;
import org.deplump.model.writer.cut.WordCutter;
import org.deplump.model.writer.pages.PlannedWriter;
import org.deplump.model.writer.pages.RandomPlans;
import org.jspecify.annotations.Nullable;

/** Makes every choice at random, with no regard for the data but that it must restore. */
public class RandomChoices implements Choices, NumberPolicy, Cut {
  private static final String MARKS = " ,\"\n=:";

  private final Random random;

  private final @Nullable RandomPlans plans;
  private final Syntax syntax;

  /** Takes only the routes of kind 4. */
  public RandomChoices(long seed) {
    this(seed, null);
  }

  /** Takes mostly the planned route, if it is given the bounds of its reader. */
  public RandomChoices(long seed, @Nullable Bounds bounds) {
    random = new Random(seed);
    plans = bounds == null ? null : new RandomPlans(random, bounds);
    syntax = seed % 2 == 0 ? Syntax.TEXT : Syntax.COMMAS;
  }

  @Override
  public PlannedCoder plannedCoder(Bounds bounds, BaseDistribution base) {
    return new PlannedWriter(bounds, base);
  }

  @Override
  public List<Block> plan(SegmentHistory history, byte[] data, int from, int to, int lastDistance) {
    if (random.nextInt(8) == 0) {
      return List.of(Block.of(Route.BYTES, to - from));
    }
    List<Block> plan = new ArrayList<>();
    for (int at = from; at < to; at += plan.get(plan.size() - 1).length()) {
      int end = at + length(to - at);
      int position = history.length() - (to - at);
      plan.add(
          switch (random.nextInt(4)) {
            case 0 -> copy(history, position, data, at, end);
            case 1 -> utf16(data, at, end - (end - at) % 2);
            default -> byAnyModel(data, at, end);
          });
    }
    return plan;
  }

  @Override
  public Dialect rehearsal(SegmentHistory history, int position, FieldSource.Factory cut) {
    int number = random.nextInt(-1, Dialect.values().length);
    return number < 0 ? null : List.of(Dialect.values()).get(number);
  }

  @Override
  public Tokenizer.Factory tokenizers() {
    return (vocabulary, layout) -> atRandom(new WordCutter(vocabulary, layout));
  }

  @Override
  public NumberPolicy numberPolicy() {
    return this;
  }

  @Override
  public boolean forNewToken(int length, int digits, boolean shapeIsKnown) {
    return random.nextBoolean();
  }

  @Override
  public boolean forShape(Vocabulary vocabulary, int shape) {
    return random.nextInt(3) == 0;
  }

  @Override
  public boolean forKnownToken(float errorBits, int ownTokens, int newerTokens) {
    return random.nextInt(3) == 0;
  }

  @Override
  public int maskLetters(byte[] data, int from, int to, int shared, byte[] shape) {
    int mask = random.nextInt(RandomLetters.FIRST_MASK, RandomLetters.LAST_MASK + 1);
    int masked = 0;
    for (int at = from + random.nextInt(to - from); at < to; at++) {
      if (RandomLetters.covers(mask, data[at]) && random.nextInt(9) > 0) {
        shape[at - from] = (byte) mask;
        masked++;
      }
    }
    return masked;
  }

  /** Half the cuts fall at marks, so that columns settle and their sure paths are taken. */
  @Override
  public Lexer lexer(byte[] data, int from, int to) {
    boolean atMarks = random.nextBoolean();
    int marksOneIn = 2 << random.nextInt(8);
    return new Lexer(data, to) {
      private int emptyFields;
      private boolean id;

      @Override
      public void scan(int start) {
        id = random.nextInt(marksOneIn) == 0;
        boolean isBlank = random.nextInt(marksOneIn) == 0;
        blank = isBlank ? random.nextInt(Nesting.CLOSE + 1) : Vocabulary.EMPTY;
        valueEnd = isBlank ? start : tokenEnd(start, true);
        glueEnd = tokenEnd(valueEnd, false);
        emptyFields = glueEnd == start ? emptyFields + 1 : 0;
        if (emptyFields > Nesting.MAX_EMPTY_FIELDS) {
          emptyFields = 0;
          glueEnd++;
        }
      }

      @Override
      public boolean isId() {
        return id;
      }

      private int tokenEnd(int start, boolean isValue) {
        if (!atMarks) {
          return Math.min(latestEnd(start), start + random.nextInt(1 << random.nextInt(8)));
        }
        int at = start;
        while (at < latestEnd(start) && (MARKS.indexOf(data[at]) < 0) == isValue) {
          at++;
        }
        return at;
      }
    };
  }

  /** Now and then cuts a token short, or spells one that is known. */
  private Tokenizer atRandom(Tokenizer parser) {
    return (data, from, to, parsed) -> {
      int end =
          parser.read(data, from, random.nextInt(9) == 0 ? from + length(to - from) : to, parsed);
      if (parsed.length > 0 && random.nextInt(30) == 0) {
        parsed.token = WordVocabulary.escapeFor(parsed.text[0]);
      }
      return end;
    };
  }

  /** Takes the first of some distances at which any bytes repeat, however few. */
  private Block copy(SegmentHistory history, int position, byte[] data, int from, int to) {
    for (int tries = 0; position > 0 && tries < 50; tries++) {
      int distance = length(position);
      int end = history.mismatch(position - distance, data, from, to);
      if (end > from) {
        return Block.copy(end - from, distance);
      }
    }
    return byAnyModel(data, from, to);
  }

  private Block utf16(byte[] data, int from, int to) {
    Route order = random.nextBoolean() ? Route.UTF_16LE : Route.UTF_16BE;
    byte[] narrow = Utf16.narrow(order, data, from, to);
    if (to == from || narrow.length > to - from) {
      return byAnyModel(data, from, Math.max(from + 1, to));
    }
    List<Block> plan = new ArrayList<>();
    for (int at = 0; at < narrow.length; at += plan.get(plan.size() - 1).length()) {
      plan.add(byAnyModel(narrow, at, at + length(narrow.length - at)));
    }
    return Block.utf16(order, to - from, plan);
  }

  /** Words are rare, since they replace the field model. */
  private Block byAnyModel(byte[] data, int from, int to) {
    int length = to - from;
    int choice = random.nextInt(40);
    if (plans != null && random.nextInt(30) > 0) {
      return plans.block(random.nextInt(4) == 0 ? this : syntax, data, from, to);
    }
    return choice < 30
        ? Block.fields(length, this)
        : Block.of(choice == 30 ? Route.WORDS : Route.BYTES, length);
  }

  private int length(int most) {
    return Math.min(most, 1 + random.nextInt(1 << random.nextInt(15)));
  }
}
