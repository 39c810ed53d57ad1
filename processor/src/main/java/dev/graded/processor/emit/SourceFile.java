package dev.graded.processor.emit;

/**
 * One generated file.
 *
 * @param name the simple name of its class
 * @param fingerprint changes with the code, but not with the compiler
 * @param twin whether it declares the records of a twin
 */
public record SourceFile(String name, String text, String fingerprint, boolean twin) {}
