package dev.graded.validation;

import dev.graded.Box;
import dev.graded.internal.Concealed;
import jakarta.validation.ConstraintDeclarationException;
import jakarta.validation.ValidationException;
import jakarta.validation.valueextraction.ExtractedValue;
import jakarta.validation.valueextraction.ValueExtractor;
import jakarta.validation.valueextraction.ValueExtractor.ValueReceiver;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes {@code @Valid} reach into a box. Hibernate Validator takes an item of a container for a
 * bean, and as a bean a box has no constraints, so the extractors of the standard containers are
 * replaced too. For any item but a box they do what the specification says. These classes are
 * public for the service loader alone.
 */
public final class Extractors {
  /** Set when a box is entered, so that a container can tell whether its item was. */
  private static final ThreadLocal<Boolean> ENTERED = new ThreadLocal<>();

  private Extractors() {}

  /** The contents of a box. */
  public static final class OfBox implements ValueExtractor<Box<?, @ExtractedValue ?>> {
    @Override
    public void extractValues(Box<?, ?> box, ValueReceiver receiver) {
      if (!cascades(receiver)) {
        throw new ConstraintDeclarationException(
            "a constraint on the type argument of a box would put the contents in its violation:"
                + " put it on the box, as in @NotBlank Box<Secret, String>");
      }
      Findings findings = Findings.in(box);
      try {
        receiver.value(null, findings);
      } catch (ValidationException failure) {
        if (Concealed.chain(failure).stream()
            .noneMatch(each -> each.toString().contains(Findings.class.getName()))) {
          throw failure;
        }
        // The caller's validator went on to look for items, and it has only the stand-in.
        throw new ConstraintDeclarationException(
            "@Valid cannot stand on the items inside a box: put it on the contents, as in Box<Secret, @Valid List<Card>>",
            failure);
      }
      ENTERED.set(true);
    }
  }

  /** The items of a list. */
  public static final class OfList implements ValueExtractor<List<@ExtractedValue ?>> {
    @Override
    public void extractValues(List<?> list, ValueReceiver receiver) {
      int count = 0;
      for (Object item : list) {
        int index = count++;
        give(item, receiver, value -> receiver.indexedValue("<list element>", index, value));
      }
    }
  }

  /** The items of a set, or of any other iterable. */
  public static final class OfIterable implements ValueExtractor<Iterable<@ExtractedValue ?>> {
    @Override
    public void extractValues(Iterable<?> items, ValueReceiver receiver) {
      for (Object item : items) {
        give(item, receiver, value -> receiver.iterableValue("<iterable element>", value));
      }
    }
  }

  /** The items of an array. */
  public static final class OfArray implements ValueExtractor<Object @ExtractedValue []> {
    @Override
    public void extractValues(Object[] items, ValueReceiver receiver) {
      for (int i = 0; i < items.length; i++) {
        int index = i;
        give(
            items[i], receiver, value -> receiver.indexedValue("<iterable element>", index, value));
      }
    }
  }

  /** The keys of a map. */
  public static final class OfMapKey implements ValueExtractor<Map<@ExtractedValue ?, ?>> {
    @Override
    public void extractValues(Map<?, ?> map, ValueReceiver receiver) {
      for (Object key : map.keySet()) {
        give(key, receiver, value -> receiver.keyedValue("<map key>", key, value));
      }
    }
  }

  /** The values of a map. */
  public static final class OfMapValue implements ValueExtractor<Map<?, @ExtractedValue ?>> {
    @Override
    public void extractValues(Map<?, ?> map, ValueReceiver receiver) {
      map.forEach(
          (key, item) ->
              give(item, receiver, value -> receiver.keyedValue("<map value>", key, value)));
    }
  }

  /** The value of an optional, or null. */
  public static final class OfOptional implements ValueExtractor<Optional<@ExtractedValue ?>> {
    @Override
    public void extractValues(Optional<?> optional, ValueReceiver receiver) {
      give(optional.orElse(null), receiver, value -> receiver.value(null, value));
    }
  }

  private static void give(
      @Nullable Object item, ValueReceiver receiver, Consumer<@Nullable Object> pass) {
    if (item instanceof Box<?, ?> box && cascades(receiver)) {
      ENTERED.remove();
      // This enters the box only if @Valid is on its type argument.
      pass.accept(box);
      if (ENTERED.get() == null) {
        pass.accept(Findings.in(box));
      }
    } else {
      pass.accept(item);
    }
  }

  /** Only the receiver's name tells a cascade from a constraint on a type argument. */
  private static boolean cascades(ValueReceiver receiver) {
    return !receiver.getClass().getSimpleName().startsWith("TypeParameter");
  }
}
