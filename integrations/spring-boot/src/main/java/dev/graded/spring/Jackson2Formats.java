package dev.graded.spring;

import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ser.impl.UnknownSerializer;
import dev.graded.Box;
import dev.graded.jackson2.GradedModule;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.AbstractJackson2HttpMessageConverter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Gives the module to the mappers for YAML, CBOR and Smile. With Jackson 2, Spring makes those by
 * itself, and takes neither Boot's modules nor those of the service loader.
 */
final class Jackson2Formats implements BeanPostProcessor {
  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    if (bean instanceof RequestMappingHandlerAdapter adapter) {
      for (HttpMessageConverter<?> converter : adapter.getMessageConverters()) {
        if (converter instanceof AbstractJackson2HttpMessageConverter jackson
            && !knowsBoxes(jackson.getObjectMapper())) {
          jackson.getObjectMapper().registerModule(new GradedModule());
        }
      }
    }
    return bean;
  }

  /** Asks the factory, since a provider would remember the answer. */
  private static boolean knowsBoxes(ObjectMapper mapper) {
    try {
      return !(mapper
              .getSerializerFactory()
              .createSerializer(
                  mapper.getSerializerProviderInstance(), mapper.constructType(Box.class))
          instanceof UnknownSerializer);
    } catch (JsonMappingException refused) {
      // The mapper has an opinion of its own.
      return true;
    }
  }
}
