package org.deplump.cli.list;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.deplump.MemberInfo;
import org.deplump.cli.shell.Failure;
import org.deplump.cli.shell.Shell;
import org.jspecify.annotations.Nullable;

/**
 * Prints a listing for each file: as JSON, or as a table whose heading comes with its first row.
 */
public final class ListingPrinter implements Shell.FileTask {
  private final boolean json;
  private final Shell shell;
  private final List<MemberInfo> allMembers = new ArrayList<>();
  private @Nullable IndexSummary allIndexes = new IndexSummary(0, List.of());

  /** The table's rows so far; 0 again if it cannot be printed. */
  private int rows;

  public ListingPrinter(boolean json, Shell shell) {
    this.json = json;
    this.shell = shell;
  }

  @Override
  public void run(String file) throws IOException {
    Listing listing = Listing.read(file, /* withIndex= */ true, shell);
    if (json) {
      shell.println(listing.toJson());
      return;
    }
    try {
      if (rows++ == 0) {
        shell.println(Listing.heading());
      }
      shell.println(listing.toRow());
    } catch (Failure e) {
      rows = 0;
      throw e;
    }
    IndexSummary index = listing.index();
    allIndexes = index == null || allIndexes == null ? null : allIndexes.and(index);
    allMembers.addAll(listing.members());
  }

  /** Ends a table of several files. JSON has no totals, so that each object stands for a file. */
  public void printTotals() throws Failure {
    if (rows > 1) {
      shell.println(new Listing("(totals)", allMembers, allIndexes).toRow());
    }
  }
}
