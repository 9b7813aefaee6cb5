#include "tests/model/obvious/input.hpp"

#include <algorithm>

namespace lexgen::model {

Edge Input::edge_of_bytes() const {
  if (source.medium == Medium::Chunks) return is_finished ? Edge::End : Edge::Hunger;
  if (source.throws_at) return Edge::Throw;
  return source.fails_at && !source.is_in_memory() ? Edge::Failure : Edge::End;
}

std::size_t Input::bytes_come() const {
  if (source.medium == Medium::Chunks) return fed;
  return source.throws_at.value_or(source.fails_at.value_or(source.text->size()));
}

bool Input::is_undecided() const {
  return bytes_come() < 4 && !is_resumed && edge_of_bytes() != Edge::End &&
         library->may_become_a_mark(source.text->substr(0, bytes_come()));
}

Edge Input::edge() const {
  const std::vector<std::size_t>& lengths = reading().lengths;
  const std::size_t count = bytes_come();
  if (lengths.empty() || is_undecided()) return edge_of_bytes();
  const bool is_faulty = count >= lengths.size() ||
                         (edge_of_bytes() == Edge::End && lengths[count] == lengths[count - 1]);
  return is_faulty ? Edge::Failure : edge_of_bytes();
}

std::string_view Input::text() const {
  const Reading& all = reading();
  const std::size_t count = is_undecided() ? 0 : bytes_come();
  return std::string_view(all.text).substr(
      0, all.lengths.empty() ? count : all.lengths[std::min(count, all.lengths.size() - 1)]);
}

void Input::skip_mark() {
  if (!is_undecided()) offset = std::max(offset, reading().mark_length);
}

bool Input::starts_line(std::size_t at) const {
  if (at == 0 || (at == 3 && reading().mark_length == at)) return begins_a_line;
  return library->ends_line(text(), at);
}

std::size_t Input::width(const Options& options) const {
  const std::string_view before = text().substr(0, offset);
  const std::size_t end = before.find_last_of(options.native.any_newline ? "\n\f\r" : "\n\f");
  const bool is_first_line = end == std::string_view::npos;
  const std::size_t tab = options.native.indent_tab;
  std::size_t width = is_first_line ? first_width : 0;
  for (const char c :
       before.substr(is_first_line ? std::min(reading().mark_length, before.size()) : end + 1)) {
    const bool starts_character = !options.unicode || (c & 0xC0) != 0x80;
    width = c == '\t' ? (width / tab + 1) * tab : width + (starts_character ? 1 : 0);
  }
  return width;
}

void Input::note_if_stalled(const Stall& stall) {
  if (offset != stall.again) return;
  // One inside a token of pieces counts only until the lexer has left its place.
  std::erase_if(stalls, [&](const Stall& before) {
    return before.again != before.token && before.again != stall.again;
  });
  stalls.push_back(stall);
}

const LineMark* Input::mark_of(std::uint64_t true_line) const {
  const LineMark* last = nullptr;
  for (const LineMark& mark : marks) {
    if (mark.true_line <= true_line) last = &mark;
  }
  return last;
}

Place Input::true_place(std::size_t at) const {
  const Place place = library->place(reading(), at);
  // The whole text may have an LF after a CR, where this input has nothing.
  const bool is_after_last_cr = at == text().size() && text().ends_with('\r') && starts_line(at);
  return is_after_last_cr && place.column != 1 ? Place{place.line + 1, 1} : place;
}

Place Input::place(std::size_t at) const {
  Place place = true_place(at);
  if (const LineMark* mark = mark_of(place.line)) place.line += mark->line - mark->true_line;
  return place;
}

std::string_view Input::name(std::size_t at) const {
  const LineMark* mark = mark_of(true_place(at).line);
  return mark == nullptr || !mark->name ? first_name : *mark->name;
}

std::string_view Input::line(std::size_t at) const {
  const std::string_view all = text();
  const std::size_t first = reading().mark_length;
  std::size_t begin = at;
  while (begin > first && !library->ends_line(all, begin)) --begin;
  std::size_t end = begin;
  while (end < all.size() && !library->ends_line(all, end + 1)) ++end;
  if (end > begin && all.substr(end - 1).starts_with("\r\n")) --end;
  return all.substr(begin, end - begin);
}

void Input::set_next_line(std::size_t last_byte, std::uint64_t line,
                          std::optional<std::string_view> name) {
  const std::uint64_t next = true_place(last_byte).line + 1;
  const LineMark* before = mark_of(next);
  LineMark mark = {next, line, before == nullptr ? std::nullopt : before->name};
  if (name) mark.name = *name;
  marks.push_back(mark);
}

}  // namespace lexgen::model
