package dev.graded.jackson2;

import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.cfg.ContextAttributes;
import dev.graded.Box;
import dev.graded.grade.Grade;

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
    context.addSerializers(new BoxSerializer.Finder());
    context.addKeySerializers(new BoxSerializer.KeyRefuser());
    context.addDeserializers(new BoxDeserializer.Finder());
    context.addBeanDeserializerModifier(new HolderDeserializer.Wrapper());
  }
}
