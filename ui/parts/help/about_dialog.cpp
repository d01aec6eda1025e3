#include "ui/parts/help/about_dialog.h"

#include "ui/kit/widgets/icons.h"
#include "ui/parts/help/manual.h"

#include <QCoreApplication>
#include <QDialogButtonBox>
#include <QFontDatabase>
#include <QGridLayout>
#include <QLabel>
#include <QPlainTextEdit>

namespace rw {

AboutDialog::AboutDialog(QWidget* parent) : QDialog(parent) {
    setWindowTitle(tr("About Routewright"));
    auto* logo = new QLabel;
    logo->setPixmap(themedIcon("routewright").pixmap(64));
    auto* words = new QLabel(
        QStringList{tr("Routewright %1 plans the order, machines, tools and setups of a part's machining.")
                        .arg(QCoreApplication::applicationVersion()),
                    tr("SA-PSO is the method of Deng Wei, Song Jing, Huang Haomin and Yao Guwen of Guiyang "
                       "University. The window runs on Qt %1 and QCustomPlot.")
                        .arg(QLatin1String(qVersion())),
                    tr("Routewright is free software under the GNU General Public License, version 3 or "
                       "later, and comes with no warranty.")}
            .join(QStringLiteral("\n\n")));
    words->setWordWrap(true);
    words->setTextInteractionFlags(Qt::TextSelectableByMouse);

    auto* licence =
        new QPlainTextEdit(QString::fromUtf8(manualFile(manualAddress(QStringLiteral("LICENSE")))));
    licence->setAccessibleName(tr("Licence"));
    licence->setReadOnly(true);
    licence->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    licence->setMinimumSize(licence->fontMetrics().horizontalAdvance(u'0') * 84, 260);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* grid = new QGridLayout(this);
    grid->setSpacing(14);
    grid->setColumnStretch(1, 1);
    grid->addWidget(logo, 0, 0, Qt::AlignTop);
    grid->addWidget(words, 0, 1);
    grid->addWidget(licence, 1, 0, 1, 2);
    grid->addWidget(buttons, 2, 0, 1, 2);
}

} // namespace rw
