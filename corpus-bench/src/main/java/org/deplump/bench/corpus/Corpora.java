package org.deplump.bench.corpus;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say where the data is, and the search that they direct. */
@SuppressWarnings("NullAway.Init")
public final class Corpora {
  /** The help text for arguments that go to {@link #workload}. */
  public static final String TARGETS = "calgary, canterbury, lines, varied, a folder or a file.";

  private static final Duration PATIENCE = Duration.ofSeconds(30);

  @Spec private CommandSpec command;

  @Option(
      names = "--corpora",
      paramLabel = "DIR",
      defaultValue = "${env:DEPLUMP_CORPORA:-}",
      description =
          "The folder that holds calgary/ and the others. Default: DEPLUMP_CORPORA, or else"
              + " ../shared/corpora beside the checkout, or else a download.")
  private Path chosen = Path.of("");

  @Option(
      names = "--cache",
      paramLabel = "DIR",
      description = "Where downloads are kept. Default: deplump/corpora in the user's cache.")
  private Path cache = userCache().resolve("deplump/corpora");

  @Option(
      names = "--mirror",
      paramLabel = "URL",
      defaultValue = "https://corpus.canterbury.ac.nz/resources/",
      description = "Where to download from. Default: the corpus's home.")
  private URI mirror;

  @Option(names = "--checkout", hidden = true, defaultValue = "${sys:deplump.root:-.}")
  private Path checkout;

  /** Returns the project's top folder. */
  public Path checkout() {
    return checkout.toAbsolutePath().normalize();
  }

  /** Returns the files of all the targets, each a standard corpus, a folder or a file. */
  public Workload workload(List<String> targets) throws IOException {
    List<Input> inputs = new ArrayList<>();
    List<String> titles = new ArrayList<>();
    for (String target : targets) {
      Optional<Corpus> corpus = Corpus.named(target);
      Path path = Path.of(target);
      boolean folder = corpus.isPresent() || Files.isDirectory(path);
      Path lastName = path.toAbsolutePath().normalize().getFileName();
      String title = lastName == null ? target : lastName.toString();
      titles.add(title);
      for (Input input : corpus.isPresent() ? inputs(corpus.get()) : inputsAt(path)) {
        String prefix = folder && targets.size() > 1 ? title + "/" : "";
        inputs.add(new Input(prefix + input.name(), input.path(), input.bytes()));
      }
    }
    Optional<Corpus> whole = targets.size() == 1 ? Corpus.named(targets.get(0)) : Optional.empty();
    return new Workload(String.join(", ", titles), inputs, whole);
  }

  /** Returns a standard corpus's files, checked against its manifest. */
  public List<Input> inputs(Corpus corpus) throws IOException {
    Manifest manifest = Manifest.read(corpus.manifest(checkout()));
    Path folder = locate(corpus, manifest);
    List<Input> inputs = new ArrayList<>();
    for (Manifest.Entry entry : manifest.entries()) {
      Path file = Packing.find(folder, entry.name()).orElseThrow();
      inputs.add(new Input(entry.name(), file, entry.bytes()));
    }
    return inputs;
  }

  /** Returns the standard corpus to which all the inputs belong, wherever they are kept. */
  public Optional<Corpus> recognise(List<Input> inputs) throws IOException {
    for (Corpus corpus : Corpus.values()) {
      Path manifest = corpus.manifest(checkout());
      if (Files.exists(manifest) && Manifest.read(manifest).lists(inputs)) {
        return Optional.of(corpus);
      }
    }
    return Optional.empty();
  }

  /** Returns where a file such as {@code large/dickens} would be among the corpora. */
  public Path resolve(String name) {
    return isChosen()
        ? chosen.resolve(name)
        : checkout().resolve("../shared/corpora/" + name).normalize();
  }

  private boolean isChosen() {
    return !chosen.toString().isEmpty();
  }

  private Path locate(Corpus corpus, Manifest manifest) throws IOException {
    Path local = resolve(corpus.toString());
    if (isChosen() || Files.isDirectory(local)) {
      return checked(local, manifest);
    }
    String name =
        corpus
            .archive()
            .orElseThrow(
                () ->
                    new IOException(
                        corpus + " has no download; name a corpus folder with --corpora"));
    Path cached = cache.resolve(corpus.toString());
    if (manifest.fault(cached).isPresent()) {
      URI archive = URI.create(mirror.toString().replaceFirst("/*$", "/") + name);
      command.commandLine().getErr().println("Downloading " + archive + " into " + cached);
      new Download(archive, manifest, PATIENCE).into(cached);
    }
    return cached;
  }

  private static Path userCache() {
    String setting = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    return setting.isEmpty()
        ? Path.of(System.getProperty("user.home"), ".cache")
        : Path.of(setting);
  }

  private static Path checked(Path folder, Manifest manifest) throws IOException {
    Optional<String> fault = manifest.fault(folder);
    if (fault.isPresent()) {
      throw new IOException(folder + ": " + fault.get());
    }
    return folder;
  }

  private static List<Input> inputsAt(Path path) throws IOException {
    if (Files.isRegularFile(path)) {
      return List.of(Input.of(path.getFileName().toString(), path));
    }
    if (!Files.isDirectory(path)) {
      throw new IOException(
          path + ": not a corpus (calgary, canterbury, lines, varied), a folder or a file");
    }
    Path top = path.toRealPath();
    List<Input> inputs = new ArrayList<>();
    try (Stream<Path> tree = Files.walk(top)) {
      for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
        inputs.add(Input.of(top.relativize(file).toString(), file));
      }
    }
    if (inputs.isEmpty()) {
      throw new IOException(path + ": the folder holds no files");
    }
    return inputs;
  }
}
