#pragma once

#include "core/model/extras.h"
#include "core/model/message.h"

#include <array>
#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <span>
#include <string_view>

namespace rw {

/// One JSON object that is being read or written. A type lists its fields once, in a
/// `describe(JsonFields&, Type&)`, and that serves both ways. A value at its default is not written,
/// and a key that is absent or null leaves the value alone.
class JsonFields {
public:
    using Key = std::string_view;
    using Describe = std::function<void(JsonFields&)>;
    using Texts = std::vector<std::string>;

    virtual ~JsonFields() = default;
    virtual bool reading() const = 0;
    /// That of the file, once describeFormat() has told it.
    int version() const { return version_; }
    void setVersion(int version) { version_ = version; }

    virtual void field(Key key, std::string& value) = 0;
    virtual void field(Key key, std::optional<double>& value) = 0;
    virtual void field(Key key, std::optional<std::int64_t>& value) = 0;
    virtual void field(Key key, std::optional<std::uint64_t>& value) = 0;
    virtual void field(Key key, std::optional<bool>& value) = 0;
    virtual void field(Key key, Texts& value) = 0;
    virtual void field(Key key, std::vector<Texts>& value) = 0;
    virtual void field(Key key, std::vector<double>& value) = 0;
    void field(Key key, std::optional<int>& value);
    /// [x, y, z]
    void field(Key key, std::optional<std::array<double, 3>>& value);

    /// A number or flag with a default. With no default (std::nullopt) it is always written.
    template <class Value>
    requires std::is_arithmetic_v<Value>
    void field(Key key, Value& value, std::type_identity_t<std::optional<Value>> fallback = Value{}) {
        std::optional<Value> given = value == fallback ? std::nullopt : std::optional(value);
        field(key, given);
        value = given.value_or(value);
    }

    /// An enumeration by name. The first name is the default.
    template <class Enum>
    void choice(Key key, Enum& value, const Texts& names) {
        int index = static_cast<int>(value);
        choiceIndex(key, index, names);
        value = static_cast<Enum>(index);
    }

    template <class Enum, std::size_t Count>
    void choice(Key key, Enum& value, const std::array<const char*, Count>& names) {
        choice(key, value, Texts(names.begin(), names.end()));
    }

    /// Writes the key even when it is left out as empty: `placeholder` is JSON text such as "[]".
    virtual void ensure(Key key, std::string_view placeholder) = 0;
    /// A nested object, which is not written if it is empty.
    virtual void object(Key key, const Describe& members) = 0;
    /// For a key that is younger than the format's version. A value that `value` cannot read, or fails,
    /// was some other program's, and is left to extras().
    virtual void laterKey(Key /*key*/, const Describe& value) { value(*this); }
    /// The keys that no call before it has named. Call it last.
    virtual void extras(Extras& value) = 0;
    /// The same, but a key is written once: a foreign "reach" makes way for one of `own` as "reach_".
    void extrasBeside(std::span<const Key> own, Extras& value);
    /// Throws an InputError that names this object, the key and the cause.
    [[noreturn]] virtual void fail(Key key, const Message& cause) const = 0;

    template <class Entry>
    void record(Key key, Entry& entry) {
        object(key, [&](JsonFields& fields) { describe(fields, entry); });
    }

    /// A list of objects, of at most `limit` entries.
    template <class Entry>
    void records(Key key, std::vector<Entry>& entries, std::size_t limit = 4'000'000) {
        list(key, entries.size(), limit, [&](JsonFields& fields, std::size_t index) {
            describe(fields, index < entries.size() ? entries[index] : entries.emplace_back());
        });
    }

protected:
    using DescribeEntry = std::function<void(JsonFields&, std::size_t)>;
    virtual void list(Key key, std::size_t size, std::size_t limit, const DescribeEntry& entry) = 0;

private:
    void choiceIndex(Key key, int& index, const Texts& names);

    int version_ = std::numeric_limits<int>::max();
};

/// Throws InputError, naming the line or the entry.
void readJsonObject(std::string_view bytes, const JsonFields::Describe& members);
std::string writeJsonObject(const JsonFields::Describe& members);

/// The `format` and `version` keys. Writing states `version`, and reading refuses another format or a newer
/// version.
void describeFormat(JsonFields& fields, const std::string& format, int version);

} // namespace rw
