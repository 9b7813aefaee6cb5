// `-> WHAT MODIFIER...`: what becomes of a match in a native spec.

#include "lexgen/regex/characters.hpp"
#include "lexgen/spec/parse_state.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/suggest.hpp"

namespace lexgen {
namespace {

class ScreenerWordReader {
 public:
  explicit ScreenerWordReader(ParseState& state) : state_(state), cursor_(state.cursor) {}

  /// Throws SpecError at the first fault after which the rest of the line makes no sense.
  ScreenerWords read() {
    state_.skip_comments();
    read_outcome();
    for (state_.skip_comments(); !cursor_.at_line_end() && !cursor_.at("{");
         state_.skip_comments()) {
      read_modifier();
    }
    return std::move(words_);
  }

 private:
  std::string_view text(Span span) const { return state_.spec.source.text(span); }

  Span read_name(std::string_view expected) {
    const std::uint32_t begin = cursor_.offset();
    if (cursor_.take_name().empty())
      throw SpecError(cursor_.ahead(1), fmt::format("expected {}", expected));
    return cursor_.since(begin);
  }

  void expect(std::string_view symbol, Span word) {
    cursor_.skip_blanks();
    if (!cursor_.take(symbol)) {
      throw SpecError(cursor_.ahead(1),
                      fmt::format("expected '{}' in {}(...)", symbol, text(word)));
    }
    cursor_.skip_blanks();
  }

  bool has_argument() {
    cursor_.skip_blanks();
    return cursor_.at("(");
  }

  Span read_name_argument(Span word, std::string_view expected) {
    expect("(", word);
    const Span name = read_name(expected);
    expect(")", word);
    return name;
  }

  void read_outcome() {
    const Span span = read_name("a token kind, skip or error(\"...\") after '->'");
    const std::string_view word = text(span);
    if (word == "skip") return;
    if (word == "error") {
      words_.kind = KindId::Error;
      expect("(", span);
      words_.message = read_message();
      expect(")", span);
    } else if (word == "pop" || has_argument()) {
      const std::string hint = did_you_mean(word, std::vector<std::string>{"error"});
      throw SpecError(span, fmt::format("expected a token kind, skip or error(\"...\"), not {}{}",
                                        quoted_name(word), hint));
    } else {
      words_.kind = state_.declare_kind(span);
    }
  }

  std::string read_message() {
    const Span quote = cursor_.ahead(1);
    if (!cursor_.take("\"")) throw SpecError(quote, "expected a message in double quotes");
    std::string message;
    while (!cursor_.take("\"")) {
      const auto escaped = cursor_.take("\\") ? take_c_escape(cursor_) : std::nullopt;
      if (cursor_.at_line_end()) throw SpecError(quote, "this '\"' is not closed");
      message += escaped ? static_cast<char>(*escaped) : cursor_.peek();
      if (!escaped) cursor_.advance();
    }
    return message;
  }

  void read_modifier() {
    using Verb = ConditionChange::Verb;
    const Span span = read_name("a screener word, code in braces or the end of the line");
    const std::string_view word = text(span);
    if (word == "int") {
      convert(span, Conversion::Integer);
      if (has_argument()) read_base(span);
    } else if (word == "float") {
      convert(span, Conversion::Real);
    } else if (word == "string") {
      convert(span, Conversion::String);
    } else if (word == "intern") {
      convert(span, Conversion::Symbol);
    } else if (word == "channel") {
      read_channel(span);
    } else if (word == "begin" || word == "push") {
      const auto target = state_.find_condition(read_name_argument(span, "a start condition"));
      words_.changes.push_back(
          {word == "push" ? Verb::Push : Verb::Begin, target.value_or(ConditionId::Initial)});
    } else if (word == "pop") {
      words_.changes.push_back({Verb::Pop});
    } else if (word == "skip" || word == "error") {
      throw SpecError(span, quoted_name(word) + " must come right after '->', in place of a kind");
    } else {
      const std::vector<std::string> known = {"int",     "float", "string", "intern",
                                              "channel", "begin", "push",   "pop"};
      throw SpecError(span,
                      "unknown screener word " + quoted_name(word) + did_you_mean(word, known));
    }
  }

  void convert(Span word, Conversion conversion) {
    if (!words_.kind || words_.kind == KindId::Error || words_.kind == KindId::End) {
      throw SpecError(word, quoted_name(text(word)) + " needs a token kind to give the value to");
    }
    if (words_.conversion != Conversion::None)
      throw SpecError(word, "a token can have only one value");
    words_.conversion = conversion;
  }

  void read_base(Span word) {
    constexpr std::uint32_t kLargestBase = 36;
    expect("(", word);
    const std::uint32_t begin = cursor_.offset();
    words_.base = 0;
    for (const char digit : cursor_.take_while(is_digit)) {
      words_.base = std::min(words_.base * 10 + digit_value(digit), kLargestBase + 1);
    }
    if (words_.base < 2 || words_.base > kLargestBase) {
      throw SpecError(cursor_.since(begin), "expected a base from 2 to 36");
    }
    expect(")", word);
  }

  void read_channel(Span word) {
    if (!words_.kind) throw SpecError(word, "a skipped match makes no token for a channel");
    if (words_.channel) throw SpecError(word, "a token can go to only one channel");
    words_.channel = state_.declare_channel(read_name_argument(word, "the name of a channel"));
  }

  ParseState& state_;
  Cursor& cursor_;
  ScreenerWords words_;
};

}  // namespace

ScreenerWords read_screener_words(ParseState& state) {
  try {
    return ScreenerWordReader(state).read();
  } catch (const SpecError& error) {
    state.reporter.error(error.diagnostic().span, error.diagnostic().message);
    read_code_line(state);
    return {};
  }
}

}  // namespace lexgen
