#include "ui/parts/import/import_dialog.h"

#include "core/io/text/qt_text.h"
#include "ui/frame/document/document.h"
#include "ui/kit/widgets/icons.h"
#include "ui/parts/import/account_list.h"
#include "ui/parts/import/import_session.h"
#include "ui/parts/import/item_page.h"
#include "ui/parts/import/question_list.h"
#include "ui/parts/import/stored_view.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QLabel>
#include <QPushButton>
#include <QRadioButton>
#include <QScreen>
#include <QSplitter>
#include <QTabBar>

#include <algorithm>

namespace rw {

ImportDialog::ImportDialog(Document& document, const QStringList& paths, QWidget* parent)
    : QDialog(parent), document_(document), session_(new ImportSession(paths, this)),
      tabs_(new QTabBar(this)), page_(new ItemPage(*session_, this)), questions_(new QuestionList(this)),
      stored_(new StoredView(this)), account_(new AccountList(this)),
      intoOpenPart_(new QRadioButton(tr("&Add to the open part"), this)),
      asNewPart_(new QRadioButton(tr("Start a &new part"), this)), status_(new QLabel(this)) {
    setWindowTitle(tr("Import"));
    layOut();
    connect(session_, &ImportSession::changed, this, &ImportDialog::refresh);
    connect(tabs_, &QTabBar::currentChanged, page_, &ItemPage::showItem);
    connect(questions_, &QuestionList::answered, session_, &ImportSession::answer);
    connect(tabs_, &QTabBar::currentChanged, this, &ImportDialog::showStored);
    connect(account_, &AccountList::placeChosen, this, [this](const ImportPlace& place) {
        tabs_->setCurrentIndex(place.item);
        page_->goTo(place);
    });
    connect(asNewPart_, &QRadioButton::toggled, this, &ImportDialog::chooseBase);
    // The project may be reloaded from disk while the dialog is open.
    connect(&document_, &Document::changed, this, &ImportDialog::chooseBase);
    connect(&document_, &Document::replaced, this, &ImportDialog::chooseBase);
    chooseBase();
}

QWidget* ImportDialog::resultPane() {
    auto* sides = new QSplitter(this);
    sides->setChildrenCollapsible(false);
    for (const auto& [title, view] :
         {std::pair<QString, QWidget*>{tr("The first rows as they will be stored"), stored_},
          {tr("How the files are read"), account_}}) {
        auto* side = new QWidget(sides);
        auto* label = new QLabel(title, side);
        QFont bold = label->font();
        bold.setBold(true);
        label->setFont(bold);
        auto* layout = new QVBoxLayout(side);
        layout->setContentsMargins({});
        layout->addWidget(label);
        layout->addWidget(view, 1);
    }
    sides->setSizes({4600, 5400});
    return sides;
}

void ImportDialog::layOut() {
    tabs_->setObjectName("sheets");
    tabs_->setAccessibleName(tr("Sheets and libraries"));
    tabs_->setExpanding(false);
    status_->setObjectName("status");
    status_->setTextFormat(Qt::PlainText);
    status_->setWordWrap(true);
    intoOpenPart_->setChecked(true);
    intoOpenPart_->setToolTip(
        tr("Entries with the same id are updated and the others added, in one step of undo"));
    asNewPart_->setToolTip(tr("Close the open part, and make a new one of these files alone"));
    const bool hasPart = document_.project() != Project();
    intoOpenPart_->setVisible(hasPart);
    asNewPart_->setVisible(hasPart);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    import_ = buttons->addButton(tr("&Import"), QDialogButtonBox::AcceptRole);
    import_->setObjectName("import");
    import_->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* lower = new QWidget(this);
    auto* lowerLayout = new QVBoxLayout(lower);
    lowerLayout->setContentsMargins({});
    lowerLayout->addWidget(questions_);
    lowerLayout->addWidget(resultPane(), 1);
    auto* halves = new QSplitter(Qt::Vertical, this);
    halves->setChildrenCollapsible(false);
    halves->addWidget(page_);
    halves->addWidget(lower);
    halves->setSizes({380, 620});
    auto* foot = new QHBoxLayout;
    foot->addWidget(status_, 1);
    foot->addWidget(intoOpenPart_);
    foot->addWidget(asNewPart_);
    foot->addSpacing(fontMetrics().height());
    foot->addWidget(buttons);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(tabs_);
    layout->addWidget(halves, 1);
    layout->addLayout(foot);
    resize(QSize(1240, 760).boundedTo(screen()->availableSize() * 0.92));
}

void ImportDialog::chooseBase() {
    session_->setBase(startsNewPart() ? std::make_shared<const Project>() : document_.snapshot());
}

bool ImportDialog::startsNewPart() const {
    return asNewPart_->isChecked();
}

Project ImportDialog::project() const {
    return session_->result()->project;
}

QString ImportDialog::summary() const {
    const Project& part = session_->result()->project;
    return tr("Operations: %1, machines: %2, tools: %3, setups: %4, edges: %5.")
        .arg(part.operations.size())
        .arg(part.machines.size())
        .arg(part.tools.size())
        .arg(part.setups.size())
        .arg(part.precedence.size());
}

QString ImportDialog::statusText() const {
    if (session_->busy()) {
        return tr("Reading…");
    }
    if (!session_->result()->errors.empty()) {
        return tr("Nothing can be imported until the errors in the list are mended.");
    }
    if (!session_->result()->ready()) {
        return tr("Answer the questions to go on.");
    }
    if (!session_->ready()) {
        return tr("Every sheet is left out.");
    }
    const auto warnings = std::ranges::count_if(session_->result()->notes, &ImportNote::warning);
    return warnings == 0 ? summary()
                         : tr("%1 Warnings to read first: %2.").arg(summary(), QString::number(warnings));
}

void ImportDialog::refresh() {
    import_->setEnabled(session_->ready());
    status_->setText(statusText());
    page_->setVisible(!session_->items().empty());
    if (!session_->items().empty()) {
        showTabs();
        page_->showItem(tabs_->currentIndex());
    }
    if (!session_->busy()) {
        questions_->showQuestions(session_->result()->questions);
        account_->showAccount(*session_->result());
        showStored();
    }
}

void ImportDialog::showTabs() {
    const QSignalBlocker quiet(tabs_);
    const ImportItems& items = session_->items();
    while (tabs_->count() < std::ssize(items)) {
        tabs_->addTab({});
    }
    while (tabs_->count() > std::ssize(items)) {
        tabs_->removeTab(tabs_->count() - 1);
    }
    for (int index = 0; index < std::ssize(items); ++index) {
        const ImportItem& item = items[index];
        const bool inWorkbook = item.sheet && item.sheet->delimiter == 0;
        const QString name = inWorkbook ? qt(item.sheet->name) : QFileInfo(item.path).fileName();
        const bool faulty = std::ranges::any_of(
            session_->result()->errors, [&](const ImportNote& error) { return error.place.item == index; });
        tabs_->setTabText(
            index,
            QString(item.skipped ? tr("%1 (left out)").arg(name) : name).replace(u'&', QStringLiteral("&&")));
        tabs_->setTabIcon(index, faulty ? themedIcon("error") : QIcon());
    }
}

void ImportDialog::showStored() {
    if (session_->busy()) {
        return;
    }
    const Sheet& rows = session_->storedRows(tabs_->currentIndex());
    if (!session_->result()->ready()) {
        stored_->showReason(statusText());
    } else if (rows.rows.empty()) {
        stored_->showReason(tr("This sheet gives no rows."));
    } else {
        stored_->showRows(rows);
    }
}

} // namespace rw
