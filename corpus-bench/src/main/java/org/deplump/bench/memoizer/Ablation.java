package org.deplump.bench.memoizer;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.deplump.Deplump;
import org.deplump.arith.CostMeter;
import org.deplump.arith.Decoder;
import org.deplump.arith.SilentCoder;
import org.deplump.bench.measure.Model;
import org.deplump.bench.memoizer.ShadowedModel.Shadow;
import org.deplump.format.Chunk;
import org.deplump.format.ChunkReader;
import org.deplump.format.Escapes;
import org.deplump.format.PlacedChunk;
import org.deplump.model.Level;
import org.deplump.model.catalog.Recipes;
import org.deplump.model.format.blocks.ChunkCoder;
import org.deplump.model.format.bytes.BytePredictor;
import org.deplump.model.format.bytes.best.BestByteModel;
import org.deplump.model.format.bytes.quick.QuickByteModel;
import org.deplump.model.format.bytes.quick.QuickSettings;
import org.deplump.model.format.core.ByteModel;
import org.deplump.model.format.core.Edition;
import org.deplump.model.format.core.Effort;
import org.deplump.model.format.core.Predictor;

/**
 * Adds up what a level's files take, and what they would with a stand-in for the byte model.
 *
 * <p>Each real file is restored by a reader whose byte model is a {@link ShadowedModel}. That
 * reader is put together here; unless it is the level's own, the file does not restore.
 */
final class Ablation {
  private final Model level;
  private final Effort effort;
  private final List<Model> standIns;
  private final CostMeter ownMeter = new CostMeter();
  private final List<CostMeter> standInMeters;
  private long shippedBytes;

  Ablation(Level level, List<Model> standIns) {
    this.level = new Model(level.toString(), level);
    this.standIns = standIns;
    int care =
        switch (level) {
          case FAST -> Effort.QUICK;
          case DEFAULT -> Effort.BALANCED;
          case BEST -> Effort.THOROUGH;
        };
    effort = new Effort(Edition.THIRD, care, 0);
    standInMeters = standIns.stream().map(standIn -> new CostMeter()).toList();
  }

  void add(String name, byte[] original) throws IOException {
    byte[] file = Deplump.compress(original, level.options());
    shippedBytes += file.length;
    ChunkReader chunks = ChunkReader.atStart(new ByteArrayInputStream(file), false);
    Predictor reader = newReader();
    for (PlacedChunk placed = chunks.next(); placed != null; placed = chunks.next()) {
      Chunk chunk = placed.chunk();
      byte[] data = restore(reader, chunk, Escapes.remove(chunks.payload(), placed.fileOffset()));
      if (!Arrays.equals(data, 0, data.length, original, (int) chunk.start(), (int) chunk.end())) {
        throw new IOException(name + " with " + level.name() + ": the restored bytes differ");
      }
      if (placed.endsSegment()) {
        reader = newReader();
      }
    }
  }

  long shippedBytes() {
    return shippedBytes;
  }

  double byteModelBytes() {
    return ownMeter.bits() / Byte.SIZE;
  }

  double bytesWith(Model standIn) {
    double bits = standInMeters.get(standIns.indexOf(standIn)).bits();
    return shippedBytes - byteModelBytes() + bits / Byte.SIZE;
  }

  private static byte[] restore(Predictor reader, Chunk chunk, byte[] payload) {
    if (chunk.stored()) {
      reader.code(SilentCoder.INSTANCE, payload, 0, payload.length);
      return payload;
    }
    byte[] data = new byte[chunk.length()];
    reader.code(new Decoder(payload, 0, payload.length), data, 0, data.length);
    return data;
  }

  private Predictor newReader() {
    return new ChunkCoder(
        () -> new BytePredictor<>(new ShadowedModel(newByteModel(), ownMeter, newShadows())),
        effort,
        List.of());
  }

  private ByteModel<?> newByteModel() {
    QuickSettings quick = effort.isQuick() ? QuickSettings.FAST : QuickSettings.DEFAULT;
    return effort.isThorough()
        ? new BestByteModel(effort.shrink())
        : new QuickByteModel(quick, effort.shrink(), effort.startsLean());
  }

  private List<Shadow> newShadows() {
    return IntStream.range(0, standIns.size())
        .mapToObj(
            i -> new Shadow(Recipes.of(standIns.get(i).spec()).newWriter(), standInMeters.get(i)))
        .toList();
  }
}
