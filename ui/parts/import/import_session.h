#pragma once

#include "core/io/import/import.h"
#include "ui/kit/jobs/job_runner.h"

namespace rw {

/// The files of one import, the user's choices about them, and what those lead to. The reading is done
/// on a worker, again after each choice.
class ImportSession : public QObject {
    Q_OBJECT
public:
    ImportSession(const QStringList& paths, QObject* parent);

    /// Starts the work. A change of base keeps every choice.
    void setBase(std::shared_ptr<const Project> base);

    const ImportItems& items() const { return items_; }
    /// Null until the first reading is done; out of date while busy().
    const std::shared_ptr<const ImportResult>& result() const { return result_; }
    /// The first rows that an item gives, once the result is ready.
    const Sheet& storedRows(int item) const;
    bool busy() const { return busy_; }
    bool ready() const;

    /// Null leaves the sheet out.
    void setKind(int item, const TableKind* kind);
    /// From 0; -1 for none.
    void setHeadingRow(int item, int row);
    void setField(int item, int column, const Field* field);
    /// Reads the item's file again.
    void setEncoding(int item, const std::string& codePage);
    std::string encoding(int item) const;
    void answer(const Question::Key& key, const std::string& choice);

signals:
    /// The items, their layouts, the result or busy() have changed.
    void changed();

private:
    void update();
    void relayOut(int item, const LayoutHints& hints);

    QStringList paths_;
    std::map<QString, std::string> codePages_;
    /// A file that has to be read again.
    QString stalePath_;
    /// By item, where the user has set one.
    std::map<int, int> headingRows_;
    bool busy_ = false;
    std::shared_ptr<const Project> base_;
    ImportItems items_;
    Answers answers_;
    std::shared_ptr<const ImportResult> result_;
    std::vector<Sheet> storedRows_;
    JobRunner runner_;
};

} // namespace rw
