package dev.graded.processor;

import dev.graded.processor.read.Mirrors;
import dev.graded.processor.read.Target;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * A type or a package, kept by name because a compiler may replace its elements between rounds.
 *
 * @param module empty for the unnamed one
 */
record ElementName(String module, String name, boolean isPackage) {
  static ElementName of(Element element, Elements elements) {
    return new ElementName(
        new Target(elements, element).moduleName(),
        element instanceof TypeElement type
            ? Mirrors.qualifiedName(type)
            : ((PackageElement) element).getQualifiedName().toString(),
        element instanceof PackageElement);
  }

  static ElementName ofType(Target target, String qualifiedName) {
    return new ElementName(target.moduleName(), qualifiedName, false);
  }

  // Written out, since a record's own methods are slow in a JVM that has just started.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ElementName that
        && name.equals(that.name)
        && module.equals(that.module)
        && isPackage == that.isPackage;
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  /** The element as it is in this round. */
  Optional<Element> find(Elements elements) {
    ModuleElement home = elements.getModuleElement(module);
    if (home == null) {
      return Optional.ofNullable(
          isPackage ? elements.getPackageElement(name) : elements.getTypeElement(name));
    }
    return Optional.ofNullable(
        isPackage ? elements.getPackageElement(home, name) : elements.getTypeElement(home, name));
  }
}
