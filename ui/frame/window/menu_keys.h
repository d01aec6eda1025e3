#pragma once

class QObject;

namespace rw {

/// While `owner` lives, a letter typed into an open menu picks its entry. Qt would rather give it to a
/// one-letter shortcut of the view that had the focus, so that Alt+F, N would add an operation.
void keepLettersForMenus(QObject& owner);

} // namespace rw
