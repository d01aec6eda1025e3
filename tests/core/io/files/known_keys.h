#pragma once

#include "core/io/files/project_fields.h"

#include <gtest/gtest.h>

#include <map>

namespace rw::test {

/// The JSON type of each key, by its path, such as "operations[].methods[].seconds".
using KeyTypes = std::map<std::string, std::string>;

/// Stands in for the reader, and notes every key that it is asked for.
class KnownKeys final : public JsonFields {
public:
    static KeyTypes ofProject() {
        KeyTypes keys;
        KnownKeys fields(keys, "");
        Project project;
        describe(fields, project);
        return keys;
    }

    bool reading() const override { return true; }
    void field(Key key, std::string& value) override {
        note(key, "string");
        if (key == "format") {
            value = "routewright-project";
        }
    }
    void field(Key key, std::optional<double>& /*value*/) override { note(key, "number"); }
    void field(Key key, std::optional<std::int64_t>& /*value*/) override { note(key, "integer"); }
    void field(Key key, std::optional<std::uint64_t>& /*value*/) override { note(key, "integer"); }
    void field(Key key, std::optional<bool>& /*value*/) override { note(key, "boolean"); }
    void field(Key key, Texts& /*value*/) override { note(key, "array"); }
    void field(Key key, std::vector<Texts>& /*value*/) override { note(key, "array"); }
    void field(Key key, std::vector<double>& /*value*/) override { note(key, "array"); }
    void ensure(Key /*key*/, std::string_view /*placeholder*/) override {}
    void extras(Extras& /*value*/) override {}
    [[noreturn]] void fail(Key /*key*/, const Message& cause) const override { throw InputError(cause); }

    void object(Key key, const Describe& members) override {
        KnownKeys inner(keys_, note(key, "object") + ".");
        members(inner);
    }

    void laterKey(Key /*key*/, const Describe& value) override {
        try {
            value(*this);
        } catch (const InputError&) {
            // No values are given here, which such a key may refuse. It has been noted by then.
        }
    }

private:
    KnownKeys(KeyTypes& keys, std::string prefix) : keys_(keys), prefix_(std::move(prefix)) {}

    void list(Key key, std::size_t /*size*/, std::size_t /*limit*/, const DescribeEntry& entry) override {
        KnownKeys inner(keys_, note(key, "array") + "[].");
        entry(inner, 0);
    }

    std::string note(Key key, const char* type) {
        std::string path = prefix_ + std::string(key);
        keys_[path] = type;
        return path;
    }

    KeyTypes& keys_;
    std::string prefix_;
};

} // namespace rw::test
