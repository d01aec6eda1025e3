#pragma once

#include "core/io/report/card_page.h"
#include "core/io/report/shop_words.h"

#include <QDialog>
#include <QTimer>

class QCheckBox;
class QComboBox;
class QLabel;

namespace rw {

class CardHeaderForm;
class CardPreview;
class Document;

/// The process card as it will print, beside its header. It saves as PDF or XLSX, and prints.
/// What is typed into the header becomes one edit of the document.
class CardDialog : public QDialog {
    Q_OBJECT
public:
    /// `routeTitle` says where the route comes from.
    CardDialog(Document& document, Routing routing, const QString& routeTitle, QWidget* parent);

    void done(int result) override;

private:
    QLayout* makeSettings();
    QLayout* makeButtons();
    CardLanguage language() const;
    FigurePainter graph();
    void refresh();
    void save(const QString& suffix, const QString& filter);
    void print();
    void showNote(const QString& text, bool problem = false);

    Document& document_;
    Routing routing_;
    QString routeTitle_;
    FigurePainter graph_;
    CardHeaderForm* form_;
    QComboBox* layouts_;
    QCheckBox* summary_;
    CardPreview* preview_;
    QLabel* note_;
    QTimer typingPause_;
};

/// The layout last chosen for a card, or else the one that suits the project.
CardLanguage preferredLanguage(const Project& project);
/// The project's file name or else its part's name, made fit for a file, with `ending` such as "card.pdf".
QString suggestedFileName(const Document& document, const QString& ending);

} // namespace rw
