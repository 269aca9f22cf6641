package org.std4j.adapters;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.std4j.core.BidirectionalIterator;
import org.std4j.core.RandomAccessIterator;
import org.std4j.core.WritableBidirectionalIterator;
import org.std4j.core.WritableForwardIterator;
import org.std4j.core.WritableRandomAccessIterator;

/** Reverse and move iterators. C++: {@code <iterator>}. */
public final class Adapters {
  private Adapters() {}

  /**
   * Returns an iterator that walks back from {@code it}. Its element is the one before {@code it}.
   *
   * <pre>{@code copy(reverseIterator(end(v)), reverseIterator(begin(v)), out);}</pre>
   *
   * <p>C++: {@code std::make_reverse_iterator}.
   */
  public static <T extends @Nullable Object, I extends BidirectionalIterator<T>>
      ReverseIterator<T, I> reverseIterator(I it) {
    return reversed(it);
  }

  /** As {@link #reverseIterator(BidirectionalIterator)}, and writable. */
  public static <T extends @Nullable Object, I extends WritableBidirectionalIterator<T>>
      WritableReverseIterator<T, I> reverseIterator(I it) {
    return reversed(it);
  }

  /** As {@link #reverseIterator(BidirectionalIterator)}, with random access. */
  public static <T extends @Nullable Object, I extends RandomAccessIterator<T>>
      RandomAccessReverseIterator<T, I> reverseIterator(I it) {
    return reversed(it);
  }

  /** As {@link #reverseIterator(BidirectionalIterator)}, writable and with random access. */
  public static <T extends @Nullable Object, I extends WritableRandomAccessIterator<T>>
      WritableRandomAccessReverseIterator<T, I> reverseIterator(I it) {
    return reversed(it);
  }

  // The strongest reverse iterator is of every type that an overload above can ask for.
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static <T extends @Nullable Object, R> R reversed(BidirectionalIterator<T> it) {
    return (R) Reversed.<T>of(requireNonNull(it, "it"));
  }

  /**
   * Returns an iterator through which algorithms move elements instead of copying them.
   *
   * <pre>{@code copy(moveIterator(begin(v)), moveIterator(end(v)), out); // v now holds nulls}
   * </pre>
   *
   * <p>C++: {@code std::make_move_iterator}.
   */
  public static <T extends @Nullable Object, I extends WritableForwardIterator<T>>
      MoveIterator<T, I> moveIterator(I it) {
    return new Moving<T, I>(requireNonNull(it, "it"));
  }
}
