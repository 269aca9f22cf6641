import org.jspecify.annotations.NullMarked;

/** Iterators over arrays, JDK collections, buffers, text and Vavr, and the iterator adapters. */
@NullMarked
module org.std4j.adapters {
  requires transitive org.std4j.core;
  requires static com.google.errorprone.annotations;
  requires static io.vavr;
  requires static org.jspecify;

  exports org.std4j.adapters;
}
