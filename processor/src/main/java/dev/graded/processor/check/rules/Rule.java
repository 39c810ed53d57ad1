package dev.graded.processor.check.rules;

import dev.graded.processor.check.body.BodyBuilder;
import dev.graded.processor.check.contract.Catalog;

/** What every rule works with. */
abstract class Rule {
  final Context context;
  final Catalog catalog;
  final BodyBuilder builder;
  final Steps emit;

  Rule(Steps emit) {
    this.emit = emit;
    this.context = emit.context();
    this.catalog = context.catalog();
    this.builder = context.builder();
  }
}
