package org.std4j.algorithms.internal.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpecializerTest {
  private static final String SHARED = "shared";

  private final AtomicInteger copies = new AtomicInteger();
  private final Specializer<String> specializer =
      new Specializer<>(SHARED, 100, () -> Optional.of("copy " + copies.incrementAndGet()));

  @Test
  void copiesOnceEnoughWorkHasPassed() {
    assertThat(specializer.select(getClass(), String.class, null, 99)).isSameAs(SHARED);
    assertThat(specializer.select(getClass(), String.class, null, 1)).isEqualTo("copy 1");
    assertThat(specializer.select(getClass(), String.class, null, 0)).isEqualTo("copy 1");
  }

  @Test
  void eachCombinationOfClassesHasItsOwnCopy() {
    Supplier<List<String>> selectAll =
        () ->
            List.of(
                specializer.select(getClass(), String.class, null, Long.MAX_VALUE),
                specializer.select(getClass(), Long.class, null, 100),
                specializer.select(getClass(), Long.class, Long.class, 100),
                specializer.select(String.class, Long.class, Long.class, 100));

    assertThat(selectAll.get())
        .containsExactly("copy 1", "copy 2", "copy 3", "copy 4")
        .isEqualTo(selectAll.get());
  }

  @Test
  void threadsShareOneCopy() {
    assertThat(
            IntStream.range(0, 10_000)
                .parallel()
                .mapToObj(i -> specializer.select(getClass(), null, null, 100))
                .distinct())
        .containsExactly("copy 1");
  }

  @Test
  void aFailedCopyLeavesTheSharedKernelAndIsNotRetried() {
    Specializer<String> failing = new Specializer<>(SHARED, 0, this::countFailure);

    assertThat(failing.select(getClass(), null, null, 1))
        .isSameAs(SHARED)
        .isSameAs(failing.select(getClass(), null, null, 1));
    assertThat(copies).hasValue(1);
  }

  private Optional<String> countFailure() {
    copies.incrementAndGet();
    return Optional.empty();
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        IndexKernel.class,
        ReadKernel.class,
        WriteKernel.class,
        HeapKernel.class,
        StorageSortKernel.class,
        PermutationKernel.class,
        NaturalOrder.class,
        LessOrder.class
      })
  void everyKernelCanBeCopied(Class<?> kernel) {
    Class<?> copy = new KernelCopies(1).copy(kernel).orElseThrow().getClass();

    assertThat(copy.isHidden()).isTrue();
    assertThat(copy.getInterfaces()).isEqualTo(kernel.getInterfaces());
    assertThat(kernel.getNestMembers()).containsExactly(kernel);
    assertThat(kernel.getDeclaredMethods())
        .noneMatch(method -> method.getName().startsWith("lambda$"));
  }

  @Test
  void aClassThatCannotBeCopiedIsNoError() {
    assertThat(new KernelCopies(1).copy(String.class)).isEmpty();
  }

  @Test
  void copiesAreCappedUntilSomeAreUnloaded() {
    KernelCopies capped = new KernelCopies(1);
    List<Object> held = new ArrayList<>(List.of(capped.copy(NaturalOrder.class).orElseThrow()));
    assertThat(capped.copy(NaturalOrder.class)).isEmpty();

    assertThat(held.remove(0)).isInstanceOf(Comparator.class);
    System.gc();
    assertThat(capped.copy(NaturalOrder.class)).isPresent();
  }

  @Test
  void aCopyIsUnloadedWithItsCallback() {
    KernelCopies source = new KernelCopies(2);
    Specializer<Object> real =
        new Specializer<>(new IndexKernel(), 0, () -> source.copy(IndexKernel.class));
    // Any class that can be unloaded stands for a callback from a user's class loader.
    WeakReference<Class<?>> copy =
        new WeakReference<>(
            real.select(source.copy(NaturalOrder.class).orElseThrow().getClass(), null, null, 1)
                .getClass());
    System.gc();

    assertThat(copy.get()).isNull();
    assertThat(real.select(getClass(), null, null, 1).getClass().isHidden()).isTrue();
  }
}
