// The model: what docs/native-class.md says, done one match at a time with nothing scanned ahead.
// It is a plain value, so the driver can copy it where the manual leaves a choice.
#pragma once

#include <algorithm>
#include <deque>
#include <memory>
#include <optional>
#include <vector>

#include "tests/model/lexer.hpp"
#include "tests/model/obvious/input.hpp"
#include "tests/model/obvious/rules.hpp"
#include "tests/model/obvious/values.hpp"

namespace lexgen::model {

class ObviousLexer final : public Lexer {
 public:
  ObviousLexer(const Rules& rules, Library& library, const Source& source)
      : rules_(&rules), library_(&library) {
    reset(source);
  }

  // For the driver

  /// Takes tokens, and makes them the batch.
  void take_batch(std::size_t size);
  /// Goes on past a skipped match. Returns false, and is then of no more use, if a token comes
  /// first.
  bool run_ahead() { return state_.pending.empty() && step() == Step::Skip; }
  bool is_inside_token() const { return state_.pieces.has_value(); }
  bool is_like(const ObviousLexer& other) const;
  const Input& input_of(const Token& token) const;
  const Input& current_input() const { return inputs_[open_.back()]; }
  bool is_from_before_reset(const Token& token) const;

  // As in Lexer

  void serve(Program& program) override { program_ = &program; }

  Token next() override { return take(); }
  Token peek() override { return peek_at(0); }
  Token peek_at(std::size_t places) override;
  Token in_batch(std::size_t index) const override { return batch_->at(index); }
  TokenParts parts(const Token& token) const override;
  Groups groups(const Token& token) const override;

  Place location(const Token& token) const override;
  Place end_location(const Token& token) const override;
  Place location_in_batch(std::size_t index) override { return location(in_batch(index)); }
  Place location_at(std::uint64_t offset) const override { return current_input().place(offset); }
  void set_next_line(std::uint64_t line, std::optional<std::string_view> name) override;
  std::string_view input_name(const Token& token) const override;
  void set_input_name(std::string_view name) override { input().first_name = name; }
  std::string_view line_text(const Token& token) const override;

  void reset(const Source& source) override;
  void resume(const Source& source) override;
  void remember_state() override;
  void push_input(const Source& source) override;
  bool pop_input() override;
  std::size_t input_depth() const override { return open_.size() - 1; }
  void feed(std::string_view chunk) override;
  void finish() override { inputs_[open_.front()].is_finished = true; }
  bool needs_input() const override { return needs_input_; }
  bool has_read_error() const override { return has_read_error_; }

  void set_max_token_length(std::uint64_t bytes) override { limit_ = bytes; }
  void tune(bool /*is_interactive*/, std::size_t /*vectors*/) override {}
  void listen(bool listens) override { listens_ = listens; }
  void deliver(bool delivers) override { delivers_ = delivers; }

  std::uint32_t condition() const override { return state_.condition; }
  void begin(std::uint32_t condition) override { state_.condition = condition; }
  void push(std::uint32_t condition) override;
  bool pop() override;

  void save() override;
  bool restore() override;
  bool seek(std::uint64_t offset) override;

  std::size_t symbol_count() override { return symbols().size(); }
  std::uint32_t find_symbol(std::string_view name) override { return symbols().find(name); }
  std::string_view symbol_name(std::uint32_t symbol) override { return symbols().name(symbol); }
  std::uint32_t intern(std::string_view name) override { return symbols().intern(name); }
  void use_shared_symbols() override { is_sharing_ = true; }
  std::uint32_t intern_shared(std::string_view name) override { return shared_.intern(name); }
  void release_strings() override {}

  Token match() const override { return match_; }
  Place match_location() const override { return location(match_); }
  bool at_line_start() const override;
  void set_integer(std::int64_t integer) override { match_.value = {.integer = integer}; }
  void set_real(double real) override { match_.value = {.real = real}; }
  void set_symbol(std::uint32_t symbol) override { match_.value = {.symbol = symbol}; }
  void set_string(std::string_view text) override { match_.value = {.string = std::string(text)}; }
  std::uint32_t error(std::string_view message) override;
  void less(std::size_t length) override;
  void queue(std::uint32_t kind) override { queue(kind, match_.length, 0); }
  void queue(std::uint32_t kind, std::size_t from, std::size_t length) override;

