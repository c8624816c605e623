// The worker's way into the program: the class that worker.js makes and calls.

#include <string>

#include <emscripten.h>
#include <emscripten/bind.h>

#include "features/jobs.hpp"
#include "worker/worker.hpp"

namespace hazroute::web {
namespace {

using emscripten::val;

class Solver {
 public:
  // `send` gets a view of the program's memory, and must copy it.
  explicit Solver(const val& send)
      : worker_(
            job_kinds(),
            [send](const Bytes& news) { send(val(emscripten::typed_memory_view(news.size(), news.data()))); },
            [] { return emscripten_get_now() / 1000; }) {}

  void receive(const std::string& bytes) {
    worker_.receive({reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()});
  }
  bool work_a_slice() { return worker_.work_a_slice(); }

 private:
  Worker worker_;
};

}  // namespace

EMSCRIPTEN_BINDINGS(worker) {
  emscripten::class_<Solver>("Solver")
      .constructor<val>()
      .function("receive", &Solver::receive)
      .function("workASlice", &Solver::work_a_slice);
}

}  // namespace hazroute::web
