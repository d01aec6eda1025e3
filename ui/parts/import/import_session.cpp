#include "ui/parts/import/import_session.h"

#include "core/io/import/stored_rows.h"

#include <QFileInfo>

#include <algorithm>

namespace rw {
namespace {

/// A file that is read again keeps what the user has set for the others.
ImportItems readSessionFiles(const QStringList& paths, std::map<QString, std::string> codePages,
                             const ImportItems& kept) {
    ImportItems items;
    for (const QString& path : paths) {
        const std::size_t before = items.size();
        std::ranges::copy_if(kept, std::back_inserter(items),
                             [&](const ImportItem& item) { return item.path == path; });
        if (items.size() == before) {
            try {
                std::ranges::move(readImportFile(path, codePages[path]), std::back_inserter(items));
            } catch (const InputError& error) {
                items.push_back({path, Message::literal(QFileInfo(path).fileName().toStdString())});
                items.back().failure = error.messages().front();
            }
        }
    }
    return items;
}

} // namespace

ImportSession::ImportSession(const QStringList& paths, QObject* parent) : QObject(parent), paths_(paths) {
    paths_.removeDuplicates();
    connect(&runner_, &JobRunner::failed, this, [this](const InputError& error) {
        result_ = std::make_shared<const ImportResult>(ImportResult{{}, {{{}, error.messages().front()}}});
        busy_ = false;
        emit changed();
    });
}

bool ImportSession::ready() const {
    return !busy_ && result_ && result_->ready() && !std::ranges::all_of(items_, &ImportItem::skipped);
}

const Sheet& ImportSession::storedRows(int item) const {
    static const Sheet nothing;
    return item >= 0 && item < std::ssize(storedRows_) ? storedRows_[item] : nothing;
}

void ImportSession::setBase(std::shared_ptr<const Project> base) {
    base_ = std::move(base);
    update();
}

void ImportSession::update() {
    ImportItems kept = items_;
    std::erase_if(kept, [&](const ImportItem& item) { return item.path == stalePath_; });
    busy_ = true;
    runner_.start([this, kept, paths = paths_, codePages = codePages_, base = base_,
                   answers = answers_](const std::stop_token& /*stop*/, const JobRunner::Post& post) {
        const ImportItems items = readSessionFiles(paths, codePages, kept);
        const auto result = std::make_shared<const ImportResult>(importItems(*base, items, answers));
        std::vector<Sheet> stored;
        for (int index = 0; result->ready() && index < std::ssize(items); ++index) {
            stored.push_back(rw::storedRows(*result, items[index], index));
        }
        post([this, items, result, stored] {
            storedRows_ = stored;
            items_ = items;
            result_ = result;
            stalePath_.clear();
            busy_ = false;
            emit changed();
        });
    });
    emit changed();
}

void ImportSession::relayOut(int item, const LayoutHints& hints) {
    items_[item].layout = recogniseLayout(*items_[item].sheet, hints);
    std::erase_if(answers_.particular, [&](const auto& answer) { return answer.first.item == item; });
}

void ImportSession::setKind(int item, const TableKind* kind) {
    items_[item].skipped = kind == nullptr;
    if (kind && kind != items_[item].layout.kind) {
        relayOut(item,
                 {kind, headingRows_.contains(item) ? std::optional(headingRows_[item]) : std::nullopt});
    }
    update();
}

void ImportSession::setHeadingRow(int item, int row) {
    headingRows_[item] = row;
    relayOut(item, {items_[item].layout.kind, row});
    update();
}

void ImportSession::setField(int item, int column, const Field* field) {
    SheetLayout& layout = items_[item].layout;
    for (ColumnLayout& other : layout.columns) {
        if (field && other.field == field && field->quantity != Quantity::List) {
            other.field = nullptr;
        }
    }
    layout.assign(column, field);
    update();
}

void ImportSession::setEncoding(int item, const std::string& codePage) {
    stalePath_ = items_[item].path;
    codePages_[stalePath_] = codePage;
    update();
}

std::string ImportSession::encoding(int item) const {
    const auto chosen = codePages_.find(items_[item].path);
    return chosen == codePages_.end() ? "" : chosen->second;
}

void ImportSession::answer(const Question::Key& key, const std::string& choice) {
    answers_.particular[key] = choice;
    // Every sheet is read for the same part.
    for (const Question& other : result_->questions) {
        if (key.topic == Topic::Part && other.key.topic == Topic::Part) {
            answers_.particular[other.key] = choice;
        }
    }
    update();
}

} // namespace rw
