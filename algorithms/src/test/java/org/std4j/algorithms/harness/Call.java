package org.std4j.algorithms.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.std4j.algorithms.harness.Kind.Trait;
import org.std4j.core.InputIterator;
import org.std4j.core.OutputIterator;
import org.std4j.core.Pair;
import org.std4j.core.Subrange;

/** One call of an algorithm: its sequences laid out, ready to be tampered with, run and read. */
public final class Call {
  private final Setup setup;
  private final Algorithm algorithm;
  private final Case input;
  private final Callbacks callbacks;
  private final Meter meter = new Meter();
  private final Map<Argument, Object> replaced = new EnumMap<>(Argument.class);
  private final LongStream.Builder result = LongStream.builder();

  // Each is null if the algorithm has no such sequence.
  private final Laid a;
  private final Laid b;
  private Laid out;
  private final Laid out2;

  private record Laid(Kind kind, Sequence sequence) {}

  Call(Setup setup, Case input) {
    this.setup = setup;
    this.algorithm = setup.algorithm();
    this.input = input;
    this.callbacks = new Callbacks(setup.coding(), input.grain());
    Iterator<Kind> kinds = setup.kinds().iterator();
    a = algorithm.hasFirstRange() ? lay(kinds.next(), elements(input.a())) : null;
    b = algorithm.takes(Argument.FIRST2) ? lay(kinds.next(), elements(input.b())) : null;
    out = algorithm.hasDestination() ? lay(kinds.next(), blanks(room(Outcome::out))) : null;
    out2 = algorithm.takes(Argument.OUT2) ? lay(kinds.next(), blanks(room(Outcome::out2))) : null;
  }

  /** A destination has no slot to spare, where the answer is known. */
  private int room(Function<Outcome, int[]> destination) {
    return input.expected() == null
        ? input.n() + input.n2()
        : destination.apply(input.expected()).length;
  }

  private Laid lay(Kind kind, List<Object> elements) {
    return new Laid(kind, kind.factory().make(elements, this));
  }

  private List<Object> elements(int[] codes) {
    List<Object> elements = new ArrayList<>(codes.length);
    for (int code : codes) {
      elements.add(callbacks.element(code));
    }
    return elements;
  }

  List<Object> blanks(int count) {
    int[] codes = new int[count];
    Arrays.fill(codes, Kind.BLANK);
    return elements(codes);
  }

  public Case input() {
    return input;
  }

  public Callbacks callbacks() {
    return callbacks;
  }

  public Meter meter() {
    return meter;
  }

  public Sequence a() {
    return a.sequence();
  }

  public Sequence b() {
    return b.sequence();
  }

  public Sequence out() {
    return out.sequence();
  }

  Sequence out2() {
    return out2.sequence();
  }

  Element element() {
    return setup.element();
  }

  Object element(int code) {
    return callbacks.element(code);
  }

  Object value() {
    return element(input.value());
  }

  Comparator<Object> order() {
    return setup.style().order(callbacks, element(), input.grain());
  }

  void visit(Object element) {
    callbacks.count();
    result.add(setup.coding().codeOf(element));
  }

  public Object argument(Argument argument) {
    return replaced.containsKey(argument) ? replaced.get(argument) : argument.makeFor(this);
  }

  /** Passes {@code value} in place of an argument. */
  public void replace(Argument argument, Object value) {
    replaced.put(argument, value);
  }

  public void resizeDestination(int room) {
    out = lay(out.kind(), blanks(room));
  }

  /** Makes the call, and returns what it does. */
  @CanIgnoreReturnValue
  public Object run() {
    List<Argument> arguments = setup.form().arguments();
    Object[] values = new Object[arguments.size()];
    Arrays.setAll(values, i -> argument(arguments.get(i)));
    return setup.form().invoke(values);
  }

  /** Returns the sequences as they are now. Fails if anything round them was touched. */
  public Outcome state() {
    return new Outcome(
        new long[0],
        codes(a, input.a()),
        codes(b, input.b()),
        codes(out, new int[0]),
        codes(out2, new int[0]));
  }

  private int[] codes(Laid laid, int[] ifAbsent) {
    return laid == null ? ifAbsent : codesOf(laid.sequence().contents());
  }

  int[] codesOf(List<?> elements) {
    int[] codes = new int[elements.size()];
    int i = 0;
    for (Object element : elements) {
      codes[i++] = setup.coding().codeOf(element);
    }
    return codes;
  }

  /** Makes the call, and fails unless it throws, names the cause and has written nothing. */
  public void assertRefused(Class<? extends RuntimeException> type, String cause) {
    Outcome before = state();
    Throwable thrown = catchThrowable(this::run);
    assertThat(thrown).isInstanceOf(type);
    assertThat(String.valueOf(thrown.getMessage())).contains(cause);
    assertThat(state()).isEqualTo(before);
  }

  /** Makes the call, and fails unless all that it leaves is what libstdc++ left. */
  public void replay() {
    Object returned = run();
    if (!setup.form().method().getReturnType().isPrimitive()) {
      note(returned, false);
    } else if (returned instanceof Number number) {
      result.add(number.longValue());
    } else if (returned instanceof Boolean truth) {
      result.add(truth ? 1 : 0);
    }
    Outcome state = state();
    Outcome actual =
        new Outcome(
            result.build().toArray(),
            restored(a, state.a(), input.a()),
            restored(b, state.b(), input.b()),
            state.out(),
            state.out2());
    Outcome expected = input.expected();
    if (algorithm.method().startsWith("move") && !a.kind().is(Trait.UNBOXED)) {
      expected =
          expected.withA(
              IntStream.of(input.a()).map(code -> setup.coding().codeOf(null)).toArray());
    }
    Freedom freedom = algorithm.freedom();
    if (!freedom.normalize(actual, input).equals(freedom.normalize(expected, input))) {
      throw new AssertionError("%nlibstdc++: %s%nstd4j:     %s".formatted(expected, actual));
    }
  }

  /** Puts back what a move iterator gave up, if this is an algorithm that may take elements. */
  private int[] restored(Laid laid, int[] now, int[] before) {
    boolean takes = algorithm.needs().stream().anyMatch(need -> need.meets(Category.OUTPUT));
    if (laid != null && laid.kind().is(Trait.MOVING) && takes) {
      Arrays.setAll(now, i -> now[i] == Coding.VACANT ? before[i] : now[i]);
    }
    return now;
  }

  /** Writes a returned value down as the C++ generator does. */
  private void note(Object returned, boolean second) {
    if (returned instanceof Pair<?, ?> pair) {
      note(pair.first(), false);
      note(pair.second(), true);
    } else if (returned instanceof Subrange<?, ?> range) {
      note(range.begin(), false);
      note(range.end(), false);
    } else if (returned instanceof Optional<?> optional) {
      optional.ifPresent(element -> note(element, false));
    } else if (returned instanceof List<?> positions) {
      positions.forEach(position -> note(position, false));
    } else if (returned instanceof InputIterator || returned instanceof OutputIterator) {
      result.add(homeOfResult(second).offsetOf(returned));
    } else {
      result.add(setup.coding().codeOf(returned));
    }
  }

  private Sequence homeOfResult(boolean second) {
    if (out != null) {
      return second ? out2() : out();
    }
    boolean endOfSecondRange =
        Set.of("swapRanges/open", "partialSortCopy").contains(algorithm.name());
    return b != null && (second || endOfSecondRange) ? b() : a();
  }
}
