#include "cli/commands.hpp"
#include "cli/files.hpp"
#include "cli/input.hpp"
#include "io/instance_json.hpp"

namespace hazroute::cli {
namespace {

Status run_convert(const Arguments& arguments) {
  write_output(arguments.text("--output").value_or("-"),
               write_instance_json(read_input_instance(arguments).instance));
  return Status::done;
}

}  // namespace

Command convert_command() {
  return {"convert",
          "Print an instance of any format as hazroute JSON",
          "",
          {instance_word()},
          with_instance_flags({{"Output", {{"--output", "FILE", "Write the instance here"}}}}),
          run_convert};
}

}  // namespace hazroute::cli
