#pragma once

#include "core/process/drawing/turned/turned_part.h"
#include "ui/frame/document/document.h"
#include "ui/kit/grid/table.h"

#include <QCoreApplication>

#include <deque>

namespace rw {

/// The sections of the outside or of the bore, for a grid. A grid edits a document, and tries each edit on a
/// copy first. So the sections have a document of their own, whose entries only number a version of each.
class SectionTable {
    Q_DECLARE_TR_FUNCTIONS(rw::SectionTable)
public:
    SectionTable(const TurnedSections& sections, bool inBore);

    Document& document() { return document_; }
    /// It must not outlive this.
    Table table();
    TurnedSections sections() const;

private:
    using Change = std::function<void(TurnedSection&, const QString&)>;

    const TurnedSection& at(const Project& project, Row row) const;
    Feature entryFor(TurnedSection section);
    Column column(Heading heading, const std::function<QString(const TurnedSection&)>& text,
                  const Change& change);
    /// With `implied`, a figure makes a plain diameter a section of that kind.
    Column figureColumn(Heading heading, std::optional<double> TurnedSection::*figure,
                        SectionKind implied = SectionKind::Diameter);
    Column sectionDiameterColumn();
    Column sectionLengthColumn();
    Column kindColumn();
    std::vector<Column> columns();

    bool inBore_;
    std::deque<TurnedSection> versions_;
    Document document_;
};

} // namespace rw
