package dev.graded.spring;

import dev.graded.internal.Concealed;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Enumeration;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Tomcat 11 quotes a parameter that it cannot decode, such as a password with a bare percent sign,
 * in an exception that it then logs. This throws the same exception without the quotation.
 */
final class TomcatGuard extends OncePerRequestFilter implements Ordered {
  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }

  @Override
  protected boolean shouldNotFilterErrorDispatch() {
    return false;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain rest)
      throws ServletException, IOException {
    rest.doFilter(new Guarded(request), response);
  }

  private static final class Guarded extends HttpServletRequestWrapper {
    Guarded(HttpServletRequest request) {
      super(request);
    }

    @Override
    public @Nullable String getParameter(String name) {
      return guard(() -> super.getParameter(name));
    }

    @Override
    public String @Nullable [] getParameterValues(String name) {
      return guard(() -> super.getParameterValues(name));
    }

    @Override
    public Enumeration<String> getParameterNames() {
      return guard(super::getParameterNames);
    }

    @Override
    public Map<String, String[]> getParameterMap() {
      return guard(super::getParameterMap);
    }

    private static <T> T guard(Supplier<T> read) {
      try {
        return read.get();
      } catch (InvalidParameterException failure) {
        // What it says of its limits quotes nothing.
        if (failure.getErrorCode() != HttpServletResponse.SC_BAD_REQUEST
            || String.valueOf(failure.getMessage()).contains("maxParameterCount")) {
          throw failure;
        }
        throw new InvalidParameterException(Concealed.malformed(failure));
      }
    }
  }
}
