// One generated class as a GeneratedLexer. This file is compiled once for each build, in which
// `built`, the namespace that the specs name, is a macro.
#include <memory>
#include <string>
#include <utility>

#include "built.hpp"
#include "tests/fuzz/target.hpp"
#include "tests/model/generated/generated.hpp"
#include "tests/model/generated/inputs.hpp"

namespace lexgen::model {
namespace {

using testing::require;

/// Lets the program make the calls of an action.
struct Open : built::Lexer {
  using built::Lexer::Lexer;

  using built::Lexer::at_line_start;
  using built::Lexer::error;
  using built::Lexer::less;
  using built::Lexer::location;
  using built::Lexer::queue;
  using built::Lexer::set_integer;
  using built::Lexer::set_real;
  using built::Lexer::set_string;
  using built::Lexer::set_symbol;
  using built::Lexer::text;
  using built::Lexer::token;
};

using Kind = Open::Kind;
using Condition = Open::Condition;

const Open::Token& own(const Token& token) { return std::any_cast<const Open::Token&>(token); }
Place place_of(Open::Location location) { return {location.line, location.column}; }

template <class Class>
Groups groups_of([[maybe_unused]] const Class& lexer, [[maybe_unused]] const Open::Token& token) {
  if constexpr (requires { typename Class::Group; }) {
    using Group = typename Class::Group;
    require(lexer.groups(token)[Group::tag] == lexer.group(token, Group::tag),
            "groups() agrees with group()");
    return {lexer.group(token, Group::hashes), lexer.group(token, Group::tag)};
  }
  return {};
}

class Adapter final : public GeneratedLexer {
 public:
  explicit Adapter(const Source& source) {
    inputs_.open<Open::File>(source, {}, [&](auto&&... input) {
      lexer_ = std::make_unique<Open>(std::forward<decltype(input)>(input)...);
    });
  }

  void serve(Program& program) override { lexer_->program = &program; }

  Token next() override { return lexer_->next(); }
  Token peek() override { return lexer_->peek(); }
  Token peek_at(std::size_t places) override { return lexer_->peek(places); }
  void iterate(const std::function<bool(const Token&)>& body) override {
    for (const Open::Token& token : *lexer_) {
      if (!body(token)) break;
    }
  }
  std::size_t next_batch() override { return hold(lexer_->next_batch()); }
  void for_each_batch(unsigned threads, const std::function<void(std::size_t)>& use) override {
    lexer_->for_each_batch(threads, [&](const Open::Batch& batch) { use(hold(batch)); });
  }
  Token in_batch(std::size_t index) const override {
    const Open::Token token = lexer_->token(batch_, index);
    require(token.kind == batch_.kinds[index] &&
                token.offset == batch_.base + batch_.begins[index] &&
                token.offset + token.text.size() == batch_.base + batch_.ends[index],
            "a batch's arrays agree with its tokens");
    return token;
  }
  TokenParts parts(const Token& token) const override {
    const Open::Token& it = own(token);
    return {static_cast<std::uint32_t>(it.kind),
            it.offset,
            it.text,
            it.integer(),
            it.real(),
            it.symbol(),
            it.string(),
            it.message()};
  }
  Groups groups(const Token& token) const override { return groups_of(*lexer_, own(token)); }

  Place location(const Token& token) const override {
    return place_of(lexer_->location(own(token)));
  }
  Place end_location(const Token& token) const override {
    return place_of(lexer_->end_location(own(token)));
  }
  Place location_in_batch(std::size_t index) override {
    if (!locations_) locations_.emplace(lexer_->locations_of(batch_));
    return place_of((*locations_)[index]);
  }
  Place location_at(std::uint64_t offset) const override {
    return place_of(lexer_->location(offset));
  }
  void set_next_line(std::uint64_t line, std::optional<std::string_view> name) override {
    name ? lexer_->set_next_line(line, std::string(*name)) : lexer_->set_next_line(line);
  }
  std::string_view input_name(const Token& token) const override {
    const std::string_view name = lexer_->input_name(own(token));
    return name.starts_with('/') ? kFileName : name;
  }
  void set_input_name(std::string_view name) override { lexer_->set_input_name(std::string(name)); }
  std::string_view line_text(const Token& token) const override {
    return lexer_->line_text(own(token));
  }

  void resume(const Source& source) override {
    inputs_.mark_as_old();
    inputs_.open<Open::File>(source, {}, [&](auto&& input) {
      lexer_->reset(std::forward<decltype(input)>(input), state_);
    });
    require(lexer_->scan_state() == state_ || lexer_->read_error(),
            "a lexer is in the state that it was reset to");
  }
  void remember_state() override { state_ = lexer_->scan_state(); }
  void reset(const Source& source) override {
    inputs_.mark_as_old();
    inputs_.open<Open::File>(source, {}, [&](auto&&... input) {
      lexer_->reset(std::forward<decltype(input)>(input)...);
    });
  }
  void push_input(const Source& source) override {
    inputs_.open<Open::File>(source, included_, [&](auto&& input) {
      lexer_->push_input(std::forward<decltype(input)>(input));
    });
  }
  bool pop_input() override { return lexer_->pop_input(); }
  std::size_t input_depth() const override { return lexer_->input_depth(); }
  void feed(std::string_view chunk) override { lexer_->feed(std::string(chunk)); }
  void finish() override { lexer_->finish(); }
  bool needs_input() const override { return lexer_->needs_input(); }
  bool has_read_error() const override { return static_cast<bool>(lexer_->read_error()); }

