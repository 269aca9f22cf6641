package org.std4j.core;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.std4j.core.Steps.Squares;
import org.std4j.core.Steps.Up;
import org.std4j.core.Steps.UpAndDown;

class IteratorLawsTest {
  @Test
  void minimalRecordsKeepTheLaws() {
    assertThatCode(
            () -> {
              IteratorLaws.check(new Up(0), new Up(5));
              IteratorLaws.check(new UpAndDown(0), new UpAndDown(5));
              IteratorLaws.check(new Squares(0), new Squares(5));
              check("nothing");
            })
        .doesNotThrowAnyException();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "equality",
        "own type",
        "stable read",
        "reachable end",
        "immutability",
        "multi-pass",
        "hash code",
        "take",
        "step back",
        "jump",
        "difference",
        "order",
        "subscript",
        "index",
        "write"
      })
  void aBrokenLawIsNamed(String law) {
    assertThatThrownBy(() -> check(law))
        .isInstanceOf(AssertionError.class)
        .hasMessageStartingWith("the law \"" + law + "\" is broken");
  }

  private static void check(String brokenLaw) {
    int[] cells = {10, 20, 30, 40, 50};
    IteratorLaws.check(new Faulty(brokenLaw, cells, 0), new Faulty(brokenLaw, cells, cells.length));
  }

  /** An iterator of the strongest kind, which breaks the one law that it is told to. */
  private static final class Faulty implements WritableIndexedIterator<Integer> {
    private final String broken;
    private final int[] cells;
    private int at;

    Faulty(String broken, int[] cells, int at) {
      this.broken = broken;
      this.cells = cells;
      this.at = at;
    }

    private int errorIn(String law) {
      return broken.equals(law) ? 1 : 0;
    }

    @Override
    public Integer get() {
      cells[at] += errorIn("stable read");
      return cells[at];
    }

    @Override
    public Integer get(long n) {
      return cells[at + (int) n] + errorIn("subscript");
    }

    @Override
    public Integer take() {
      return get() + errorIn("take");
    }

    @Override
    public void set(Integer value) {
      cells[at] = value + errorIn("write");
    }

    @Override
    public WritableIndexedIterator<Integer> next() {
      if (at == 3) {
        cells[0] += errorIn("multi-pass");
      }
      at += errorIn("immutability");
      Faulty next =
          new Faulty(broken, cells, at + 1 + errorIn("reachable end") - errorIn("immutability"));
      return broken.equals("own type") ? new Impostor(next) : next;
    }

    @Override
    public Faulty prev() {
      return new Faulty(broken, cells, at - 1 + errorIn("step back"));
    }

    @Override
    public Faulty plus(long n) {
      return new Faulty(broken, cells, at + (int) n + errorIn("jump"));
    }

    @Override
    public long minus(RandomAccessIterator<Integer> other) {
      return (long) at - ((Faulty) other).at + errorIn("difference");
    }

    @Override
    public int compareTo(RandomAccessIterator<Integer> other) {
      return Integer.compare(at, ((Faulty) other).at + errorIn("order"));
    }

    @Override
    public int index() {
      return at << errorIn("index");
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Faulty that ? at == that.at : broken.equals("equality");
    }

    @Override
    public int hashCode() {
      return broken.equals("hash code") ? System.identityHashCode(this) : at;
    }
  }

  private record Impostor(Faulty real) implements WritableIndexedIterator<Integer> {
    @Override
    public int index() {
      return real.index();
    }

    @Override
    public Integer get() {
      return real.get();
    }

    @Override
    public void set(Integer value) {
      real.set(value);
    }

    @Override
    public WritableIndexedIterator<Integer> plus(long n) {
      return real.plus(n);
    }

    @Override
    public long minus(RandomAccessIterator<Integer> other) {
      return real.minus(other);
    }
  }
}
