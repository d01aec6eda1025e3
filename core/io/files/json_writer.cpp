#include "core/io/files/json_fields.h"
#include "core/io/files/json_text.h"

#include <nlohmann/json.hpp>

namespace rw {
namespace {

class JsonWriter final : public JsonFields {
public:
    using Value = nlohmann::ordered_json;

    Value written(const Describe& members) const {
        JsonWriter writer;
        writer.setVersion(version());
        members(writer);
        return std::move(writer.object_);
    }

    bool reading() const override { return false; }
    void field(Key key, std::string& value) override { putUnlessEmpty(key, value); }
    void field(Key key, std::optional<double>& value) override { putIfGiven(key, value); }
    void field(Key key, std::optional<std::int64_t>& value) override { putIfGiven(key, value); }
    void field(Key key, std::optional<std::uint64_t>& value) override { putIfGiven(key, value); }
    void field(Key key, std::optional<bool>& value) override { putIfGiven(key, value); }
    void field(Key key, Texts& value) override { putUnlessEmpty(key, value); }
    void field(Key key, std::vector<Texts>& value) override { putUnlessEmpty(key, value); }
    void field(Key key, std::vector<double>& value) override { putUnlessEmpty(key, value); }
    void object(Key key, const Describe& members) override { putUnlessEmpty(key, written(members)); }

    void ensure(Key key, std::string_view placeholder) override {
        if (!object_.contains(std::string(key))) {
            put(key, Value::parse(placeholder));
        }
    }

    void extras(Extras& value) override {
        for (const auto& [key, text] : value) {
            // Through the sorted kind of object, since the ordered one is quadratic to parse.
            put(key, Value(nlohmann::json::parse(text)));
        }
    }

    [[noreturn]] void fail(Key key, const Message& cause) const override {
        throw InputError(cause).at(std::string(key));
    }

private:
    void list(Key key, std::size_t size, std::size_t /*limit*/, const DescribeEntry& entry) override {
        Value entries = Value::array();
        for (std::size_t i = 0; i < size; ++i) {
            entries.push_back(written([&](JsonFields& fields) { entry(fields, i); }));
        }
        putUnlessEmpty(key, std::move(entries));
    }

    void put(Key key, Value value) {
        object_.get_ref<Value::object_t&>().emplace_back(key, std::move(value));
    }

    template <class Container>
    void putUnlessEmpty(Key key, Container&& value) {
        if (!value.empty()) {
            put(key, std::forward<Container>(value));
        }
    }

    template <class Scalar>
    void putIfGiven(Key key, const std::optional<Scalar>& value) {
        if (value) {
            put(key, *value);
        }
    }

    Value object_ = Value::object();
};

} // namespace

std::string writeJsonObject(const JsonFields::Describe& members) {
    return jsonText(JsonWriter().written(members));
}

} // namespace rw
