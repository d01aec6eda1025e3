#include "core/io/files/json_fields.h"
#include "core/io/files/json_text.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>

namespace rw {
namespace {

/// A value short enough to quote in a message.
Message sampleOf(const nlohmann::json& value) {
    if (value.is_structured()) {
        return value.is_array() ? Message::tr("a list") : Message::tr("an object");
    }
    const std::string text = value.dump();
    return text.size() > 60 ? Message::tr("a long text") : Message::literal(text);
}

class JsonReader final : public JsonFields {
public:
    using Value = nlohmann::json;

    JsonReader(const Value& object, const JsonReader* parent, Key key, std::optional<std::size_t> index)
        : object_(object), parent_(parent), key_(key), index_(index) {
        if (parent) {
            setVersion(parent->version());
        }
        if (!object.is_object()) {
            mismatch("", Message::tr("an object"), object);
        }
    }

    bool reading() const override { return true; }

    void field(Key key, std::string& value) override {
        if (const Value* found = take(key)) {
            value = textOf(key, *found);
        }
    }

    void field(Key key, std::optional<double>& value) override {
        if (const Value* found = take(key, &Value::is_number, [] { return Message::tr("a number"); })) {
            value = found->get<double>();
        }
    }

    void field(Key key, std::optional<std::int64_t>& value) override { wholeNumber(key, value); }
    void field(Key key, std::optional<std::uint64_t>& value) override { wholeNumber(key, value); }

    void field(Key key, std::optional<bool>& value) override {
        if (const Value* found = take(key, &Value::is_boolean, [] { return Message::tr("true or false"); })) {
            value = found->get<bool>();
        }
    }

    void field(Key key, Texts& value) override {
        if (const Value* found = take(key)) {
            value = textsOf(key, *found);
        }
    }

    void field(Key key, std::vector<Texts>& value) override {
        if (const Value* found = takeList(key)) {
            value.clear();
            for (const Value& entry : *found) {
                value.push_back(textsOf(std::string(key) + "[" + std::to_string(value.size()) + "]", entry));
            }
        }
    }

    void field(Key key, std::vector<double>& value) override {
        if (const Value* found = takeList(key)) {
            value.clear();
            for (const Value& entry : *found) {
                if (!entry.is_number()) {
                    mismatch(key, Message::tr("a number"), entry);
                }
                value.push_back(entry.get<double>());
            }
        }
    }

    void ensure(Key /*key*/, std::string_view /*placeholder*/) override {}

    void object(Key key, const Describe& members) override {
        if (const Value* found = take(key)) {
            JsonReader nested(*found, this, key, std::nullopt);
            members(nested);
        }
    }

    void laterKey(Key key, const Describe& value) override {
        const std::size_t before = taken_.size();
        try {
            if (object_.contains(key)) {
                value(*this);
            }
        } catch (const InputError&) {
            taken_.resize(before);
        }
    }

    void extras(Extras& value) override {
        for (auto member = object_.begin(); member != object_.end(); ++member) {
            if (std::ranges::find(taken_, &*member) == taken_.end()) {
                value.emplace_back(member.key(), member->dump());
            }
        }
    }

    [[noreturn]] void fail(Key key, const Message& cause) const override {
        const std::string place = path(key);
        throw place.empty() ? InputError(cause) : InputError(cause).at(place);
    }

private:
    void list(Key key, std::size_t /*size*/, std::size_t limit, const DescribeEntry& entry) override {
        const Value* found = takeList(key);
        if (found && found->size() > limit) {
            fail(key, Message::tr("the list has %1 entries; the limit is %2.").arg(found->size()).arg(limit));
        }
        for (std::size_t i = 0; found && i < found->size(); ++i) {
            JsonReader nested((*found)[i], this, key, i);
            entry(nested, i);
        }
    }

    const Value* take(Key key) {
        const auto found = object_.find(key);
        if (found == object_.end()) {
            return nullptr;
        }
        taken_.push_back(&*found);
        return found->is_null() ? nullptr : &*found;
    }

    const Value* take(Key key, bool (Value::*fits)() const, Message (*expected)()) {
        const Value* found = take(key);
        if (found && !(found->*fits)()) {
            mismatch(key, expected(), *found);
        }
        return found;
    }

    const Value* takeList(Key key) {
        return take(key, &Value::is_array, [] { return Message::tr("a list"); });
    }

    template <class Integer>
    void wholeNumber(Key key, std::optional<Integer>& value) {
        const Value* found = take(key, &Value::is_number, [] { return Message::tr("a whole number"); });
        if (!found) {
            return;
        }
        const auto number = found->get<double>();
        const bool exact = std::is_unsigned_v<Integer> && found->is_number_unsigned();
        if (number != std::floor(number)) {
            mismatch(key, Message::tr("a whole number"), *found);
        }
        if (!exact && (std::abs(number) > 0x1p62 || (std::is_unsigned_v<Integer> && number < 0))) {
            fail(key, Message::tr("%1 is out of range.").arg(number));
        }
        value = found->get<Integer>();
    }

    std::string textOf(Key key, const Value& value) const {
        if (!value.is_string()) {
            mismatch(key, Message::tr("text in quotes"), value);
        }
        return value.get<std::string>();
    }

    Texts textsOf(Key key, const Value& value) const {
        if (!value.is_array()) {
            mismatch(key, Message::tr("a list"), value);
        }
        Texts texts;
        for (const Value& entry : value) {
            texts.push_back(textOf(key, entry));
        }
        return texts;
    }

    [[noreturn]] void mismatch(Key key, const Message& expected, const Value& found) const {
        fail(key, Message::tr("expected %1, found %2.").arg(expected).arg(sampleOf(found)));
    }

    /// Such as `operations[2] (OP3).methods[0].seconds`.
    std::string path(Key key) const {
        std::string own = parent_ ? parent_->path(key_) : "";
        if (index_) {
            own += "[" + std::to_string(*index_) + "]";
            if (const auto id = object_.find("id"); id != object_.end() && id->is_string()) {
                own += " (" + id->get<std::string>() + ")";
            }
        }
        return own + (own.empty() || key.empty() ? "" : ".") + std::string(key);
    }

    const Value& object_;
    const JsonReader* parent_;
    Key key_;
    std::optional<std::size_t> index_;
    std::vector<const Value*> taken_;
};

} // namespace

void readJsonObject(std::string_view bytes, const JsonFields::Describe& members) {
    const nlohmann::json root = parseJson(bytes);
    JsonReader reader(root, nullptr, "", std::nullopt);
    members(reader);
}

} // namespace rw
