package dev.graded.processor.read;

import dev.graded.grade.Dynamic;
import dev.graded.grade.Grade;
import dev.graded.processor.model.TypeForm;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads boxes, and grades where they are type arguments. */
record BoxReader(FormReader forms) {
  TypeForm read(DeclaredType type, List<TypeForm> arguments) {
    Optional<? extends TypeMirror> gradeType = type.getTypeArguments().stream().findFirst();
    Optional<Grade<Dynamic>> grade = gradeType.flatMap(GradeTypes::valueOf);
    String name =
        "Box" + gradeType.flatMap(Mirrors::simpleName).map(each -> " of grade " + each).orElse("");
    return new TypeForm.Boxed(
        name,
        grade.map(known -> !known.isReusable()).orElse(true),
        grade.map(known -> !known.allowsUses(0)).orElse(false),
        gradeType
            .flatMap(this::grade)
            .orElse(new TypeForm.Constant(List.of(arguments.get(0)), false)),
        arguments.get(1));
  }

  /** {@code type} as a grade that never runs out, unless it is known to be no such grade. */
  Optional<TypeForm> grade(TypeMirror type) {
    List<TypeForm> parameters = new ArrayList<>();
    return mayBeReusable(type, parameters)
        ? Optional.of(new TypeForm.Reusable(parameters))
        : Optional.empty();
  }

  private boolean mayBeReusable(TypeMirror type, List<TypeForm> parameters) {
    if (type.getKind() == TypeKind.TYPEVAR) {
      TypeForm variable = forms.read(type);
      parameters.add(variable);
      return variable instanceof TypeForm.Parameter;
    }
    List<? extends TypeMirror> sides = GradeTypes.sidesOfMeet(type);
    return sides.isEmpty()
        ? GradeTypes.valueOf(type).filter(Grade::isReusable).isPresent()
        : sides.stream().allMatch(side -> mayBeReusable(side, parameters));
  }
}
