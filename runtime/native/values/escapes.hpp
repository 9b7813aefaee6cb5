// `string(NAME)`: runs the small lexer of `%escapes NAME` over the inside of a string.
//
// All blocks of a spec are one automaton, in which each is a start condition. `Escapes` has:
//
//     const Tables& tables()             that automaton, as runtime/core reads it
//     static constexpr bool has_cuts     whether it has the tables for trailing contexts
//     const EscapeBlock& block(index)
//     const Replacement& replacement(rule)
//     void find_value(plan, text, marks)
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <type_traits>
#include <utility>

#include "runtime/native/ill_formed.hpp"
#include "runtime/native/program.hpp"
#include "runtime/native/token.hpp"
#include "runtime/native/utf8.hpp"
#include "runtime/native/values/group_marks.hpp"
#include "runtime/native/values/numbers.hpp"
#include "runtime/native/values/string_pool.hpp"
#include "runtime/native/words.hpp"

namespace lexgen::runtime {

struct Replacement {
  enum Gives : std::uint8_t {
    kText,
    kValue,
    kByte,
    kCharacter,
    kAnyCharacter,
    kError,
    kStrictCharacter,
    kUnjoinedCharacter
  };
  Gives gives = kText;
  std::uint8_t base = 0;
  std::uint32_t value_plan = 0;
  std::string_view text = {};  ///< Or the message.
};

/// Writes as much as there is room for, and counts all of it.
class EscapeWriter {
 public:
  EscapeWriter(char* out, std::size_t room) : out_(out), room_(room) {}

  void put(std::string_view text) {
    end_surrogate();
    if (size_ + text.size() <= room_) text.copy(out_ + size_, text.size());
    size_ += text.size();
  }

  /// `place` is that of the escape in its text.
  void replace(const Replacement& rule, std::string_view value, std::size_t place) {
    place_ = place;
    if (rule.gives == Replacement::kError) return fail(rule.text);
    if (rule.gives == Replacement::kText) return put(rule.text);
    if (rule.gives == Replacement::kValue) return put(value);
    const Magnitude number = read_digits(value, rule.base, ~std::uint64_t{0});
    if (rule.gives != Replacement::kByte) return put_character(number, rule.gives);
    if (number.fault != nullptr || number.value > 0xFF) fail("escape in string is not a byte");
    const auto byte = static_cast<char>(number.value);
    put({&byte, 1});
  }

  /// A high surrogate waits to see whether a low one follows.
  void end_surrogate() {
    if (high_ == 0) return;
    if (!allows_lone_high_ && !fault_) fault_ = Value::of_fault(kNoCharacter, high_place_);
    const Utf8Form form(std::exchange(high_, 0));
    if (size_ + 3 <= room_) form.text().copy(out_ + size_, 3);
    size_ += 3;
  }

  std::size_t size() const { return size_; }
  const std::optional<Value>& fault() const { return fault_; }

 private:
  static constexpr std::string_view kNoCharacter = "escape in string is not a Unicode character";

  void fail(std::string_view message) {
    end_surrogate();
    if (!fault_) fault_ = Value::of_fault(message, place_);
  }

  void put_character(Magnitude number, Replacement::Gives gives) {
    if (number.fault != nullptr || number.value >> 31 != 0) return fail(kNoCharacter);
    auto character = static_cast<std::uint32_t>(number.value);
    if (gives == Replacement::kUnjoinedCharacter) return put(Utf8Form(character).text());
    if (gives == Replacement::kStrictCharacter && !is_character(character))
      return fail(kNoCharacter);
    const bool allows_any = gives == Replacement::kAnyCharacter;
    if (high_ != 0 && is_low_surrogate(character)) {
      character = join_surrogates(std::exchange(high_, 0), character);
    }
    if (is_high_surrogate(character)) {
      end_surrogate();
      high_ = character;
      high_place_ = place_;
      allows_lone_high_ = allows_any;
    } else if (allows_any || is_character(character)) {
      put(Utf8Form(character).text());
    } else {
      fail(kNoCharacter);
    }
  }

