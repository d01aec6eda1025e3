#pragma once

#include <concepts>
#include <functional>
#include <stdexcept>
#include <string>
#include <vector>

// Tells lupdate that a class has a tr() of its own.
#define RW_TRANSLATABLE(Class)

namespace rw {

/// Text for a user, kept apart from its arguments so that it can be translated when it is shown:
/// `Message::tr("Machine %1 is unknown.").arg(id)`.
class Message {
    RW_TRANSLATABLE(Message)
public:
    using Translator = std::function<std::string(const std::string&)>;

    Message() = default;
    static Message tr(const char* source);
    /// A user's own text: never translated, and never searched for placeholders.
    static Message literal(std::string text);

    [[nodiscard]] Message arg(Message value) const;
    [[nodiscard]] Message arg(std::string value) const;
    [[nodiscard]] Message arg(double value) const;
    template <std::integral Integer>
    [[nodiscard]] Message arg(Integer value) const {
        return arg(std::to_string(value));
    }

    bool empty() const { return text_.empty(); }
    /// English, unless a translator is given.
    std::string text(const Translator& translate = {}) const;
    bool operator==(const Message&) const = default;

private:
    std::string text_;
    bool translatable_ = false;
    std::vector<Message> arguments_;
};

/// Input that cannot be used. Each message names a place and a cause.
class InputError : public std::runtime_error {
public:
    explicit InputError(const Message& message);
    explicit InputError(std::vector<Message> messages);
    const std::vector<Message>& messages() const { return messages_; }
    /// The same error with `place`, such as a file name, in front of each message.
    [[nodiscard]] InputError at(const std::string& place) const;

private:
    std::vector<Message> messages_;
};

/// The shortest text that reads back as `value`, with a decimal point in every locale.
std::string numberText(double value);
/// To at most `decimals` places. A half rounds away from zero, as in a spreadsheet.
double rounded(double value, int decimals);
/// As numberText, after rounding.
std::string roundedText(double value, int decimals);
/// The items parted by `separator`, ending in "…" after `most` of them.
std::string joined(const std::vector<std::string>& items, const std::string& separator = ", ",
                   std::size_t most = std::string::npos);

} // namespace rw
