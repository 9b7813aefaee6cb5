// The ceiling for JSON: simdjson's first stage, which is written by hand for that one language.
// It finds where tokens begin, but neither their kinds nor their ends, so no tokens are compared.
#include <simdjson.h>

#include <memory>
#include <stdexcept>

#include "bench/tasks.hpp"

namespace bench {
namespace {

struct FirstStage {
  simdjson::padded_string text;
  std::unique_ptr<simdjson::internal::dom_parser_implementation> parser;
};

void require_success(simdjson::error_code error) {
  if (error != simdjson::SUCCESS) throw std::runtime_error(simdjson::error_message(error));
}

std::size_t run_first_stage(FirstStage& stage, const std::string& input) {
  if (!stage.parser) {
    stage.text = simdjson::padded_string(input_text(input));
    require_success(simdjson::get_active_implementation()->create_dom_parser_implementation(
        stage.text.size(), simdjson::DEFAULT_MAX_DEPTH, stage.parser));
  }
  require_success(stage.parser->stage1(reinterpret_cast<const std::uint8_t*>(stage.text.data()),
                                       stage.text.size(), simdjson::stage1_mode::regular));
  return stage.text.size();
}

bool enter_simdjson() noexcept {
  for (const std::string& input : inputs_of("json")) {
    add_case({"bulk", input, "simdjson-stage-1", Role::Challenger,
              [input, stage = std::make_shared<FirstStage>()] {
                return run_first_stage(*stage, input);
              }});
  }
  return true;
}

[[maybe_unused]] const bool kEnteredSimdjson = enter_simdjson();

}  // namespace
}  // namespace bench
