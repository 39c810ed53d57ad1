package dev.graded.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import dev.graded.processor.model.Listing;
import dev.graded.runtime.Listed;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes the fields by which a layout tells the runtime about each listed container. */
final class ListedFields {
  private final Map<Listing, FieldSpec> fields = new LinkedHashMap<>();
  private final Scope names = new Scope();

  /** The name of the field for {@code listing}. */
  String nameOf(Listing listing) {
    return fields.computeIfAbsent(listing, this::field).name();
  }

  Collection<FieldSpec> all() {
    return fields.values();
  }

  /** Whether any calls a container's own code, which it does through raw types. */
  boolean anyRaw() {
    return fields.keySet().stream()
        .anyMatch(each -> each.way() != Listing.Way.USUAL && each.way() != Listing.Way.NONE);
  }

  private FieldSpec field(Listing listing) {
    String words = listing.type().simpleName().replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", "_");
    String name = names.newName("THROUGH_" + words.toUpperCase(Locale.ROOT));
    return FieldSpec.builder(Listed.class, name, Modifier.STATIC, Modifier.FINAL)
        .initializer(value(listing))
        .build();
  }

  private static CodeBlock value(Listing listing) {
    ClassName type = TypeNames.raw(listing.type());
    String title = type.simpleName();
    return switch (listing.way()) {
      case USUAL -> CodeBlock.of("$T.usual($S)", Listed.class, title);
      case NONE ->
          CodeBlock.of("$T.comparing($S, /* isMap= */ $L)", Listed.class, title, listing.map());
      case OWN_MAP ->
          CodeBlock.of(
              "$T.mapped($S, /* isMap= */ $L,$W(container, function) -> (($T) container).map(function))",
              Listed.class,
              title,
              listing.map(),
              type);
      case FACTORY -> copying(listing, CodeBlock.of("$T.$L", type, listing.method()));
      case CONSTRUCTOR -> copying(listing, CodeBlock.of("new $T", type));
    };
  }

  /** The cast picks the maker among its overloads. */
  private static CodeBlock copying(Listing listing, CodeBlock maker) {
    ClassName takes = TypeNames.raw(listing.takes().orElseThrow());
    String parameter =
        new Scope(Set.copyOf(List.of(listing.type().firstWord(), listing.type().names().get(0))))
            .newName("contents");
    CodeBlock argument = Code.text(parameter);
    if (takes.simpleName().equals("Set")) {
      argument = CodeBlock.of("new $T<>($L)", LinkedHashSet.class, argument);
    } else if (!listing.map()
        && !listing.method().equals("copyOf")
        && !listing.type().firstWord().equals("java")) {
      // It may keep what it is given, and add to that later.
      argument = CodeBlock.of("new $T<>($L)", ArrayList.class, argument);
    }
    return CodeBlock.of(
        "$T.$L($S,$W$L -> $L(($T) $L))",
        Listed.class,
        listing.map() ? "ofEntries" : "ofItems",
        listing.type().simpleName(),
        parameter,
        maker,
        takes,
        argument);
  }
}