 private:
  /// A token, or an exception that waits in its place.
  struct Item {
    std::uint32_t kind = kEnd;
    std::size_t input = 0;
    std::size_t offset = 0;
    std::size_t length = 0;
    Value value = {};
    Groups groups = {};
    bool is_hunger = false;
    bool is_on_channel = false;
    bool is_peeked = false;  ///< Then `after` has seen it, and before it `last_before`.
    std::optional<KindId> last_before = {};
    std::optional<std::uint64_t> thrown = {};
    friend bool operator==(const Item&, const Item&) = default;
  };

  /// A token that `continue` has left open.
  struct Pieces {
    std::size_t offset = 0;
    std::deque<Item> queued = {};
    friend bool operator==(const Pieces&, const Pieces&) = default;
  };

  /// The condition that a push has left, or that a deferred one will enter, with its text.
  struct Push {
    std::uint32_t condition = 0;
    std::optional<std::string> kept = {};
    friend bool operator==(const Push&, const Push&) = default;
  };

  struct State {
    std::uint32_t condition = 0;
    std::vector<Push> stack;
    std::vector<Push> deferred;
    std::vector<std::size_t> widths = {0};
    std::optional<KindId> last;  ///< Of the tokens taken or peeked at.
    std::optional<Pieces> pieces;
    std::deque<Item> pending;  ///< Nothing is scanned while there is any.

    /// Of the tokens taken.
    std::optional<KindId>& last_given() {
      const auto first =
          std::ranges::find_if(pending, [](const Item& item) { return !item.thrown; });
      return first != pending.end() && first->is_peeked ? first->last_before : last;
    }
    friend bool operator==(const State&, const State&) = default;
  };

  struct Checkpoint {
    std::size_t input_number = 0;
    Input input;
    State state;
    friend bool operator==(const Checkpoint&, const Checkpoint&) = default;
  };

  /// Whether a match has given a token of its own.
  enum class Step : std::uint8_t { Skip, Gift };

  Item take();
  const Item& front();
  Step step();
  Step take_match();
  Step meet_edge();
  Step cut_off(std::size_t length, std::size_t most);
  Step end_input();
  Step run_guarded(const Answer& answer);
  Step run(const Answer& answer, const ScreenerWords& words);
  std::optional<std::uint32_t> screen(const Answer& answer, const ScreenerWords& words);
  void complete_match();

  // In words.cpp
  const ScreenerWords& choose_list(const Answer& answer);
  bool apply(const Answer& answer, const ScreenerWords& words, std::string_view text, Value& value);
  bool change_conditions(const Answer& answer, const ScreenerWords& words);
  void indent(BlockKinds kinds);

  bool pop_condition();
  Item consume(std::uint32_t kind, std::size_t length, Value value = {});
  Item complete(std::uint32_t kind, std::size_t length, Value value = {});
  Step give(const Item& item);
  void add_to_queue(const Item& item);
  void enter_postponed();
  void open(const Source& source);
  void report_missing(const Item& place);

  Input& input() { return inputs_[open_.back()]; }
  std::size_t length_of_pieces() {
    return state_.pieces ? input().offset - state_.pieces->offset : 0;
  }
  std::string_view text_of(const Item& item) const;
  Symbols& symbols() { return is_sharing_ ? shared_ : own_; }

  const Rules* rules_;
  Library* library_;
  Program* program_ = nullptr;
  std::vector<Input> inputs_;           ///< All that there have been.
  std::vector<std::size_t> open_;       ///< The outermost first.
  std::vector<std::size_t> postponed_;  ///< Pushed while a token was open.
  State state_;
  Item match_;
  std::shared_ptr<const std::vector<Item>> batch_;
  std::optional<Checkpoint> checkpoint_;
  State remembered_;
  bool remembered_line_start_ = true;
  std::size_t remembered_width_ = 0;
  std::optional<std::pair<std::size_t, Stall>> running_;  ///< The match at hand, and its input.
  Symbols own_;
  Symbols shared_;
  std::uint64_t limit_ = UINT64_MAX;
  bool is_acting_ = false;
  bool has_saved_in_action_ = false;
  bool is_sharing_ = false;
  bool listens_ = false;
  bool delivers_ = false;
  bool is_heard_ = false;  ///< A listener is running.
  bool needs_input_ = false;
  bool has_read_error_ = false;
};

}  // namespace lexgen::model
