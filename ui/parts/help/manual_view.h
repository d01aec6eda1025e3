#pragma once

#include <QTextBrowser>

namespace rw {

/// Shows one page of the manual, follows its links and marks what is looked for.
class ManualView : public QTextBrowser {
    Q_OBJECT
public:
    ManualView();

    /// Marks every place that has this text, on this page and on those shown later.
    void mark(const QString& text);
    /// Selects the next place on this page that has the text. False if there is none.
    bool showMatch(const QString& text, bool backward);
    QVariant loadResource(int type, const QUrl& name) override;

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void follow(const QUrl& link);
    void dress();
    void fitPictures();

    QString marked_;
    bool dressing_ = false;
};

} // namespace rw
