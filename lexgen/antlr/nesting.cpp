// Two forms give what `nested` gives, on any text in which each opener has its closer:
//
//     R : '/*' (R | .)*? '*/' ;        R : '(' (R | ~[()])* ')' ;
//
// Others that look alike do not. `(. | R)*?` ends at the first closer, and `(R | .)*` at the last.
//
// Under `nested` only the opener competes with other rules, so none of those may match on from it.
#include "lexgen/antlr/nesting.hpp"

#include <algorithm>
#include <array>
#include <unordered_map>
#include <utility>

namespace lexgen::antlr {
namespace {

constexpr std::size_t kLongestOpener = 8;

/// What a term does on a text that starts with an opener of n characters. By the place at which it
/// starts, a bit for each at which it can end. Place n + 1 stands for all beyond the opener.
using Moves = std::array<std::uint16_t, kLongestOpener + 2>;

Moves no_move() {
  Moves moves;
  for (std::size_t place = 0; place < moves.size(); ++place) {
    moves[place] = static_cast<std::uint16_t>(1U << place);
  }
  return moves;
}

Moves either(Moves first, const Moves& second) {
  for (std::size_t place = 0; place < first.size(); ++place) first[place] |= second[place];
  return first;
}

Moves in_turn(const Moves& first, const Moves& second) {
  Moves moves = {};
  for (std::size_t from = 0; from < moves.size(); ++from) {
    for (std::size_t middle = 0; middle < moves.size(); ++middle) {
      if ((first[from] >> middle & 1U) != 0) moves[from] |= second[middle];
    }
  }
  return moves;
}

bool holds(const CharSet& set, char32_t character) {
  return !(set & CharSet(character)).ranges().empty();
}

Moves moves_of_atom(const Atom& atom, std::u32string_view opener) {
  const std::size_t beyond = opener.size() + 1;
  Moves moves = no_move();
  for (std::size_t index = 0; index < std::min(atom.length(), beyond); ++index) {
    const CharSet members = atom.members(index);
    Moves step = {};
    for (std::size_t place = 0; place <= beyond; ++place) {
      if (place < opener.size() && !holds(members, opener[place])) continue;
      step[place] = static_cast<std::uint16_t>(1U << std::min(place + 1, beyond));
    }
    moves = in_turn(moves, step);
  }
  return moves;
}

Moves moves_of_repeat(const Moves& body, char symbol) {
  Moves moves = body;
  for (std::size_t pass = 0; symbol != '?' && pass <= kLongestOpener; ++pass) {
    moves = either(moves, in_turn(moves, body));
  }
  return symbol == '+' ? moves : either(moves, no_move());
}

class NestingSearch {
 public:
  NestingSearch(const Resolution& resolution, Terms& terms)
      : resolution_(resolution), terms_(terms) {}

  std::optional<Delimiters> find(std::size_t rule) {
    // The token's rule may be just the name of a fragment.
    if (terms_[body_of(rule)].shape == Shape::Reference) rule = target_of(body_of(rule));
    const std::vector<TermId> parts = terms_.operands(body_of(rule), Shape::Sequence);
    if (parts.size() != 3) return std::nullopt;
    const Delimiters delimiters = {resolved(parts[0]), resolved(parts[2])};
    const Term loop = terms_[parts[1]];
    if (!is_exact_literal(delimiters.open) || !is_exact_literal(delimiters.close) ||
        loop.symbol != '*' || !takes_all_text(rule, loop, delimiters)) {
      return std::nullopt;
    }
    return delimiters;
  }

  bool has_rival(std::size_t rule, std::span<const std::size_t> mode, const Atom& opener) {
    std::vector<TermId> roots;
    for (const std::size_t other : mode) roots.push_back(resolution_.rules[other].term);
    const std::unordered_map<TermId, Moves> moves = moves_of(roots, opener.text);
    return std::ranges::any_of(mode, [&](std::size_t other) {
      const std::size_t shortest = opener.length() + (other < rule ? 0 : 1);
      return other != rule && moves.at(resolution_.rules[other].term)[0] >> shortest != 0;
    });
  }

