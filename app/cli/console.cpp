#include "app/cli/console.h"

#include "core/io/text/qt_text.h"

#include <QList>

#include <algorithm>
#include <cstdio>

namespace rw::cli {
namespace {

int terminalWidth(const std::string& text) {
    int width = 0;
    for (const char32_t code : qt(text).toUcs4()) {
        const bool wide = (code >= 0x2E80 && code <= 0xD7A3) || (code >= 0xF900 && code <= 0xFAFF) ||
                          (code >= 0xFF00 && code <= 0xFF60) || code >= 0x1F300;
        width += QChar::isMark(code) ? 0 : wide ? 2 : 1;
    }
    return width;
}

} // namespace

std::string shown(const Message& message) {
    QString text = translated(message);
    std::replace_if(
        text.begin(), text.end(), [](QChar c) { return c.category() == QChar::Other_Control; }, u' ');
    return text.toStdString();
}

void print(const Message& line) {
    printRaw(shown(line) + '\n');
}

void printRaw(std::string_view text) {
    std::fwrite(text.data(), 1, text.size(), stdout);
}

void note(const Message& line) {
    std::fflush(stdout);
    std::fputs((shown(line) + '\n').c_str(), stderr);
}

void printTable(const std::vector<std::vector<Message>>& rows, std::string_view alignment) {
    std::vector<int> widths(alignment.size());
    for (const std::vector<Message>& row : rows) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            widths[column] = std::max(widths[column], terminalWidth(shown(row[column])));
        }
    }
    for (const std::vector<Message>& row : rows) {
        std::string line;
        for (std::size_t column = 0; column < row.size(); ++column) {
            const std::string cell = shown(row[column]);
            const std::string padding(widths[column] - terminalWidth(cell), ' ');
            line += alignment[column] == 'r' ? padding + cell : cell + padding;
            line += "  ";
        }
        line.erase(line.find_last_not_of(' ') + 1);
        printRaw(line + '\n');
    }
}

} // namespace rw::cli
