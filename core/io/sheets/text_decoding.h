#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace rw {

/// Whether a cell's text is one that the caller expects, such as a column's name. The right encoding and
/// the right delimiter are those that bring out the most of them.
using IsFamiliar = std::function<bool(std::string_view)>;

struct DecodedText {
    /// UTF-8.
    std::string text;
    /// The code page that had to be inferred; empty for Unicode and for one that was named.
    std::string inferredEncoding;
};

/// The code pages that are worth offering to a user. Every other name that ICU knows works too.
const std::vector<std::string>& commonCodePages();
bool isKnownEncoding(const std::string& name);

/// Unicode is recognised as such. Other text is read in `codePage`, or without one in the likeliest.
/// Throws InputError for binary or damaged data, and if no code page is clearly the likeliest.
DecodedText decodeText(std::string_view bytes, const std::string& codePage, const IsFamiliar& familiar = {});

} // namespace rw
