package org.std4j.core;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * Checks that an iterator keeps the laws that algorithms rely on. Call it from a unit test.
 *
 * <pre>{@code IteratorLaws.check(tree.begin(), tree.end());}</pre>
 *
 * <table>
 *   <caption>The laws, by the names that a failure gives</caption>
 *   <tr><th>Law<th>From<th>Says
 *   <tr><td>equality<td>input<td>{@code equals} is reflexive and symmetric, is false for null and other types, and never throws
 *   <tr><td>own type<td>input<td>a step returns the iterator's own type
 *   <tr><td>stable read<td>input<td>{@code get} gives an equal element each time
 *   <tr><td>reachable end<td>input<td>steps from {@code first} arrive at {@code last}
 *   <tr><td>immutability<td>forward<td>a step leaves its iterator where it was
 *   <tr><td>multi-pass<td>forward<td>a second pass meets equal positions and elements
 *   <tr><td>hash code<td>forward<td>equal iterators have equal hash codes
 *   <tr><td>take<td>forward<td>{@code take} is {@code get}
 *   <tr><td>step back<td>bidirectional<td>{@code prev} undoes {@code next}
 *   <tr><td>jump<td>random access<td>{@code plus(n)} and {@code minus(n)} are n steps
 *   <tr><td>difference<td>random access<td>{@code minus(other)} counts steps
 *   <tr><td>order<td>random access<td>{@code compareTo} follows the sequence
 *   <tr><td>subscript<td>random access<td>{@code get(n)} is {@code plus(n).get()}
 *   <tr><td>index<td>indexed<td>{@code index} grows by one with each step
 *   <tr><td>write<td>writable<td>{@code set} changes its own element and no other
 * </table>
 */
public final class IteratorLaws {
  private IteratorLaws() {}

  /**
   * Checks every law of the category that {@code first} has at run time. Give it a range of a few
   * distinct elements, and at most a million. A single-pass range is used up. A writable range is
   * written to and restored, unless it refuses with {@link UnsupportedOperationException}.
   *
   * @throws AssertionError naming the first law that is broken, and where
   */
  public static <T extends @Nullable Object> void check(
      InputIterator<T> first, InputIterator<T> last) {
    new LawCheck<T>(requireNonNull(first, "first"), requireNonNull(last, "last")).run();
  }
}
