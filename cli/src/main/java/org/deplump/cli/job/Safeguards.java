package org.deplump.cli.job;

import org.deplump.cli.file.DictionaryGuard;
import org.deplump.cli.removal.Removal;
import org.jspecify.annotations.Nullable;

/**
 * What may be destroyed in a run, and what watches over that. All its files share them.
 *
 * @param removal null unless inputs are to be removed
 * @param inPlace watches over an input that is to be rewritten
 * @param replacements null unless there are several files, and outputs may be replaced
 */
public record Safeguards(
    boolean replaceOutput,
    DictionaryGuard dictionary,
    @Nullable Removal removal,
    Removal inPlace,
    @Nullable Replacements replacements) {
  public static Safeguards forOneFile(FilePolicy policy, DictionaryGuard dictionary) {
    Removal care = Removal.ofOneFile();
    Removal removal = policy.removeInput() ? care : null;
    return new Safeguards(policy.replaceOutput(), dictionary, removal, care, null);
  }

  public static Safeguards forManyFiles(FilePolicy policy, DictionaryGuard dictionary) {
    Removal care = Removal.ofManyFiles();
    Removal removal = policy.removeInput() ? care : null;
    Replacements replacements = policy.replaceOutput() ? new Replacements() : null;
    return new Safeguards(policy.replaceOutput(), dictionary, removal, care, replacements);
  }
}
