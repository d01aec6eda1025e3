#include "app/cli/parser_words.h"

#include "app/cli/console.h"
#include "core/io/text/qt_text.h"

#include <CLI/CLI.hpp>
#include <QRegularExpression>

namespace rw::cli {
namespace {

/// CLI11 gives an error as a finished English sentence, so its parts are taken out again.
Message parserError(const std::string& sentence) {
    for (Message known :
         {Message::tr("%1 is required"), Message::tr("The following argument was not expected: %1"),
          Message::tr("The following arguments were not expected: %1"),
          Message::tr("Could not convert: %1 = %2"), Message::tr("%1: %2 not in %3"),
          Message::tr("%1: %2 required %3 missing"), Message::tr("%1: At Most %2 required but received %3"),
          Message::tr("%1: At least %2 required but received %3")}) {
        const QString pattern =
            qt(known.text()).replace(QRegularExpression(QStringLiteral("%\\d")), QStringLiteral("(.*?)"));
        const QRegularExpressionMatch match =
            QRegularExpression(QRegularExpression::anchoredPattern(pattern)).match(qt(sentence));
        if (match.hasMatch()) {
            for (const QString& part : match.capturedTexts().mid(1)) {
                known = known.arg(part.toStdString());
            }
            return known;
        }
    }
    return Message::literal(sentence);
}

void translateHelp(CLI::App& parser) {
    for (const Message& label : {Message::tr("Usage"), Message::tr("Positionals"), Message::tr("OPTIONS"),
                                 Message::tr("SUBCOMMAND")}) {
        parser.get_formatter()->label(label.text(), shown(label));
    }
    parser.get_help_ptr()->description(shown(Message::tr("Print this help message and exit")));
    for (CLI::Option* option : parser.get_options()) {
        if (option->get_group() == "Options") {
            option->group(shown(Message::tr("Options")));
        }
    }
}

} // namespace

void translateParser(CLI::App& program) {
    translateHelp(program);
    program.get_version_ptr()->description(
        shown(Message::tr("Display program version information and exit")));
    for (CLI::App* command : program.get_subcommands({})) {
        command->group(shown(Message::tr("Subcommands")));
        translateHelp(*command);
    }
    program.failure_message([](const CLI::App* /*parser*/, const CLI::Error& error) {
        return shown(parserError(error.what())) + '\n' +
               shown(Message::tr("Run with --help for more information.")) + '\n';
    });
}

} // namespace rw::cli
