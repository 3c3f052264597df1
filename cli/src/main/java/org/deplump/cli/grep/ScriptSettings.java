package org.deplump.cli.grep;

import java.util.List;
import java.util.Map;

/**
 * Writes a search as shell variables. A shell has one array, and the script needs four. So each
 * word lies in a numbered variable, and a list holds only those variables' names.
 */
final class ScriptSettings {
  private final StringBuilder script = new StringBuilder();
  private int words;

  private ScriptSettings() {}

  static String of(Search search) {
    ScriptSettings settings = new ScriptSettings();
    settings.list("options", search.options);
    settings.list("choosers", search.choosers);
    settings.list("stylers", search.stylers);
    settings.list("files", search.files);
    for (Map.Entry<String, Word> variable : search.variables.entrySet()) {
      settings.assign(variable.getKey(), variable.getValue().expansion());
    }
    settings.assign("renumbers", search.needsRenumbering() ? "yes" : "");
    settings.assign("pipes_plain", search.hasWindow() && search.printsLines ? "yes" : "");
    return settings.script.toString();
  }

  private void list(String name, List<Word> list) {
    StringBuilder names = new StringBuilder("'");
    for (Word word : list) {
      assign("word" + ++words, word.expansion());
      names.append(" \"$word").append(words).append('"');
    }
    assign(name, names.append('\'').toString());
  }

  private void assign(String variable, String expansion) {
    script.append(variable).append('=').append(expansion).append('\n');
  }
}
