#include "core/io/files/json_fields.h"

#include <algorithm>
#include <utility>

namespace rw {

void JsonFields::field(Key key, std::optional<int>& value) {
    std::optional<std::int64_t> wide = value;
    field(key, wide);
    if (wide && !std::in_range<int>(*wide)) {
        fail(key, Message::tr("%1 is too large.").arg(*wide));
    }
    value = wide;
}

void JsonFields::field(Key key, std::optional<std::array<double, 3>>& value) {
    std::vector<double> numbers = value ? std::vector(value->begin(), value->end()) : std::vector<double>();
    field(key, numbers);
    if (numbers.size() == 3) {
        value = {numbers[0], numbers[1], numbers[2]};
    } else if (!numbers.empty()) {
        fail(key, Message::tr("expected the three numbers [x, y, z], found %1.").arg(numbers.size()));
    }
}

void JsonFields::extrasBeside(std::span<const Key> own, Extras& value) {
    if (reading()) {
        extras(value);
        return;
    }
    Extras renamed = value;
    for (auto& [key, json] : renamed) {
        if (std::ranges::count(own, key) > 0) {
            while (std::ranges::count(value, key, &Extras::value_type::first) > 0) {
                key += '_';
            }
        }
    }
    extras(renamed);
}

void JsonFields::choiceIndex(Key key, int& index, const Texts& names) {
    std::string name = index == 0 ? "" : names[index];
    field(key, name);
    const auto found = name.empty() ? names.begin() : std::ranges::find(names, name);
    if (found == names.end()) {
        fail(key, Message::tr("\"%1\" is not one of: %2.").arg(name).arg(joined(names)));
    }
    index = static_cast<int>(found - names.begin());
}

void describeFormat(JsonFields& fields, const std::string& format, int version) {
    std::string statedFormat = fields.reading() ? "" : format;
    fields.field("format", statedFormat);
    if (statedFormat != format) {
        fields.fail("format",
                    statedFormat.empty()
                        ? Message::tr("this key is missing; expected \"%1\".").arg(format)
                        : Message::tr("expected \"%1\", found \"%2\".").arg(format).arg(statedFormat));
    }
    double statedVersion = version;
    fields.field("version", statedVersion, std::nullopt);
    if (statedVersion > version) {
        fields.fail("version",
                    Message::tr("the file has version %1, which is newer than this Routewright reads "
                                "(version %2). Update Routewright to open it.")
                        .arg(statedVersion)
                        .arg(version));
    }
    if (statedVersion < 1) {
        fields.fail("version", Message::tr("there is no version %1.").arg(statedVersion));
    }
    fields.setVersion(static_cast<int>(statedVersion));
}

} // namespace rw
