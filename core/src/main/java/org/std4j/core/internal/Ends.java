package org.std4j.core.internal;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import org.std4j.core.InputIterator;
import org.std4j.core.Iterators;
import org.std4j.core.RandomAccessIterator;

/** The preconditions on the ends of a range, checked as far as the iterators allow. */
public final class Ends {
  private Ends() {}

  /** Refuses ends from different sequences, and random-access ends in the wrong order. */
  public static <T extends @Nullable Object> void check(
      InputIterator<T> first, InputIterator<T> last) {
    if (first instanceof IndexedPosition<T> from && last instanceof IndexedPosition<T> to) {
      // The common case, taken first because tests against interfaces are slow on short ranges.
      if (to.minus(from) < 0) {
        throw reversed(first, last);
      }
      return;
    }
    checkSameSequence(requireNonNull(first, "first"), requireNonNull(last, "last"));
    if (first instanceof RandomAccessIterator<T> from
        && last instanceof RandomAccessIterator<T> to
        && to.minus(from) < 0) {
      throw reversed(first, last);
    }
  }

  /** Refuses two positions that are known to lie in different sequences. */
  public static void checkSameSequence(Object a, Object b) {
    if (!(a instanceof Unwrappable || b instanceof Unwrappable)) {
      return;
    }
    if (!(a instanceof Unwrappable<?> ownA && b instanceof Unwrappable<?> ownB)
        || ownA.sequence() != ownB.sequence()) {
      throw differentSequences(a, b);
    }
    InputIterator<?> baseA = ownA.adapted();
    InputIterator<?> baseB = ownB.adapted();
    if (baseA != null && baseB != null && a.getClass() == b.getClass()) {
      checkSameSequence(baseA, baseB);
    } else if (baseA != null || baseB != null) {
      throw differentSequences(a, b);
    }
  }

  /**
   * Returns the distance from {@code first} to {@code middle}, which must not lie past {@code
   * last}.
   */
  @CanIgnoreReturnValue
  public static <T extends @Nullable Object> long offsetOf(
      InputIterator<T> first, InputIterator<T> middle, InputIterator<T> last) {
    check(first, last);
    checkSameSequence(first, requireNonNull(middle, "middle"));
    if (first instanceof RandomAccessIterator) {
      long offset = Iterators.distance(first, middle);
      if (offset < 0 || Iterators.distance(middle, last) < 0) {
        throw outside(first, middle, last);
      }
      return offset;
    }
    long offset = 0;
    for (var walk = Cursor.over(first, last); !walk.position().equals(middle); walk.advance()) {
      if (!walk.hasElement()) {
        throw outside(first, middle, last);
      }
      offset++;
    }
    return offset;
  }

  /** Refuses a negative count. */
  public static void checkCount(long count, String name) {
    if (count < 0) {
      throw new IllegalArgumentException(name + " is " + count + ", but must not be negative");
    }
  }

  public static IllegalArgumentException differentSequences(Object a, Object b) {
    return new IllegalArgumentException(
        "the positions ("
            + a
            + ") and ("
            + b
            + ") belong to different sequences: take both from one object, in one direction");
  }

  public static IllegalArgumentException reversed(Object first, Object last) {
    return new IllegalArgumentException(
        "last (" + last + ") is before first (" + first + "): swap them");
  }

  /** The error for {@code action}, such as "read", at the end of a sequence. */
  public static NoSuchElementException atEnd(String action) {
    return new NoSuchElementException(
        "cannot " + action + " the end of the sequence: compare with end first");
  }

  public static NoSuchElementException beforeBegin() {
    return new NoSuchElementException(
        "cannot step back from the beginning of the sequence: compare with begin first");
  }

  private static IllegalArgumentException outside(Object first, Object middle, Object last) {
    return new IllegalArgumentException(
        "the middle position ("
            + middle
            + ") is outside the range from ("
            + first
            + ") to ("
            + last
            + ")");
  }
}
