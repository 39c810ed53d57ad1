package dev.graded.spring;

import dev.graded.Box;
import dev.graded.internal.Boundary;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.beans.PropertyEditor;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyEditorRegistry;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.validation.AbstractPropertyBindingResult;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;

/** Prepares the forms with boxes that a page is about to show. */
final class PageGuard implements HandlerInterceptor {
  @Override
  public void postHandle(
      HttpServletRequest request,
      HttpServletResponse response,
      Object handler,
      @Nullable ModelAndView page) {
    if (page == null) {
      return;
    }
    for (Object attribute : page.getModel().values()) {
      if (attribute instanceof AbstractPropertyBindingResult result) {
        prepare(result, page.getModel().get(result.getObjectName()), request);
      }
    }
  }

  /** After an error, the result for a record has no target, and there may be no record either. */
  private static void prepare(
      AbstractPropertyBindingResult result, @Nullable Object form, HttpServletRequest request) {
    if (form != null && !BoxType.isHeldBy(ResolvableType.forInstance(form))) {
      return;
    }
    Object service =
        result.getTarget() == null
            ? request.getAttribute(ConversionService.class.getName())
            : result.getPropertyAccessor().getConversionService();
    if (service instanceof ConversionService plain) {
      result.initConversion(new ForThePage(plain, result));
    }
  }

  private record ForThePage(ConversionService plain, AbstractPropertyBindingResult result)
      implements ConversionService {
    @Override
    public @Nullable Object convert(
        @Nullable Object source, @Nullable TypeDescriptor from, TypeDescriptor to) {
      if (Box.class.isAssignableFrom(to.getType())
          && !new BoxType(to.getResolvableType()).isFree()) {
        // To mark the chosen option of a list, a template makes a value of each option and compares
        // it with the field. That would give a secret away, so it gets what equals no box.
        return source;
      }
      String edited =
          source instanceof Box<?, ?> box && from != null && to.getType() == String.class
              ? edited(box, from)
              : null;
      return edited != null ? edited : plain.convert(source, from, to);
    }

    /** The form's editor for the contents prints them, as it has read them. */
    private @Nullable String edited(Box<?, ?> box, TypeDescriptor type) {
      PropertyEditorRegistry editors = result.getPropertyEditorRegistry();
      if (editors == null || !BoxPrinter.isFree(box)) {
        return null;
      }
      PropertyEditor editor =
          editors.findCustomEditor(
              new BoxType(type.getResolvableType()).contents().toClass(), ownName(type));
      if (editor == null) {
        return null;
      }
      editor.setValue(Boundary.peek(box));
      return editor.getAsText();
    }

    /** The path of the box, if it is a property of the form itself. */
    private @Nullable String ownName(TypeDescriptor box) {
      boolean nested =
          box.getSource() instanceof MethodParameter getter
              && !getter.getDeclaringClass().isInstance(result.getTarget());
      return nested ? null : Binders.memberOf(box);
    }

    @Override
    public boolean canConvert(@Nullable TypeDescriptor from, TypeDescriptor to) {
      return plain.canConvert(from, to);
    }

    @Override
    public boolean canConvert(@Nullable Class<?> from, Class<?> to) {
      return plain.canConvert(from, to);
    }

    @Override
    public <T> @Nullable T convert(@Nullable Object source, Class<T> to) {
      return plain.convert(source, to);
    }
  }
}
