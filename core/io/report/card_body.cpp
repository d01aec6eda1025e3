#include "core/io/report/card_body.h"

#include "core/io/files/knowledge_file.h"
#include "core/io/report/card_text.h"
#include "core/io/report/route_words.h"
#include "core/io/text/qt_text.h"
#include "core/process/setups/tolerance_check.h"

#include <algorithm>

namespace rw {
namespace {

/// Text that is higher than this share of a page is cut into several rows, or set smaller.
constexpr double tallestShare = 0.45;
/// A visit up to this share of a page is never parted.
constexpr double unpartedShare = 0.3;

/// A row in the columns of steps and tools.
struct BodyLine {
    CardRow row;
    bool heading = false;
    const Clamping* clamping = nullptr;
};

class BodyBuilder {
public:
    BodyBuilder(const Routing& routing, const CardForm& form, double room)
        : routing_(routing), words_(form.words()), route_(routing, words_.language()), at_(form.columns()),
          room_(room), timed_(routing.price().total.seconds > 0) {}

    std::vector<CardRows> build() {
        for (const Visit& visit : routing_.visits()) {
            addVisit(visit);
        }
        if (timed_) {
            addTotals();
        }
        addTolerances();
        fillPage();
        return std::move(pages_);
    }

private:
    double freeHeight() const { return room_ - heightOf(pages_.back()); }

    void fillPage() {
        constexpr double thinnest = 2;
        if (freeHeight() >= thinnest) {
            pages_.back().push_back({{{0, cardWidth}}, freeHeight()});
        } else {
            pages_.back().back().height += freeHeight();
        }
    }

    void turnPage() {
        fillPage();
        pages_.emplace_back();
    }

    /// One row, or several if the text is too high for one.
    std::vector<CardRow> rowsOf(const std::vector<CardCell>& cells) const {
        CardRows rows{{cells}};
        fitHeights(rows);
        if (rows[0].height <= room_ * tallestShare) {
            return rows;
        }
        std::vector<QStringList> pieces;
        qsizetype count = 0;
        for (const CardCell& cell : cells) {
            pieces.push_back(splitToFit(cell, room_ * tallestShare / 3));
            count = std::max(count, pieces.back().size());
        }
        rows.assign(count, {cells});
        for (qsizetype row = 0; row < count; ++row) {
            for (std::size_t i = 0; i < cells.size(); ++i) {
                rows[row].cells[i].text = pieces[i].value(row);
                rows[row].cells[i].number = row == 0 ? cells[i].number : std::nullopt;
            }
        }
        fitHeights(rows);
        return rows;
    }

    std::vector<CardRow> headingRows(const QString& heading) const {
        return heading.isEmpty() ? CardRows()
                                 : rowsOf({at_.stepAndContent().cell(CardCell::Heading, heading),
                                           at_.tooling.cell(CardCell::Text)});
    }

    /// An id that stands in the first column already would read as a size: "Saw to length (10)".
    QString descriptionOf(const RoutedStep& step, const Visit& visit) const {
        const Operation& operation = *step.operation;
        const bool numbered = visit.onlyStep() && operation.id == std::to_string(visit.number);
        return numbered && !operation.name.empty() ? route_.textOf(step) : route_.labelOf(step);
    }

    std::vector<BodyLine> linesOf(const Visit& visit) const {
        std::vector<BodyLine> lines;
        for (const Clamping& clamping : visit.clampings) {
            const CardRows heading = headingRows(route_.headingOf(clamping, visit));
            for (const CardRow& row : heading) {
                lines.push_back({row, &row == &heading.back()});
            }
            for (const RoutedStep& step : clamping.steps) {
                for (CardRow& row :
                     rowsOf({numberCell(at_.step.left, at_.step.right, step.number, 0),
                             at_.content.cell(CardCell::Text, descriptionOf(step, visit)),
                             at_.tooling.cell(CardCell::Text,
                                              step.tool ? words_.label(*step.tool) : QString())})) {
                    lines.push_back({std::move(row), false, &clamping});
                }
            }
        }
        return lines;
    }

