#pragma once

#include "ui/frame/window/main_window.h"

namespace rw {

/// The window with all its parts. Widgets take their text as they are made, so for another language the
/// window is built anew, around the same project, undo history and route.
class Workbench : public QObject {
public:
    Workbench();

    /// Valid until the language changes.
    MainWindow& window() { return *window_; }

private:
    void build();
    void rebuild();

    std::shared_ptr<OpenWork> work_ = std::make_shared<OpenWork>();
    std::unique_ptr<MainWindow> window_;
};

} // namespace rw
