package dev.graded.spring;

import dev.graded.Box;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.validation.AbstractBindingResult;
import org.springframework.validation.DataBinder;
import org.springframework.validation.DefaultMessageCodesResolver;
import org.springframework.validation.MessageCodesResolver;

/**
 * Messages are looked up by codes such as {@code typeMismatch.java.time.LocalDate}. This keeps a
 * box from hiding that type.
 */
record UnboxedCodes(MessageCodesResolver plain, ResolvableType form)
    implements MessageCodesResolver {
  static void install(DataBinder binder, ResolvableType form) {
    try {
      binder.setMessageCodesResolver(new UnboxedCodes(new DefaultMessageCodesResolver(), form));
    } catch (IllegalStateException hasOneAlready) {
      // A binder neither tells nor changes its resolver, but its result does both.
      if (binder.getBindingResult() instanceof AbstractBindingResult result) {
        result.setMessageCodesResolver(new UnboxedCodes(result.getMessageCodesResolver(), form));
      }
    }
  }

  @Override
  public String[] resolveMessageCodes(String code, String object) {
    return plain.resolveMessageCodes(code, object);
  }

  @Override
  public String[] resolveMessageCodes(
      String code, String object, String field, @Nullable Class<?> type) {
    FormPath path = FormPath.of(form, field);
    if (path != null
        && (!path.rest().isEmpty() || (type != null && Box.class.isAssignableFrom(type)))) {
      return plain.resolveMessageCodes(code, object, field, path.unboxed().resolve());
    }
    return plain.resolveMessageCodes(code, object, field, type);
  }
}
