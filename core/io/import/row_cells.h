#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rw {

/// One row that is being read or written. A table lists its cells once, by the keys of its fields, and
/// that serves both ways. In reading, an absent column or an empty cell leaves the value alone.
class RowCells {
public:
    using Key = std::string_view;

    virtual ~RowCells() = default;

    virtual void cell(Key key, std::string& value) = 0;
    /// In the project's unit for the field's quantity.
    virtual void cell(Key key, std::optional<double>& value) = 0;
    virtual void cell(Key key, bool& value) = 0;
    virtual void cell(Key key, std::vector<std::string>& value) = 0;
    /// The fields cost_per_use and cost_per_minute. A column for the second may turn out to hold the first.
    virtual void costs(double& perUse, double& perMinute) = 0;

    /// A figure whose cell stays empty at its default.
    void figure(Key key, double& value, double fallback = 0) {
        std::optional<double> given = value == fallback ? std::nullopt : std::optional(value);
        cell(key, given);
        value = given.value_or(value);
    }
};

} // namespace rw
