#pragma once

#include <functional>

class QMenu;

namespace rw {

/// Gives the application the language last chosen. Windows that exist already keep theirs.
void applySavedLanguage();
/// Adds the choice between the system's language, English and Chinese. A choice is saved, and `changed`
/// is called if it is another language than the present one.
void addLanguageMenu(QMenu& menu, const std::function<void()>& changed);

} // namespace rw
