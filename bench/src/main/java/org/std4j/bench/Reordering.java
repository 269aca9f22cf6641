package org.std4j.bench;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Work that changes its input, as a sort does. Each call gets a restored copy of the next one. */
final class Reordering<S> implements Work {
  private final Kind<S> kind;
  private final List<S> inputs;
  private final List<S> batch = new ArrayList<>();
  private final Consumer<S> reorder;
  private final Runnable pollution;
  private Function<S, Object> answer;
  private int next;

  Reordering(Kind<S> kind, int n, Order order, Consumer<S> reorder, Runnable pollution) {
    this.kind = kind;
    this.inputs = kind.inputs(n, order);
    this.reorder = reorder;
    this.pollution = pollution;
    this.answer = kind.keys();
    for (int i = 0; i < Sizes.batch(n); i++) {
      batch.add(kind.copy().apply(inputs.get(i)));
    }
  }

  /** Sets what contenders must agree on, where that is not simply all the keys. */
  @CanIgnoreReturnValue
  Reordering<S> answering(Function<S, Object> part) {
    answer = part;
    return this;
  }

  @Override
  public void prepare() {
    for (int i = 0; i < batch.size(); i++) {
      batch.set(i, kind.restore(inputs.get(next + i), batch.get(i)));
    }
    next = (next + batch.size()) % inputs.size();
  }

  @Override
  public Object run() {
    for (S sequence : batch) {
      reorder.accept(sequence);
    }
    return batch;
  }

  @Override
  public void pollute() {
    pollution.run();
  }

  @Override
  public Object answer(Object result) {
    return batch.size() == 1 ? answer.apply(batch.get(0)) : batch.stream().map(answer).toList();
  }
}
