#pragma once

#include "core/io/report/card_page.h"
#include "core/io/report/shop_words.h"

namespace rw {

/// An entry of the card's head or foot, for those who edit them.
struct CardField {
    /// As under "card" in a project file.
    const char* key;
    std::string CardHeader::*value;
    Message label;
};
std::vector<CardField> cardFields();

struct CardColumn {
    int left = 0;
    int right = 0;

    CardCell cell(CardCell::Kind kind, QString text = {}, int rows = 1) const {
        return {left, right, kind, std::move(text), rows};
    }
};

struct CardColumns {
    CardColumn visit, name, step, content, workshop, machine, tooling, preparation, piece;
    /// Without width on a card that does not split the piece time.
    CardColumn cutting, auxiliary;

    bool splitPieceTime() const { return cutting.right > cutting.left; }
    CardColumn stepAndContent() const { return {step.left, content.right}; }
};

/// The printed form: what stands on every page, in the Chinese layout or as an English route sheet.
/// The rows have their least heights.
class CardForm {
public:
    CardForm(const Routing& routing, CardLanguage language);

    const ShopWords& words() const { return words_; }
    const CardColumns& columns() const { return columns_; }
    QString title() const;
    CardRows head(int page, int pageCount) const;
    CardRows columnHeadings() const;
    CardRows foot() const;

private:
    CardRows chineseHead(int page, int pageCount) const;
    CardRows englishHead(int page, int pageCount) const;

    const Project& project_;
    ShopWords words_;
    CardHeader header_;
    CardColumns columns_;
};

} // namespace rw
