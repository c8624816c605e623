// The variants of each kind of question. Each takes the question's size.
#pragma once

#include "features/assignments/state/variant.hpp"
#include "model/random.hpp"

namespace hazroute::web::assignments {

QuestionVariant order_crossover_variant(std::int32_t customers, Random& random);
QuestionVariant split_variant(std::int32_t customers, Random& random);
QuestionVariant broken_pairs_variant(std::int32_t customers, Random& random);
QuestionVariant admission_variant(std::int32_t customers, Random& random);
QuestionVariant routes_variant(std::int32_t customers, Random& random);

QuestionVariant class_order_variant(std::int32_t classes, Random& random);
QuestionVariant next_item_variant(std::int32_t standing, Random& random);
QuestionVariant load_variant(std::int32_t items, Random& random);

QuestionVariant game_variant(const Challenge& challenge);
inline std::string letter_of(std::int32_t index) { return {static_cast<char>('A' + index)}; }
Tour first_letters(std::int32_t count);

}  // namespace hazroute::web::assignments
