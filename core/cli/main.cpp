// The hazroute command: runs one of its commands and turns any failure into a message and a status.
#include <csignal>
#include <new>

#include "cli/commands.hpp"
#include "cli/files.hpp"
#include "model/error.hpp"

int main(int argc, char** argv) {
  using namespace hazroute::cli;
  // Past a limit on file size, a write should fail and be reported, not end the program.
  std::signal(SIGXFSZ, SIG_IGN);
  try {
    return static_cast<int>(
        dispatch({solve_command(), check_command(), export_command(), convert_command(), generate_command()},
                 argc, argv));
  } catch (const hazroute::InputError& error) {
    tell(std::string("hazroute: ") + error.what());
  } catch (const std::bad_alloc&) {
    tell("hazroute: there is not enough memory. Use a smaller instance, population or number of islands.");
  } catch (const std::exception& error) {
    tell(std::string("hazroute: internal error: ") + error.what() + ". Please report it with the input.");
  }
  return static_cast<int>(Status::bad_input);
}
