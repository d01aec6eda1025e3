#include "app/cli/answer_output.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/interrupt.h"
#include "app/cli/parser_words.h"
#include "core/io/text/language.h"

#include <CLI/CLI.hpp>
#include <QApplication>

namespace rw::cli {
namespace {

template <class Value>
CLI::Option* addParameter(CLI::App& parser, const Parameter& parameter, Value& value) {
    if constexpr (std::is_same_v<Value, bool>) {
        return parser.add_flag(parameter.name, value, shown(parameter.help));
    } else {
        CLI::Option* option = parser.add_option(parameter.name, value, shown(parameter.help));
        if constexpr (std::is_same_v<Value, std::optional<std::uint64_t>>) {
            // The parser would wrap a negative number round.
            option->check([](const std::string& text) {
                return text.starts_with('-') ? shown(Message::tr("it cannot be negative.")) : std::string();
            });
        }
        // A repeatable flag takes one value each time, so that it cannot swallow an argument.
        return parameter.name.starts_with('-') ? option->allow_extra_args(false) : option;
    }
}

void addCommand(CLI::App& program, const Command& command) {
    CLI::App& parser = *program.add_subcommand(command.name, shown(command.summary));
    for (const Parameter& parameter : command.parameters) {
        CLI::Option* option = std::visit(
            [&](auto* target) { return addParameter(parser, parameter, *target); }, parameter.target);
        option->required(parameter.required);
        if (!parameter.choices.empty()) {
            option->check(CLI::IsMember(parameter.choices));
        }
    }
}

std::unique_ptr<QCoreApplication> makeApplication(bool paints, int& argumentCount, char** arguments) {
    if (!paints) {
        return std::make_unique<QCoreApplication>(argumentCount, arguments);
    }
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    // Outside a desktop session Qt warns of a missing runtime folder, which nothing here uses.
    const QtMessageHandler usual = qInstallMessageHandler(
        [](QtMsgType type, const QMessageLogContext& /*context*/, const QString& text) {
            if (type == QtFatalMsg || !text.startsWith(u"QStandardPaths:")) {
                std::fprintf(stderr, "%s\n", qUtf8Printable(text));
            }
        });
    auto application = std::make_unique<QApplication>(argumentCount, arguments);
    qInstallMessageHandler(usual);
    return application;
}

bool asksForJson(const Command& command) {
    const auto flag = std::ranges::find(command.parameters, "--json", &Parameter::name);
    return flag != command.parameters.end() && *std::get<bool*>(flag->target);
}

ExitStatus runCommand(const Command& command) {
    const auto report = [](const InputError& error, ExitStatus status) {
        for (const Message& message : error.messages()) {
            note(Message::tr("error: %1").arg(message));
        }
        return status;
    };
    try {
        const Interrupt interrupt;
        const ExitStatus status = command.run(interrupt.token());
        if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
            throw InputError(Message::tr("the results could not be written to standard output."));
        }
        return status;
    } catch (const UsageError& error) {
        return report(error, WrongUsage);
    } catch (const NoRouteError& error) {
        if (asksForJson(command)) {
            printNoRouteJson(error);
        }
        return report(error, BadInput);
    } catch (const InputError& error) {
        return report(error, BadInput);
    }
}

int runProgram(int argc, char** argv) {
    const std::vector<Command> commands = allCommands();
    const bool paints = std::ranges::any_of(commands, [&](const Command& command) {
        return command.paints && argc > 1 && command.name == argv[1];
    });
    // Qt gets the program's name alone, or it would take flags such as --style for its own.
    int ownArguments = 1;
    const auto application = makeApplication(paints, ownArguments, argv);
    useLanguage(systemLanguage());

    CLI::App program(shown(Message::tr("Routewright plans the machining route of a part.")),
                     "routewright-cli");
    program.set_version_flag("--version", "routewright-cli " ROUTEWRIGHT_VERSION);
    program.require_subcommand(0, 1);
    for (const Command& command : commands) {
        addCommand(program, command);
    }
    translateParser(program);
    try {
        program.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return program.exit(error) == 0 ? Done : WrongUsage;
    }
    for (const Command& command : commands) {
        if (program.got_subcommand(command.name)) {
            return runCommand(command);
        }
    }
    std::fputs(program.help().c_str(), stderr);
    return WrongUsage;
}

} // namespace
} // namespace rw::cli

int main(int argc, char** argv) {
    try {
        return rw::cli::runProgram(argc, argv);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "error: %s\n", error.what());
        return rw::cli::BadInput;
    }
}
