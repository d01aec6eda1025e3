#pragma once

#include "core/process/name_words.h"

namespace rw {

/// The words of a heading or a cell, however it is spelled: "RunTime", "run_time" or 單件工時.
class Keywords {
public:
    explicit Keywords(std::string_view text);

    /// `phrases` is a literal, written as for Phrases, in simplified Chinese.
    bool has(std::string_view phrases) const;

private:
    NameWords words_;
};

} // namespace rw
