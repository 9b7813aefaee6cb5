// The calls of a generated class without its types, so that one program can use it and its model.
#pragma once

#include <any>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "tests/model/source.hpp"

namespace lexgen::model {

/// Whatever the lexer that gave it needs to answer for it.
using Token = std::any;

struct Place {
  std::uint64_t line = 0;
  std::uint64_t column = 0;
};

struct TokenParts {
  std::uint32_t kind = 0;
  std::uint64_t offset = 0;
  std::string_view text;
  std::int64_t integer = 0;
  double real = 0;
  std::uint32_t symbol = 0;
  std::string_view string;
  std::string_view message;
};

/// `hashes` and `tag`, in the spec that has groups.
using Groups = std::array<std::optional<std::string_view>, 2>;

/// What stands for the path of any Medium::NamedFile.
inline constexpr std::string_view kFileName = "the file";

inline constexpr std::uint32_t kEnd = 0;
inline constexpr std::uint32_t kError = 1;

/// How an action's code ends. If it returns no kind, it returns `skip`.
struct Verdict {
  bool returns = false;
  std::optional<std::uint32_t> kind = {};
};

/// The user's code that a lexer calls.
class Program {
 public:
  virtual ~Program() = default;
  virtual Verdict act(bool is_piece) = 0;
  virtual void hear(const Token& token) = 0;
};

class IdleProgram final : public Program {
 public:
  Verdict act(bool /*is_piece*/) override { return {}; }
  void hear(const Token& /*token*/) override {}
};

class Lexer {
 public:
  virtual ~Lexer() = default;
  virtual void serve(Program& program) = 0;

  virtual Token next() = 0;
  virtual Token peek() = 0;
  virtual Token peek_at(std::size_t places) = 0;
  virtual Token in_batch(std::size_t index) const = 0;
  virtual TokenParts parts(const Token& token) const = 0;
  virtual Groups groups(const Token& token) const = 0;

  virtual Place location(const Token& token) const = 0;
  virtual Place end_location(const Token& token) const = 0;
  virtual Place location_in_batch(std::size_t index) = 0;
  virtual Place location_at(std::uint64_t offset) const = 0;
  virtual void set_next_line(std::uint64_t line, std::optional<std::string_view> name) = 0;
  virtual std::string_view input_name(const Token& token) const = 0;
  virtual void set_input_name(std::string_view name) = 0;
  virtual std::string_view line_text(const Token& token) const = 0;

  virtual void reset(const Source& source) = 0;
  /// Resets it with the state that scan_state() gave at the last remember_state().
  virtual void resume(const Source& source) = 0;
  virtual void remember_state() = 0;
  virtual void push_input(const Source& source) = 0;
  virtual bool pop_input() = 0;
  virtual std::size_t input_depth() const = 0;
  virtual void feed(std::string_view chunk) = 0;
  virtual void finish() = 0;
  virtual bool needs_input() const = 0;
  virtual bool has_read_error() const = 0;

  virtual void set_max_token_length(std::uint64_t bytes) = 0;
  /// The settings that no token may show.
  virtual void tune(bool is_interactive, std::size_t vectors) = 0;
  virtual void listen(bool listens) = 0;
  virtual void deliver(bool delivers) = 0;

  virtual std::uint32_t condition() const = 0;
  virtual void begin(std::uint32_t condition) = 0;
  virtual void push(std::uint32_t condition) = 0;
  virtual bool pop() = 0;

  /// There is one checkpoint at a time.
  virtual void save() = 0;
  virtual bool restore() = 0;
  virtual bool seek(std::uint64_t offset) = 0;

  virtual std::size_t symbol_count() = 0;
  virtual std::uint32_t find_symbol(std::string_view name) = 0;
  virtual std::string_view symbol_name(std::uint32_t symbol) = 0;
  virtual std::uint32_t intern(std::string_view name) = 0;
  virtual void use_shared_symbols() = 0;
  /// As another lexer would, behind this one's back.
  virtual std::uint32_t intern_shared(std::string_view name) = 0;
  virtual void release_strings() = 0;

  // For actions

  virtual Token match() const = 0;
  virtual Place match_location() const = 0;
  virtual bool at_line_start() const = 0;
  virtual void set_integer(std::int64_t integer) = 0;
  virtual void set_real(double real) = 0;
  virtual void set_symbol(std::uint32_t symbol) = 0;
  virtual void set_string(std::string_view string) = 0;
  virtual std::uint32_t error(std::string_view message) = 0;
  virtual void less(std::size_t length) = 0;
  virtual void queue(std::uint32_t kind) = 0;
  virtual void queue(std::uint32_t kind, std::size_t from, std::size_t length) = 0;
};

}  // namespace lexgen::model
