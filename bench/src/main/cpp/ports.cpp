// The three programs of docs/examples, each run whole on the text of the standard input.
#include <sstream>

#include "../../../../docs/examples/src/main/cpp/inverted_index.hpp"
#include "../../../../docs/examples/src/main/cpp/kd_tree.hpp"
#include "../../../../docs/examples/src/main/cpp/order_book.hpp"
#include "twin.hpp"

int main(int argc, char** argv) {
  const twin::Trial trial(argc, argv);
  const std::string input(std::istreambuf_iterator<char>(std::cin), {});
  const auto measure = [&](auto program) {
    trial.measure([] {},
                  [&] {
                    std::istringstream in(input);
                    std::ostringstream out;
                    program(in, out);
                    return out.str();
                  });
  };

  if (trial.task == "kd-tree") {
    measure(kd_tree::run);
  } else if (trial.task == "inverted-index") {
    measure(inverted_index::run);
  } else if (trial.task == "order-book") {
    measure(order_book::run);
  } else {
    trial.unknown_task();
  }
}
