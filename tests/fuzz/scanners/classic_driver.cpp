// A classic scanner reads random pieces into a tiny buffer, while its caller gives text back,
// takes more, and changes the start condition. The model does the same to one string.
#include <algorithm>
#include <memory>
#include <utility>

#include "tests/fuzz/scanners/classic_scanner.h"
#include "tests/fuzz/scanners/drivers.hpp"
#include "tests/fuzz/target.hpp"

namespace lexgen::testing {
namespace {

int newlines_in(std::string_view text) {
  return static_cast<int>(std::count(text.begin(), text.end(), '\n'));
}

class ClassicRun {
 public:
  ClassicRun(const classic_scanner& api, const VariantOracle& oracle, std::string_view text,
             const classic_source& source)
      : api_(api),
        oracle_(oracle),
        scanner_(api.open(&source), api.close),
        text_(' ' + std::string(text.substr(oracle.byte_order_mark(text)))) {}

  /// Returns false at the end.
  bool take_token() {
    const classic_token token = api_.next(scanner_.get());
    require((token.rule == 0) == (offset_ == text_.size()), "the tokens end with the text");
    if (token.rule == 0) return false;
    // As in flex, text that is given back leaves the start-of-line flag alone.
    text_[offset_ - 1] = at_line_start_ ? '\n' : ' ';
    const OracleToken expected = oracle_.match(text_, offset_, condition_);
    if (!std::exchange(wants_more_, false)) token_.clear();
    token_ += consume(expected.length);
    const int rule = expected.rule == RuleId::None ? -1 : static_cast<int>(expected.rule);
    require(token.rule == rule, "the oracle's rule wins");
    require(std::string_view(token.text, static_cast<std::size_t>(token.length)) == token_,
            "yytext is the oracle's text");
    require(token.text[token.length] == '\0', "yytext is terminated");
    require(token.line == line_, "yylineno counts the newlines so far");
    return true;
  }

  void interfere(Random& random) {
    const auto verb = static_cast<classic_verb>(random.below(classic_input + 1));
    const auto perform = [&](std::size_t argument) {
      return api_.perform(scanner_.get(), verb, static_cast<int>(argument));
    };
    if (verb == classic_begin) {
      condition_ = make_id<ConditionId>(random.below(oracle_.spec.conditions.size()));
      perform(number(condition_));
    } else if (verb == classic_more) {
      perform(0);
      wants_more_ = true;
    } else if (verb == classic_less) {
      const std::size_t kept = random.below(token_.size() + 1);
      perform(kept);
      give_back(token_.substr(kept));
    } else if (verb == classic_unput) {
      for (const char byte : token_.substr(random.below(token_.size()), 12)) {
        perform(static_cast<unsigned char>(byte));
        give_back({byte});
      }
    } else {
      for (std::size_t count = random.below(12); count > 0 && offset_ < text_.size(); --count) {
        require(perform(0) == static_cast<unsigned char>(consume(1)[0]), "input() gives a byte");
      }
    }
  }

 private:
  std::string consume(std::size_t length) {
    std::string taken = text_.substr(offset_, length);
    offset_ += length;
    line_ += newlines_in(taken);
    at_line_start_ = taken.back() == '\n';
    return taken;
  }

  void give_back(const std::string& bytes) {
    text_.insert(offset_, bytes);
    line_ -= newlines_in(bytes);
  }

  const classic_scanner& api_;
  const VariantOracle& oracle_;
  std::unique_ptr<void, int (*)(void*)> scanner_;
  std::string text_;  ///< The byte before the offset only says whether a line starts.
  std::size_t offset_ = 1;
  std::string token_;
  int line_ = 1;
  bool at_line_start_ = true;
  bool wants_more_ = false;
  ConditionId condition_ = ConditionId::Initial;
};

void drive(const classic_scanner& api, const VariantOracle& oracle, std::string_view text,
           Random& random) {
  Chunks chunks(text, random);
  const auto read = [](void* context, char* buffer, int size) {
    return static_cast<int>(
        static_cast<Chunks*>(context)->read(buffer, static_cast<std::size_t>(size)));
  };
  const classic_source source = {random.one_in(4) ? text.data() : nullptr,
                                 static_cast<int>(text.size()), read, &chunks};
  ClassicRun run(api, oracle, text, source);
  for (std::size_t interferences = random.below(100); run.take_token();) {
    if (interferences == 0 || !random.one_in(3)) continue;
    --interferences;
    run.interfere(random);
  }
}

}  // namespace

void drive_a_classic_scanner(std::string_view text, Random& random) {
  static const VariantOracle table("classic_table");
  static const VariantOracle direct("classic_direct");
  const std::size_t variant = random.below(3);
  if (variant == 0) drive(classic_table, table, text, random);
  if (variant == 1) drive(classic_direct, direct, text, random);
  // It has the same rules, and one more that always rejects.
  if (variant == 2) drive(classic_reject, table, text, random);
}

}  // namespace lexgen::testing
