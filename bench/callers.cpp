// What the other ways of calling a lexer cost: the C header, and a seek() back to each token.
#include <cstdint>
#include <string_view>

#include "bench/harness.hpp"
#include "bench/texts.hpp"
#include "called.h"
#include "called.hpp"
#include "sought.hpp"

namespace bench {
namespace {

template <class Kind>
std::uint64_t weight(Kind kind, std::uint64_t offset, std::size_t size) {
  return static_cast<std::uint64_t>(kind) + offset + size;
}

template <class Lexer, bool kSeeks = false>
std::uint64_t tokens_by_class(std::string_view text) {
  std::uint64_t sum = 0;
  Lexer lexer(text);
  for (auto token = lexer.next(); token.kind != Lexer::Kind::End; token = lexer.next()) {
    if constexpr (kSeeks) {
      lexer.seek(token.offset);
      token = lexer.next();
    }
    sum += weight(token.kind, token.offset, token.text.size());
  }
  return sum;
}

std::uint64_t tokens_from_c(std::string_view text) {
  std::uint64_t sum = 0;
  called_lexer* lexer = called_lexer_new(text.data(), text.size());
  for (called_lexer_token token; called_lexer_next(lexer, &token) != 0;) {
    sum += weight(token.kind, token.offset, token.size);
  }
  called_lexer_free(lexer);
  return sum;
}

template <class Batch>
std::uint64_t weight_of(const Batch& batch) {
  std::uint64_t sum = 0;
  for (std::size_t i = 0; i < batch.size; ++i) {
    sum += weight(batch.kinds[i], batch.base + batch.begins[i], batch.ends[i] - batch.begins[i]);
  }
  return sum;
}

std::uint64_t batches_by_class(std::string_view text) {
  std::uint64_t sum = 0;
  called::Lexer lexer(text);
  for (called::Lexer::Batch batch; (batch = lexer.next_batch()).size != 0;) sum += weight_of(batch);
  return sum;
}

std::uint64_t batches_from_c(std::string_view text) {
  std::uint64_t sum = 0;
  called_lexer* lexer = called_lexer_new(text.data(), text.size());
  for (called_lexer_batch batch; called_lexer_next_batch(lexer, &batch) != 0;) {
    sum += weight_of(batch);
  }
  called_lexer_free(lexer);
  return sum;
}

bool enter_callers() noexcept {
  for (const char* input : {"c", "c++"}) {
    const auto add = [&](const char* task, const char* name, Role role, auto read) {
      const auto check = [=] { return read(input_text(input)); };
      const auto run = [=] { return check() == 0 ? 0 : input_text(input).size(); };
      add_case({task, input, name, role, run, check});
    };
    add("from-c-tokens", "class", Role::Baseline, tokens_by_class<called::Lexer>);
    add("from-c-tokens", "c-header", Role::Challenger, tokens_from_c);
    add("from-c-bulk", "class", Role::Baseline, batches_by_class);
    add("from-c-bulk", "c-header", Role::Challenger, batches_from_c);
    add("seek", "next", Role::Baseline, tokens_by_class<sought::Lexer>);
    add("seek", "next-seek-next", Role::Challenger, tokens_by_class<sought::Lexer, true>);
  }
  return true;
}

[[maybe_unused]] const bool kEnteredCallers = enter_callers();

}  // namespace
}  // namespace bench
