#pragma once

#include <string>
#include <string_view>

namespace rw {

/// Finds words within a heading or a name, however it is spelled: "RunTime", "run_time" or "单件工时".
class Keywords {
public:
    explicit Keywords(std::string_view text);

    /// Whether it holds one of "a|b c|d*|*e". A keyword in ASCII is a whole word unless a star opens
    /// one of its ends; any other is found wherever it stands.
    bool has(std::string_view keywords) const;

private:
    /// In lower case, with a space on either side of each run of ASCII letters.
    std::string spaced_;
    std::string folded_;
};

} // namespace rw
