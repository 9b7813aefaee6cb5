// A native lexer reads memory, a callback or pushed chunks, and hands out tokens singly or in
// batches, while its caller changes the start condition. None of that may show in the tokens.
#include <charconv>
#include <cstdlib>
#include <optional>
#include <vector>

#include "native_direct.hpp"
#include "native_lanes.hpp"
#include "tests/fuzz/scanners/drivers.hpp"
#include "tests/fuzz/target.hpp"

namespace lexgen::testing {
namespace {

class NativeModel {
 public:
  NativeModel(const VariantOracle& oracle, std::string_view text)
      : oracle_(oracle), text_(text), offset_(oracle.byte_order_mark(text)), seen_(text) {
    // A line starts after a byte-order mark.
    if (offset_ != 0) seen_[offset_ - 1] = '\n';
  }

  void begin(ConditionId condition) { condition_ = condition; }
  bool is_nested() const { return !stack_.empty(); }
  std::size_t line() const { return line_; }

  template <class Token>
  void expect(const Token& token) {
    const std::optional<OracleToken> expected = next();
    const auto kind = static_cast<KindId>(token.kind);
    require((kind == KindId::End) == !expected, "the tokens end where the oracle's do");
    if (!expected) return;
    require(token.offset == expected->offset, "a token starts where the oracle's does");
    require(token.text == text_.substr(expected->offset, expected->length), "a token has its text");
    if (expected->rule == RuleId::None) {
      require(kind == KindId::Error, "unmatched text is an error");
      return;
    }
    const ScreenerWords& words = oracle_.spec.rule(expected->rule).action.words;
    const bool may_fail = words.conversion == Conversion::Real ||
                          words.conversion == Conversion::String ||
                          (words.conversion == Conversion::Integer && !integer_of(token.text));
    if (may_fail && kind == KindId::Error) return;
    require(kind == words.kind, "a token has its rule's kind");
    if (words.conversion == Conversion::Integer) {
      require(token.integer() == integer_of(token.text), "an integer has its value");
    } else if (words.conversion == Conversion::Real) {
      require(token.real() == std::strtod(std::string(token.text).c_str(), nullptr),
              "a real has its value");
    }
  }

 private:
  static std::optional<std::int64_t> integer_of(std::string_view text) {
    std::int64_t value = 0;
    const bool fits =
        std::from_chars(text.data(), text.data() + text.size(), value).ec == std::errc();
    return fits ? std::optional(value) : std::nullopt;
  }

  std::optional<OracleToken> next() {
    while (offset_ < text_.size()) {
      for (; counted_ < offset_; ++counted_) line_ += text_[counted_] == '\n' ? 1U : 0U;
      const OracleToken token = oracle_.match(seen_, offset_, condition_);
      offset_ += token.length;
      if (token.rule == RuleId::None) return token;
      const ScreenerWords& words = oracle_.spec.rule(token.rule).action.words;
      change_conditions(words, condition_, stack_);
      if (words.kind) return token;
    }
    return std::nullopt;
  }

  const VariantOracle& oracle_;
  std::string_view text_;
  std::size_t offset_;
  std::string seen_;
  std::size_t counted_ = 0;
  std::size_t line_ = 1;
  ConditionId condition_ = ConditionId::Initial;
  std::vector<ConditionId> stack_;
};

/// Takes a token or a batch. Returns false if there was none.
template <class Lexer>
bool take_tokens(Lexer& lexer, NativeModel& model, bool in_bulk, Random& random) {
  if (in_bulk) {
    const auto batch = lexer.next_batch();
    for (std::size_t i = 0; i < batch.size; ++i) model.expect(lexer.token(batch, i));
    return batch.size != 0;
  }
  if (random.one_in(8)) lexer.peek();
  const auto token = lexer.next();
  if (token.kind == Lexer::Kind::End) return false;
  model.expect(token);
  if (random.one_in(4)) require(lexer.location(token).line == model.line(), "a token has its line");
  return true;
}

template <class Lexer>
void drive(const VariantOracle& oracle, std::string_view text, Random& random) {
  const std::vector<char> unpadded(text.begin(), text.end());
  Chunks chunks(text, random);
  NativeModel model(oracle, text);
  Lexer lexer;
  const std::size_t source = random.below(3);
  if (source == 0) lexer.reset(std::string_view(unpadded.data(), unpadded.size()));
  if (source == 1) lexer.reset([&](char* to, std::size_t size) { return chunks.read(to, size); });
  lexer.set_interactive(random.one_in(4));
  lexer.limit_vectors(static_cast<typename Lexer::Vectors>(random.below(4)));

  const std::size_t bulk_share = random.below(3);
  const bool steers = random.one_in(2);
  for (;;) {
    const bool in_bulk = random.below(2) < bulk_share;
    if (take_tokens(lexer, model, in_bulk, random)) {
      // A batch may already have run the actions of skipped matches after its last token.
      if (!steers || in_bulk || model.is_nested() || !random.one_in(16)) continue;
      const std::size_t condition = random.below(2);
      lexer.begin(static_cast<typename Lexer::Condition>(condition));
      model.begin(make_id<ConditionId>(condition));
    } else if (!lexer.needs_input()) {
      break;
    } else if (const std::string_view chunk = chunks.take(text.size()); chunk.empty()) {
      lexer.finish();
    } else {
      lexer.feed(chunk);
    }
  }
  model.expect(lexer.next());
}

}  // namespace

void drive_a_native_lexer(std::string_view text, Random& random) {
  static const VariantOracle lanes("native_lanes");
  static const VariantOracle direct("native_direct");
  if (random.one_in(3)) {
    drive<native_direct::Lexer>(direct, text, random);
  } else {
    drive<native_lanes::Lexer>(lanes, text, random);
  }
}

}  // namespace lexgen::testing
