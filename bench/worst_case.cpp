// Inputs that make a naive longest match quadratic, at two sizes. In linear time both go at the
// same speed.
#include <algorithm>
#include <memory>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "bench/tasks.hpp"
#include "worst_case.hpp"

namespace bench {
namespace {

struct WorstCase {
  const char* name;
  std::string_view unit;  ///< The input is this, repeated.
  std::size_t bytes;      ///< Of the smaller input.
  std::size_t piece;      ///< How much each read gives; 0 for text in memory.
};

void scan_worst_case(std::string_view text, std::size_t piece) {
  BatchConsumer consumer(false);
  if (piece == 0) {
    worst_case::Lexer lexer{text};
    consumer.take_all(lexer);
    return;
  }
  worst_case::Lexer lexer{[&](char* buffer, std::size_t size) {
    const std::size_t count = text.copy(buffer, std::min(size, piece));
    text.remove_prefix(count);
    return count;
  }};
  consumer.take_all(lexer);
}

void add_worst_case(const WorstCase& worst, std::size_t factor, Role role) {
  const auto run = [=, text = std::make_shared<std::string>()] {
    while (text->size() < worst.bytes * factor) text->append(worst.unit);
#ifdef __GLIBC__
    // Or the smaller input would find its pages still mapped from the run before.
    malloc_trim(0);
#endif
    scan_worst_case(*text, worst.piece);
    return text->size();
  };
  add_case({"linear", worst.name, std::to_string(factor) + "x", role, run});
}

bool enter_worst_cases() noexcept {
  for (const WorstCase& worst :
       {WorstCase{"failing", "a", 1'000'000, 0}, WorstCase{"unclosed", "/* ", 1'000'000, 0},
        WorstCase{"one-token", "x", 3'200'000, 512}}) {
    add_worst_case(worst, 1, Role::Baseline);
    add_worst_case(worst, 10, Role::Challenger);
  }
  return true;
}

[[maybe_unused]] const bool kEnteredWorstCases = enter_worst_cases();

}  // namespace
}  // namespace bench
