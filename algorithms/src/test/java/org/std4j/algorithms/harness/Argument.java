package org.std4j.algorithms.harness;

import java.util.Comparator;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.std4j.core.InputIterator;
import org.std4j.core.OutputIterator;
import org.std4j.core.Range;

/** The roles that a parameter of an algorithm can have. */
public enum Argument {
  FIRST(InputIterator.class, call -> call.a().first()),
  MIDDLE(InputIterator.class, call -> call.a().at(call.input().k())),
  LAST(InputIterator.class, call -> call.a().last()),
  RANGE(Range.class, call -> new Ends(call.argument(FIRST), call.argument(LAST))),
  FIRST2(InputIterator.class, call -> call.b().first()),
  LAST2(InputIterator.class, call -> call.b().last()),
  RANGE2(Range.class, call -> new Ends(call.argument(FIRST2), call.argument(LAST2))),
  OUT(OutputIterator.class, call -> call.out().first()),
  OUT_END(OutputIterator.class, call -> call.out().last()),
  OUT2(OutputIterator.class, call -> call.out2().first()),
  /** A destination that is the start of the first range. */
  OWN_FIRST(OutputIterator.class, call -> call.a().first()),
  OWN_LAST(OutputIterator.class, call -> call.a().last()),

  COUNT(long.class, call -> call.input().k()),
  VALUE(Comparable.class, Call::value),
  /** A value that is compared by {@code equals}. */
  SOUGHT(Comparable.class, Call::value),
  NEW_VALUE(Comparable.class, call -> call.element(Callbacks.scrambled(call.input().value()))),
  KEY(Comparable.class, call -> call.input().keyOf(call.input().value())),
  X(Comparable.class, call -> call.element(call.input().a()[0])),
  Y(Comparable.class, call -> call.element(call.input().a()[1])),
  Z(Comparable.class, call -> call.element(call.input().a()[2])),
  INT_VALUE(int.class, call -> call.input().value()),
  LONG_VALUE(long.class, call -> call.input().value()),
  DOUBLE_VALUE(double.class, call -> call.input().value()),
  INT_X(int.class, call -> call.input().a()[0]),
  INT_Y(int.class, call -> call.input().a()[1]),
  LONG_X(long.class, call -> call.input().a()[0]),
  LONG_Y(long.class, call -> call.input().a()[1]),
  RANDOM(RandomGenerator.class, call -> new SplittableRandom(call.input().value())),

  PRED(Predicate.class, Argument::belowValue),
  SAME(BiPredicate.class, call -> relation(call, sign -> sign == 0)),
  AT_MOST(BiPredicate.class, call -> relation(call, sign -> sign <= 0)),
  ORDER(Comparator.class, Call::order),
  THREE_WAY(Comparator.class, call -> (Comparator<Object>) call.callbacks()::compare),
  KEY_OF(Function.class, Argument::keyOf),
  KEY_ORDER(Comparator.class, call -> Comparator.<Integer>naturalOrder()),
  VISIT(Consumer.class, call -> (Consumer<Object>) call::visit),
  GENERATE(Supplier.class, call -> (Supplier<Object>) call.callbacks()::generate),
  SCRAMBLE(UnaryOperator.class, call -> (UnaryOperator<Object>) call.callbacks()::scramble),
  MIX(BinaryOperator.class, call -> (BinaryOperator<Object>) call.callbacks()::mix),
  ADD(BinaryOperator.class, call -> (BinaryOperator<Object>) call.callbacks()::add),
  COMPOSE(BinaryOperator.class, call -> (BinaryOperator<Object>) call.callbacks()::compose);

  private final Class<?> type;

  @SuppressWarnings("ImmutableEnumChecker") // The lambdas above hold no state.
  private final Function<Call, Object> maker;

  Argument(Class<?> type, Function<Call, Object> maker) {
    this.type = type;
    this.maker = maker;
  }

  /** Returns the argument that a signature names, such as {@code outEnd}. */
  static Argument named(String name) {
    return valueOf(name.replaceAll("([A-Z])", "_$1").toUpperCase(Locale.ROOT));
  }

  Object makeFor(Call call) {
    return maker.apply(call);
  }

  /** Returns whether a parameter of this erased type is meant for this argument. */
  boolean suits(Class<?> parameter) {
    if (isPosition()) {
      return type.isAssignableFrom(parameter);
    }
    return parameter == Object.class ? type == Comparable.class : parameter.isAssignableFrom(type);
  }

  boolean isPosition() {
    return type == InputIterator.class || type == OutputIterator.class;
  }

  /** Returns whether it is an element or a number. */
  public boolean isValue() {
    return type == Comparable.class || type.isPrimitive();
  }

  boolean isCallback() {
    return compareTo(PRED) >= 0;
  }

  /** Returns whether it makes elements that are not in the input. */
  boolean makesElements() {
    return this == NEW_VALUE || compareTo(GENERATE) >= 0;
  }

  private static Predicate<Object> belowValue(Call call) {
    Object value = call.value();
    return x -> call.callbacks().compare(x, value) < 0;
  }

  private static BiPredicate<Object, Object> relation(Call call, IntPredicate holds) {
    return (x, y) -> holds.test(call.callbacks().compare(x, y));
  }

  private static Function<Object, Integer> keyOf(Call call) {
    return x -> {
      call.callbacks().count();
      return call.callbacks().keyOf(x);
    };
  }

  /** Unlike a {@code Subrange} this checks nothing, so bad ends reach the algorithm. */
  private record Ends(Object first, Object last) implements Range<Object, InputIterator<Object>> {
    @Override
    public InputIterator<Object> begin() {
      return Sequence.cast(first);
    }

    @Override
    public InputIterator<Object> end() {
      return Sequence.cast(last);
    }
  }
}
