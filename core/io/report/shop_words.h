#pragma once

#include "core/model/message.h"
#include "core/route/routing.h"

#include <QString>

namespace rw {

enum class CardLanguage { English, Chinese };

bool holdsChinese(const QString& text);
/// Chinese if the system's language is, or if the part, an operation or a machine has a Chinese name.
CardLanguage likelyLanguage(const Project& project);

/// The words of cards and routings. They follow the paper's reader and not the window's user, so they
/// do not go through Qt's translations.
class ShopWords {
public:
    explicit ShopWords(CardLanguage language) : chinese_(language == CardLanguage::Chinese) {}

    bool chinese() const { return chinese_; }
    QString operator()(const char* english, const char* chinese) const {
        return QString::fromUtf8(chinese_ ? chinese : english);
    }

    /// "Face mill Ø80 (Face80)", or the id alone.
    template <class Entry>
    QString label(const Entry& entry) const {
        return label(entry.id, entry.name);
    }
    /// What the visit does (工序名称), such as "Milling, drilling", told from the types of its tools or
    /// else from its step or its machine.
    QString nameOf(const Visit& visit) const;
    /// "Setup 2: Top up (+Z)". Empty for a visit in which nothing is clamped.
    QString headingOf(const Clamping& clamping, const Visit& visit) const;

private:
    QString label(const std::string& id, const std::string& name) const;

    bool chinese_;
};

/// The card header's part name, or else the project's name.
std::string partNameOf(const Project& project);

} // namespace rw
