package org.deplump.bench.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.IOUtils;

/** The files that make a corpus. Figures from any other bytes could not be compared. */
record Manifest(List<Entry> entries) {
  record Entry(String name, long bytes, String sha256) {
    /** Says what is wrong with this file in {@code folder}, if anything is. */
    Optional<String> fault(Path folder) throws IOException {
      Optional<Path> file = Packing.find(folder, name);
      return file.isPresent() ? faultOf(file.get()) : Optional.of(name + " is missing");
    }

    /** Says how a file differs from this one, if it does. */
    Optional<String> faultOf(Path file) throws IOException {
      MessageDigest digest = DigestUtils.getSha256Digest();
      long found = Packing.read(file, in -> IOUtils.consume(new DigestInputStream(in, digest)));
      if (found != bytes) {
        return Optional.of(wrongSize(found));
      }
      return HexFormat.of().formatHex(digest.digest()).equals(sha256)
          ? Optional.empty()
          : Optional.of(name + " does not have the manifest's SHA-256");
    }

    String wrongSize(long found) {
      return name + " has " + found + " bytes, and the manifest says " + bytes;
    }
  }

  static Manifest read(Path path) throws IOException {
    Sheet sheet = Sheet.read(path);
    List<Entry> entries = new ArrayList<>();
    for (String name : sheet.rows().keySet()) {
      entries.add(
          new Entry(name, Long.parseLong(sheet.cell(name, "bytes")), sheet.cell(name, "sha256")));
    }
    return new Manifest(entries);
  }

  Optional<Entry> entry(String name) {
    return entries.stream().filter(entry -> entry.name().equals(name)).findFirst();
  }

  /** Returns whether every input is one of these files, by its name and its content. */
  boolean lists(List<Input> inputs) throws IOException {
    for (Input input : inputs) {
      Optional<Entry> entry = entry(input.fileName()).filter(e -> e.bytes() == input.bytes());
      if (entry.isEmpty() || entry.get().faultOf(input.path()).isPresent()) {
        return false;
      }
    }
    return true;
  }

  /** Says what is wrong with the first file in {@code folder} that differs, if one does. */
  Optional<String> fault(Path folder) throws IOException {
    for (Entry entry : entries) {
      Optional<String> fault = entry.fault(folder);
      if (fault.isPresent()) {
        return fault;
      }
    }
    return Optional.empty();
  }
}
