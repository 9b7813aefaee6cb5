#include "tests/helpers/table_matcher.hpp"

#include "lexgen/tables/packed/tables_in_memory.hpp"
#include "runtime/native/core.hpp"

namespace lexgen::testing {

Matcher table_matcher(const Spec& spec, const Scanner& scanner) {
  using Core = runtime::Core<TablesInMemory>;
  return [&spec, &scanner,
          view = TablesInMemory(scanner.tables, scanner.keywords, spec.rules.size())](
             std::string_view text, std::size_t offset, ConditionId condition) {
    const std::string read = as_automata_read(spec, text.substr(offset));
    const std::vector<unsigned char> bytes(read.begin(), read.end());
    std::uint32_t state = number(start_state(scanner.tables, entry_at(text, offset, condition)));
    std::uint32_t rule = 0;
    std::size_t length = 0;
    for (std::size_t end = 0; end < bytes.size() && state != 0;) {
      state = Core::yy_step(&view, state, bytes[end++]);
      if (view.yy_accept[state] == 0) continue;
      rule = view.yy_accept[state];
      length = end;
    }
    if (state != 0 && Core::yy_step_at_end(&view, state) != 0) {
      rule = view.yy_accept[Core::yy_step_at_end(&view, state)];
      length = bytes.size() + 1;
    }
    if (rule == 0) return unmatched_token(spec, text, offset);
    if (!scanner.tables.trailing.empty()) {
      length = Core::yy_token_length(&view, rule, bytes.data(), length, bytes.size(), nullptr);
    }
    if (!scanner.keywords.slots.empty()) {
      const std::uint32_t word =
          Core::yy_screen_keyword(&view, rule, bytes.data(), length, bytes.size());
      const std::vector<std::uint32_t>& off = scanner.actions.keywords_off;
      if (off.empty() || off[off[word] + number(condition)] == 0) rule = word;
    }
    return OracleToken{make_id<RuleId>(rule), offset, length};
  };
}

}  // namespace lexgen::testing
