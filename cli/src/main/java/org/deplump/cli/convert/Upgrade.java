package org.deplump.cli.convert;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.deplump.Deplump;
import org.deplump.DeplumpException;
import org.deplump.DeplumpOptions;
import org.deplump.MemberInfo;
import org.deplump.cli.advice.DamageAdvice;
import org.deplump.cli.file.Input;
import org.deplump.model.ModelSpec;
import org.deplump.search.Need;
import org.deplump.search.Parts;
import org.jspecify.annotations.Nullable;

/**
 * What {@code --recompress} is to give a file of deplump's. Whatever is not named stays as it is.
 *
 * @param compression has the index, the model and the segment size that the flags give
 * @param isAllowed whether the user lets a file be replaced
 */
public record Upgrade(
    Compression compression, boolean namesModel, boolean namesSegmentSize, boolean isAllowed) {
  /** Tells whether any file could lack something. */
  public boolean asksForAnything() {
    return namesModel || compression.options().index();
  }

  /** Returns how to rewrite a file, or null if it lacks nothing. */
  public @Nullable Rewriting of(Input input) throws IOException {
    List<MemberInfo> members;
    boolean hasWholeIndex;
    try (SeekableByteChannel file = input.openSeekable()) {
      members = Deplump.list(file);
      hasWholeIndex = Parts.of(file, Need.NOTHING).lines().isPresent();
    } catch (DeplumpException e) {
      throw DamageAdvice.explain(input, e);
    }
    DeplumpOptions given = compression.options();
    boolean addsIndex =
        given.index() && !(hasWholeIndex && members.stream().allMatch(MemberInfo::indexed));
    if (!addsIndex && (!namesModel || areAllOf(given.model(), members))) {
      return null;
    }
    MemberInfo largest =
        Collections.max(members, Comparator.comparingLong(MemberInfo::originalSize));
    ModelSpec present = specOf(largest, given.model());
    DeplumpOptions options =
        given
            .withModel(namesModel ? given.model() : present)
            .withIndex(given.index() || members.stream().anyMatch(MemberInfo::indexed));
    // A size that is not the model's own was chosen for a reason, such as quick seeks.
    if (!namesSegmentSize
        && largest.segmentSize() != DeplumpOptions.defaults().withModel(present).segmentSize()) {
      options = options.withSegmentSize(largest.segmentSize());
    }
    long toRead =
        members.stream().mapToLong(member -> member.memoryNeeded(given)).max().orElseThrow();
    return new Rewriting(new Compression(options, null, compression.cores()), toRead, addsIndex);
  }

  /** A header may hold settings that no spec gives. */
  private static ModelSpec specOf(MemberInfo member, ModelSpec otherwise) {
    try {
      return ModelSpec.parse(member.model());
    } catch (IllegalArgumentException e) {
      return otherwise;
    }
  }

  private static boolean areAllOf(ModelSpec model, List<MemberInfo> members) throws IOException {
    byte[] empty = Deplump.compress(new byte[0], DeplumpOptions.defaults().withModel(model));
    MemberInfo wanted = Deplump.list(new ByteArrayInputStream(empty)).get(0);
    return members.stream()
        .allMatch(
            member ->
                member.model().equals(wanted.model())
                    && member.generation() == wanted.generation());
  }

  Upgrade onOneCore() {
    return new Upgrade(compression.onOneCore(), namesModel, namesSegmentSize, isAllowed);
  }
}
