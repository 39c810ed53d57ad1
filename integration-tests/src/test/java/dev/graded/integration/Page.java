package dev.graded.integration;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBody;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** A page of the manual, by its path from the project's root. */
record Page(String name) {
  static final Path ROOT = Path.of("..");
  private static final Parser PARSER =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();

  static List<Page> all() throws IOException {
    try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs)
          .map(each -> ROOT.relativize(each).toString().replace(File.separatorChar, '/'))
          .filter(each -> each.endsWith(".md"))
          .sorted()
          .map(Page::new)
          .toList();
    }
  }

  Path path() {
    return ROOT.resolve(name);
  }

  /** The nodes of one kind, in reading order. */
  <T extends Node> List<T> find(Class<T> kind) {
    try {
      return within(PARSER.parse(Files.readString(path())))
          .filter(kind::isInstance)
          .map(kind::cast)
          .toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The text of each cell, for each row of each table. */
  List<List<String>> rows() {
    return find(TableRow.class).stream()
        .filter(row -> row.getParent() instanceof TableBody)
        .map(row -> children(row).map(Page::text).toList())
        .toList();
  }

  static String text(Node node) {
    return within(node)
        .map(
            each ->
                each instanceof Text text
                    ? text.getLiteral()
                    : each instanceof Code code ? code.getLiteral() : "")
        .collect(Collectors.joining());
  }

  private static Stream<Node> children(Node node) {
    return Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext);
  }

  private static Stream<Node> within(Node node) {
    return Stream.concat(Stream.of(node), children(node).flatMap(Page::within));
  }
}
