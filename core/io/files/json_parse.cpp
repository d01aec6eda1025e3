#include "core/io/files/json_text.h"
#include "core/io/text/unicode.h"
#include "core/model/input_limits.h"
#include "core/model/message.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <sstream>

namespace rw {
namespace {

using Json = nlohmann::json;

/// Builds the tree as the library's own parser does, but refuses what that one lets through.
class GuardedBuilder : public nlohmann::json_sax<Json> {
public:
    explicit GuardedBuilder(std::string text) : input_(std::move(text)) {}

    Json build() {
        Json::sax_parse(input_, this);
        return std::move(root_);
    }

    bool null() override { return add(nullptr); }
    bool boolean(bool value) override { return add(value); }
    bool number_integer(number_integer_t value) override { return add(value); }
    bool number_unsigned(number_unsigned_t value) override { return add(value); }
    bool number_float(number_float_t value, const string_t& /*text*/) override { return add(value); }
    bool string(string_t& value) override { return add(std::move(value)); }
    bool binary(binary_t& /*value*/) override { return false; }
    bool start_object(std::size_t /*size*/) override { return open(Json::object()); }
    bool start_array(std::size_t /*size*/) override { return open(Json::array()); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool key(string_t& name) override {
        if (open_.back()->contains(name)) {
            fail(Message::tr("the key \"%1\" is given twice.").arg(name));
        }
        key_ = std::move(name);
        return true;
    }

    bool parse_error(std::size_t position, const std::string& token, const Json::exception& error) override {
        constexpr int numberOverflow = 406;
        if (error.id == numberOverflow) {
            failAt(position, Message::tr("the number %1 is too large.").arg(token.substr(0, 40)));
        }
        // The library's text starts with its own error number and position, and may quote a long token.
        std::string detail = error.what();
        detail.erase(0, detail.find(": ") + 2);
        if (const std::size_t dash = detail.find(" - "); dash != std::string::npos) {
            detail.erase(0, dash + 3);
        }
        failAt(position, Message::tr("broken JSON: %1.").arg(detail.substr(0, detail.find("; last read"))));
    }

private:
    bool add(Json value) {
        if (++values_ > limits::jsonValues) {
            fail(Message::tr("the file holds more than the limit of %1 values.").arg(limits::jsonValues));
        }
        latest_ = open_.empty()              ? &root_
                  : open_.back()->is_array() ? &open_.back()->emplace_back()
                                             : &(*open_.back())[key_];
        *latest_ = std::move(value);
        return true;
    }

    bool open(Json container) {
        if (std::ssize(open_) >= limits::nesting) {
            fail(Message::tr("the JSON is nested deeper than the limit of %1 levels.").arg(limits::nesting));
        }
        add(std::move(container));
        open_.push_back(latest_);
        return true;
    }

    bool close() {
        open_.pop_back();
        return true;
    }

    [[noreturn]] void fail(const Message& cause) { failAt(static_cast<std::size_t>(input_.tellg()), cause); }

    /// `consumed` counts the bytes read, the offending one included.
    [[noreturn]] void failAt(std::size_t consumed, const Message& cause) const {
        const std::string_view before = input_.view().substr(0, std::max<std::size_t>(consumed, 1) - 1);
        const std::string_view line = before.substr(before.rfind('\n') + 1);
        const auto column = std::ranges::count_if(line, [](char byte) { return (byte & 0xC0) != 0x80; });
        throw InputError(Message::tr("line %1, column %2: %3")
                             .arg(std::ranges::count(before, '\n') + 1)
                             .arg(column + 1)
                             .arg(cause));
    }

    std::istringstream input_;
    Json root_;
    std::vector<Json*> open_;
    Json* latest_ = nullptr;
    std::string key_;
    std::size_t values_ = 0;
};

} // namespace

nlohmann::json parseJson(std::string_view bytes) {
    std::optional<std::string> text = decodeUnicode(bytes);
    if (!text) {
        throw InputError(Message::tr("line %1: the text is not UTF-8 or UTF-16. Save the file as UTF-8.")
                             .arg(firstLineNotUtf8(bytes)));
    }
    if (text->find_first_not_of(" \t\r\n") == std::string::npos) {
        throw InputError(Message::tr("the file is empty."));
    }
    return GuardedBuilder(std::move(*text)).build();
}

} // namespace rw
