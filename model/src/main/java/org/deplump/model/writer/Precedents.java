package org.deplump.model.writer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.deplump.model.format.blocks.Route;
import org.deplump.model.writer.cut.Cut;
import org.deplump.model.writer.cut.LineSurvey;
import org.deplump.model.writer.cut.Syntax;
import org.deplump.model.writer.cut.Treatment;
import org.jspecify.annotations.Nullable;

/** The kinds of data that a segment has had, each with the choice that a trial made for it. */
final class Precedents {
  /** Data whose profile is further than this from a kind's is of another. */
  static final double CHANGE = 0.06;

  /** So is data that costs this factor more or less by the {@link Yardstick}. */
  private static final double COST_CHANGE = 1.6;

  /** Costs are compared with so many bits a byte added, since a small one matters little. */
  private static final double SMALL_COST = 0.1;

  private static final int MEASURED_BYTES = 1 << 13;
  private static final int REMEMBERED = 16;

  /** The last to be used comes last. */
  private final List<Precedent> known = new ArrayList<>();

  /** What some data looks like. */
  static final class Look {
    final ByteProfile profile;

    /** The last bytes, which the rest is worked out from when it is first needed. */
    private final byte[] text;

    private double cost;

    Look(Sample sample) {
      profile = new ByteProfile(sample.data(), sample.from(), sample.to());
      text =
          Arrays.copyOfRange(
              sample.data(), Math.max(sample.from(), sample.to() - MEASURED_BYTES), sample.to());
    }

    private double cost() {
      if (cost == 0) {
        cost = SMALL_COST + Yardstick.bitsPerByte(text, 0, text.length);
      }
      return cost;
    }

    private @Nullable Syntax syntax() {
      return LineSurvey.syntaxOf(text, 0, text.length);
    }
  }

  /** One kind of data. */
  static final class Precedent {
    static final int NEVER = Integer.MAX_VALUE;

    final Look look;
    Choice choice;

    /** Plans are set against the choice at this place in the segment, if enough is in sight. */
    int contestAt;

    Precedent(Look look, Choice choice) {
      this.look = look;
      this.choice = choice;
      contestAt = choice.cut() == Cut.NONE ? NEVER : 0;
    }

    private boolean covers(Look other) {
      double distance = look.profile.distance(other.profile);
      if (distance > CHANGE) {
        // Plans follow a drift by themselves.
        return distance <= 2 * CHANGE
            && choice.route() == Route.PLANNED
            && other.syntax() == choice.syntax();
      }
      return !choice.cutsFields() || !hasMoved(other) || outlastsMove(other);
    }

    private boolean hasMoved(Look other) {
      return look.cost() > COST_CHANGE * other.cost() || other.cost() > COST_CHANGE * look.cost();
    }

    /**
     * The models follow a move too, unless the syntax has changed or letters are no longer random.
     */
    private boolean outlastsMove(Look other) {
      boolean trustsIds =
          choice.route() == Route.FIELDS
              && choice.treatmentsIn(choice.syntax()).containsValue(Treatment.ID);
      return !trustsIds && other.syntax() == look.syntax();
    }
  }

  /** A change costs what the models have learned, so the latest kind that is near will do. */
  @Nullable Precedent recall(Look look) {
    for (int index = known.size() - 1; index >= 0; index--) {
      if (known.get(index).covers(look)) {
        known.add(known.remove(index));
        return latest();
      }
    }
    return null;
  }

  @Nullable Precedent latest() {
    return known.isEmpty() ? null : known.get(known.size() - 1);
  }

  void add(Precedent precedent) {
    if (known.size() == REMEMBERED) {
      known.remove(0);
    }
    known.add(precedent);
  }

  /** Forgets every kind for which a choice was made. */
  void overrule(Choice choice) {
    known.removeIf(precedent -> precedent.choice.isSameAs(choice));
  }
}
