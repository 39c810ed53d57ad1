/**
 * The goals {@code audit} and {@code baseline}.
 *
 * <p>Each module is first built as usual ({@code NormalBuild}). Its sources then go through javac a
 * second time, with the checker and into a scratch folder ({@code Auditor}), under the settings of
 * its own compiler plugin ({@code Compilations}). The findings of all modules come back as SARIF,
 * and are judged and printed together ({@code Conclusion}).
 */
@NullMarked
package dev.graded.maven;

import org.jspecify.annotations.NullMarked;