  void set_max_token_length(std::uint64_t bytes) override { lexer_->set_max_token_length(bytes); }
  void tune(bool is_interactive, std::size_t vectors) override {
    lexer_->set_interactive(is_interactive);
    lexer_->limit_vectors(static_cast<Open::Vectors>(vectors));
  }
  void listen(bool listens) override {
    std::function<void(const Open::Token&)> listener;
    if (listens) listener = [to = lexer_->program](const Open::Token& token) { to->hear(token); };
    lexer_->listen(Open::Channel::notes, listener);
  }
  void deliver(bool delivers) override { lexer_->deliver(Open::Channel::notes, delivers); }

  std::uint32_t condition() const override {
    return static_cast<std::uint32_t>(lexer_->condition());
  }
  void begin(std::uint32_t condition) override { lexer_->begin(static_cast<Condition>(condition)); }
  void push(std::uint32_t condition) override { lexer_->push(static_cast<Condition>(condition)); }
  bool pop() override { return lexer_->pop(); }

  void save() override { checkpoint_ = lexer_->save(); }
  bool restore() override { return lexer_->restore(checkpoint_); }
  bool seek(std::uint64_t offset) override { return lexer_->seek(offset); }

  std::size_t symbol_count() override { return lexer_->symbols().size(); }
  std::uint32_t find_symbol(std::string_view name) override { return lexer_->symbols().find(name); }
  std::string_view symbol_name(std::uint32_t symbol) override {
    const std::string_view name = lexer_->symbols().name(symbol);
    if (old_name_.second.empty()) old_name_ = {name, std::string(name)};
    return name;
  }
  std::uint32_t intern(std::string_view name) override { return lexer_->symbols().intern(name); }
  void use_shared_symbols() override {
    lexer_->use_symbols(*shared_);
    is_sharing_ = true;
  }
  std::uint32_t intern_shared(std::string_view name) override { return shared_->intern(name); }
  void release_strings() override { lexer_->release_strings(); }

  Token match() const override {
    require(lexer_->text() == lexer_->token().text, "text() is the text of token()");
    return lexer_->token();
  }
  Place match_location() const override { return place_of(lexer_->location()); }
  bool at_line_start() const override { return lexer_->at_line_start(); }
  void set_integer(std::int64_t integer) override { lexer_->set_integer(integer); }
  void set_real(double real) override { lexer_->set_real(real); }
  void set_symbol(std::uint32_t symbol) override { lexer_->set_symbol(symbol); }
  void set_string(std::string_view string) override { lexer_->set_string(string); }
  std::uint32_t error(std::string_view message) override {
    return static_cast<std::uint32_t>(lexer_->error(message));
  }
  void less(std::size_t length) override { lexer_->less(length); }
  void queue(std::uint32_t kind) override { lexer_->queue(static_cast<Kind>(kind)); }
  void queue(std::uint32_t kind, std::size_t from, std::size_t length) override {
    lexer_->queue(static_cast<Kind>(kind), from, length);
  }

  void move(bool by_assignment) override {
    if (moved_from_) use_moved_from();
    moved_from_ = std::move(lexer_);
    if (by_assignment) {
      lexer_ = std::make_unique<Open>(std::string(5000, '.'));
      lexer_->next();
      *lexer_ = std::move(*moved_from_);
    } else {
      lexer_ = std::make_unique<Open>(std::move(*moved_from_));
    }
    shared_ = std::make_unique<Open::SymbolTable>(std::move(*shared_));
    if (is_sharing_) use_shared_symbols();
  }
  void free_old_inputs() override { inputs_.free_old(); }
  void audit() override {
    require(static_cast<std::size_t>(included_.use_count()) - 1 <= lexer_->input_depth(),
            "an include is closed when it ends");
    require(old_name_.first == old_name_.second, "a symbol's name lives as long as its table");
  }
  void close() override {
    lexer_.reset();
    if (moved_from_) use_moved_from();
  }

 private:
  std::size_t hold(const Open::Batch& batch) {
    batch_ = batch;
    locations_.reset();
    return batch.size;
  }

  void use_moved_from() {
    constexpr std::size_t kDots = 3000;
    moved_from_->program = &idle_;
    moved_from_->reset(std::string(3 * kDots, '.'));
    std::size_t count = 0;
    for (const Open::Token& token : *moved_from_) count += token.text == "..." ? 1U : kDots;
    require(count == kDots, "a lexer that was moved from can be reset");
  }

  IdleProgram idle_;
  Inputs inputs_;
  Witness included_ = std::make_shared<char>();
  std::unique_ptr<Open::SymbolTable> shared_ = std::make_unique<Open::SymbolTable>();
  bool is_sharing_ = false;
  std::unique_ptr<Open> lexer_;
  std::unique_ptr<Open> moved_from_;
  Open::Batch batch_;
  std::optional<std::decay_t<decltype(lexer_->locations_of(batch_))>> locations_;
  Open::Checkpoint checkpoint_;
  Open::ScanState state_ = Open("").scan_state();
  std::pair<std::string_view, std::string> old_name_;
};

std::unique_ptr<GeneratedLexer> make_adapter(const Source& source) {
  return std::make_unique<Adapter>(source);
}

[[maybe_unused]] const Build& kThisBuild = builds().emplace_back(
    Build{BUILD_NAME, BUILD_SPEC, !Open::unicode_version.empty(), make_adapter});

}  // namespace
}  // namespace lexgen::model
