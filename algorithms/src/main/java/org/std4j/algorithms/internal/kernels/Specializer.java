package org.std4j.algorithms.internal.kernels;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Gives each combination of callback and storage its own copy of a kernel, as C++ does with a
 * template. The JVM keeps one type profile per method, so a loop that has met three lambdas inlines
 * none. A hidden class made from the kernel's own bytes starts with a fresh profile.
 *
 * <p>A kernel class must lie in this package and have a constructor without parameters. Its copy is
 * another class with no name, so it must hold no lambda, nested class or static state, and must not
 * name itself in a signature.
 *
 * @param <K> the interface that the kernel implements
 */
public final class Specializer<K> {
  /** A copy runs slowly until it is compiled: about as long as it saves on this many elements. */
  private static final long WORK_TO_REPAY = 500_000;

  private static final long NEVER = Long.MAX_VALUE;
  private static final long THRESHOLD =
      switch (System.getProperty("std4j.specialize", "true")) {
        case "false" -> NEVER;
        case "always" -> 0;
        default -> WORK_TO_REPAY;
      };

  private final K shared;
  private final long threshold;
  private final Supplier<Optional<K>> copier;

  /** A copy hangs on its callback's class, and is unloaded with it. */
  private final ClassValue<Site<K>> sites =
      new ClassValue<>() {
        @Override
        protected Site<K> computeValue(Class<?> callback) {
          return new Site<>(null, null);
        }
      };

  /** On a class of the JDK's, a copy would keep std4j's own loader alive for ever. */
  private final Map<Class<?>, Site<K>> sitesOfJdkClasses = new ConcurrentHashMap<>();

  Specializer(Class<K> type, K shared) {
    this(shared, THRESHOLD, () -> KernelCopies.INSTANCE.copy(shared.getClass()).map(type::cast));
  }

  Specializer(K shared, long threshold, Supplier<Optional<K>> copier) {
    this.shared = shared;
    this.threshold = threshold;
    this.copier = copier;
  }

  /**
   * Returns the kernel that should do {@code work} elements' worth with these classes. Only {@code
   * callback} may be a class of the user's.
   */
  public K select(
      Class<?> callback, @Nullable Class<?> source, @Nullable Class<?> target, long work) {
    if (threshold == NEVER) {
      return shared;
    }
    Site<K> site =
        callback.getClassLoader() != null ? sites.get(callback) : siteOfJdkClass(callback);
    while (site.source != source || site.target != target) {
      site = site.following(source, target);
    }
    K kernel = site.kernel;
    return kernel != null ? kernel : charge(site, work);
  }

  private Site<K> siteOfJdkClass(Class<?> callback) {
    Site<K> site = sitesOfJdkClasses.get(callback);
    return site != null
        ? site
        : sitesOfJdkClasses.computeIfAbsent(callback, unused -> new Site<>(null, null));
  }

  private K charge(Site<K> site, long work) {
    site.work += Math.min(work, threshold);
    if (site.work < threshold) {
      return shared;
    }
    synchronized (site) {
      if (site.kernel == null) {
        site.kernel = copier.get().orElse(shared);
      }
      return site.kernel;
    }
  }

  /** One combination of classes, in a list of those with the same callback. */
  private static final class Site<K> {
    final @Nullable Class<?> source;
    final @Nullable Class<?> target;
    volatile @Nullable K kernel;

    /** Threads may lose each other's updates, which only delays the copy. */
    long work;

    private volatile @Nullable Site<K> next;

    Site(@Nullable Class<?> source, @Nullable Class<?> target) {
      this.source = source;
      this.target = target;
    }

    /** Returns the next site, after adding one for these classes if this is the last. */
    Site<K> following(@Nullable Class<?> source, @Nullable Class<?> target) {
      Site<K> known = next;
      if (known != null) {
        return known;
      }
      synchronized (this) {
        if (next == null) {
          next = new Site<>(source, target);
        }
        return next;
      }
    }
  }
}