    CardCell minutesCell(CardColumn column, double seconds) const {
        // A few seconds would lose most of their digits at two decimals.
        const int decimals = seconds > 0 && seconds < 6 ? 3 : 2;
        return timed_ ? numberCell(column.left, column.right, seconds / 60, decimals)
                      : column.cell(CardCell::Value);
    }

    std::vector<CardCell> timeCells(const TimeStandard& time, double preparationSeconds) const {
        std::vector<CardCell> cells{minutesCell(at_.preparation, preparationSeconds)};
        if (at_.splitPieceTime()) {
            cells.insert(cells.end(), {minutesCell(at_.cutting, time.cutting),
                                       minutesCell(at_.auxiliary, time.auxiliary)});
        }
        cells.push_back(minutesCell(at_.piece, time.piece()));
        return cells;
    }

    /// The cells beside a visit's steps. Its times stand only once, so that the columns add up.
    std::vector<CardCell> sideCells(const Visit& visit, bool continued) const {
        const QString name = route_.nameOf(visit);
        std::vector<CardCell> cells{numberCell(at_.visit.left, at_.visit.right, visit.number, 0),
                                    at_.name.cell(CardCell::Value, continued ? continuation(name) : name),
                                    at_.workshop.cell(CardCell::Value, qt(visit.machine->workshop)),
                                    at_.machine.cell(CardCell::Value, words_.label(*visit.machine))};
        for (const CardCell& cell : timeCells(visit.time, visit.preparationSeconds)) {
            cells.push_back(continued ? CardCell{cell.left, cell.right, CardCell::Value} : cell);
        }
        for (CardCell& cell : cells) {
            if (!shrinkToFit(cell, room_ * 0.95)) {
                throw InputError(
                    Message::tr("The name or the workshop of machine %1 is too long for a page. Shorten it.")
                        .arg(visit.machine->id));
            }
        }
        return cells;
    }

    QString continuation(const QString& text) const { return words_("%1 (continued)", "%1（续）").arg(text); }

    /// Says at the top of a page which clamping goes on there, if that is soon said.
    CardRows reminderOf(const BodyLine& line, const Visit& visit) const {
        if (!line.clamping || !line.clamping->setup) {
            return {};
        }
        const CardRows rows = headingRows(continuation(route_.headingOf(*line.clamping, visit)));
        return heightOf(rows) <= room_ * unpartedShare ? rows : CardRows();
    }

    void addVisit(const Visit& visit) {
        const std::vector<BodyLine> lines = linesOf(visit);
        for (std::size_t first = 0; first < lines.size();) {
            std::vector<CardCell> sides = sideCells(visit, first > 0);
            CardRows rows = first > 0 ? reminderOf(lines[first], visit) : CardRows();
            const std::size_t end = endOnPage(lines, first, freeHeight() - heightOf(rows));
            const bool sidesFit = std::ranges::all_of(
                sides, [this](const CardCell& cell) { return neededHeight(cell) <= freeHeight(); });
            if ((end == first || !sidesFit) && !pages_.back().empty()) {
                turnPage();
                continue;
            }
            for (; first < end; ++first) {
                rows.push_back(lines[first].row);
            }
            place(std::move(rows), std::move(sides));
            if (first < lines.size()) {
                turnPage();
            }
        }
    }

    /// Where the lines from `first` end that go into `height`. On an empty page it is past `first`.
    std::size_t endOnPage(const std::vector<BodyLine>& lines, std::size_t first, double height) const {
        std::size_t end = first;
        double used = 0;
        for (std::size_t i = first; i < lines.size() && used <= room_; ++i) {
            used += lines[i].row.height;
            end = used <= height && !lines[i].heading ? i + 1 : end;
        }
        const bool partsShortVisit = first == 0 && end < lines.size() && used <= room_ * unpartedShare;
        return partsShortVisit ? first : end;
    }

