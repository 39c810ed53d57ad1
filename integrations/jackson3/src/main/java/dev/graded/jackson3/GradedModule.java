package dev.graded.jackson3;

import dev.graded.Box;
import dev.graded.grade.Grade;
import java.util.ArrayDeque;
import java.util.Deque;
import tools.jackson.core.Version;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.cfg.ContextAttributes;
import tools.jackson.databind.cfg.MapperBuilder;
import tools.jackson.databind.deser.BasicDeserializerFactory;
import tools.jackson.databind.deser.DeserializerFactory;
import tools.jackson.databind.deser.ValueDeserializerModifier;

/**
 * Reads a {@code Box<R, A>} from the JSON of {@code A}. Writes the contents of a box that has no
 * label and is never used up, and {@code "[redacted]"} for any other, spending nothing. {@code
 * findAndAddModules()} finds this module.
 */
public final class GradedModule extends JacksonModule {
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
    MapperBuilder<?, ?> builder = (MapperBuilder<?, ?>) context.getOwner();
    boolean xml = "XML".equals(context.getFormatName());
    if (xml) {
      context.addTypeModifier(new XmlLists());
    }
    context.addSerializers(new BoxSerializer.Finder(xml));
    context.addKeySerializers(new BoxSerializer.KeyRefuser());
    context.addSerializerModifier(new TextProperties(xml));
    context.addDeserializers(new BoxDeserializer.Finder(xml));
    addLast(new HolderDeserializer.Wrapper(), builder.deserializerFactory(), context);
  }

  /**
   * Other modifiers, such as that of XML, act only on Jackson's own deserializers, so they must run
   * before the guard goes around one. The last to be added runs first, and adding one again moves
   * it.
   */
  private static void addLast(
      ValueDeserializerModifier guard, DeserializerFactory factory, SetupContext context) {
    Deque<ValueDeserializerModifier> modifiers = new ArrayDeque<>();
    if (factory instanceof BasicDeserializerFactory basic) {
      basic.getFactoryConfig().deserializerModifiers().forEach(modifiers::push);
    }
    modifiers.push(guard);
    modifiers.forEach(context::addDeserializerModifier);
  }
}
