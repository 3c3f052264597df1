package org.deplump.cli.command;

import org.deplump.DeplumpOptions;
import org.deplump.cli.convert.Compression;
import org.deplump.cli.convert.Conversion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "c", description = "Compress IN to OUT, by default IN.dpl.")
final class CompressCommand extends InOutCommand {
  @Mixin final CompressionFlags compressionFlags = new CompressionFlags();
  @Mixin private final IndexFlag index = new IndexFlag();
  @Mixin private final VerifyFlags verifyFlags = new VerifyFlags();
  @Mixin private final FlushFlag flush = new FlushFlag();

  @Override
  Conversion conversion(DeplumpOptions options) {
    DeplumpOptions chosen =
        verifyFlags.applyTo(compressionFlags.applyTo(options), fileFlags.policy().removeInput());
    return new Compression(chosen.withIndex(index.given), flush.interval, CodingFlags.cores());
  }
}
