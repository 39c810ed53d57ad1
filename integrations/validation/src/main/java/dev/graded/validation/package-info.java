/**
 * Lets Hibernate Validator check what a box holds. It finds these classes by itself.
 *
 * <h2>On the module path</h2>
 *
 * <p>Hibernate Validator 9 closes its internals there. Without {@code --add-opens}, {@code @Valid}
 * works in the {@code Default} group: on a box, on its type argument, and on a box in a container.
 * A second validator then judges the contents, with the first one's clock, temporal tolerance and
 * payload. If it finds nothing, the first checks them too, so their getters and validators run more
 * than once.
 *
 * <p>Each of these is an exception that names the cause and lists the options:
 *
 * <ul>
 *   <li>{@code @Valid} meets a box in any other group, also one that extends {@code Default} or
 *       comes from {@code @ConvertGroup}.
 *   <li>A constraint stands on the type argument, or {@code @Valid} on the items, as in {@code
 *       Box<Secret, List<@Valid Card>>}.
 *   <li>A validator of the contents has no public constructor without parameters, or throws.
 *   <li>Only the first validator finds a fault, as by a {@code ConstraintMapping}. Its violation is
 *       dropped, but its {@code MessageInterpolator} has seen the value.
 * </ul>
 *
 * <p>The violations differ too:
 *
 * <ul>
 *   <li>The path of a box that is declared as one is {@code card<A>.number}. That of the root, or
 *       of an item under {@code @Valid}, is one property longer, as in {@code
 *       cards[1].entrance.number}. Within a box, a path has no index or key.
 *   <li>The invalid value and the leaf bean are an object that prints as the box does.
 *   <li>The message is the one on the annotation, for every box, and the constraint descriptor is
 *       one of this package's own.
 *   <li>A box that has faults has those that the second validator finds, with no mapping, injection
 *       or {@code TraversableResolver}.
 * </ul>
 */
@NullMarked
package dev.graded.validation;

import org.jspecify.annotations.NullMarked;
