package knapbench.harness.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import knapbench.harness.project.maven.BenchmarkSources;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** A POM as it is written, for what Maven cannot say: its idle profiles, and builds beside it. */
record Pom(Path folder, Node project) {
  static final String FILE = "pom.xml";

  private static final Pattern FOR_BENCHMARKS = Pattern.compile("(?i)jmh|benchmark|\\bproc\\b");

  /** The POM of a folder. */
  static Optional<Pom> in(Path folder) {
    return read(folder.resolve(FILE));
  }

  /** Empty if there is no such file or it is no XML, of which Maven gives the better account. */
  static Optional<Pom> read(Path file) {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      DocumentBuilder parser = factory.newDocumentBuilder();
      parser.setErrorHandler(new DefaultHandler());
      return Optional.of(
          new Pom(
              file.resolveSibling("").normalize(),
              parser.parse(file.toFile()).getDocumentElement()));
    } catch (IOException | SAXException | ParserConfigurationException unreadable) {
      return Optional.empty();
    }
  }

  /** All below a folder, but for those among a module's sources, which are its tests' inputs. */
  static Stream<Pom> below(Path folder) {
    boolean isModule = Files.exists(folder.resolve(FILE));
    return Stream.concat(
        isModule ? in(folder).stream() : Stream.empty(),
        BenchmarkSources.children(folder)
            .filter(child -> Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS))
            .filter(
                child -> !isModule || !child.endsWith("src") || Files.exists(child.resolve(FILE)))
            .flatMap(Pom::below));
  }

  /** The nearest POM above a folder, and within a tree, that has it as a module. */
  static Optional<Pom> listing(Path module, Path tree) {
    return Stream.iterate(
            module.getParent(), above -> above != null && above.startsWith(tree), Path::getParent)
        .flatMap(above -> in(above).stream())
        .filter(pom -> pom.lists(pom.project, module) || pom.profileWith(module).isPresent())
        .findFirst();
  }

  /** The top of the build that holds a module. */
  static Path top(Path module, Path tree) {
    return listing(module, tree).map(pom -> top(pom.folder, tree)).orElse(module);
  }

  /** As {@code group:artifact:version}; without the version where only Maven can work it out. */
  String coordinates() {
    String version = inherited("version");
    return String.join(
        ":",
        inherited("groupId"),
        text(project, "artifactId"),
        version.contains("${") ? "" : version);
  }

  /** The profile without which a folder is not one of the modules. */
  Optional<String> profileWith(Path module) {
    return profiles()
        .filter(profile -> lists(profile, module) && !lists(project, module))
        .map(profile -> text(profile, "id"))
        .findFirst();
  }

  /** The profiles that speak of benchmarks or of annotation processing. */
  Stream<String> benchmarkProfiles() {
    return profiles().filter(Pom::isForBenchmarks).map(profile -> text(profile, "id"));
  }

  private static boolean isForBenchmarks(Node node) {
    String words = node.getNodeType() == Node.TEXT_NODE ? node.getNodeValue() : node.getNodeName();
    return FOR_BENCHMARKS.matcher(words).find()
        || children(node, ".*").anyMatch(Pom::isForBenchmarks);
  }

  private Stream<Node> profiles() {
    return children(project, "profiles").flatMap(all -> children(all, "profile"));
  }

  private boolean lists(Node part, Path module) {
    return children(part, "modules|subprojects")
        .flatMap(all -> children(all, "module|subproject"))
        .map(one -> folder.resolve(one.getTextContent().strip()).normalize())
        .anyMatch(List.of(module, module.resolve(FILE))::contains);
  }

  private String inherited(String name) {
    String own = text(project, name);
    return own.isEmpty()
        ? children(project, "parent").map(parent -> text(parent, name)).findFirst().orElse("")
        : own;
  }

  private static String text(Node parent, String name) {
    return children(parent, name).map(one -> one.getTextContent().strip()).findFirst().orElse("");
  }

  private static Stream<Node> children(Node parent, String regex) {
    NodeList all = parent.getChildNodes();
    return IntStream.range(0, all.getLength())
        .mapToObj(all::item)
        .filter(child -> child.getNodeName().matches(regex));
  }
}
