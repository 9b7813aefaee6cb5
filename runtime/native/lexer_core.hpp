// A lexer without its spec's types: the front, room for a machine, and the calls that are not
// inlined. lexer.hpp says what each does, and lexer_core.cpp is the same for every spec.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

#include "runtime/native/front/checkpoint.hpp"
#include "runtime/native/front/front.hpp"
#include "runtime/native/front/spec_code.hpp"
#include "runtime/native/source.hpp"

namespace lexgen::runtime {

class Machine;

class LexerCore {
 public:
  [[gnu::always_inline]] LexerCore(const Program& program, std::string_view text)
      : front(program, text) {}
  LexerCore(LexerCore&& other) noexcept : front(*other.front.program, {}) { take_over(other); }
  LexerCore& operator=(LexerCore&& other) noexcept {
    if (this != &other) take_over(other);
    return *this;
  }
  ~LexerCore();

  Front front;

  // Input. A null `state` is that at the start of a file.

  void reset(std::string_view text, const RawScanState* state);
  void reset(std::string&& text, const RawScanState* state);
  void reset(Reader&& reader, const RawScanState* state);
  void reset(const NamedFile& file, const RawScanState* state);
  RawScanState scan_state();
  void push_input(std::string_view text);
  void push_input(std::string&& text);
  void push_input(Reader&& reader);
  void push_input(const NamedFile& file);
  bool pop_input();
  std::size_t input_depth();
  void feed(std::string_view chunk);
  void finish();
  std::error_code read_error();

  // Settings

  void set_interactive(bool is_interactive);
  void set_max_token_length(std::uint64_t bytes);
  void limit_vectors(Vectors most);
  void listen(std::size_t channel, Listener listener);
  void deliver(std::size_t channel, bool is_delivered);
  void observe(Observer& observer);

  // Tokens and places. A match or a token comes in parts, so that callers can keep it in registers.

  const RawToken& next(SpecCode code, const Byte* first, const Byte* last, std::uint32_t tag);
  RawToken peek(SpecCode code, std::size_t places);
  /// As TokenQueue::mode_after_given().
  std::uint32_t mode_after_given();
  Rows next_batch(SpecCode code);
  void for_each_batch(SpecCode code, unsigned threads,
                      const std::function<void(const Rows&)>& consume);

  Location location(std::uint16_t row, InputId input, const char* text, std::uint64_t offset);
  Location end_location(const RawToken& token);
  Location location(std::uint64_t offset);
  Locations locations_of(const Rows& rows);
  void set_next_line(std::uint64_t number, std::optional<std::string_view> name);
  void set_input_name(std::string_view name);
  std::string_view input_name(const RawToken& token);
  std::string_view line_text(const RawToken& token);

  // Conditions, values and backtracking

  std::uint32_t condition();
  bool change_condition(ChangeVerb verb, std::uint32_t target);
  /// Before the symbol table changes.
  void forget_what_is_ahead();
  void release_strings();
  RawCheckpoint save();
  bool restore(const RawCheckpoint& point);
  bool seek(std::uint64_t offset);

  // For actions

  const RawToken& match();
  bool at_line_start();
  /// Copies a string or a message.
  void set_value(Value value);
  void less(std::size_t length);
  void queue(std::uint32_t kind, std::size_t from, std::size_t length);

 private:
  /// The machine lies in the lexer, and so needs no heap. A short text does not need it at all, so
  /// it is made when it is first asked for.
  Machine& machine();
  void make_machine();
  void drop_machine();
  void take_over(LexerCore& other);
  void heed_channels();

  bool has_machine_ = false;
  /// Vectors and strings are larger in some libraries' debug modes.
  alignas(std::max_align_t) unsigned char room_[8 * sizeof(std::vector<int>) +
                                                2 * sizeof(std::string) + sizeof(Reader) + 1272];
};

}  // namespace lexgen::runtime
