package dev.graded.processor;

import dev.graded.processor.read.Target;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.util.Elements;

/**
 * A type or a package, kept by name because a compiler may replace its elements between rounds.
 *
 * @param module empty for the unnamed one
 */
record Address(String module, String name, boolean isPackage) {
  static Address of(Element element, Elements elements) {
    return new Address(
        new Target(elements, element).moduleName(),
        ((QualifiedNameable) element).getQualifiedName().toString(),
        element instanceof PackageElement);
  }

  static Address ofType(Target target, String qualifiedName) {
    return new Address(target.moduleName(), qualifiedName, false);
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
