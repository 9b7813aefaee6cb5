// Pattern text -> a flat stream of operands and operators, with definitions pasted in.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "lexgen/regex/char_set.hpp"
#include "lexgen/regex/context.hpp"
#include "lexgen/support/cursor.hpp"

namespace lexgen {

struct PatternToken {
  enum class Kind : std::uint8_t {
    Set,
    Empty,
    InputEnd,
    Open,  ///< Also of a string, and of a definition that is pasted in parentheses.
    Close,
    Bar,
    Repeat,
    SetOperator,
    Until,
    LineStart,
    InputStart,
    Slash,
    LineEnd,
    End,
  };

  Kind kind = Kind::End;
  Span span = {};
  CharSet set = {};
  Node node = {};                 ///< Of a Repeat or a SetOperator.
  std::optional<Span> name = {};  ///< Of the Open of a group.
};

/// Reports what is wrong with a token and goes on, so that it always finds the pattern's end.
class PatternTokenizer {
 public:
  PatternTokenizer(const Cursor& cursor, PatternContext& context);

  PatternToken next();

  /// After the End token: where the pattern ends.
  std::uint32_t offset() const { return texts_.front().cursor.offset(); }

 private:
  using Kind = PatternToken::Kind;

  struct Flags {
    bool caseless = false;
    bool dot_matches_newline = false;
    bool free_spacing = false;
  };

  /// The rule itself, or a definition that is being pasted into it.
  struct Text {
    Cursor cursor;
    NamedPattern* definition = nullptr;
    Span reference = {};
    bool parenthesized = false;
    bool ends_pattern = false;
    std::size_t errors_before = 0;
  };

  Cursor& cursor() { return texts_.back().cursor; }
  bool at_pattern_end();
  bool skip_spacing();
  std::optional<PatternToken> read_token();
  std::optional<PatternToken> read_symbol();
  PatternToken read_in_string(Span quote);
  std::optional<PatternToken> read_group_opening();
  std::optional<Span> read_group_name(std::uint32_t begin);
  void read_flags(std::uint32_t begin);
  PatternToken open_group(Span span);
  PatternToken close_group(Span span);
  std::optional<PatternToken> read_braces();
  PatternToken read_counts();
  std::optional<std::uint32_t> read_count();
  std::optional<PatternToken> paste(std::string_view name, Span reference);
  PatternToken input_start(Span span);
  std::optional<PatternToken> finish_pasting();
  PatternToken fault(Span span, std::string message, std::vector<Note> notes = {});

  PatternContext& context_;
  std::vector<Text> texts_;
  std::vector<Flags> flags_;  ///< One for the whole pattern, and one for each open group.
  std::optional<Span> open_quote_;
  bool at_start_ = true;
  bool in_tail_ = false;
};

}  // namespace lexgen
