package dev.graded;

import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Fixes the seed of a property, and multiplies its tries by the property graded.scale. */
final class Seeded implements AroundPropertyHook {
  static final int SCALE = Integer.getInteger("graded.scale", 1);

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) throws Throwable {
    PropertyAttributes attributes = context.attributes();
    attributes.setSeed("17");
    // The generators draw the extremes themselves, and jqwik logs a line when it has too many.
    attributes.setEdgeCases(EdgeCasesMode.NONE);
    attributes.setTries(1_000 * SCALE);
    return property.execute();
  }
}
