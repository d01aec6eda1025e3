#include "ui/parts/tables/turned/section_table.h"

#include "core/process/drawing/turned/section_callouts.h"
#include "core/process/drawing/turned/section_layout.h"
#include "ui/kit/grid/cell_text.h"
#include "ui/parts/tables/features/feature_columns.h"

#include <QRegularExpression>

namespace rw {
namespace {

constexpr std::size_t mostSections = 200;

std::optional<double> readSectionFigure(QString text) {
    static const QRegularExpression sign(QStringLiteral("^\\s*(Ra|[ØøΦφ⌀mz])"),
                                         QRegularExpression::CaseInsensitiveOption);
    const std::optional<double> figure = readNumberCell(text.remove(sign));
    if (figure == 0) {
        throw InputError(Message::tr("It must be above zero."));
    }
    return figure;
}

void requireRoom(const Project& project) {
    if (project.features.size() >= mostSections) {
        throw InputError(Message::tr("The table is full: the limit is %1 rows.").arg(mostSections));
    }
}

} // namespace

SectionTable::SectionTable(const TurnedSections& sections, bool inBore) : inBore_(inBore) {
    Project entries;
    for (const TurnedSection& section : sections) {
        entries.features.push_back(entryFor(section));
    }
    document_.reset(std::move(entries));
}

const TurnedSection& SectionTable::at(const Project& project, Row row) const {
    return versions_[std::stoul(project.features[row.entry].id)];
}

Feature SectionTable::entryFor(TurnedSection section) {
    versions_.push_back(std::move(section));
    return {std::to_string(versions_.size() - 1)};
}

TurnedSections SectionTable::sections() const {
    TurnedSections all;
    for (const Row row : plainRows(document_.project().features.size())) {
        all.push_back(at(document_.project(), row));
    }
    return all;
}

Column SectionTable::column(Heading heading, const std::function<QString(const TurnedSection&)>& text,
                            const Change& change) {
    return {std::move(heading), Column::Kind::Text,
            [this, text](const Project& project, Row row) { return text(at(project, row)); },
            [this, change](Project& project, Row row, const QString& typed) {
                TurnedSection section = at(project, row);
                change(section, typed);
                project.features[row.entry] = entryFor(std::move(section));
            }};
}

Column SectionTable::figureColumn(Heading heading, std::optional<double> TurnedSection::*figure,
                                  SectionKind implied) {
    Column made = column(
        std::move(heading),
        [figure](const TurnedSection& section) {
            return section.*figure ? numberCellText(*(section.*figure)) : QString();
        },
        [=](TurnedSection& section, const QString& text) {
            section.*figure = readSectionFigure(text);
            if (section.*figure && section.kind == SectionKind::Diameter) {
                section.kind = implied;
            }
        });
    made.kind = Column::Kind::Number;
    return made;
}

Column SectionTable::sectionDiameterColumn() {
    Column made = column(
        {tr("Ø and fit"),
         {},
         "diameter",
         tr("Such as 35k6, 30 0/-0.1 or M20x1.5. Of a groove its floor, and of a taper its left end."),
         13},
        [](const TurnedSection& section) { return qt(sectionDiameterText(section)); },
        [](TurnedSection& section, const QString& text) {
            std::optional<SizeCallout> callout = readSizeCallout(text.toStdString());
            if (const std::optional<double> plain = callout ? std::nullopt : readSectionFigure(text)) {
                callout = SizeCallout{*plain};
            }
            setSectionDiameter(section, callout);
        });
    made.hint = [this](const Project& project, Row row) {
        const TurnedSection& section = at(project, row);
        const std::optional<double> implied =
            section.diameter ? std::nullopt : diameterOfSection(section, inBore_);
        return implied ? numberCellText(*implied) : QString();
    };
    return made;
}

Column SectionTable::sectionLengthColumn() {
    Column made = figureColumn(
        {tr("Length"),
         {},
         "length",
         inBore_ ? tr("In mm. Leave one blank, and it takes the rest of the part's length.") : tr("In mm")},
        &TurnedSection::length);
    made.hint = [this](const Project& project, Row row) {
        return inBore_ && !at(project, row).length ? tr("the rest") : QString();
    };
    return made;
}

Column SectionTable::kindColumn() {
    const Words* kinds = &sectionKindWords(inBore_);
    Column made = column(
        {tr("Kind"), {}, "kind", tr("A thread, a right diameter or a module sets it for you"), 10},
        [kinds](const TurnedSection& section) {
            return translated((*kinds)[static_cast<int>(section.kind)].label);
        },
        [kinds](TurnedSection& section, const QString& text) {
            const auto word = text.trimmed().isEmpty()
                                  ? kinds->begin()
                                  : std::ranges::find(*kinds, wordMeant(*kinds, text), &Word::key);
            setSectionKind(section, static_cast<SectionKind>(word - kinds->begin()));
        });
    made.kind = Column::Kind::OneOf;
    made.choices = [kinds](const Project&, std::optional<Row>) { return choicesOfWords(*kinds); };
    return made;
}

std::vector<Column> SectionTable::columns() {
    const bool inBore = inBore_;
    Column chamfer = column(
        {tr("Chamfer"),
         {},
         "chamfer",
         tr("Its size, on each corner that stands out. 1/0 is left only, and 0/1 right only.")},
        [](const TurnedSection& section) { return qt(chamfersText(section.chamfers)); },
        [](TurnedSection& section, const QString& text) {
            section.chamfers = readChamfers(text.toStdString());
        });
    chamfer.kind = Column::Kind::Number;
    return {
        sectionDiameterColumn(),
        sectionLengthColumn(),
        figureColumn({tr("Ra"), {}, "roughness", tr("The roughness in µm. Blank: any."), 5},
                     &TurnedSection::roughness),
        chamfer,
        column(
            {tr("Keyway"),
             {},
             "keyway",
             inBore ? tr("Width × depth and fit, as in 12x3.3 JS9. Without a depth it has the standard one.")
                    : tr("Width × length × depth and fit, as in 12x45x5 N9. Without a depth it has the "
                         "standard one."),
             13},
            [inBore](const TurnedSection& section) { return qt(keywayText(section.keyway, inBore)); },
            [inBore](TurnedSection& section, const QString& text) {
                section.keyway = readKeyway(text.toStdString(), inBore);
            }),
        kindColumn(),
        figureColumn({tr("Right Ø"), {}, "end_diameter", tr("Of a taper, the diameter at its right end")},
                     &TurnedSection::rightDiameter, SectionKind::Taper),
        figureColumn({tr("Module"), {}, "module", tr("Of gear teeth or a spline")}, &TurnedSection::module,
                     SectionKind::GearTeeth),
        figureColumn({tr("Teeth"), {}, "teeth", tr("How many a gear or a spline has")}, &TurnedSection::teeth,
                     SectionKind::GearTeeth),
        figureColumn({tr("Shoulder Ra"),
                      {},
                      "shoulder",
                      tr("With a roughness, the step at its right end becomes a face of its own, which can "
                         "take a tolerance")},
                     &TurnedSection::shoulderRoughness)};
}

Table SectionTable::table() {
    Table made{inBore_ ? QStringLiteral("boreSections") : QStringLiteral("outsideSections"),
               inBore_ ? tr("Bore") : tr("Outside"),
               inBore_ ? tr("For a hollow part, type the bore's diameter. Without a length it goes through.")
                       : tr("Type the first diameter, such as 30h8, then Tab and its length. Enter begins "
                            "the next section."),
               columns()};
    made.rows = [](const Project& project) { return plainRows(project.features.size()); };
    made.append = [this](Project& project, const QStringList&) {
        requireRoom(project);
        project.features.push_back(entryFor({}));
        return Row{static_cast<int>(project.features.size()) - 1};
    };
    made.appendTitle = tr("Add Section");
    made.needsEntry = true;
    made.remove = [](Project& project, const Rows& rows) { eraseRows(project.features, rows); };
    made.commands = {{made.objectName + QStringLiteral("Insert"), tr("Insert Above"), Qt::CTRL | Qt::Key_I,
                      [this](Project& project, const Rows& rows) {
                          requireRoom(project);
                          project.features.insert(project.features.begin() + rows.front().entry,
                                                  entryFor({}));
                          return Rows{rows.front()};
                      }}};
    addMoveCommands(
        made, [](Project& project, int a, int b) { std::swap(project.features[a], project.features[b]); });
    return made;
}

} // namespace rw
