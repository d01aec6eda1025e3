#include "ui/parts/report/card_header_form.h"

#include "core/io/report/card_form.h"
#include "core/io/text/language.h"
#include "core/io/text/qt_text.h"

#include <QFormLayout>
#include <QLineEdit>

namespace rw {

CardHeaderForm::CardHeaderForm(const Project& project, QWidget* parent)
    : QScrollArea(parent), header_(project.card) {
    auto* fields = new QWidget;
    auto* form = new QFormLayout(fields);
    form->setContentsMargins(0, 0, 4, 0);
    Project bare = project;
    bare.card = {};
    const CardHeader fallback =
        filledHeader(bare, ShopWords(currentLanguage() == Language::Chinese ? CardLanguage::Chinese
                                                                            : CardLanguage::English));
    for (const CardField& field : cardFields()) {
        auto* edit = new QLineEdit(qt(header_.*field.value));
        edit->setObjectName(QLatin1String(field.key));
        edit->setAccessibleName(translated(field.label));
        edit->setCursorPosition(0);
        edit->setPlaceholderText(qt(fallback.*field.value));
        if (field.value == &CardHeader::blankSize && fallback.blankSize.empty()) {
            edit->setPlaceholderText(tr("such as Ø80 × 120 mm"));
        }
        connect(edit, &QLineEdit::textEdited, this, [this, value = field.value](const QString& text) {
            header_.*value = text.trimmed().toStdString();
            emit edited();
        });
        form->addRow(translated(field.label), edit);
    }
    setWidget(fields);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
}

} // namespace rw
