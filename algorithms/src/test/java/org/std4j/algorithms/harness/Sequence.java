package org.std4j.algorithms.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.std4j.core.InputIterator;
import org.std4j.core.OutputIterator;
import org.std4j.core.RandomAccessIterator;
import org.std4j.core.Range;

/** Some elements laid out for one call: their ends, and a way to see what became of them. */
public class Sequence {
  private final Object first;
  private final Object last;
  private final Supplier<List<?>> contents;

  Sequence(Object first, Object last, Supplier<List<?>> contents) {
    this.first = first;
    this.last = last;
    this.contents = contents;
  }

  /** Returns a sequence that is read back through its own iterators. */
  static Sequence of(Range<?, ?> range) {
    InputIterator<?> first = range.begin();
    InputIterator<?> last = range.end();
    return new Sequence(
        first,
        last,
        () -> {
          List<Object> contents = new ArrayList<>();
          for (InputIterator<?> at = first; !at.equals(last); at = at.next()) {
            contents.add(at.get());
          }
          return contents;
        });
  }

  /** Returns a destination that grows. */
  static Sequence growing(OutputIterator<Object> inserter, Supplier<List<?>> inserted) {
    return new Sequence(inserter, inserter, inserted) {
      @Override
      long offsetOf(Object position) {
        assertThat(position).hasSameClassAs(inserter);
        return inserted.get().size();
      }
    };
  }

  public final Object first() {
    return first;
  }

  public final Object last() {
    return last;
  }

  public final Object at(int offset) {
    if (first instanceof RandomAccessIterator<?> jumper) {
      return jumper.plus(offset);
    }
    InputIterator<?> at = (InputIterator<?>) first;
    for (int i = 0; i < offset; i++) {
      at = at.next();
    }
    return at;
  }

  final List<?> contents() {
    return contents.get();
  }

  /** Counts the steps to the end, which shows too that a single-pass position is still alive. */
  long offsetOf(Object position) {
    if (position instanceof RandomAccessIterator<?> jumper) {
      return stepsBetween(first, jumper);
    }
    long offset = contents().size();
    for (var at = (InputIterator<?>) position; !at.equals(last); at = at.next()) {
      offset--;
    }
    return offset;
  }

  private static long stepsBetween(Object first, RandomAccessIterator<?> position) {
    return Sequence.<RandomAccessIterator<Object>>cast(position).minus(cast(first));
  }

  // The harness picks element types at run time, and gives all sequences of a call the same one.
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public static <T> T cast(Object object) {
    return (T) object;
  }
}
