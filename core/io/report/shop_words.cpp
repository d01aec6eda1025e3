#include "core/io/report/shop_words.h"

#include "core/io/files/knowledge_file.h"
#include "core/io/text/language.h"
#include "core/io/text/qt_text.h"
#include "core/process/setups/practice_words.h"
#include "core/process/sizes/blank_size.h"

#include <QLocale>
#include <QRegularExpression>
#include <QStringList>

#include <algorithm>

namespace rw {
namespace {

struct ProcessName {
    /// A word of a tool's type, or of a machine's process.
    const char* stem;
    const char* english;
    const char* chinese;
};

// The first match wins: a "tapered ball end mill" mills, and a "counterbore" does not bore.
constexpr std::array<ProcessName, 13> processNames{{{"mill", "milling", "铣"},
                                                    {"slitting", "milling", "铣"},
                                                    {"ream", "reaming", "铰"},
                                                    {"core drill", "core drilling", "扩"},
                                                    {"drill", "drilling", "钻"},
                                                    {"countersink", "countersinking", "锪"},
                                                    {"counterbor", "counterboring", "锪"},
                                                    {"turn", "turning", "车"},
                                                    {"bor", "boring", "镗"},
                                                    {"grind", "grinding", "磨"},
                                                    {"broach", "broaching", "拉"},
                                                    {"hon", "honing", "珩磨"},
                                                    {"tap", "tapping", "攻螺纹"}}};

QString processOf(const std::string& type, const ShopWords& words) {
    for (const ProcessName& name : processNames) {
        if (type.find(name.stem) != std::string::npos) {
            return words(name.english, name.chinese);
        }
    }
    return {};
}

/// What the machine's name shows it to do. Empty if it shows nothing, or two things as "Mill-turn" does.
QString processOfMachine(const Machine& machine, const ShopWords& words) {
    // Here a stem is a pattern for the name.
    constexpr std::array<ProcessName, 6> machineNames{{{"lathe|turn|[车車]床|数车", "turning", "车"},
                                                       {"mill|[铣銑]", "milling", "铣"},
                                                       {"drill|[钻鑽]", "drilling", "钻"},
                                                       {"boring|[镗搪鏜]", "boring", "镗"},
                                                       {"grind|磨床", "grinding", "磨"},
                                                       {"saw|[锯鋸]", "sawing", "锯"}}};
    const QString text = qt(machine.id + ' ' + machine.name).toLower();
    QStringList processes;
    for (const ProcessName& name : machineNames) {
        if (text.contains(QRegularExpression(qt(name.stem)))) {
            processes << words(name.english, name.chinese);
        }
    }
    return processes.size() == 1 ? processes.front() : QString();
}

/// Whether the name is that of a process in the card's language, as "Rough turn" and 粗车 are, and not a
/// description of the work.
bool namesAProcess(const QString& name, const ShopWords& words) {
    return !name.isEmpty() && holdsChinese(name) == words.chinese() && name.count(u' ') <= 1 &&
           name.size() <= (words.chinese() ? 4 : 16);
}

QString capitalised(const QString& text) {
    return text.left(1).toUpper() + text.mid(1);
}

/// An empty entry stands for the tools of no known type.
QStringList processesOfTools(const Visit& visit, const ShopWords& words) {
    QStringList processes;
    for (const Clamping& clamping : visit.clampings) {
        for (const RoutedStep& step : clamping.steps) {
            if (step.tool) {
                processes << processOf(step.tool->type, words);
            }
        }
    }
    processes.removeDuplicates();
    return processes;
}

} // namespace

bool holdsChinese(const QString& text) {
    return std::ranges::any_of(text, [](QChar c) { return c.script() == QChar::Script_Han; });
}

CardLanguage likelyLanguage(const Project& project) {
    const auto named = [](const auto& entry) { return holdsChinese(qt(entry.id + entry.name)); };
    const bool chinese = QLocale().language() == QLocale::Chinese || holdsChinese(qt(partNameOf(project))) ||
                         std::ranges::any_of(project.operations, named) ||
                         std::ranges::any_of(project.machines, named);
    return chinese ? CardLanguage::Chinese : CardLanguage::English;
}

QString ShopWords::operator()(const Message& message) const {
    const auto intoChinese = [](const std::string& source) {
        const std::string chinese = chineseOf(source);
        return chinese.empty() ? source : chinese;
    };
    return qt(chinese_ ? message.text(intoChinese) : message.text());
}

QString ShopWords::list(const QStringList& items) const {
    if (items.size() < 2) {
        return items.value(0);
    }
    return items.first(items.size() - 1).join((*this)(", ", "、")) + (*this)(" and ", "、") + items.back();
}

QString ShopWords::label(const std::string& id, const std::string& name) const {
    return name.empty() || name == id ? qt(id) : (*this)("%1 (%2)", "%1（%2）").arg(qt(name), qt(id));
}

QString ShopWords::nameOf(const Visit& visit) const {
    const ShopWords& words = *this;
    QStringList processes = processesOfTools(visit, words);
    const bool cuts = !processes.isEmpty();
    if ((!cuts || processes.contains(QString())) && visit.machine->processes.size() == 1) {
        processes = QStringList{processOf(visit.machine->processes.front(), words)};
    }
    if (!processes.isEmpty() && !processes.contains(QString())) {
        return capitalised(processes.join(words(", ", "、")));
    }
    constexpr int longestName = 24;
    QString own = visit.onlyStep() ? qt(visit.onlyStep()->operation->name) : QString();
    if (const QString process = processOfMachine(*visit.machine, words);
        !process.isEmpty() && !namesAProcess(own, words)) {
        return capitalised(process);
    }
    if (!own.isEmpty() && own.size() <= longestName) {
        return own;
    }
    return cuts ? words("Machining", "机加工") : qt(visit.machine->id);
}

std::string partNameOf(const Project& project) {
    return project.card.partName.empty() ? project.name : project.card.partName;
}

CardHeader filledHeader(const Project& project, const ShopWords& words) {
    CardHeader header = project.card;
    const auto fill = [](std::string& entry, const QString& text) {
        entry = entry.empty() ? text.toStdString() : entry;
    };
    header.partName = partNameOf(project);
    fill(header.material, words(labelOf(materialWords(), project.material)));
    if (const std::optional<Blank> blank = sizedBlank(project, bundledKnowledge())) {
        fill(header.blankType, words(blankKindWords()[static_cast<int>(blank->kind)].label));
        fill(header.blankSize, qt(sizeText(*blank)));
    }
    return header;
}

} // namespace rw
