// Hands the commands to CLI11, which parses the command line and writes the help.
#include <CLI/CLI.hpp>

#include "cli/arguments.hpp"
#include "cli/files.hpp"
#include "model/error.hpp"

namespace hazroute::cli {
namespace {

class Help : public CLI::Formatter {
 public:
  std::string make_option_opts(const CLI::Option* option) const override {
    const std::string value = option->get_type_size() == 0 ? "" : option->get_type_name();
    return value.empty() ? "" : " " + value;
  }
};

std::string bare_name(const Flag& word) {
  return word.name.starts_with('[') ? word.name.substr(1, word.name.size() - 2) : word.name;
}

void declare(CLI::App& app, const Command& command) {
  CLI::App* parser = app.add_subcommand(command.name, command.help)->group("Commands");
  parser->footer(command.footer);
  for (const Flag& word : command.words) {
    parser->add_option(bare_name(word))->description(word.help)->required(!word.name.starts_with('['));
  }
  for (const FlagGroup& group : command.groups) {
    for (const Flag& flag : group.flags) {
      CLI::Option* option = flag.value.empty() ? parser->add_flag(flag.name)->disable_flag_override()
                                               : parser->add_option(flag.name)->type_name(flag.value);
      option->description(flag.help)->group(group.title);
      if (flag.repeats) option->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
    }
  }
}

Arguments collect(const CLI::App& parser) {
  Arguments arguments;
  for (const CLI::Option* option : parser.get_options()) {
    if (option->count() > 0) arguments.set(option->get_name(), option->results());
  }
  return arguments;
}

}  // namespace

Status dispatch(const std::vector<Command>& commands, int argc, const char* const* argv) {
  CLI::App app("Routes and loads vehicles whose hazardous goods must ride apart.", "hazroute");
  app.formatter(std::make_shared<Help>());
  app.get_formatter()->column_width(34);
  app.get_formatter()->label("SUBCOMMAND", "COMMAND");
  app.get_formatter()->label("Positionals", "Files");
  app.set_version_flag("--version", "hazroute " HAZROUTE_VERSION, "Print the version and exit");
  app.require_subcommand(0, 1);
  for (const Command& command : commands) declare(app, command);
  app.footer(
      "hazroute COMMAND --help lists the flags of a command.\n"
      "Exit status: 0 done or valid; 1 no feasible plan found, or the plan is invalid; 2 bad input or "
      "usage.");
  try {
    app.parse(argc, argv);
  } catch (const CLI::CallForVersion& version) {
    write_output("-", std::string(version.what()) + "\n");
    return Status::done;
  } catch (const CLI::Success&) {
    write_output("-", app.help());
    return Status::done;
  } catch (const CLI::ParseError& error) {
    const std::string name = app.get_subcommands().empty() ? "" : app.get_subcommands()[0]->get_name() + " ";
    throw InputError("", error.what(), "See hazroute " + name + "--help.");
  }
  for (const Command& command : commands) {
    if (app.got_subcommand(command.name)) return command.run(collect(*app.get_subcommand(command.name)));
  }
  tell(app.help());
  return Status::bad_input;
}

}  // namespace hazroute::cli
