#include "core/io/import/text/lists.h"

#include "core/io/import/text/words.h"

#include <algorithm>
#include <array>

namespace rw {
namespace {

/// The text between two separators.
struct ListPiece {
    std::size_t begin = 0;
    std::size_t end = 0;
};

std::size_t separatorLength(std::string_view text) {
    constexpr std::array<std::string_view, 9> separators{",", ";", "/", "\n", "|", "、", "，", "；", "／"};
    const auto found =
        std::ranges::find_if(separators, [&](std::string_view mark) { return text.starts_with(mark); });
    return found == separators.end() ? 0 : found->size();
}

std::vector<ListPiece> listPieces(std::string_view text) {
    constexpr std::size_t longestBracket = 80;
    std::vector<ListPiece> pieces{{0, text.size()}};
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::string_view rest = text.substr(at, longestBracket);
        if (isAsciiLetter(rest[0]) || isAsciiDigit(rest[0])) {
            continue;
        }
        if (rest.starts_with('(') || rest.starts_with("（")) {
            const std::size_t close = std::min(rest.find(')'), rest.find("）"));
            at += close == std::string_view::npos ? 0 : close;
        } else if (const std::size_t length = separatorLength(rest); length > 0) {
            pieces.back().end = at;
            pieces.push_back({at + length, text.size()});
            at += length - 1;
        }
    }
    return pieces;
}

/// Whether the mark between two pieces belongs to a name.
bool isInsideName(std::string_view left, char mark, std::string_view right) {
    if (mark == '/' && (left.ends_with(" w") || left.ends_with(" W"))) {
        return true;
    }
    // Machine, subcontract, quality, centre lathe, heat treatment.
    const auto lastWord = left.substr(left.find_last_of(' ') + 1);
    if (mark == '/' && lastWord.size() == 1 && !right.empty() &&
        (right.size() == 1 || !isAsciiLetter(right[1])) &&
        isAmong(plainLower(std::string(lastWord) + right[0]), "mc|sc|qa|qc|cl|ht|wc")) {
        return true;
    }
    const std::string_view before = left.substr(left.find_last_not_of("0123456789") + 1);
    const std::string_view after = right.substr(0, right.find_first_not_of("0123456789"));
    if (before.empty() || after.empty()) {
        return false;
    }
    const auto isBareNumber = [](std::string_view piece) {
        return trimmedText(piece).find_first_not_of("0123456789.") == std::string_view::npos;
    };
    if (mark == '/') {
        const bool proper = std::pair(before.size(), before) < std::pair(after.size(), after);
        const bool odd = (before.back() - '0') % 2 == 1;
        return (proper && odd && isAmong(after, "2|4|8|16|32|64")) ||
               (isBareNumber(left) && !isBareNumber(right));
    }
    return mark == ',' && after.size() <= 2 && isBareNumber(left) != isBareNumber(right);
}

} // namespace

std::vector<std::string> splitList(std::string_view text, const NameIndex& known) {
    constexpr std::size_t mostPiecesInName = 6;
    text = trimmedText(text);
    if (!text.empty() && known.find(text) != none) {
        return {std::string(text)};
    }
    if (meansNothing(text)) {
        return {};
    }
    const std::vector<ListPiece> pieces = listPieces(text);
    const auto span = [&](std::size_t first, std::size_t last) {
        return text.substr(pieces[first].begin, pieces[last].end - pieces[first].begin);
    };
    const auto isKnown = [&](std::size_t first, std::size_t last) {
        return known.find(trimmedText(span(first, last))) != none;
    };
    std::vector<std::string> items;
    for (std::size_t first = 0, last = 0; first < pieces.size(); first = last + 1) {
        last = std::min(pieces.size(), first + mostPiecesInName) - 1;
        while (last > first && !isKnown(first, last)) {
            --last;
        }
        while (last + 1 < pieces.size() &&
               isInsideName(span(last, last), text[pieces[last].end], span(last + 1, last + 1)) &&
               !(last - first < mostPiecesInName && isKnown(first, last) && isKnown(last + 1, last + 1))) {
            ++last;
        }
        if (const std::string_view item = trimmedText(span(first, last)); !item.empty()) {
            items.emplace_back(item);
        }
    }
    return items;
}

std::vector<std::string> splitOperationList(std::string_view text, const NameIndex& known) {
    const auto isKnown = [&](const std::string& name) { return known.find(name) != none; };
    std::vector<std::string> names;
    for (const std::string& name : splitList(text, known)) {
        std::vector<std::string> parts;
        if (!isKnown(name)) {
            // "OP10 OP20", "10+20", "[10", or "10/20/30" where it looked like a size.
            std::string parted = name;
            std::ranges::replace_if(
                parted,
                [](char byte) { return std::string_view(" /,+&[]'").find(byte) != std::string::npos; }, ';');
            parts = splitList(parted, known);
        }
        if (parts.empty() || !std::ranges::all_of(parts, isKnown)) {
            parts = {name};
        }
        names.insert(names.end(), parts.begin(), parts.end());
    }
    return names;
}

bool meansNoOperation(std::string_view text, const NameIndex& known) {
    return isAmong(plainLower(text), "0|-1|[]|start|end|开始|结束") && known.find(text) == none;
}

std::optional<Label> splitLabel(std::string_view text) {
    for (const auto& [open, close] :
         {std::pair<std::string_view, std::string_view>{" (", ")"}, {"（", "）"}}) {
        if (const std::size_t at = text.rfind(open);
            at != std::string_view::npos && at > 0 && text.ends_with(close)) {
            const std::size_t id = at + open.size();
            return Label{std::string(text.substr(0, at)),
                         std::string(text.substr(id, text.size() - close.size() - id))};
        }
    }
    return std::nullopt;
}

} // namespace rw
