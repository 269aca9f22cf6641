package org.std4j.algorithms.harness;

import java.util.List;
import java.util.function.IntFunction;
import org.std4j.core.BidirectionalIterator;
import org.std4j.core.ForwardIterator;
import org.std4j.core.InputIterator;
import org.std4j.core.OutputIterator;
import org.std4j.core.RandomAccessIterator;
import org.std4j.core.WritableBidirectionalIterator;
import org.std4j.core.WritableForwardIterator;
import org.std4j.core.WritableRandomAccessIterator;

/**
 * Iterators as a user would write them, each offering one category and no more. They throw an
 * {@link AssertionError} at anything that their category does not allow.
 */
final class Wrappers {
  private Wrappers() {}

  /** Returns the ends of {@code elements} as iterators of exactly this category. */
  static Sequence over(Category category, List<Object> elements, Meter meter) {
    Shared shared = new Shared(elements, meter);
    IntFunction<Position> at =
        switch (category) {
          case OUTPUT -> i -> new Output(shared, i);
          case INPUT -> i -> new Input(shared, i);
          case FORWARD -> i -> new Forward(shared, i);
          case BIDIRECTIONAL -> i -> new Bidirectional(shared, i);
          case RANDOM_ACCESS -> i -> new Jumping(shared, i);
          case WRITABLE_FORWARD -> i -> new WritableForward(shared, i);
          case WRITABLE_BIDIRECTIONAL -> i -> new WritableBidirectional(shared, i);
          case WRITABLE_RANDOM_ACCESS -> i -> new WritableJumping(shared, i);
        };
    return new Sequence(at.apply(0), at.apply(elements.size()), () -> elements) {
      @Override
      long offsetOf(Object position) {
        return position instanceof Output output ? output.current() : super.offsetOf(position);
      }
    };
  }

  static final class Shared {
    final List<Object> elements;
    final Meter meter;

    /** Where a single-pass sequence stands. */
    int reached;

    boolean written;

    Shared(List<Object> elements, Meter meter) {
      this.elements = elements;
      this.meter = meter;
    }
  }

  abstract static class Position {
    final Shared shared;
    final int index;

    Position(Shared shared, int index) {
      require(0 <= index && index <= shared.elements.size(), "stepped outside the sequence");
      this.shared = shared;
      this.index = index;
    }

    static void require(boolean allowed, String mistake) {
      if (!allowed) {
        throw new AssertionError("the algorithm " + mistake);
      }
    }

    final int current() {
      require(index == shared.reached, "went back to a single-pass iterator");
      return index;
    }

    final int leave() {
      shared.reached = current() + 1;
      return shared.reached;
    }

    final Object read() {
      require(index < shared.elements.size(), "read the end");
      return shared.elements.get(index);
    }

    final void write(Object value) {
      require(index < shared.elements.size(), "wrote to the end");
      shared.meter.writes++;
      shared.elements.set(index, value);
    }

    @Override
    public final boolean equals(Object other) {
      return other instanceof Position that && shared == that.shared && index == that.index;
    }

    @Override
    public final int hashCode() {
      return index;
    }

    @Override
    public final String toString() {
      return getClass().getSimpleName() + " at " + index;
    }
  }

  private static final class Output extends Position implements OutputIterator<Object> {
    Output(Shared shared, int index) {
      super(shared, index);
    }

    @Override
    public void set(Object value) {
      current();
      require(!shared.written, "wrote twice to an output iterator");
      shared.written = true;
      write(value);
    }

    @Override
    public Output next() {
      require(shared.written, "stepped an output iterator without writing");
      shared.written = false;
      return new Output(shared, leave());
    }
  }

  private static final class Input extends Position implements InputIterator<Object> {
    Input(Shared shared, int index) {
      super(shared, index);
    }

    @Override
    public Object get() {
      current();
      return read();
    }

    @Override
    public Input next() {
      return new Input(shared, leave());
    }
  }

  /** The steps of every multi-pass wrapper. Only the interfaces of a subclass make them usable. */
  abstract static class MultiPass<S> extends Position {
    MultiPass(Shared shared, int index) {
      super(shared, index);
    }

    abstract S at(int index);

    public final Object get() {
      return read();
    }

    public final void set(Object value) {
      write(value);
    }

    public final S next() {
      shared.meter.steps++;
      return at(index + 1);
    }

    public final S prev() {
      shared.meter.steps++;
      return at(index - 1);
    }

    public final S plus(long n) {
      return at(Math.toIntExact(index + n));
    }

    public final long minus(RandomAccessIterator<Object> other) {
      return (long) index - ((Position) other).index;
    }
  }

  private static final class Forward extends MultiPass<Forward> implements ForwardIterator<Object> {
    Forward(Shared shared, int index) {
      super(shared, index);
    }

    @Override
    Forward at(int index) {
      return new Forward(shared, index);
    }
  }

  private static final class Bidirectional extends MultiPass<Bidirectional>
      implements BidirectionalIterator<Object> {
    Bidirectional(Shared shared, int index) {
      super(shared, index);
    }

    @Override
    Bidirectional at(int index) {
      return new Bidirectional(shared, index);
    }
  }

  private static final class Jumping extends MultiPass<Jumping>
      implements RandomAccessIterator<Object> {
    Jumping(Shared shared, int index) {
      super(shared, index);
    }

    @Override
    Jumping at(int index) {
      return new Jumping(shared, index);
    }
  }

  private static final class WritableForward extends MultiPass<WritableForward>
      implements WritableForwardIterator<Object> {
    WritableForward(Shared shared, int index) {
      super(shared, index);
    }

    @Override
    WritableForward at(int index) {
      return new WritableForward(shared, index);
    }
  }

  private static final class WritableBidirectional extends MultiPass<WritableBidirectional>
      implements WritableBidirectionalIterator<Object> {
    WritableBidirectional(Shared shared, int index) {
      super(shared, index);
    }

    @Override
    WritableBidirectional at(int index) {
      return new WritableBidirectional(shared, index);
    }
  }

  private static final class WritableJumping extends MultiPass<WritableJumping>
      implements WritableRandomAccessIterator<Object> {
    WritableJumping(Shared shared, int index) {
      super(shared, index);
    }

    @Override
    WritableJumping at(int index) {
      return new WritableJumping(shared, index);
    }
  }
}
