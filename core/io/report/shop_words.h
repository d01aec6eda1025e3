#pragma once

#include "core/model/message.h"
#include "core/route/routing.h"

#include <QStringList>

namespace rw {

enum class CardLanguage { English, Chinese };

bool holdsChinese(const QString& text);
/// Chinese if the system's language is, or if the part, an operation or a machine has a Chinese name.
CardLanguage likelyLanguage(const Project& project);

/// The words of cards and routings. They follow the paper's reader and not the window's user, so they
/// do not depend on the language of the window.
class ShopWords {
public:
    explicit ShopWords(CardLanguage language) : chinese_(language == CardLanguage::Chinese) {}

    bool chinese() const { return chinese_; }
    CardLanguage language() const { return chinese_ ? CardLanguage::Chinese : CardLanguage::English; }
    QString operator()(const char* english, const char* chinese) const {
        return QString::fromUtf8(chinese_ ? chinese : english);
    }
    /// A text of the process tables.
    QString operator()(const Message& message) const;

    /// "Face mill Ø80 (Face80)", or the id alone.
    template <class Entry>
    QString label(const Entry& entry) const {
        return label(entry.id, entry.name);
    }
    QString label(const std::string& id, const std::string& name) const;
    /// "A, B and C"
    QString list(const QStringList& items) const;
    /// What a visit of hand-made operations does (工序名称), such as "Milling, drilling", told from the types
    /// of its tools or else from its step or its machine.
    QString nameOf(const Visit& visit) const;

private:
    bool chinese_;
};

/// The card header's part name, or else the project's name.
std::string partNameOf(const Project& project);
/// The card's header, with the part's own name, material and blank where it leaves those empty.
CardHeader filledHeader(const Project& project, const ShopWords& words);

} // namespace rw