 private:
  TermId body_of(std::size_t rule) const { return resolution_.rules[rule].rule->body; }
  std::size_t target_of(TermId id) const { return resolution_.index_of.at(terms_.name_of(id)); }

  TermId resolved(TermId id) const {
    if (terms_[id].shape != Shape::Reference) return id;
    const ResolvedRule& target = resolution_.rules[target_of(id)];
    return target.is_written_out ? id : terms_.unwrapped(target.term);
  }

  bool is_exact_literal(TermId id) const {
    if (terms_[id].shape != Shape::Atom) return false;
    const Atom& atom = terms_.atom_of(id);
    if (atom.text.empty() || atom.length() > kLongestOpener) return false;
    for (std::size_t place = 0; place < atom.length(); ++place) {
      if (atom.members(place) != CharSet(atom.text[place])) return false;
    }
    return true;
  }

  bool takes_all_text(std::size_t rule, const Term& loop, Delimiters delimiters) const {
    CharSet others;
    CharSet before_itself;
    bool has_itself = false;
    bool has_runs = false;
    for (TermId way : terms_.operands(loop.left, Shape::Choice)) {
      if (terms_[way].shape == Shape::Reference && target_of(way) == rule) {
        if (!std::exchange(has_itself, true)) before_itself = others;
        continue;
      }
      if (terms_[way].symbol == '+' && !terms_[way].is_lazy) {
        way = terms_[way].left;
        has_runs = true;
      }
      way = resolved(way);
      if (terms_[way].shape != Shape::Atom || terms_.atom_of(way).length() != 1) return false;
      others = others | terms_.atom_of(way).members();
    }
    const std::u32string& open = terms_.atom_of(delimiters.open).text;
    const std::u32string& close = terms_.atom_of(delimiters.close).text;
    const CharSet all = CharSet::all(Encoding::Utf8);
    if (!has_itself || open.starts_with(close) || close.starts_with(open)) return false;
    if (others == all) return loop.is_lazy && !has_runs && !holds(before_itself, open[0]);
    return open.size() == 1 && close.size() == 1 && !holds(others, close[0]) &&
           (others | CharSet(open[0]) | CharSet(close[0])) == all &&
           !(loop.is_lazy && holds(others, open[0]));
  }

  std::unordered_map<TermId, Moves> moves_of(std::vector<TermId> roots,
                                             std::u32string_view opener) {
    constexpr std::uint64_t kCostOfMoves = 4;
    std::unordered_map<TermId, Moves> moves = {{TermId::Nothing, {}}};
    for (const TermId id : terms_.parts(std::move(roots))) {
      const Term& term = terms_[id];
      terms_.spend(kCostOfMoves * (term.shape == Shape::Atom ? term.size : 1));
      const Moves left = moves.at(term.left);
      const Moves right = moves.at(term.right);
      switch (term.shape) {
        case Shape::Empty:
          moves[id] = no_move();
          break;
        case Shape::InputEnd:
          moves[id] = moves_of_atom({.is_negated = true}, opener);
          std::fill_n(moves[id].begin(), opener.size(), 0);
          break;
        case Shape::Atom:
          moves[id] = moves_of_atom(terms_.atom_of(id), opener);
          break;
        case Shape::Repeat:
          moves[id] = moves_of_repeat(left, term.symbol);
          break;
        case Shape::Sequence:
          moves[id] = in_turn(left, right);
          break;
        default:
          moves[id] = either(left, right);
      }
    }
    return moves;
  }

  const Resolution& resolution_;
  Terms& terms_;
};

}  // namespace

std::optional<Delimiters> nesting_of(std::size_t rule, std::span<const std::size_t> mode,
                                     const Resolution& resolution, Terms& terms) {
  NestingSearch search(resolution, terms);
  const std::optional<Delimiters> delimiters = search.find(rule);
  if (delimiters && search.has_rival(rule, mode, terms.atom_of(delimiters->open))) {
    return std::nullopt;
  }
  return delimiters;
}

}  // namespace lexgen::antlr
