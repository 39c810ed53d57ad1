/** Boxes in the requests and the configuration of a Spring Boot service. */
@NullMarked
package dev.graded.spring;

import org.jspecify.annotations.NullMarked;
