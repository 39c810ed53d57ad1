package dev.graded.processor.read;

import static java.util.Objects.requireNonNull;

import dev.graded.processor.message.Problem;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.JavaType;
import dev.graded.processor.model.Lint;
import dev.graded.processor.model.Subject;
import dev.graded.processor.model.TypeForm;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Reads the types to derive for into one package, each with every declaration that it reaches. */
public final class SubjectReader {
  /** A declaration, the types that it mentions, and what comes with naming them. */
  private record Reading(Declaration declaration, Collection<Reached> mentioned, NamesUsed used) {}

  private final Elements elements;
  private final Types types;
  private final Target target;

  /** By what is opened beyond the usual: the types that only a wide reader can, and a family. */
  private final Map<List<Object>, Map<String, Reading>> readings = new HashMap<>();

  /** A reader for one round, after which a compiler may replace its elements. */
  public SubjectReader(Elements elements, Types types, Target target) {
    this.elements = elements;
    this.types = types;
    this.target = target;
  }

  /**
   * Models what {@code request} asks for.
   *
   * @throws Unreadable if it cannot be modelled, or not yet
   */
  public Subject read(Request request) {
    TypeElement type = request.element();
    Families families = families(false, Optional.empty());
    boolean wide = !families.namesAllOf(type, !request.included());
    if (wide) {
      families = families(true, Optional.empty());
    }
    families.requireSubject(type, !request.included());
    if (request.included() && !families.opens(type)) {
      families = families(wide, Optional.of(type));
    }
    TypeReader reader = families.reader();
    Subject.Options options = options(request, reader);
    Reached start = Reached.plain(type).listing(request.attributes().through());
    for (TypeElement container : start.through().values()) {
      new ListingReader(reader, container).read();
    }
    start = start.then(type);
    Mentions bounds = new Mentions(start);
    Subject.Duties duties = duties(type, families, new FormReader(families, bounds, Map.of()));
    Deque<Reached> pending = new ArrayDeque<>(List.of(start));
    pending.addAll(bounds.found.values());
    String root = start.name();
    Map<String, Declaration> declarations = reachable(pending, families);
    declarations.computeIfPresent(root, (name, own) -> fixing(own, type, request));
    List<TypeElement> nesting = Mirrors.nesting(type);
    boolean isPublic =
        nesting.stream().allMatch(level -> level.getModifiers().contains(Modifier.PUBLIC));
    if (isPublic && !target.moduleName().isEmpty()) {
      reader.used().lints.add(new Lint.Cause("\npublic ", Lint.EXPORTS));
    }
    return new Subject(
        root,
        declarations,
        target.packageName(),
        isPublic,
        wide || (request.included() && hasClass(requireNonNull(declarations.get(root)))),
        options,
        duties,
        markers(nesting, reader),
        reader.used().lints,
        reader.used().javaLang);
  }

  private static boolean hasClass(Declaration family) {
    return family.constructors().stream().anyMatch(each -> each.opaque().isPresent());
  }

  private Families families(boolean wide, Optional<TypeElement> included) {
    return new Families(new TypeReader(elements, types, target, wide, new NamesUsed()), included);
  }

  private static Subject.Options options(Request request, TypeReader reader) {
    TypeElement type = request.element();
    Request.Attributes attributes = request.attributes();
    List<String> parameters =
        type.getTypeParameters().stream().map(each -> each.getSimpleName().toString()).toList();
    for (String fixed : attributes.fixed()) {
      if (!parameters.contains(fixed)) {
        throw new Unreadable(Problem.UNKNOWN_FIXED, fixed, parameters.toString());
      }
    }
    String prefix =
        attributes.name().isEmpty()
            ? String.join("_", reader.named(type).names())
            : attributes.name();
    if (!SourceVersion.isIdentifier(prefix)) {
      throw new Unreadable(Problem.BAD_NAME, prefix);
    }
    return new Subject.Options(
        prefix, attributes.listed(), attributes.closeResources(), request.included());
  }

  private static Subject.Duties duties(TypeElement type, Families families, FormReader forms) {
    Resources resources = new Resources(families.reader());
    List<TypeForm> bounds = type.getTypeParameters().stream().map(forms::bound).toList();
    return new Subject.Duties(
        resources.closeable(type.asType()),
        Stream.concat(Stream.of(type), families.classes(type))
            .filter(each -> resources.linear(each.asType()))
            .map(each -> each.getSimpleName().toString())
            .findFirst(),
        bounds);
  }

  /** An {@code Include} may fix more than the type's own annotation does. */
  private static Declaration fixing(Declaration own, TypeElement type, Request request) {
    Map<Integer, Declaration.Pin> pinned = new TreeMap<>(own.pinned());
    pinned.putAll(new FamilyParameters(type, request.attributes().fixed()).found);
    return new Declaration(own.type(), own.parameters(), pinned, own.constructors(), own.kind());
  }

  private static List<JavaType.Named> markers(List<TypeElement> nesting, TypeReader reader) {
    return nesting.stream()
        .flatMap(level -> level.getAnnotationMirrors().stream())
        .map(mirror -> (TypeElement) mirror.getAnnotationType().asElement())
        .filter(marker -> marker.getSimpleName().contentEquals("NullMarked"))
        .filter(reader.target()::canName)
        .map(reader::named)
        .limit(1)
        .toList();
  }

  private Map<String, Declaration> reachable(Deque<Reached> pending, Families families) {
    Map<String, Reading> known =
        readings.computeIfAbsent(
            List.of(families.reader().wide(), families.included()), key -> new HashMap<>());
    Map<String, Declaration> declarations = new LinkedHashMap<>();
    while (!pending.isEmpty()) {
      Reached type = pending.remove();
      String name = type.name();
      Reading next = known.computeIfAbsent(name, key -> reading(type, families));
      if (declarations.putIfAbsent(name, next.declaration()) == null) {
        pending.addAll(next.mentioned());
        families.reader().used().addAll(next.used());
      }
    }
    return declarations;
  }

  private Reading reading(Reached type, Families like) {
    Families families = families(like.reader().wide(), like.included());
    Mentions mentioned = new Mentions(type);
    Declaration declaration = new DeclarationReader(families, mentioned, type.type()).read();
    return new Reading(declaration, mentioned.found.values(), families.reader().used());
  }
}
