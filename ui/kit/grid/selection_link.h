#pragma once

#include <QObject>

#include <string>
#include <vector>

namespace rw {

class GridView;
class Selection;

/// Keeps a grid's selected rows and the window's selected operations the same.
class SelectionLink : public QObject {
    Q_OBJECT
public:
    SelectionLink(GridView& view, Selection& selection);

protected:
    bool eventFilter(QObject* object, QEvent* event) override;

private:
    std::vector<std::string> selectedInView() const;
    void tell();
    void follow();

    GridView& view_;
    Selection& selection_;
    /// The view's selection is being changed by something other than the user.
    bool following_ = false;
};

} // namespace rw
