package dev.graded.processor.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** The package that code is generated into, and the types that it can name. Lasts one round. */
public final class Target {
  final Ancestry ancestry = new Ancestry();

  private final Elements elements;
  private final PackageElement home;
  private final Map<TypeElement, Boolean> nameable = new HashMap<>();
  private final Map<TypeElement, Optional<List<TypeElement>>> inherited = new HashMap<>();
  private final Map<String, Boolean> declared = new HashMap<>();

  /** The package of {@code origin}. */
  public Target(Elements elements, Element origin) {
    this.elements = elements;
    this.home = elements.getPackageOf(origin);
  }

  public String packageName() {
    return home.getQualifiedName().toString();
  }

  /** The name of its module, which is empty for the unnamed one. */
  public String moduleName() {
    return moduleName(home);
  }

  private String moduleName(Element element) {
    ModuleElement module = elements.getModuleOf(element);
    return module == null ? "" : module.getQualifiedName().toString();
  }

  /** The qualified name of a top-level class of this package. */
  public String qualify(String simpleName) {
    return home.isUnnamed() ? simpleName : packageName() + "." + simpleName;
  }

  public boolean contains(Element element) {
    // ECJ may have several elements for one package.
    PackageElement other = elements.getPackageOf(element);
    return other.getQualifiedName().contentEquals(home.getQualifiedName())
        && moduleName(other).equals(moduleName());
  }

  /** The type that a name means here. With no module, javac finds none that two modules declare. */
  public Optional<TypeElement> find(CharSequence name) {
    ModuleElement module = elements.getModuleOf(home);
    return Optional.ofNullable(
        module == null ? elements.getTypeElement(name) : elements.getTypeElement(module, name));
  }

  /** Whether this package has a top-level class of that name. */
  public boolean declares(String simpleName) {
    return declared.computeIfAbsent(simpleName, name -> find(qualify(name)).isPresent());
  }

  boolean canName(TypeElement type) {
    return nameable.computeIfAbsent(type, this::isAccessible);
  }

  /** The path to a type that only a subclass of its owner can name, from the inside out. */
  Optional<List<TypeElement>> inherited(TypeElement type) {
    return inherited.computeIfAbsent(type, new Heirs(elements, this)::pathTo);
  }

  private boolean isAccessible(TypeElement type) {
    List<TypeElement> nesting = Mirrors.nesting(type);
    for (TypeElement level : nesting) {
      if (!mayUse(level)) {
        return false;
      }
    }
    return sees(nesting.get(nesting.size() - 1));
  }

  /** Whether its own modifiers let this package use it, whatever is around it. */
  boolean mayUse(Element element) {
    Set<Modifier> modifiers = element.getModifiers();
    return modifiers.contains(Modifier.PUBLIC)
        || (contains(element) && !modifiers.contains(Modifier.PRIVATE));
  }

  /**
   * Whether the name of a top-level class leads to it. Javac knows what this module reads and what
   * is exported to it, by options too, and finds no class of a compact source file.
   */
  boolean sees(TypeElement topLevel) {
    return topLevel.equals(find(topLevel.getQualifiedName()).orElse(null))
        && (Mirrors.isJavac(elements) || isExported(elements.getPackageOf(topLevel)));
  }

  /** ECJ finds a class also in a package that its module keeps to itself. */
  private boolean isExported(PackageElement other) {
    ModuleElement module = elements.getModuleOf(other);
    if (module == null
        || module.isUnnamed()
        || elements.isAutomaticModule(module)
        || moduleName(other).equals(moduleName())) {
      return true;
    }
    for (ModuleElement.ExportsDirective export : ElementFilter.exportsIn(module.getDirectives())) {
      if (export.getPackage().getQualifiedName().contentEquals(other.getQualifiedName())) {
        List<? extends ModuleElement> friends = export.getTargetModules();
        return friends == null
            || friends.stream()
                .anyMatch(
                    each -> each != null && each.getQualifiedName().contentEquals(moduleName()));
      }
    }
    return false;
  }
}
