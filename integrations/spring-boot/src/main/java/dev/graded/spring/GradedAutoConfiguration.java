package dev.graded.spring;

import dev.graded.Box;
import io.swagger.v3.core.converter.ModelConverter;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindHandlerAdvisor;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.Ordered;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.converter.ConverterRegistry;
import org.springframework.format.FormatterRegistry;
import org.springframework.http.converter.json.AbstractJackson2HttpMessageConverter;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/**
 * Lets a Spring Boot 3 or 4 service take boxes from requests and its configuration, and show them
 * in pages and schemas. Boot finds this class by itself; name it only to exclude it.
 */
@AutoConfiguration
public final class GradedAutoConfiguration {
  GradedAutoConfiguration() {}

  @Bean
  static ConfigurationPropertiesBindHandlerAdvisor gradedBindHandlerAdvisor() {
    return BoxBindHandler::new;
  }

  /** For {@code @Value}, {@code @DefaultValue} and lists that are written with commas. */
  @Bean
  static BeanFactoryPostProcessor gradedConversion() {
    return beans -> {
      ConversionService service = beans.getConversionService();
      // The shared instance cannot be changed. A context that SpringApplication made has its own.
      if (service == null || service.equals(ApplicationConversionService.getSharedInstance())) {
        service = new ApplicationConversionService();
        beans.setConversionService(service);
      }
      if (service instanceof ConverterRegistry registry) {
        registry.addConverter(new BoxConverter(service));
      }
    };
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(com.fasterxml.jackson.databind.Module.class)
  static class Jackson2 {
    @Bean
    com.fasterxml.jackson.databind.Module gradedJackson2Module() {
      return new dev.graded.jackson2.GradedModule();
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(tools.jackson.databind.JacksonModule.class)
  static class Jackson3 {
    @Bean
    tools.jackson.databind.JacksonModule gradedJackson3Module() {
      return new dev.graded.jackson3.GradedModule();
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(WebMvcConfigurer.class)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  @Import({ArgumentGuard.Installer.class, FormGuard.class})
  static class Mvc implements WebMvcConfigurer {
    @Override
    public void addFormatters(FormatterRegistry registry) {
      if (registry instanceof ConversionService service) {
        registry.addConverter(new BoxConverter(service));
        registry.addConverter(new BoxPrinter(service));
      }
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
      // The first to be asked before a controller is the last after it, and sees the whole model.
      registry.addInterceptor(new PageGuard()).order(Ordered.HIGHEST_PRECEDENCE);
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass({
    WebMvcConfigurer.class,
    com.fasterxml.jackson.databind.Module.class,
    AbstractJackson2HttpMessageConverter.class
  })
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  @Import(Jackson2Formats.class)
  static class MvcWithJackson2 {}

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass({SpringDocUtils.class, com.fasterxml.jackson.databind.JavaType.class})
  static class OpenApi {
    @Bean
    ModelConverter gradedBoxSchemas() {
      // Or a box in a @ParameterObject would be taken apart, and give no parameter.
      SpringDocUtils.getConfig().addSimpleTypesForParameterObject(Box.class);
      return new BoxSchemas();
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(
      name = {
        "org.apache.catalina.startup.Tomcat",
        "org.springframework.web.filter.OncePerRequestFilter"
      })
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  static class Tomcat {
    /**
     * Tomcat quotes a request line, header or cookie that it cannot parse: the first of each kind
     * at the level INFO, and the rest at DEBUG. Only a system property makes the first like the
     * rest.
     */
    @Bean
    static BeanFactoryPostProcessor gradedTomcatLogLevel() {
      return beans ->
          System.getProperties()
              .putIfAbsent("org.apache.juli.logging.UserDataHelper.CONFIG", "DEBUG_ALL");
    }

    @Bean
    @ConditionalOnClass(name = "org.apache.tomcat.util.http.InvalidParameterException")
    OncePerRequestFilter gradedTomcatGuard() {
      return new TomcatGuard();
    }
  }
}
