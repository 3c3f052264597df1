package org.deplump.architecture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The rules for imports in docs/architecture.md. */
final class Rules {
  /** The modules that each may use. */
  static final Map<String, Set<String>> MODULES =
      Map.of(
          "arith", Set.of(),
          "model", Set.of("arith"),
          "codec", Set.of("arith", "model"),
          "cli", Set.of("model", "codec"),
          "hadoop", Set.of("model", "codec"),
          "logging", Set.of("model", "codec"),
          "corpus-bench", Set.of("arith", "model", "codec"));

  private static final Set<String> API = Set.of("org.deplump", "org.deplump.model");

  /** What the command uses beyond that, and ships with. */
  private static final Set<String> SEARCH = Set.of("org.deplump.search", "org.deplump.time");

  private static final Set<String> API_USERS = Set.of("cli", "logging");

  /** The only package that may use each logging framework, since an application has just one. */
  private static final Map<String, String> ADAPTERS =
      Map.of("ch.qos.logback", "org.deplump.logback", "org.apache.logging", "org.deplump.log4j");

  private static final String CATALOG = "org.deplump.model.catalog";

  /** What the catalog alone may use from outside. */
  private static final Map<String, String> APART =
      Map.of(
          "org.deplump.model.writer", "it is free to change",
          "org.deplump.model.legacy", "it is only kept for old files");

  private static final Set<String> COMMONS_USERS =
      Set.of("org.deplump.compress", "org.deplump.cli.format");

  /** The functions of {@link Math} whose last bit may differ between machines. */
  private static final Pattern INEXACT =
      Pattern.compile(
          "\\bMath\\s*(\\.|::)\\s*(\\*|(log|log10|log1p|exp|expm1|pow|cbrt|hypot|random|atan2"
              + "|a?(sin|cos|tan)h?)\\b)");

  /** They report costs, which never reach a coder. */
  private static final Set<String> METERS =
      Set.of("org.deplump.arith.CostMeter", "org.deplump.Scoring");

  private final Map<String, String> moduleOfPackage = new HashMap<>();
  private final Map<String, Set<String>> usesOfPackage = new HashMap<>();
  private final List<String> breaches = new ArrayList<>();

  private Rules() {}

  /** Returns a line for each breach. */
  static List<String> check(List<Source> sources) {
    Rules rules = new Rules();
    sources.forEach(rules::index);
    for (Source source : sources) {
      source.uses().forEach(used -> rules.checkUse(source, used));
      rules.checkArithmetic(source);
    }
    return rules.breaches;
  }

  private void index(Source source) {
    moduleOfPackage.put(source.packageName(), source.module());
    usesOfPackage
        .computeIfAbsent(source.packageName(), name -> new HashSet<>())
        .addAll(source.uses());
  }

  private void checkUse(Source source, String used) {
    String breach = source.name() + " uses " + used + ": ";
    if (leadsTo(used, source.packageName(), new HashSet<>())) {
      breaches.add(breach + "a cycle");
    }
    String module = moduleOfPackage.getOrDefault(used, source.module());
    if (!module.equals(source.module())) {
      if (!MODULES.get(source.module()).contains(module)) {
        breaches.add(breach + "against the order of modules");
      } else if (API_USERS.contains(source.module())
          && !API.contains(used)
          && !(source.module().equals("cli") && SEARCH.contains(used))) {
        breaches.add(breach + "not public API");
      }
    }
    if (!source.packageName().equals(CATALOG)) {
      APART.forEach(
          (family, cause) -> {
            if (used.startsWith(family) && !source.packageName().startsWith(family)) {
              breaches.add(breach + cause);
            }
          });
    }
    if (isProduct(source)
        && !COMMONS_USERS.contains(source.packageName())
        && (used.startsWith("org.apache.commons.compress")
            || used.equals("org.deplump.compress"))) {
      breaches.add(breach + "needs Commons Compress");
    }
    ADAPTERS.forEach(
        (framework, adapter) -> {
          if (!source.packageName().equals(adapter)
              && (used.startsWith(framework) || used.equals(adapter))) {
            breaches.add(breach + "needs a logging framework");
          }
        });
  }

  private void checkArithmetic(Source source) {
    if (isProduct(source)
        && !METERS.contains(source.name())
        && INEXACT.matcher(source.code()).find()) {
      breaches.add(source.name() + " uses Math where only StrictMath is the same everywhere");
    }
  }

  private boolean leadsTo(String from, String to, Set<String> seen) {
    return from.equals(to)
        || (seen.add(from)
            && usesOfPackage.getOrDefault(from, Set.of()).stream()
                .anyMatch(next -> leadsTo(next, to, seen)));
  }

  /** The benchmarks unpack corpora and draw charts. */
  private static boolean isProduct(Source source) {
    return !source.module().equals("corpus-bench");
  }
}
