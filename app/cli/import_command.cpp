#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/io/files/json_text.h"
#include "core/io/files/project_file.h"
#include "core/io/import/columns/headings.h"
#include "core/io/import/import.h"
#include "core/io/import/text/words.h"
#include "core/io/sheets/text_decoding.h"
#include "core/io/text/qt_text.h"
#include "core/model/validation.h"

#include <QFileInfo>
#include <nlohmann/json.hpp>

#include <algorithm>

namespace rw::cli {
namespace {

struct ImportArguments {
    std::vector<std::string> files;
    std::string output;
    std::string into;
    std::string encoding;
    std::vector<std::string> mappings;
    std::vector<std::string> kinds;
    std::optional<int> headerRow;
    Answers answers;
    bool json = false;
};

LayoutHints hintsFrom(const ImportArguments& arguments) {
    LayoutHints hints;
    if (arguments.headerRow) {
        if (*arguments.headerRow < 0) {
            throw UsageError(Message::tr("--header-row cannot be negative."));
        }
        hints.headingRow = *arguments.headerRow - 1;
    }
    for (const std::string& mapping : arguments.mappings) {
        const std::size_t equals = mapping.rfind('=');
        const std::string field = mapping.substr(equals + 1);
        if (equals == std::string::npos || (field != "ignore" && matchHeading(field).empty())) {
            throw UsageError(
                Message::tr("--map %1: expected COLUMN=FIELD, with a field such as id, name, machines, "
                            "tools, setups, time, after, part or ignore.")
                    .arg(mapping));
        }
        hints.mappings.push_back({mapping.substr(0, equals), field});
    }
    return hints;
}

/// --kind KIND for every sheet, or --kind SHEET=KIND for one, by its own name or its file's.
void applyKindFlag(const std::string& flag, ImportItems& items, LayoutHints hints) {
    const std::size_t equals = flag.rfind('=');
    const std::string key = flag.substr(equals + 1);
    hints.kind = tableKind(key);
    if (!hints.kind && key != "skip") {
        std::vector<std::string> keys{"skip"};
        std::ranges::transform(tableKinds(), std::back_inserter(keys),
                               [](const TableKind& kind) { return std::string(kind.key); });
        throw UsageError(Message::tr("--kind %1: the kind is not one of: %2.").arg(flag).arg(joined(keys)));
    }
    const std::string name = plainLower(flag.substr(0, equals));
    bool used = false;
    for (ImportItem& item : items) {
        if (item.sheet && (equals == std::string::npos || name == plainLower(item.sheet->name) ||
                           name == plainLower(QFileInfo(item.path).fileName().toStdString()))) {
            item.layout = recogniseLayout(*item.sheet, hints);
            item.skipped = !hints.kind;
            used = true;
        }
    }
    if (!used) {
        throw UsageError(Message::tr("--kind %1: there is no such sheet.").arg(flag));
    }
}

void requireMappingUsed(const LayoutHints::Mapping& mapping, const ImportItems& items) {
    for (const ImportItem& item : items) {
        for (int column = 0; column < std::ssize(item.layout.columns); ++column) {
            const ColumnLayout& layout = item.layout.columns[column];
            if (mapping.names(layout.heading, column) &&
                (layout.field || !item.layout.kind || mapping.field == "ignore")) {
                return;
            }
        }
    }
    throw UsageError(Message::tr("--map %1=%2: no sheet has such a column in a table with such a field.")
                         .arg(mapping.column)
                         .arg(mapping.field));
}

ImportItems readItems(const ImportArguments& arguments) {
    if (!arguments.encoding.empty() && !isKnownEncoding(arguments.encoding)) {
        throw UsageError(Message::tr("--encoding %1: the encoding is unknown. Usual ones are: %2.")
                             .arg(arguments.encoding)
                             .arg(joined(commonCodePages())));
    }
    const LayoutHints hints = hintsFrom(arguments);
    ImportItems items;
    for (const std::string& file : arguments.files) {
        std::ranges::move(readImportFile(qt(file), arguments.encoding, hints), std::back_inserter(items));
    }
    for (const std::string& flag : arguments.kinds) {
        applyKindFlag(flag, items, hints);
    }
    for (const LayoutHints::Mapping& mapping : hints.mappings) {
        requireMappingUsed(mapping, items);
    }
    return items;
}

std::vector<std::string> choiceKeys(const TopicInfo& topic) {
    std::vector<std::string> keys;
    std::ranges::transform(topic.choices, std::back_inserter(keys), &TopicInfo::Choice::key);
    return keys;
}

[[noreturn]] void refuseImport(const ImportResult& result) {
    std::vector<Message> causes;
    std::ranges::transform(result.errors, std::back_inserter(causes), &ImportNote::message);
    if (std::ranges::any_of(result.errors, [](const ImportNote& error) { return error.place.row < 0; })) {
        causes.back() = Message::tr("%1 (See --kind, --map and --header-row.)").arg(causes.back());
    }
    for (const Question& question : result.questions) {
        if (const TopicInfo& topic = topicInfo(question.key.topic); question.blocks()) {
            causes.push_back(Message::tr("%1 Answer with %2 %3.")
                                 .arg(question.text)
                                 .arg(topic.flag)
                                 .arg(topic.choices.empty() ? "NAME" : joined(choiceKeys(topic), "|")));
            if (question.key.topic == Topic::Part && question.key.column != none) {
                causes.back() = Message::tr("%1 If the column names no parts, give --map %2=ignore.")
                                    .arg(causes.back())
                                    .arg(columnLetters(question.key.column));
            }
        }
    }
    throw InputError(causes);
}

Message withFlag(const ImportNote& one) {
    return one.flag.empty() ? one.message
                            : Message::tr("%1 (To change this: %2)").arg(one.message).arg(one.flag);
}

void printAccount(const ImportResult& result) {
    for (const ImportNote& one : result.notes) {
        if (!one.warning) {
            print(withFlag(one));
        }
    }
}

void printImportJson(const ImportResult& result, const ImportItems& items, const Findings& findings) {
    const Project& project = result.project;
    int holders = 0;
    int probes = 0;
    for (const ImportItem& item : items) {
        holders += item.library ? item.library->holders : 0;
        probes += item.library ? item.library->probes : 0;
    }
    std::vector<std::string> notes;
    std::vector<std::string> warnings;
    for (const ImportNote& one : result.notes) {
        notes.push_back(shown(withFlag(one)));
        if (one.warning) {
            warnings.push_back(notes.back());
        }
    }
    printRaw(jsonText({{"operations", project.operations.size()},
                       {"machines", project.machines.size()},
                       {"tools", project.tools.size()},
                       {"setups", project.setups.size()},
                       {"edges", project.precedence.size()},
                       {"holders_left_out", holders},
                       {"probes_left_out", probes},
                       {"valid", !hasErrors(findings)},
                       {"notes", notes},
                       {"warnings", warnings}}));
}

ExitStatus runImport(const ImportArguments& arguments) {
    const std::string output = arguments.output.empty() ? arguments.into : arguments.output;
    if (output.empty()) {
        throw UsageError(Message::tr("give --output for a new project, or --into for one that exists."));
    }
    if (std::ranges::any_of(arguments.files, [&](const std::string& file) {
            return QFileInfo::exists(qt(file)) && QFileInfo(qt(file)) == QFileInfo(qt(output));
        })) {
        throw UsageError(
            Message::tr("%1 is one of the files to import, and would be overwritten.").arg(output));
    }
    const ImportItems items = readItems(arguments);
    const ImportResult result = importItems(
        arguments.into.empty() ? Project() : loadProject(qt(arguments.into)), items, arguments.answers);
    if (!result.ready()) {
        refuseImport(result);
    }
    const Project& project = result.project;
    saveProject(project, qt(output));

    const Findings findings = validate(project);
    if (arguments.json) {
        printImportJson(result, items, findings);
    } else {
        printAccount(result);
        print(Message::tr("Saved %1. Operations: %2, machines: %3, tools: %4, setups: %5, edges: %6.")
                  .arg(output)
                  .arg(project.operations.size())
                  .arg(project.machines.size())
                  .arg(project.tools.size())
                  .arg(project.setups.size())
                  .arg(project.precedence.size()));
    }
    for (const ImportNote& one : result.notes) {
        if (one.warning) {
            note(Message::tr("warning: %1").arg(withFlag(one)));
        }
    }
    constexpr std::size_t mostFindings = 10;
    for (std::size_t i = 0; i < std::min(findings.size(), mostFindings); ++i) {
        note(Message::tr("warning: %1: %2").arg(output).arg(findings[i].message));
    }
    if (findings.size() > mostFindings) {
        note(Message::tr("… and %1 more.").arg(findings.size() - mostFindings));
    }
    return Done;
}

} // namespace

Command importCommand() {
    const auto arguments = std::make_shared<ImportArguments>();
    std::vector<Parameter> parameters{
        {"FILE", &arguments->files,
         Message::tr("Sheets (.csv, .tsv, .xlsx) and tool libraries (.fctl, .fctb, .json, .tools, .tbl)"),
         true},
        {"-o,--output", &arguments->output, Message::tr("The project to write")},
        {"--into", &arguments->into,
         Message::tr("The project to add to; it is rewritten unless --output is given")},
        {"--map", &arguments->mappings,
         Message::tr("COLUMN=FIELD: read a column, given by heading or letter, as this field (repeatable)")},
        {"--kind", &arguments->kinds,
         Message::tr("KIND or SHEET=KIND: operations, machines, tools, setups, groups, edges, matrix or skip "
                     "(repeatable)")},
        {"--header-row", &arguments->headerRow,
         Message::tr("The row of the headings, from 1; 0 if there are none")},
        {"--encoding", &arguments->encoding,
         Message::tr("The code page of text that is not Unicode, such as GB18030")},
        {"--json", &arguments->json, Message::tr("Print the result as JSON")}};
    for (int topic = 0; topic < topicCount; ++topic) {
        const TopicInfo& info = topicInfo(static_cast<Topic>(topic));
        parameters.push_back(
            {info.flag, &arguments->answers.general[topic], info.help, false, choiceKeys(info)});
    }
    return {"import", Message::tr("Read sheets and tool libraries into a project"), parameters,
            [arguments](const std::stop_token& /*stop*/) { return runImport(*arguments); }};
}

} // namespace rw::cli
