// The public C++ interface of hazroute: read, solve, check, write. Every other header is internal.
//
//   namespace hr = hazroute::v1;
//   const hr::Instance instance = hr::read_instance(text);
//   const hr::Plan plan = hr::solve(instance, {.time_limit = 2.0});
//   std::cout << plan.cost() << '\n' << plan.to_json();
//
// Instances and plans never change, are cheap to copy, and may be shared between threads.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace hazroute::v1 {

// Bad input. what() says where, why and what to do.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct InstanceData;
struct PlanData;

class Instance {
 public:
  explicit Instance(std::shared_ptr<const InstanceData> data) : data_(std::move(data)) {}

  [[nodiscard]] std::string name() const;
  [[nodiscard]] std::vector<std::string> customers() const;  // Their ids.
  [[nodiscard]] std::string to_json() const;

  [[nodiscard]] const std::shared_ptr<const InstanceData>& data() const { return data_; }  // Internal.

 private:
  std::shared_ptr<const InstanceData> data_;
};

struct Placement {
  std::string customer{};
  std::int32_t item = 0;  // Counts from 0 within its customer.
  double x = 0;           // The corner nearest the origin, in the instance's unit.
  double y = 0;
  bool rotated = false;
};

struct Route {
  std::vector<std::string> customers{};  // In the order of visit.
  std::vector<Placement> placements{};
  std::string vehicle{};  // The id of its type; empty if the only type has none.
};

// It keeps its instance alive.
class Plan {
 public:
  explicit Plan(std::shared_ptr<const PlanData> data) : data_(std::move(data)) {}

  [[nodiscard]] double cost() const;
  [[nodiscard]] std::vector<Route> routes() const;
  [[nodiscard]] std::string to_json() const;

  [[nodiscard]] const std::shared_ptr<const PlanData>& data() const { return data_; }  // Internal.

 private:
  std::shared_ptr<const PlanData> data_;
};

// As the flags of `hazroute solve`.
struct SolveOptions {
  std::string preset = "tuned";
  std::uint32_t seed = 1;
  std::optional<double> time_limit{};  // Seconds.
  std::optional<std::int64_t> work{};
  std::int32_t threads = 1;
  std::optional<std::int32_t> islands{};  // Absent: the threads.
  std::map<std::string, std::string> settings{};
  std::optional<Plan> start{};  // It may be of another instance: customers are matched by id.
  // Called many times a second on the calling thread, with the best cost once there is one. False stops.
  std::function<bool(std::optional<double> best_cost)> keep_going{};
};

std::string version();

// Hazroute JSON, Iori, Solomon or VRPLIB, in any common encoding. `file_name` goes into messages. Throws
// Error.
Instance read_instance(std::string_view bytes, std::string_view file_name = "");

// Hazroute JSON or a VRPLIB solution. It need not be valid. Throws Error.
Plan read_plan(const Instance& instance, std::string_view bytes, std::string_view file_name = "");

// The best plan found. It is valid, unless it needs more vehicles than the fleet has. Throws Error.
Plan solve(const Instance& instance, const SolveOptions& options = {});

// One sentence for each violation; none when the plan is valid.
std::vector<std::string> check(const Plan& plan);

}  // namespace hazroute::v1