  char* out_;
  std::size_t room_;
  std::size_t size_ = 0;
  std::size_t place_ = 0;
  std::uint32_t high_ = 0;
  std::size_t high_place_ = 0;
  bool allows_lone_high_ = false;
  std::optional<Value> fault_;
};

template <class Escapes>
class EscapeScanner {
 public:
  EscapeScanner(const Escapes& escapes, std::uint32_t block, std::string_view text)
      : escapes_(escapes),
        block_(block),
        text_(text),
        masked_(text, may_have(kReplacesIllFormed) && escapes.block(block).replaces_ill_formed) {}
  EscapeScanner(const EscapeScanner&) = delete;
  EscapeScanner& operator=(const EscapeScanner&) = delete;
  ~EscapeScanner() { Engine::yy_forget_failures(&failures_, nullptr); }

  /// Where a rule may match next, or npos.
  std::size_t next_candidate(std::size_t from) const {
    const EscapeBlock& block = escapes_.block(block_);
    if (block.starts) return find_either(text_, *block.starts, from);
    for (const std::string_view text = as_read(); from < text.size(); ++from) {
      const auto byte = static_cast<unsigned char>(text[from]);
      if ((block.first_bytes[byte / 32] >> byte % 32 & 1U) != 0) return from;
    }
    return std::string_view::npos;
  }

  void decode(std::size_t candidate, EscapeWriter& out) {
    std::size_t done = 0;
    while (candidate != std::string_view::npos && !out.fault()) {
      const auto [rule, length] = match_at(candidate);
      if (length != 0) {
        if (candidate != done) out.put(text_.substr(done, candidate - done));
        replace(escapes_.replacement(rule), text_.substr(candidate, length), out);
        done = candidate + length;
      }
      candidate = next_candidate(length == 0 ? candidate + 1 : done);
    }
    out.put(text_.substr(done));
  }

 private:
  using Engine = Core<std::decay_t<decltype(std::declval<const Escapes&>().tables())>>;

  std::string_view as_read() const { return may_have(kReplacesIllFormed) ? masked_.view() : text_; }

  std::uint32_t start(std::size_t at) const {
    const std::string_view line_ends = escapes_.block(block_).line_ends;
    const bool starts_line = !line_ends.empty() &&
                             (at == 0 || (line_ends.find(text_[at - 1]) != std::string_view::npos &&
                                          text_.substr(at - 1, 2) != "\r\n"));
    return escapes_.tables().yy_starts[2 * std::size_t{block_} + (starts_line ? 1 : 0)];
  }

  std::pair<std::uint32_t, std::size_t> match_at(std::size_t at) {
    const auto* bytes = reinterpret_cast<const unsigned char*>(as_read().data() + at);
    auto match = Engine::yy_new_match(start(at));
    Engine::yy_longest_match(&escapes_.tables(), &match, bytes, text_.size() - at, 1, at,
                             &failures_, nullptr);
    if constexpr (Escapes::has_cuts) {
      return {match.yy_rule, Engine::yy_token_length(&escapes_.tables(), match.yy_rule, bytes,
                                                     match.yy_length, text_.size() - at, nullptr)};
    } else {
      return {match.yy_rule, match.yy_length};
    }
  }

  void replace(const Replacement& rule, std::string_view match, EscapeWriter& out) const {
    const std::string_view value = find_value_text(
        match, [&](std::size_t* marks) { escapes_.find_value(rule.value_plan, match, marks); });
    out.replace(rule, value, static_cast<std::size_t>(match.data() - text_.data()));
  }

  const Escapes& escapes_;
  std::uint32_t block_;
  std::string_view text_;
  MaskedText masked_;
  typename Engine::yy_failures failures_ = {};
};

template <class Escapes>
Value decode_escapes(const Escapes& escapes, std::uint32_t block, std::string_view body,
                     StringPool& pool) {
  EscapeScanner<Escapes> scanner(escapes, block, body);
  const std::size_t first = scanner.next_candidate(0);
  if (first == std::string_view::npos) return Value::of_string(pool.keep(body));
  // Only a quoted text can be longer than what it replaces, and then there is a second round.
  for (std::size_t room = body.size();;) {
    EscapeWriter out(pool.reserve(room), room);
    scanner.decode(first, out);
    if (const auto& fault = out.fault()) return *fault;
    if (out.size() <= room) return Value::of_string(pool.commit(out.size()));
    room = out.size();
  }
}

}  // namespace lexgen::runtime
