#include "core/io/files/json_text.h"
#include "core/model/message.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>

namespace rw {
namespace {

using OrderedJson = nlohmann::ordered_json;

bool isListOfEntries(const OrderedJson& value) {
    return value.is_array() && !value.empty() && value.front().is_structured();
}

bool holdsListOfEntries(const OrderedJson& value) {
    return isListOfEntries(value) ||
           (value.is_object() && std::any_of(value.begin(), value.end(), holdsListOfEntries));
}

std::string scalarText(const OrderedJson& value) {
    if (value.is_number_float() && std::isfinite(value.get<double>())) {
        return numberText(value.get<double>());
    }
    return value.dump(-1, ' ', false, OrderedJson::error_handler_t::replace);
}

void layOut(const OrderedJson& value, bool spread, std::size_t depth, std::string& text) {
    if (!value.is_structured()) {
        text += scalarText(value);
        return;
    }
    const auto newLine = [&](std::size_t level) { text.append("\n").append(2 * level, ' '); };
    text += value.is_array() ? '[' : '{';
    for (auto member = value.begin(); member != value.end(); ++member) {
        if (member != value.begin()) {
            text += spread ? "," : ", ";
        }
        if (spread) {
            newLine(depth + 1);
        }
        if (value.is_object()) {
            text += scalarText(member.key()) + ": ";
        }
        // An entry of a list takes one line, unless it is a whole route.
        const bool spreadMember = value.is_object() ? holdsListOfEntries(*member) : member->contains("steps");
        layOut(*member, spread && spreadMember, depth + 1, text);
    }
    if (spread) {
        newLine(depth);
    }
    text += value.is_array() ? ']' : '}';
}

} // namespace

std::string jsonText(const nlohmann::ordered_json& root) {
    std::string text;
    layOut(root, true, 0, text);
    return text + '\n';
}

} // namespace rw
