// A question of an assignment, as the teacher sets it. features/assignments gives each student their own
// numbers.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "io/json.hpp"

namespace hazroute::web::lessons {

enum class QuestionKind : std::uint8_t {
  order_crossover,
  split,
  broken_pairs,
  admission,
  class_order,
  next_item,
  load,
  routes,
  challenge,  // A game on the teacher's own instance, the same for everyone.
  choice,
  text
};

struct QuestionType {
  std::string_view key{};  // In files.
  std::string_view label{};
  std::string_view size_of{};  // What its size counts; empty if the student's name does not vary it.
  std::int32_t usual_size = 0;
  std::int32_t least_size = 0;
  std::int32_t most_size = 0;
};

// In the order of QuestionKind.
inline constexpr std::array<QuestionType, 11> question_types{{
    {"order_crossover", "Write the OX child", "Customers", 8, 5, 12},
    {"split", "Split the tour", "Customers", 6, 4, 10},
    {"broken_pairs", "Count the broken pairs", "Customers", 8, 5, 12},
    {"admission", "Is the child admitted?", "Customers", 8, 6, 12},
    {"class_order", "Order the classes", "Classes", 5, 4, 8},
    {"next_item", "Where does SHF-D put the next item?", "Items that stand", 4, 2, 7},
    {"load", "Load the vehicle", "Items", 6, 2, 9},
    {"routes", "Route the customers", "Customers", 8, 3, 15},
    {"challenge", "A game by hand"},
    {"choice", "A choice"},
    {"text", "Free text"},
}};

inline constexpr std::int32_t most_choices = 6;

struct Question {
  QuestionKind kind = QuestionKind::text;
  std::int32_t size = 0;
  std::uint32_t seed = 0;  // With the student's name, it draws the numbers.
  std::vector<std::string> choices{};
  std::int32_t right = 0;  // Among the choices.
  std::string link{};      // Of a challenge.

  [[nodiscard]] const QuestionType& type() const { return question_types[static_cast<std::size_t>(kind)]; }
  [[nodiscard]] bool varies() const { return !type().size_of.empty(); }
};

// Throws InputError.
Question read_question(const Json& json);
std::string question_json(const Question& question);

}  // namespace hazroute::web::lessons
