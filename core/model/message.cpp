#include "core/model/message.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace rw {
namespace {

std::string linesOf(const std::vector<Message>& messages) {
    std::vector<std::string> lines;
    lines.reserve(messages.size());
    for (const Message& message : messages) {
        lines.push_back(message.text());
    }
    return joined(lines, "\n");
}

} // namespace

Message Message::tr(const char* source) {
    Message message = literal(source);
    message.translatable_ = true;
    return message;
}

Message Message::literal(std::string text) {
    Message message;
    message.text_ = std::move(text);
    return message;
}

Message Message::arg(Message value) const {
    Message message = *this;
    message.arguments_.push_back(std::move(value));
    return message;
}

Message Message::arg(std::string value) const {
    return arg(literal(std::move(value)));
}

Message Message::arg(double value) const {
    return arg(numberText(value));
}

std::string Message::text(const Translator& translate) const {
    const std::string pattern = translatable_ && translate ? translate(text_) : text_;
    std::string result;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const int index = pattern[i] == '%' && i + 1 < pattern.size() ? pattern[i + 1] - '1' : -1;
        if (index >= 0 && index < std::ssize(arguments_)) {
            result += arguments_[index].text(translate);
            ++i;
        } else {
            result += pattern[i];
        }
    }
    return result;
}

InputError::InputError(const Message& message) : InputError(std::vector{message}) {}

InputError::InputError(std::vector<Message> messages)
    : std::runtime_error(linesOf(messages)), messages_(std::move(messages)) {}

InputError InputError::at(const std::string& place) const {
    std::vector<Message> placed;
    placed.reserve(messages_.size());
    for (const Message& message : messages_) {
        placed.push_back(Message::tr("%1: %2").arg(place).arg(message));
    }
    return InputError(std::move(placed));
}

std::string numberText(double value) {
    std::array<char, 64> buffer{};
    const bool plain = value == 0 || (std::abs(value) >= 1e-6 && std::abs(value) < 1e15);
    const auto format = plain ? std::chars_format::fixed : std::chars_format::general;
    // Adding zero turns -0 into 0.
    const auto end = std::to_chars(buffer.data(), buffer.data() + buffer.size(), value + 0.0, format).ptr;
    return {buffer.data(), end};
}

double rounded(double value, int decimals) {
    const double scale = std::pow(10.0, decimals);
    // Sums of the same prices in another order differ in their last bits, and must round a half alike.
    const double scaled = value * scale;
    return std::round(scaled + std::clamp(scaled * 1e-12, -1e-3, 1e-3)) / scale;
}

std::string roundedText(double value, int decimals) {
    return numberText(rounded(value, decimals));
}

std::string joined(const std::vector<std::string>& items, const std::string& separator, std::size_t most) {
    std::string result;
    for (std::size_t i = 0; i < items.size(); ++i) {
        if (i > 0) {
            result += separator;
        }
        if (i == most) {
            return result + "…";
        }
        result += items[i];
    }
    return result;
}

} // namespace rw
