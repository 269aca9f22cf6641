package consumer.plain;

import static org.std4j.algorithms.Std.*;

import java.util.ArrayList;
import java.util.List;
import org.std4j.hashmap.UnorderedSet;

final class Main {
  private Main() {}

  public static void main(String[] args) {
    var distinct = new UnorderedSet<Integer>();
    copy(range(new int[] {5, 3, 8, 3}), inserter(distinct));
    List<Integer> sorted = to(range(distinct), ArrayList::new);
    sort(range(sorted));
    copy(range(sorted), ostreamIterator(System.out, " "));

    // A kernel's copy is made from its class file, which must be in reach on either path.
    if (countIf(ints(0, 1_000_000), n -> n == 0 && isInKernelCopy()) != 1) {
      throw new AssertionError("no kernel was copied");
    }
  }

  private static boolean isInKernelCopy() {
    return StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES)
        .walk(frames -> frames.anyMatch(frame -> frame.getClassName().contains("Kernel/")));
  }
}
