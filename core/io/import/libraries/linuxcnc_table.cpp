#include "core/io/import/libraries/tool_library.h"
#include "core/io/import/text/figures.h"
#include "core/io/import/text/words.h"
#include "core/model/input_limits.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace rw {
namespace {

std::string_view takeTableWord(std::string_view& line) {
    line = trimmedText(line);
    const std::string_view word = line.substr(0, line.find_first_of(" \t;"));
    line.remove_prefix(word.size());
    return word;
}

std::optional<double> plainTableNumber(std::string_view digits) {
    const std::optional<Figure> figure = leadingFigure(digits);
    // The 1/4 with which a comment may start is no column.
    const bool plain = figure && figure->rest.empty() && digits.find('/') == std::string_view::npos;
    return plain && std::abs(figure->value) <= limits::number / 1000 ? std::optional(figure->value)
                                                                     : std::nullopt;
}

double tableNumber(std::string_view digits, std::string_view word) {
    const std::optional<double> value = plainTableNumber(digits);
    if (!value) {
        throw InputError(
            Message::tr("\"%1\" is not a letter and a number, such as T1 or D6.5.").arg(excerptOf(word)));
    }
    return *value;
}

/// T1 P1 D0.125 Z+0.511 ;1/8 end mill
Tool wordedTool(std::string_view line) {
    Tool tool;
    if (const std::size_t comment = line.find(';'); comment != std::string_view::npos) {
        tool.name = trimmedText(line.substr(comment + 1));
        line = line.substr(0, comment);
    }
    for (std::string_view word = takeTableWord(line); !word.empty(); word = takeTableWord(line)) {
        const char letter = isAsciiLetter(word[0]) ? static_cast<char>(word[0] | 0x20) : '?';
        const bool known = std::string_view("tpxyzabcuvwdijq").find(letter) != std::string_view::npos;
        const double value = tableNumber(!known            ? ""
                                         : word.size() > 1 ? word.substr(1)
                                                           : takeTableWord(line),
                                         word);
        if (letter == 't' || letter == 'd') {
            std::optional<double>& target = letter == 't' ? tool.number : tool.diameter;
            if (std::exchange(target, value)) {
                throw InputError(Message::tr("%1 is given twice.").arg(std::string(1, word[0])));
            }
        }
    }
    return tool;
}

/// POC FMS LEN DIAM COMMENT, or for a lathe POC FMS ZOFFSET XOFFSET DIAM FRONT BACK ORIENT COMMENT.
/// LinuxCNC told the two apart by the count of numbers, and called a tool by the first.
Tool columnedTool(std::string_view line) {
    constexpr std::size_t millColumns = 4;
    constexpr std::size_t latheColumns = 8;
    std::vector<double> values;
    std::vector<std::string_view> comments;
    for (std::string_view rest = line; values.size() < latheColumns;) {
        const std::optional<double> value = plainTableNumber(takeTableWord(rest));
        if (!value) {
            break;
        }
        values.push_back(*value);
        comments.push_back(trimmedText(rest));
    }
    if (values.size() < millColumns) {
        throw InputError(Message::tr("the line has fewer than %1 columns.").arg(millColumns));
    }
    const bool lathe = values.size() == latheColumns;
    const std::string_view comment = comments[(lathe ? latheColumns : millColumns) - 1];
    Tool tool;
    tool.number = values[0];
    tool.diameter = values[lathe ? 4 : 3];
    tool.name = trimmedText(comment.substr(comment.starts_with(';') ? 1 : 0));
    return tool;
}

Tool toolOfLine(std::string_view line) {
    Tool tool = isAsciiDigit(line[0]) ? columnedTool(line) : wordedTool(line);
    if (!tool.number || *tool.number < 0 || *tool.number != std::floor(*tool.number)) {
        throw InputError(Message::tr("the line has no tool number, such as T1."));
    }
    return tool;
}

/// The old form has a line of headings in any wording.
bool isTableHeading(std::string_view line) {
    const std::string lower = plainLower(line);
    return lower.starts_with("poc") || lower.starts_with("tool") || std::ranges::none_of(line, isAsciiDigit);
}

void addTableTool(ToolLibrary& library, Tool tool, int line) {
    if (tool.diameter && *tool.diameter < 0) {
        library.notes.push_back(
            Message::tr("line %1: the diameter %2 is a wear offset, so the tool gets none.")
                .arg(line)
                .arg(*tool.diameter));
    }
    tool.diameter = tool.diameter > 0 ? tool.diameter : std::nullopt;
    // The table has no types, so a comment is too little to leave a tool out by.
    const std::string type = toolTypeEnding(tool.name);
    const bool cuts = type != "holder" && type != "probe";
    tool.type = cuts ? type : "";
    library.add(std::move(tool));
    if (!cuts) {
        library.tools.back().type = type;
    }
}

/// LinuxCNC skips a line that it cannot read and loads the rest. With no rest, the file is something else.
void reportSkippedLines(ToolLibrary& library, const std::vector<std::pair<int, Message>>& skipped) {
    constexpr std::size_t mostTold = 20;
    if (library.tools.empty()) {
        throw InputError(skipped.empty()
                             ? Message::tr("the table has no tools.")
                             : Message::tr("line %1: %2").arg(skipped[0].first).arg(skipped[0].second));
    }
    for (std::size_t i = 0; i < skipped.size(); ++i) {
        if (i < mostTold) {
            library.notes.push_back(
                Message::tr("line %1 is left out: %2").arg(skipped[i].first).arg(skipped[i].second));
        } else {
            library.assume(Message::tr("further lines that are left out: %1."),
                           std::to_string(skipped[i].first));
        }
    }
}

} // namespace

ToolLibrary readLinuxCncTable(std::string_view text) {
    ToolLibrary library;
    library.statesUnit = false;
    library.program = "LinuxCNC";
    std::vector<std::pair<int, Message>> skipped;
    for (int number = 1; !text.empty(); ++number) {
        const std::size_t end = std::min(text.find_first_of("\r\n"), text.size());
        const std::string_view line = trimmedText(text.substr(0, end));
        text.remove_prefix(std::min(text.size(), end + (text.substr(end).starts_with("\r\n") ? 2 : 1)));
        if (line.empty() || line.starts_with(';') || line.starts_with('#')) {
            continue;
        }
        if (library.tools.empty() && isTableHeading(line)) {
            continue;
        }
        Tool tool;
        try {
            tool = toolOfLine(line);
        } catch (const InputError& error) {
            skipped.emplace_back(number, error.messages().front());
            continue;
        }
        addTableTool(library, std::move(tool), number);
    }
    reportSkippedLines(library, skipped);
    if (const auto typed =
            std::ranges::count_if(library.tools, [](const Tool& tool) { return !tool.type.empty(); });
        typed > 0) {
        library.notes.push_back(
            Message::tr("tools whose type is taken from the last words of their comment: %1.").arg(typed));
    }
    return library;
}

} // namespace rw
