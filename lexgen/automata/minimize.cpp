// Hopcroft's algorithm. States start in one block if they accept the same rules. A block then
// takes its turn as the splitter: states stay together only if they enter it on the same classes.
// Of two halves only the smaller needs a turn of its own, which gives O(m log n).
//
// Most transitions of a scanner lead to the dead state, and m should not count them. So block 0,
// which holds the dead state, never takes a turn: whatever parts from it does, large or small.
// That happens once to a state. What is left in block 0 can never accept, and is trimmed for free.
//
// Most other transitions of a state share a few targets. So m counts arcs, each with a mask of
// classes. A mask covers a band of 64 classes, and a splitter has a turn for each band.
#include "lexgen/automata/minimize.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "lexgen/automata/partition.hpp"
#include "lexgen/automata/quotient.hpp"
#include "lexgen/automata/runs.hpp"

namespace lexgen {
namespace {

constexpr std::size_t kBandWidth = 64;

struct Arc {
  std::uint64_t mask = 0;
  std::uint32_t source = 0;
  std::uint32_t next = 0;  ///< The next arc with the same target, or 0.
};

/// The transitions on one band of classes, listed by target.
struct Band {
  std::size_t first_class = 0;
  std::vector<std::uint32_t> first_arc;  ///< By target, or 0.
  std::vector<Arc> arcs;
};

Band invert_band(const Dfa& dfa, std::size_t first_class) {
  const std::size_t width = std::min(kBandWidth, dfa.classes.count - first_class);
  Band band = {first_class, std::vector<std::uint32_t>(dfa.size()), {Arc()}};
  band.arcs.reserve(4 * dfa.size());
  for (std::uint32_t source = 1; source < band.first_arc.size(); ++source) {
    for_each_run(dfa.row(make_id<StateId>(source)).subspan(first_class, width),
                 [&](StateId target, std::size_t first, std::size_t count) {
                   std::uint32_t& arc = band.first_arc[number(target)];
                   if (band.arcs[arc].source != source) {
                     band.arcs.push_back({0, source, arc});
                     arc = static_cast<std::uint32_t>(band.arcs.size() - 1);
                   }
                   band.arcs[arc].mask |= ~std::uint64_t{0} >> (kBandWidth - count) << first;
                 });
  }
  return band;
}

Partition partition_by_rules(const Dfa& dfa) {
  const auto last_rule = std::max_element(dfa.accepted.begin(), dfa.accepted.end());
  std::vector<std::uint32_t> by_rule(dfa.accepted.empty() ? 0 : number(*last_rule) + 1);
  std::map<std::vector<RuleId>, std::uint32_t> by_list;
  std::vector<std::uint32_t> block_of(dfa.size());
  std::uint32_t blocks = 1;
  for (std::size_t state = 1; state < block_of.size(); ++state) {
    const std::span<const RuleId> rules = dfa.rules(make_id<StateId>(state));
    if (rules.empty()) continue;
    std::uint32_t& block =
        rules.size() == 1 ? by_rule[number(rules[0])] : by_list[{rules.begin(), rules.end()}];
    if (block == 0) block = blocks++;
    block_of[state] = block;
  }
  return {block_of, blocks};
}

class Refiner {
 public:
  Refiner(const Dfa& dfa, Partition& partition, std::vector<Split>* splits)
      : dfa_(dfa), partition_(partition), splits_(splits), mask_of_(dfa.size()) {}

  void run() {
    std::vector<Band> bands;
    for (std::size_t first = 0; first < dfa_.classes.count; first += kBandWidth) {
      bands.push_back(invert_band(dfa_, first));
    }
    waiting_.resize(partition_.block_count() - 1);
    // The blocks near the starts have the most arcs. They go last, when most sources stand alone.
    std::iota(waiting_.begin(), waiting_.end(), 1U);
    std::vector<std::uint32_t> states;
    while (!waiting_.empty()) {
      const std::uint32_t splitter = waiting_.back();
      waiting_.pop_back();
      // The splitter may itself be split between two bands.
      states.assign(partition_.states(splitter).begin(), partition_.states(splitter).end());
      for (const Band& band : bands) {
        gather_sources(band, states);
        split_by_masks(band, splitter);
      }
    }
  }

 private:
  void gather_sources(const Band& band, std::span<const std::uint32_t> targets) {
    for (const std::uint32_t target : targets) {
      for (std::uint32_t index = band.first_arc[target]; index != 0;) {
        const Arc& arc = band.arcs[index];
        index = arc.next;
        if (partition_.is_alone(arc.source)) continue;
        if (mask_of_[arc.source] == 0) sources_.push_back(arc.source);
        mask_of_[arc.source] |= arc.mask;
      }
    }
  }

  void split_by_masks(const Band& band, std::uint32_t splitter) {
    const auto by_mask = [&](std::uint32_t a, std::uint32_t b) {
      return mask_of_[a] < mask_of_[b];
    };
    std::sort(sources_.begin(), sources_.end(), by_mask);
    for (auto source = sources_.begin(); source != sources_.end();) {
      const std::uint64_t mask = mask_of_[*source];
      for (; source != sources_.end() && mask_of_[*source] == mask; ++source) {
        partition_.mark(*source);
        mask_of_[*source] = 0;
      }
      partition_.split_marked([&](std::uint32_t block, std::uint32_t new_block) {
        waiting_.push_back(new_block);
        if (splits_ == nullptr) return;
        splits_->push_back({block, splitter, bytes_in(band, mask), new_block, sorted(new_block)});
      });
    }
    sources_.clear();
  }

  ByteSet bytes_in(const Band& band, std::uint64_t mask) const {
    const ByteSet classes = ByteSet(mask) << band.first_class;
    ByteSet bytes;
    for (std::size_t byte = 0; byte < kByteValues; ++byte) {
      bytes[byte] = classes[dfa_.classes.of[byte]];
    }
    return bytes;
  }

  std::vector<StateId> sorted(std::uint32_t block) const {
    std::vector<StateId> states;
    for (const std::uint32_t state : partition_.states(block)) {
      states.push_back(make_id<StateId>(state));
    }
    std::sort(states.begin(), states.end());
    return states;
  }

  const Dfa& dfa_;
  Partition& partition_;
  std::vector<Split>* splits_;
  std::vector<std::uint32_t> waiting_;
  std::vector<std::uint32_t> sources_;
  std::vector<std::uint64_t> mask_of_;  ///< By source: the classes that enter the splitter.
};

}  // namespace

Dfa minimize(const Dfa& dfa, Refinement* refinement) {
  Partition partition = partition_by_rules(dfa);
  if (refinement != nullptr) {
    *refinement = {};
    for (std::uint32_t state = 0; state < dfa.size(); ++state) {
      refinement->first_block.push_back(partition.block_of(state));
    }
  }
  Refiner(dfa, partition, refinement != nullptr ? &refinement->splits : nullptr).run();
  std::vector<StateId> merged_into;
  return quotient(dfa, partition, refinement != nullptr ? refinement->merged_into : merged_into);
}

}  // namespace lexgen
