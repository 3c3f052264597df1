package org.deplump.cli.command;

import picocli.CommandLine.Command;

/** The whole command, as its help, man page and completion show it. */
@Command(
    name = "deplump",
    subcommands = {
      CompressCommand.class,
      DecompressCommand.class,
      TestCommand.class,
      ListCommand.class,
      TrainCommand.class,
      ScoreCommand.class,
      ModelsCommand.class,
    },
    header = "Compress or restore files with a sequence memoizer.",
    customSynopsis = {
      "deplump [-cdfklnqrtvz] [-1..-9] [--rm] [OPTIONS] [FILE...]",
      "   or: deplump COMMAND [OPTIONS] OPERAND..."
    },
    description = {
      "Compresses each FILE to FILE.dpl, or restores it with -d, and keeps the input. With no FILE,"
          + " or for -, it filters standard input to standard output.",
      "",
      "A COMMAND counts only as the first argument: write ./c for a file named c. A SIZE reads 4096,"
          + " 64K, 16M or 1.5G, in powers of 1024. Flags for Java, such as -Xmx4g, go in the"
          + " environment variable DEPLUMP_JAVA_OPTS.",
      ""
    },
    commandListHeading = "%nCommands%n",
    exitCodeListHeading = "%nExit status%n",
    exitCodeList = {
      "0:Success.",
      "1:An error, in any of the files.",
      "2:Wrong usage.",
      "141:Ended by SIGPIPE: the reader of the output left early."
    })
public final class DeplumpCommand extends GzipManner {}
