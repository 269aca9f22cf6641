package org.std4j.algorithms.internal.kernels;

import java.util.Comparator;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.std4j.core.internal.Storage;

/**
 * The hottest passes, as counted loops over a storage without holes. Each has a twin over cursors
 * in {@link Reads} or {@link Writes}, and takes the slots from {@code from} up to {@code to}.
 */
public interface IndexLoops {
  Specializer<IndexLoops> COPIES = new Specializer<>(IndexLoops.class, new IndexKernel());

  /** Returns the first index where {@code pred} gives {@code wanted}, or {@code to}. */
  <T extends @Nullable Object> int seek(
      Storage<T> in, int from, int to, Predicate<? super T> pred, boolean wanted);

  <T extends @Nullable Object> int count(
      Storage<T> in, int from, int to, Predicate<? super T> pred);

  <T extends @Nullable Object> void forEach(
      Storage<T> in, int from, int to, Consumer<? super T> action);

  <T extends @Nullable Object, A extends @Nullable Object> A fold(
      Storage<T> in, int from, int to, A init, BiFunction<? super A, ? super T, ? extends A> op);

  <T extends Number> long sum(Storage<T> in, int from, int to, long init);

  /** Returns the index of the first least or greatest element. There must be one. */
  <T extends @Nullable Object> int seekExtreme(
      Storage<T> in, int from, int to, Comparator<? super T> order, boolean greatest);

  <T extends @Nullable Object> int partitionPoint(
      Storage<T> in, int from, int to, Predicate<? super T> pred);

  <T extends @Nullable Object> int seekBound(
      Storage<T> in, int from, int to, T value, Comparator<? super T> order, boolean upper);

  <T extends @Nullable Object> void copy(Storage<T> in, int from, int to, Storage<T> out, int at);

  /** Returns the index after the last one written. */
  <T extends @Nullable Object> int copyIf(
      Storage<T> in,
      int from,
      int to,
      Storage<T> out,
      int at,
      Predicate<? super T> pred,
      boolean wanted);

  <T extends @Nullable Object, R extends @Nullable Object> void transform(
      Storage<T> in, int from, int to, Storage<R> out, int at, Function<? super T, ? extends R> op);

  void reverse(Storage<?> slots, int from, int to);
}
