#include "ui/parts/report/card_dialog.h"

#include "core/io/report/card.h"
#include "core/io/report/route_export.h"
#include "core/io/text/qt_text.h"
#include "ui/frame/document/document.h"
#include "ui/kit/widgets/appearance.h"
#include "ui/kit/widgets/dialogs.h"
#include "ui/kit/widgets/letter_width.h"
#include "ui/parts/report/card_graph.h"
#include "ui/parts/report/card_header_form.h"
#include "ui/parts/report/card_preview.h"
#include "ui/parts/report/card_printing.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDir>
#include <QHBoxLayout>
#include <QLabel>
#include <QPrintDialog>
#include <QPrinter>
#include <QPushButton>
#include <QRegularExpression>
#include <QScreen>
#include <QSettings>

namespace rw {
namespace {

constexpr const char* chineseCardKey = "card/chinese";
constexpr const char* summaryPageKey = "card/summary";

} // namespace

CardLanguage preferredLanguage(const Project& project) {
    const bool likely = likelyLanguage(project) == CardLanguage::Chinese;
    return QSettings().value(chineseCardKey, likely).toBool() ? CardLanguage::Chinese : CardLanguage::English;
}

QString suggestedFileName(const Document& document, const QString& ending) {
    static const QRegularExpression unfit(QStringLiteral(R"([\\/:*?"<>|\x00-\x1f])"));
    QString stem = document.path().isEmpty() ? qt(partNameOf(document.project()))
                                             : QFileInfo(document.path()).completeBaseName();
    stem = stem.replace(unfit, QStringLiteral(" ")).simplified().left(60);
    return stem.isEmpty() ? ending : stem + u'-' + ending;
}

CardDialog::CardDialog(Document& document, Routing routing, const QString& routeTitle, QWidget* parent)
    : QDialog(parent), document_(document), routing_(std::move(routing)), routeTitle_(routeTitle),
      form_(new CardHeaderForm(routing_.project(), this)), layouts_(new QComboBox(this)),
      summary_(new QCheckBox(tr("Add a page with the &graph and the costs"), this)),
      preview_(new CardPreview(this)), note_(new QLabel(this)) {
    setObjectName(QStringLiteral("cardDialog"));
    setWindowTitle(tr("Process Card"));
    auto* sides = new QHBoxLayout;
    sides->addLayout(makeSettings());
    sides->addWidget(preview_, 1);
    auto* whole = new QVBoxLayout(this);
    whole->addLayout(sides, 1);
    whole->addLayout(makeButtons());
    resize(QSize(1400, 900).boundedTo(screen()->availableSize() * 0.92));

    typingPause_.setSingleShot(true);
    typingPause_.setInterval(200);
    connect(&typingPause_, &QTimer::timeout, this, &CardDialog::refresh);
    connect(form_, &CardHeaderForm::edited, &typingPause_, qOverload<>(&QTimer::start));
    refresh();
}

QLayout* CardDialog::makeSettings() {
    layouts_->setObjectName(QStringLiteral("cardLayout"));
    layouts_->setAccessibleName(tr("Layout"));
    layouts_->addItems({tr("English route sheet"), tr("Chinese process card")});
    layouts_->setCurrentIndex(static_cast<int>(preferredLanguage(routing_.project())));
    connect(layouts_, &QComboBox::currentIndexChanged, this, [this] {
        QSettings().setValue(chineseCardKey, language() == CardLanguage::Chinese);
        refresh();
    });
    summary_->setObjectName(QStringLiteral("cardSummary"));
    summary_->setChecked(QSettings().value(summaryPageKey).toBool());
    connect(summary_, &QCheckBox::toggled, this, [this](bool wanted) {
        QSettings().setValue(summaryPageKey, wanted);
        refresh();
    });
    form_->setMinimumWidth(letterWidth(fontMetrics()) * 44);
    auto* column = new QVBoxLayout;
    column->addWidget(form_, 1);
    column->addWidget(layouts_);
    column->addWidget(summary_);
    return column;
}

QLayout* CardDialog::makeButtons() {
    note_->setObjectName(QStringLiteral("cardNote"));
    note_->setTextFormat(Qt::PlainText);
    note_->setWordWrap(true);
    note_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* row = new QHBoxLayout;
    row->addWidget(note_, 1);
    const auto add = [&](const QString& text, const std::function<void()>& action,
                         const QKeySequence& key = {}) {
        auto* button = new QPushButton(text, this);
        // Enter in a field of the header must not start anything.
        button->setAutoDefault(false);
        if (!key.isEmpty()) {
            button->setToolTip(key.toString(QKeySequence::NativeText));
            addAction(text, key, button, &QPushButton::click);
        }
        connect(button, &QPushButton::clicked, this, action);
        row->addWidget(button);
    };
    add(
        tr("Zoom &Out"), [this] { preview_->zoomBy(-1); }, QKeySequence::ZoomOut);
    add(
        tr("Zoom &In"), [this] { preview_->zoomBy(1); }, QKeySequence::ZoomIn);
    row->addSpacing(24);
    add(
        tr("Save as P&DF…"), [this] { save(QStringLiteral("pdf"), tr("PDF (*.pdf)")); }, QKeySequence::Save);
    add(tr("Save as &XLSX…"), [this] { save(QStringLiteral("xlsx"), tr("Excel workbook (*.xlsx)")); });
    add(
        tr("&Print…"), [this] { print(); }, QKeySequence::Print);
    add(tr("&Close"), [this] { accept(); });
    return row;
}

void CardDialog::done(int result) {
    document_.edit(tr("Edit the card's header"),
                   [this](Project& project) { project.card = form_->header(); });
    QDialog::done(result);
}

CardLanguage CardDialog::language() const {
    return static_cast<CardLanguage>(layouts_->currentIndex());
}

FigurePainter CardDialog::graph() {
    if (summary_->isChecked() && !graph_) {
        graph_ = cardGraph(routing_);
    }
    return summary_->isChecked() ? graph_ : FigurePainter();
}

void CardDialog::refresh() {
    typingPause_.stop();
    try {
        if (form_->header() != routing_.project().card) {
            auto project = std::make_shared<Project>(routing_.project());
            project->card = form_->header();
            routing_ = Routing(std::move(project), routing_.steps());
        }
        preview_->setCard(layOutCard(routing_, language(), graph()));
    } catch (const InputError& error) {
        preview_->setCard({});
        showNote(translated(error), true);
        return;
    }
    const std::vector<Message> warnings = fontWarnings(preview_->card());
    showNote(warnings.empty() ? tr("Route: %1. Steps: %2. Pages: %3.")
                                    .arg(routeTitle_, QString::number(routing_.steps().size()),
                                         QString::number(preview_->card().pages.size()))
                              : translated(warnings.front()),
             !warnings.empty());
}

void CardDialog::save(const QString& suffix, const QString& filter) {
    refresh();
    const QString path = askSavePath(this, tr("Save the Process Card"),
                                     suggestedFileName(document_, tr("card") + u'.' + suffix), {filter});
    if (!path.isEmpty() && attempt(this, tr("The card was not saved."), [&] {
            exportRoute(routing_, RouteExport::Card, path, language(), graph());
        })) {
        showNote(tr("Saved %1").arg(QDir::toNativeSeparators(path)));
    }
}

void CardDialog::print() {
    refresh();
    attempt(this, tr("The card was not printed."), [this] {
        const Card card = layOutCard(routing_, language(), graph());
        QPrinter printer(QPrinter::HighResolution);
        preparePrinter(printer, card);
        QPrintDialog dialog(&printer, this);
        dialog.setMinMax(1, static_cast<int>(card.pages.size()));
        if (dialog.exec() == QDialog::Accepted) {
            printCard(printer, card);
            const QString file = QDir::toNativeSeparators(printer.outputFileName());
            showNote(file.isEmpty() ? tr("Sent to %1").arg(printer.printerName()) : tr("Saved %1").arg(file));
        }
    });
}

void CardDialog::showNote(const QString& text, bool problem) {
    QPalette colours = palette();
    if (problem) {
        colours.setColor(QPalette::WindowText, errorColour(colours));
    }
    note_->setPalette(colours);
    note_->setText(text);
}

} // namespace rw
