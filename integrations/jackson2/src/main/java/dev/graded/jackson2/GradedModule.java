package dev.graded.jackson2;

import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.ContextAttributes;
import com.fasterxml.jackson.databind.deser.BasicDeserializerFactory;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.DeserializerFactory;
import dev.graded.Box;
import dev.graded.grade.Grade;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Reads a {@code Box<R, A>} from the JSON of {@code A}. Writes the contents of a box that has no
 * label and is never used up, and {@code "[redacted]"} for any other, spending nothing. {@code
 * findAndAddModules()} finds this module.
 */
public final class GradedModule extends Module {
  /** Creates the module. */
  public GradedModule() {}

  /**
   * Attributes with which a writer, or a whole mapper, writes the contents of every box through
   * {@link Box#reveal(Class)}. That spends a use, and the write fails where it is refused.
   */
  public static ContextAttributes clearance(Class<?> clearance) {
    return clearance(Grade.of(clearance));
  }

  /** As {@link #clearance(Class)}, with a run-time clearance. */
  public static ContextAttributes clearance(Grade<?> clearance) {
    return ContextAttributes.getEmpty().withSharedAttribute(BoxSerializer.CLEARANCE, clearance);
  }

  @Override
  public String getModuleName() {
    return "graded";
  }

  @Override
  public Version version() {
    return Version.unknownVersion();
  }

  @Override
  public void setupModule(SetupContext context) {
    ObjectMapper mapper = context.getOwner();
    // Before 2.16 there is no way to tell XML's module that a box is a list.
    boolean xml =
        "XML".equals(mapper.getFactory().getFormatName())
            && context.getMapperVersion().getMinorVersion() >= 16;
    if (xml) {
      context.addTypeModifier(new XmlLists());
    }
    context.addSerializers(new BoxSerializer.Finder(xml));
    context.addKeySerializers(new BoxSerializer.KeyRefuser());
    context.addBeanSerializerModifier(new TextProperties(xml));
    context.addDeserializers(new BoxDeserializer.Finder(xml));
    addLast(
        new HolderDeserializer.Wrapper(), mapper.getDeserializationContext().getFactory(), context);
  }

  /**
   * Other modifiers, such as that of XML, act only on Jackson's own deserializers, so they must run
   * before the guard goes around one. The last to be added runs first, and adding one again moves
   * it.
   */
  private static void addLast(
      BeanDeserializerModifier guard, DeserializerFactory factory, SetupContext context) {
    Deque<BeanDeserializerModifier> modifiers = new ArrayDeque<>();
    if (factory instanceof BasicDeserializerFactory basic) {
      basic.getFactoryConfig().deserializerModifiers().forEach(modifiers::push);
    }
    modifiers.push(guard);
    modifiers.forEach(context::addBeanDeserializerModifier);
  }
}
