#pragma once

#include "ui/frame/document/document.h"
#include "ui/frame/document/selection.h"
#include "ui/frame/document/shown_route.h"

namespace rw {

/// What a window shows. It knows no widget, so it can outlive one window and go on in the next.
struct OpenWork {
    Document document;
    Selection selection;
    ShownRoute shownRoute{document};
};

} // namespace rw
