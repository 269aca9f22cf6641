package org.std4j.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of {@link IteratorLaws#check}: records a first pass, and holds all else against it. */
final class LawCheck<T extends @Nullable Object> {
  private static final int MAX_LENGTH = 1_000_000;

  private final InputIterator<T> first;
  private final InputIterator<T> last;

  /** Every position of the first pass, the end included. */
  private final List<InputIterator<T>> positions = new ArrayList<>();

  private final List<T> elements = new ArrayList<>();

  LawCheck(InputIterator<T> first, InputIterator<T> last) {
    this.first = first;
    this.last = last;
  }

  void run() {
    recordFirstPass();
    if (!(first instanceof ForwardIterator)) {
      return;
    }
    checkSecondPass();
    int size = elements.size();
    for (int offset = 0; offset <= size; offset++) {
      if (offset > 0) {
        checkStepBack(positions.get(offset), offset);
      }
      for (int target :
          new int[] {0, Math.max(offset - 1, 0), offset, Math.min(offset + 2, size), size}) {
        checkJump(offset, target);
      }
      if (offset + 1 < size) {
        checkWrite(offset, offset + 1);
        checkWrite(offset + 1, offset);
      }
    }
    if (size > 0) {
      checkStepBack(last, size);
    }
  }

  private void recordFirstPass() {
    InputIterator<T> it = first;
    for (int offset = 0; ; offset++) {
      InputIterator<T> here = it;
      positions.add(here);
      checkEquality(here, offset);
      if (here.equals(last)) {
        return;
      }
      require("reachable end", offset, "last was not met", () -> elements.size() < MAX_LENGTH);
      T element = call("reachable end", offset, here::get);
      elements.add(element);
      require(
          "stable read",
          offset,
          "two calls of get() differ",
          () -> Objects.equals(here.get(), element));
      InputIterator<T> stepped = call("reachable end", offset, here::next);
      checkOwnType(stepped, offset, "next()");
      if (here instanceof ForwardIterator) {
        require(
            "immutability",
            offset,
            "next() moved the iterator, or stood still",
            () -> !here.equals(stepped) && Objects.equals(here.get(), element));
      }
      it = stepped;
    }
  }

  @SuppressWarnings({"SelfEquals", "EqualsNull"}) // Those calls are what is being tested.
  private void checkEquality(InputIterator<T> it, int offset) {
    require("equality", offset, "it is not equal to itself", () -> it.equals(it));
    require(
        "equality",
        offset,
        "it equals null or a stranger",
        () -> !it.equals(null) && !it.equals(new Object()));
    require(
        "equality",
        offset,
        "it.equals(last) and last.equals(it) differ",
        () -> it.equals(last) == last.equals(it));
  }

  /** Siblings, such as the records of one sealed interface, count as one type. */
  private void checkOwnType(@Nullable Object stepped, int offset, String step) {
    Class<?> own = first.getClass();
    require(
        "own type",
        offset,
        step + " did not return a " + own.getName(),
        () ->
            own.isInstance(stepped)
                || (stepped != null
                    && own.getSuperclass() == stepped.getClass().getSuperclass()
                    && Arrays.equals(own.getInterfaces(), stepped.getClass().getInterfaces())
                    && Arrays.stream(own.getInterfaces()).anyMatch(Class::isSealed)));
  }

  private void checkSecondPass() {
    InputIterator<T> it = first;
    for (int i = 0; i < elements.size(); i++) {
      int offset = i;
      InputIterator<T> here = it;
      require(
          "multi-pass", offset, "the second pass differs from the first", () -> isAt(here, offset));
      require(
          "hash code",
          offset,
          "equal iterators differ",
          () -> here.hashCode() == positions.get(offset).hashCode());
      require(
          "take",
          offset,
          "take() differs from get(), or changed the element",
          () -> Objects.equals(here.take(), elements.get(offset)) && isAt(here, offset));
      it = call("multi-pass", offset, here::next);
    }
    InputIterator<T> end = it;
    require(
        "multi-pass",
        elements.size(),
        "the second pass did not end at last",
        () -> end.equals(last));
    require(
        "hash code",
        elements.size(),
        "equal iterators differ",
        () -> end.hashCode() == last.hashCode());
  }

  private void checkStepBack(InputIterator<T> position, int offset) {
    if (position instanceof BidirectionalIterator<T> it) {
      InputIterator<T> stepped = call("step back", offset, it::prev);
      checkOwnType(stepped, offset, "prev()");
      require(
          "step back",
          offset,
          "prev() did not undo next()",
          () -> isAt(stepped, offset - 1) && isAt(it, offset));
    }
  }

  private void checkJump(int offset, int target) {
    if (!(positions.get(offset) instanceof RandomAccessIterator<T> from
        && positions.get(target) instanceof RandomAccessIterator<T> to)) {
      return;
    }
    long n = (long) target - offset;
    checkOwnType(call("jump", offset, () -> from.plus(n)), offset, "plus(" + n + ")");
    require(
        "jump",
        offset,
        "a jump of " + n + " went elsewhere",
        () -> isAt(from.plus(n), target) && isAt(from.minus(-n), target));
    require(
        "difference",
        offset,
        "the distance to offset " + target + " is not " + n,
        () -> to.minus(from) == n);
    require(
        "order",
        offset,
        "compareTo misplaces offset " + target,
        () -> Integer.signum(to.compareTo(from)) == Long.signum(n));
    if (target < elements.size()) {
      require(
          "subscript",
          offset,
          "get(" + n + ") gave another element",
          () -> Objects.equals(from.get(n), elements.get(target)));
    }
    if (from instanceof IndexedIterator<T> start && to instanceof IndexedIterator<T> end) {
      require(
          "index",
          offset,
          "index() is not " + n + " more at offset " + target,
          () -> end.index() - start.index() == n);
    }
  }

  /** Writes the element of {@code neighbour} at {@code offset}: no other value is sure to fit. */
  private void checkWrite(int offset, int neighbour) {
    if (positions.get(offset) instanceof WritableForwardIterator<T> it) {
      require(
          "write",
          offset,
          "set(value) did not change just this element",
          () -> writes(it::set, offset, neighbour));
    }
    if (positions.get(neighbour) instanceof WritableRandomAccessIterator<T> it) {
      require(
          "write",
          neighbour,
          "set(n, value) did not change just that element",
          () -> writes(value -> it.set((long) offset - neighbour, value), offset, neighbour));
    }
  }

  private boolean writes(Consumer<T> setter, int offset, int neighbour) {
    try {
      setter.accept(elements.get(neighbour));
    } catch (UnsupportedOperationException readOnlyAtRunTime) {
      return true;
    }
    boolean written = Objects.equals(positions.get(offset).get(), elements.get(neighbour));
    setter.accept(elements.get(offset));
    return written
        && isAt(positions.get(offset), offset)
        && isAt(positions.get(neighbour), neighbour);
  }

  private boolean isAt(InputIterator<T> it, int offset) {
    return it.equals(positions.get(offset))
        && (offset == elements.size() || Objects.equals(it.get(), elements.get(offset)));
  }

  private static void require(String law, int offset, String failure, BooleanSupplier holds) {
    if (!call(law, offset, holds::getAsBoolean)) {
      throw new AssertionError(describe(law, offset, failure));
    }
  }

  private static <R extends @Nullable Object> R call(
      String law, int offset, Supplier<R> operation) {
    try {
      return operation.get();
    } catch (RuntimeException e) {
      throw new AssertionError(describe(law, offset, "it threw " + e), e);
    }
  }

  private static String describe(String law, int offset, String failure) {
    return "the law \"" + law + "\" is broken at offset " + offset + ": " + failure;
  }
}
