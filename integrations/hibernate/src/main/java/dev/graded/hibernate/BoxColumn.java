package dev.graded.hibernate;

import dev.graded.Box;
import dev.graded.grade.Grade;
import dev.graded.hibernate.Attributes.Attribute;
import dev.graded.hibernate.Attributes.Role;
import dev.graded.internal.Boundary;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import org.hibernate.MappingException;
import org.hibernate.Version;
import org.hibernate.boot.model.convert.spi.ConverterDescriptor;
import org.hibernate.mapping.BasicValue;
import org.hibernate.mapping.Column;
import org.hibernate.mapping.Component;
import org.hibernate.mapping.Selectable;
import org.hibernate.type.BasicType;
import org.hibernate.type.CustomType;
import org.hibernate.type.SqlTypes;

/** Gives one box the column of its contents, or says why it cannot have one. */
final class BoxColumn {
  private BoxColumn() {}

  static void map(Attribute attribute) {
    if (attribute.value() instanceof Component embedded && embedded.getPropertySpan() == 0) {
      throw refusal(
          attribute, "a box cannot be embedded. Box the attributes of the embeddable instead");
    }
    if (!(attribute.value() instanceof BasicValue value)) {
      return;
    }
    // Asking for the type would resolve a value that has no box before its time.
    if (value.getResolution() != null
        && value.getType() instanceof CustomType<?> custom
        && custom.getUserType() instanceof UnmappedBox unmapped) {
      replace(attribute, value, new UnboxedValue(value, attribute.role(), unmapped.annotations()));
    } else if (attribute.isBox()
        && !takesBoxes(value.getType().getReturnedClass())
        && isDeclaredAsABox(value)) {
      // The user's converter or type is one for the contents.
      BasicValue contents = UnboxedValue.onTheColumnOf(value);
      copyType(value, contents);
      surround(attribute, value, gradeOf(attribute), contents);
    }
  }

  private static void replace(Attribute box, BasicValue value, UnboxedValue unboxed) {
    ConverterDescriptor own = value.getJpaAttributeConverterDescriptor();
    if (box.role() == Role.LIST_INDEX) {
      // Hibernate gives the index of a list the user type of its elements.
      copyType(unboxed.resolve(box.type(), null), value);
    } else if (own != null && (!box.isBox() || takesBoxes(Converters.domainOf(own)))) {
      // Hibernate 6 lets a registered type win over a converter.
      copyType(unboxed.resolve(box.type(), own), value);
    } else if (!box.isBox()) {
      throw refusal(
          box, "boxes cannot be in an array or an id bag. Use a List with @ElementCollection");
    } else {
      Grade<?> grade = gradeOf(box);
      Type contents = contentsOf(box);
      ConverterDescriptor converter = own == null ? unboxed.automaticConverter(contents) : own;
      if (converter == null) {
        requireOneColumn(box, Generics.classOf(contents));
      }
      surround(box, value, grade, unboxed.resolve(contents, converter));
    }
  }

  /** One that takes any object would store the text of a box, and so it is given the contents. */
  private static boolean takesBoxes(Type domain) {
    return Generics.classOf(domain) == Box.class;
  }

  /** A getter may give a box for a plain field that Hibernate maps, or the other way round. */
  private static boolean isDeclaredAsABox(BasicValue value) {
    Type declared = value.getResolvedJavaType();
    // Hibernate keeps no declared type where the user has named a type, as with @Type.
    return declared == null || Generics.classOf(declared) == Box.class;
  }

  private static void surround(
      Attribute box, BasicValue value, Grade<?> grade, BasicValue contents) {
    BasicType<?> plain = contents.resolve().getLegacyResolvedBasicType();
    Class<?> held = Generics.classOf(contentsOf(box));
    // Hibernate takes a java.util.Date for one of its subclasses.
    if (!plain.getJavaType().isAssignableFrom(held)
        && !held.isAssignableFrom(plain.getJavaType())) {
      throw refusal(box, "its converter or type takes a " + plain.getJavaType().getTypeName());
    }
    int code = plain.getJdbcType().getDefaultSqlTypeCode();
    if ((code == SqlTypes.NAMED_ENUM || code == SqlTypes.NAMED_ORDINAL_ENUM)
        && Version.getVersionString().startsWith("6.")) {
      // It would look for the constants in the class of the attribute.
      throw refusal(box, "a box of a named enum type needs Hibernate 7. Map it as VARCHAR instead");
    }
    // The schema is made from each column's value, which thus stays the unboxed one.
    for (Selectable selectable : value.getSelectables()) {
      if (selectable instanceof Column column) {
        column.setValue(contents);
        if (held == String.class) {
          LengthConstraints.apply(box.constraints(), column, value.getBuildingContext());
        }
      }
    }

    copyType(BoxType.around(plain, held, box.path(), grade).asValueBeside(value), value);
  }

  private static void copyType(BasicValue from, BasicValue to) {
    to.copyTypeFrom(from);
    // Hibernate 7 would go on to ask the other value for this, which need not have it.
    to.setExplicitJavaTypeAccess(types -> null);
  }

  private static Grade<?> gradeOf(Attribute box) {
    if (box.role() == Role.IDENTITY) {
      throw refusal(box, "a box cannot be an identifier or a version. Make it a @NaturalId");
    }
    Grade<?> grade;
    try {
      grade = Boundary.gradeOf(Generics.classOf(Generics.argument(box.type(), Box.class, 0)));
    } catch (IllegalArgumentException noGrade) {
      throw refusal(box, String.valueOf(noGrade.getMessage()));
    }
    if (!grade.isReusable()) {
      throw refusal(
          box,
          "its grade, "
              + grade
              + ", can be used up, and each load would renew it."
              + " Store it at a grade with no limit, and keep the count in a column of its own");
    }
    return grade;
  }

  private static Type contentsOf(Attribute box) {
    Type contents = Generics.argument(box.type(), Box.class, 1);
    if (!(contents instanceof Class<?> || contents instanceof ParameterizedType)) {
      throw refusal(box, "the type of its contents is unknown. Name it, as in Box<Secret, String>");
    }
    return contents;
  }

  /**
   * Unboxed, these would be no single column, and Hibernate might fall back on serialising them.
   */
  private static void requireOneColumn(Attribute box, Class<?> contents) {
    if (contents.isAnnotationPresent(Embeddable.class)
        || contents.isAnnotationPresent(Entity.class)
        || contents == Box.class) {
      throw refusal(
          box,
          "a box is one column, and a "
              + contents.getSimpleName()
              + " is not. Box the attributes of that class instead");
    }
  }

  private static MappingException refusal(Attribute box, String reason) {
    return new MappingException("cannot map the box " + box.path() + ": " + reason);
  }
}
