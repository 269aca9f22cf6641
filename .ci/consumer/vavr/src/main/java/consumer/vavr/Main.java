package consumer.vavr;

import static org.std4j.algorithms.Std.*;

import io.vavr.collection.Vector;
import org.std4j.adapters.VavrRanges;

final class Main {
  private Main() {}

  public static void main(String[] args) {
    uniqueCopy(VavrRanges.range(Vector.of(3, 3, 5, 8)), ostreamIterator(System.out, " "));
  }
}
