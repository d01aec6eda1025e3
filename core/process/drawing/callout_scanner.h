#pragma once

#include "core/model/message.h"

#include <optional>
#include <string_view>

namespace rw {

/// Reads what a drawing says, piece by piece. It passes over spaces, and sees full-width characters and the
/// various dashes, crosses and diameter signs as -, x and Ø. Text in quotation marks stays as it is.
class CalloutScanner {
public:
    explicit CalloutScanner(std::string_view text);

    bool atEnd();
    /// Takes the first of the words, which are parted by bars, that comes next. Letter case does not matter.
    bool take(std::string_view words);
    /// Takes characters for as long as they are among these.
    std::string takeAll(std::string_view characters);
    /// A word that ends at a space or at one of `ends`, or else the text between quotation marks.
    std::string takeName(std::string_view ends);
    /// With a point or a comma as its decimal mark. Throws InputError for one such as 1,250.
    std::optional<double> takeNumber();
    std::optional<double> takeSignedNumber();

    const std::string& text() const { return text_; }
    std::size_t position() const { return at_; }
    void goBack(std::size_t position) { at_ = position; }
    /// Without spaces at its ends.
    std::string textSince(std::size_t position) const;
    /// The start of all the text, for a message.
    std::string excerpt() const;

private:
    void skipSpaces();

    std::string text_;
    std::size_t at_ = 0;
};

} // namespace rw