    void place(CardRows rows, std::vector<CardCell> sides) {
        double lacking = 0;
        const double height = heightOf(rows);
        for (CardCell& cell : sides) {
            cell.rows = static_cast<int>(rows.size());
            lacking = std::max(lacking, neededHeight(cell) - height);
            rows.front().cells.push_back(std::move(cell));
        }
        std::ranges::sort(rows.front().cells, {}, &CardCell::left);
        for (CardRow& row : rows) {
            row.height += lacking / static_cast<double>(rows.size());
            pages_.back().push_back(std::move(row));
        }
    }

    void addTotals() {
        const auto minutes = [](double seconds) { return numberCell(0, 0, seconds / 60, 2).text; };
        const double batch = routing_.project().batchSize;
        QString sum =
            words_("Time per part in a batch of %1: %2 min = %3 piece time + %4 share of preparation + %5 "
                   "between machines",
                   "批量 %1 件时，每件 %2 min = 单件 %3 + 准终分摊 %4 + 机床间转运 %5")
                .arg(qt(numberText(batch)), minutes(routing_.price().total.seconds),
                     minutes(routing_.time().piece()), minutes(routing_.preparationSeconds() / batch),
                     minutes(routing_.moveSeconds()));
        if (const double percent = routing_.project().allowancePercent; percent > 0) {
            sum += words_(". Piece time includes %1 % for servicing and rest.",
                          "。单件时间含 %1% 的布置工作地与休息时间。")
                       .arg(qt(numberText(percent)));
        }
        const int labelLeft = at_.preparation.left - 16;
        CardRows totals{{{{0, labelLeft, CardCell::Text, sum},
                          {labelLeft, at_.preparation.left, CardCell::Label, words_("Total", "合计")}}}};
        std::ranges::move(timeCells(routing_.time(), routing_.preparationSeconds()),
                          std::back_inserter(totals[0].cells));
        fitHeights(totals);
        if (heightOf(totals) > freeHeight()) {
            turnPage();
        }
        pages_.back().push_back(totals.front());
    }

    /// One box on each page. By its first word, importing the card knows it from a step.
    void addTolerances() {
        const QString title =
            words_("Notes: how the geometric tolerances are met", "备注：位置公差的保证方法");
        bool begun = false;
        for (const ToleranceVerdict& verdict :
             judgeTolerances(routing_.project(), bundledKnowledge(), routing_.steps())) {
            const CardCell note{0, cardWidth, CardCell::Text, words_(verdict.text)};
            for (const QString& piece : splitToFit(note, room_ * tallestShare)) {
                if (!begun || !extendLastRow(piece)) {
                    addWideRow((begun ? continuation(title) : title) + u'\n' + piece);
                }
                begun = true;
            }
        }
    }

    bool extendLastRow(const QString& line) {
        CardRow& row = pages_.back().back();
        CardCell longer = row.cells.front();
        longer.text += u'\n' + line;
        const double height = neededHeight(longer);
        if (height - row.height > freeHeight()) {
            return false;
        }
        row = {{longer}, height};
        return true;
    }

    void addWideRow(const QString& text) {
        CardRows rows{{{{0, cardWidth, CardCell::Text, text}}}};
        fitHeights(rows);
        if (heightOf(rows) > freeHeight()) {
            turnPage();
        }
        pages_.back().push_back(rows.front());
    }

    const Routing& routing_;
    ShopWords words_;
    RouteWords route_;
    CardColumns at_;
    double room_;
    /// A part that is planned by cost alone has no times, and its card leaves them to be written in.
    bool timed_;
    std::vector<CardRows> pages_{1};
};

} // namespace

std::vector<CardRows> bodyPages(const Routing& routing, const CardForm& form, double room) {
    return BodyBuilder(routing, form, room).build();
}

} // namespace rw
