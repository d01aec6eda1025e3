#include "app/parts/workbench.h"

#include "app/parts/parts.h"
#include "ui/frame/window/language_menu.h"
#include "ui/frame/window/project_files.h"
#include "ui/parts/start/start_page.h"

namespace rw {

Workbench::Workbench() {
    build();
}

void Workbench::build() {
    window_ = std::make_unique<MainWindow>(work_);
    installParts(*window_);
    // Queued, because the menu that asks is about to be destroyed.
    connect(window_.get(), &MainWindow::languageChosen, this, &Workbench::rebuild, Qt::QueuedConnection);
}

void Workbench::rebuild() {
    const bool atStart = showsStartPage(*window_);
    window_->retire();
    std::shared_ptr<AutosaveSlot> copy = window_->files().handOver();
    window_.reset();
    work_->shownRoute.putAside();

    applySavedLanguage();
    build();
    window_->show();
    work_->document.announce();
    window_->files().takeOver(std::move(copy));
    if (atStart) {
        showStartPage(*window_);
    }
}

} // namespace rw
